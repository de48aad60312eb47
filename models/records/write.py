"""Write a record as WFDB, losing nothing."""

import re
import tempfile
import unicodedata
from pathlib import Path

import numpy as np

from cardiocore.models.arrays import Bools, Floats
from cardiocore.models.blocks import blocks, first_where, largest, mapped
from cardiocore.models.errors import InputError
from cardiocore.models.records.chip import COUNTS_PER_MV
from cardiocore.models.records.leads import distinct_names
from cardiocore.models.records.record import Integers, Record

# The one value below -largest marks an invalid sample.
_LARGEST_16, _LARGEST_32 = 2**15 - 1, 2**31 - 1
_FINEST_PER_MV = 1e6


def write_wfdb(record: Record, directory: Path | str, name: str = "out") -> Path:
    """Write NAME.hea and NAME.dat, and return the header's path."""
    if not re.fullmatch(r"[-\w]+", name, re.ASCII):
        raise InputError(f"a WFDB record's name has only letters, digits, _ and -, unlike {name!r}")
    if record.mv.size == 0:
        raise InputError(f"{record.name} has no samples to write")
    integers = (record.integers and _with_whole_zero(record.integers)) or _quantised(record)
    folder = Path(directory)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder, prefix=".") as staging:
            _write_files(record, integers, Path(staging), name)
            # An old header must never describe the new samples.
            (folder / f"{name}.hea").unlink(missing_ok=True)
            for file in (f"{name}.dat", f"{name}.hea"):
                Path(staging, file).replace(folder / file)
    except OSError as error:
        raise InputError(f"cannot write {folder / name}.hea: {error.strerror or error}") from error
    return folder / f"{name}.hea"


def _write_files(record: Record, integers: Integers, folder: Path, name: str) -> None:
    """A block at a time, which the wfdb package cannot do."""
    signal = integers.values, record.invalid
    peaks = largest(lambda values, invalid: np.abs(values) * ~invalid, *signal)
    bits, mark = (16, -_LARGEST_16 - 1) if peaks.max() <= _LARGEST_16 else (32, -_LARGEST_32 - 1)
    first = np.where(record.invalid[0], mark, integers.values[0])
    totals = np.zeros(len(record.leads), np.int64)
    with (folder / f"{name}.dat").open("wb") as file:
        for values, invalid in blocks(*signal):
            stored = np.where(invalid, mark, values)
            totals += stored.sum(axis=0)
            file.write(stored.astype(f"<i{bits // 8}").tobytes())
    leads = distinct_names([_printable(lead) for lead in record.leads])
    signals = zip(integers.per_mv, integers.zero, first, totals % 65536, leads, strict=True)
    lines = [f"{name} {len(leads)} {_decimal(record.rate_hz)} {len(record)}"] + [
        f"{name}.dat {bits} {float(gain)}({round(zero)})/mV {bits} 0 {initial} {checksum} 0 {lead}"
        for gain, zero, initial, checksum, lead in signals
    ]
    (folder / f"{name}.hea").write_text("\n".join(lines) + "\n")


def _decimal(rate_hz: float) -> str:
    whole = round(rate_hz, 8) == int(rate_hz)
    return str(int(rate_hz) if whole else float(rate_hz))


def _with_whole_zero(integers: Integers) -> Integers | None:
    """WFDB has only positive gains and whole zeros; EDF and DICOM do not. Scale to suit."""
    zero, per_mv = np.array(integers.zero), np.array(integers.per_mv)
    peak = np.maximum(largest(np.abs, integers.values), np.abs(zero))
    scale = np.where(per_mv < 0, -1, 1)
    while (fractional := np.abs(zero * scale - np.rint(zero * scale)) > 1e-6).any():
        room = fractional & (2 * np.abs(scale) * peak <= _LARGEST_32)
        if not room.any():
            break
        scale[room] *= 2
    if peak.max() > _LARGEST_32:
        return None
    if (scale == 1).all():
        return integers
    values = mapped(lambda rows: rows * scale, integers.values)
    return Integers(values, tuple(per_mv * scale), tuple(zero * scale))


def _quantised(record: Record) -> Integers:
    """The chip's counts where those are exact, else nanovolts or the finest decade that fits."""
    if not np.isfinite(peak := largest(np.abs, record.mv).max()):
        raise ValueError(f"{record.name} holds values that are not finite")
    per_mv = COUNTS_PER_MV if first_where(_between_counts, record.mv) is None else _FINEST_PER_MV
    while peak * per_mv > _LARGEST_32:
        per_mv /= 10
    width = len(record.leads)
    values = mapped(lambda mv: np.rint(mv * per_mv).astype(np.int64), record.mv)
    return Integers(values, (per_mv,) * width, (0.0,) * width)


def _between_counts(mv: Floats) -> Bools:
    counts = mv * COUNTS_PER_MV
    return np.abs(counts - np.rint(counts)) >= 1e-6


def _printable(lead: str) -> str:
    plain = "".join(c for c in unicodedata.normalize("NFKD", lead) if not unicodedata.combining(c))
    return re.sub(r"[^ -~]", "_", " ".join(plain.split()))
