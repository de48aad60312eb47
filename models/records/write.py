"""Write a record as WFDB, losing nothing."""

import re
import tempfile
import unicodedata
from pathlib import Path

import numpy as np

from cardiocore.models.errors import InputError
from cardiocore.models.records.chip import COUNTS_PER_MV
from cardiocore.models.records.leads import distinct_names
from cardiocore.models.records.record import Integers, Record

# The one value below -largest marks an invalid sample.
_LARGEST_16, _LARGEST_32 = 2**15 - 1, 2**31 - 1
_FINEST_PER_MV = 1e6


def write_wfdb(record: Record, directory: Path | str, name: str = "out") -> Path:
    """Write NAME.hea and NAME.dat, and return the header's path."""
    import wfdb

    if not re.fullmatch(r"[-\w]+", name, re.ASCII):
        raise InputError(f"a WFDB record's name has only letters, digits, _ and -, unlike {name!r}")
    if record.mv.size == 0:
        raise InputError(f"{record.name} has no samples to write")
    integers = _with_whole_zero(record.integers) if record.integers else None
    if integers is None:
        integers = _quantised(record)
    narrow = np.abs(integers.values).max(where=~record.invalid, initial=0) <= _LARGEST_16
    storage, largest = ("16", _LARGEST_16) if narrow else ("32", _LARGEST_32)

    folder = Path(directory)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder, prefix=".") as staging:
            wfdb.wrsamp(
                name,
                fs=float(record.rate_hz),
                units=["mV"] * len(record.leads),
                sig_name=distinct_names([_printable(lead) for lead in record.leads]),
                d_signal=np.where(record.invalid, -largest - 1, integers.values),
                fmt=[storage] * len(record.leads),
                adc_gain=[float(gain) for gain in integers.per_mv],
                baseline=[round(zero) for zero in integers.zero],
                write_dir=staging,
            )
            # An old header must never describe the new samples.
            (folder / f"{name}.hea").unlink(missing_ok=True)
            for file in (f"{name}.dat", f"{name}.hea"):
                Path(staging, file).replace(folder / file)
    except OSError as error:
        raise InputError(f"cannot write {folder / name}.hea: {error.strerror or error}") from error
    return folder / f"{name}.hea"


def _with_whole_zero(integers: Integers) -> Integers | None:
    """WFDB has only positive gains and whole zeros; EDF and DICOM do not. Scale to suit."""
    zero, per_mv = np.array(integers.zero), np.array(integers.per_mv)
    peak = np.maximum(np.abs(integers.values).max(axis=0), np.abs(zero))
    scale = np.where(per_mv < 0, -1, 1)
    while (fractional := np.abs(zero * scale - np.rint(zero * scale)) > 1e-6).any():
        room = fractional & (2 * np.abs(scale) * peak <= _LARGEST_32)
        if not room.any():
            break
        scale[room] *= 2
    if peak.max() > _LARGEST_32:
        return None
    return Integers(integers.values * scale, tuple(per_mv * scale), tuple(zero * scale))


def _quantised(record: Record) -> Integers:
    """The chip's counts where those are exact, else nanovolts or the finest decade that fits."""
    if not np.isfinite(record.mv).all():
        raise ValueError(f"{record.name} holds values that are not finite")
    counts = record.mv * COUNTS_PER_MV
    per_mv = COUNTS_PER_MV if np.abs(counts - np.rint(counts)).max() < 1e-6 else _FINEST_PER_MV
    peak = np.abs(record.mv).max()
    while peak * per_mv > _LARGEST_32:
        per_mv /= 10
    width = len(record.leads)
    return Integers(np.rint(record.mv * per_mv).astype(np.int64), (per_mv,) * width, (0.0,) * width)


def _printable(lead: str) -> str:
    plain = "".join(c for c in unicodedata.normalize("NFKD", lead) if not unicodedata.combining(c))
    return re.sub(r"[^ -~]", "_", " ".join(plain.split()))
