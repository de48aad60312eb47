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
# In the header's first line, and in each signal's.
_LENGTH_FIELD, _CHECKSUM_FIELD = 3, 6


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
    """wfdb needs its samples all at once, so it writes the first block, and the rest is added."""
    import wfdb

    signal = integers.values, record.invalid
    peaks = largest(lambda values, invalid: np.abs(values) * ~invalid, *signal)
    bits, mark = (16, -_LARGEST_16 - 1) if peaks.max() <= _LARGEST_16 else (32, -_LARGEST_32 - 1)
    stored = (np.where(invalid, mark, values) for values, invalid in blocks(*signal))
    first = next(stored)
    wfdb.wrsamp(
        name,
        fs=float(record.rate_hz),
        units=["mV"] * len(record.leads),
        sig_name=distinct_names([_printable(lead) for lead in record.leads]),
        d_signal=first,
        fmt=[str(bits)] * len(record.leads),
        adc_gain=[float(gain) for gain in integers.per_mv],
        baseline=[round(zero) for zero in integers.zero],
        write_dir=str(folder),
    )
    totals = first.sum(axis=0)
    with (folder / f"{name}.dat").open("ab") as file:
        for block in stored:
            totals += block.sum(axis=0)
            file.write(block.astype(f"<i{bits // 8}").tobytes())
    header = folder / f"{name}.hea"
    top, *signals = (line.split(" ") for line in header.read_text().splitlines())
    top[_LENGTH_FIELD] = str(len(record))
    for fields, total in zip(signals, totals, strict=True):
        fields[_CHECKSUM_FIELD] = str(total % 65536)
    header.write_text("".join(" ".join(fields) + "\n" for fields in (top, *signals)))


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
