"""WFDB headers.

wfdb.rdheader is not used because it skips what it does not expect: it reads "µV" as V and a gain
of 1E+04 as 1, and it cannot tell a stated unit or rate from a default one.
"""

import math
import re
from dataclasses import dataclass
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.records.text import decode

NO_FILE = "~"
MAX_HEADER_BYTES = 1 << 22

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_STORAGE = re.compile(r"(\d+)(?:x([1-9]\d*))?(?::(\d+))?(?:\+(\d+))?")
_CALIBRATION = re.compile(rf"({_NUMBER})(?:\(({_NUMBER})\))?(?:/(.*))?")
_INTEGER = re.compile(r"[-+]?\d{1,18}")


@dataclass(frozen=True)
class Signal:
    file: str
    format: int
    per_frame: int
    skew: int
    offset: int
    gain: float  # 0 if uncalibrated
    baseline: float
    unit: str
    initial: int
    checksum: int  # 0 if not stated
    name: str


@dataclass(frozen=True)
class Segment:
    name: str
    frames: int


@dataclass(frozen=True)
class Header:
    """Either signals or segments. None stands for a field that the header leaves out."""

    path: Path
    frame_hz: float | None
    frames: int | None
    signals: tuple[Signal, ...]
    segments: tuple[Segment, ...]
    comments: tuple[str, ...]


def read_header(path: Path) -> Header:
    with path.open("rb") as file:
        return parse_header(path, file.read(MAX_HEADER_BYTES + 1))


def parse_header(path: Path, data: bytes) -> Header:
    if len(data) > MAX_HEADER_BYTES:
        raise InputError(f"{path} is not a WFDB header: it is over {MAX_HEADER_BYTES} bytes long")
    lines = [line.strip(" \t\x1a") for line in decode(data).splitlines()]
    comments = tuple(line.strip("# \t") for line in lines if line.startswith("#"))
    numbered = [(n, line) for n, line in enumerate(lines, 1) if line and not line.startswith("#")]
    if not numbered:
        raise InputError(f"{path} is not a WFDB header: it has no record line")

    number, line = numbered[0]
    signals, segments = [], []
    try:
        segment_count, signal_count, frame_hz, frames = _record_line(line)
        expected = segment_count or signal_count
        for number, line in numbered[1 : 1 + expected]:  # noqa: B007 (the message needs `number`)
            if segment_count:
                name, length = line.split()[:2]
                segments.append(Segment(name, _count(length)))
            else:
                signals.append(_signal_line(line))
    except ValueError:
        raise InputError(f"{path}, line {number}: {line[:80]!r} is not valid WFDB") from None
    if len(numbered) - 1 < expected:
        kind = "segments" if segment_count else "signals"
        raise InputError(
            f"{path} is truncated: it describes {len(numbered) - 1} of its {expected} {kind}"
        )
    return Header(path, frame_hz, frames, tuple(signals), tuple(segments), comments)


def _record_line(line: str) -> tuple[int, int, float | None, int | None]:
    name, signals, *rest = line.split()
    segments = _count(name.partition("/")[2] or "0")
    frame_hz = _finite(rest[0].partition("/")[0]) if rest else None
    frames = _count(rest[1]) if len(rest) > 1 else 0
    return segments, _count(signals), frame_hz, frames or None


def _signal_line(line: str) -> Signal:
    file, storage_field, *rest = line.split(maxsplit=3)
    storage = _STORAGE.fullmatch(storage_field)
    calibration = _CALIBRATION.fullmatch(rest[0] if rest else "0")
    if not storage or not calibration:
        raise ValueError(line)
    # Resolution, ADC zero, first value, checksum and block size; then the name.
    integers: list[int] = []
    name = rest[1] if len(rest) > 1 else ""
    while name and len(integers) < 5 and _INTEGER.fullmatch(field := name.split()[0]):
        integers.append(int(field))
        name = name.removeprefix(field).lstrip()
    adc_zero = integers[1] if len(integers) > 1 else 0
    return Signal(
        file=file,
        format=int(storage[1]),
        per_frame=_count(storage[2] or "1"),
        skew=_count(storage[3] or "0"),
        offset=_count(storage[4] or "0"),
        gain=_finite(calibration[1]),
        baseline=_finite(calibration[2]) if calibration[2] else adc_zero,
        unit=calibration[3] or "",
        initial=integers[2] if len(integers) > 2 else adc_zero,
        checksum=integers[3] if len(integers) > 3 else 0,
        name=name,
    )


def _count(field: str) -> int:
    if not _INTEGER.fullmatch(field) or int(field) < 0:
        raise ValueError(field)
    return int(field)


def _finite(field: str) -> float:
    if not math.isfinite(float(field)):
        raise ValueError(field)
    return float(field)
