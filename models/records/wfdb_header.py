"""WFDB headers.

wfdb.rdheader is not used because it skips what it does not expect: it reads "µV" as V and a gain
of 1E+04 as 1, and it cannot tell a stated unit or rate from a default one.
"""

import math
import re
from dataclasses import dataclass, replace
from pathlib import Path, PureWindowsPath

from cardiocore.models.errors import InputError
from cardiocore.models.records.text import decode

NO_FILE = "~"
MAX_HEADER_BYTES = 1 << 22

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_STORAGE = re.compile(r"(\d+)(?:x([1-9]\d*))?(?::(\d+))?(?:\+(\d+))?")
_CALIBRATION = re.compile(rf"({_NUMBER})(?:\(({_NUMBER})\))?")
_SEGMENT = re.compile(r"\S+(?<!\.dat)\s+\d+", re.IGNORECASE)
# In place of a storage format that cannot be read.
MALFORMED = -1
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
    fault: str = ""  # why it cannot be read, which matters only if it is wanted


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
        header = parse_header(path, file.read(MAX_HEADER_BYTES + 1))
    files = {name: _found(path.parent, name) for name in {s.file for s in header.signals}}
    return replace(header, signals=tuple(replace(s, file=files[s.file]) for s in header.signals))


def _found(folder: Path, name: str) -> str:
    """A record that was moved still names its old folder, and one from Windows any case."""
    bare = PureWindowsPath(name).name
    spellings = (name, bare, bare.lower(), bare.upper())
    return next((each for each in spellings if (folder / each).is_file()), name)


def parse_header(path: Path, data: bytes) -> Header:
    if len(data) > MAX_HEADER_BYTES:
        raise InputError(f"{path} is not a WFDB header: it is over {MAX_HEADER_BYTES} bytes long")
    lines = [line.strip(" \t") for line in decode(data.rstrip(b"\x1a"), path).splitlines()]
    comments = tuple(line.strip("# \t") for line in lines if line.startswith("#"))
    numbered = [(n, line) for n, line in enumerate(lines, 1) if line and not line.startswith("#")]
    if not numbered:
        raise InputError(f"{path} is not a WFDB header: it has no record line")

    number, line = numbered[0]
    signals, segments = [], []
    try:
        segment_count, signal_count, frame_hz, frames = _record_line(line)
        if len(numbered) > 1 and not _SEGMENT.fullmatch(numbered[1][1]):
            segment_count = 0  # data/100 is a record in a folder, not one of 100 segments
        expected = segment_count or signal_count
        for number, line in numbered[1 : 1 + expected]:
            if segment_count:
                name, length = line.split()[:2]
                segments.append(Segment(name, _count(length)))
            else:
                signals.append(_signal_line(line, _invalid(path, number, line)))
    except ValueError:
        raise InputError(_invalid(path, number, line)) from None
    if len(numbered) - 1 < expected:
        kind = "segments" if segment_count else "signals"
        raise InputError(
            f"{path} is truncated: it describes {len(numbered) - 1} of its {expected} {kind}"
        )
    return Header(path, frame_hz, frames, tuple(signals), tuple(segments), comments)


def _invalid(path: Path, number: int, line: str) -> str:
    return f"{path}, line {number}: {line[:80]!r} is not valid WFDB"


def _record_line(line: str) -> tuple[int, int, float | None, int | None]:
    name, signals, *rest = line.split()
    last = name.rpartition("/")[2]
    segments = _count(last) if "/" in name and last.isdecimal() else 0
    frame_hz = float(rest[0].partition("/")[0]) if rest else None
    if not math.isfinite(frame_hz or 0):
        raise ValueError(line)
    frames = _count(rest[1]) if len(rest) > 1 else 0
    return segments, _count(signals), frame_hz, frames or None


def _signal_line(line: str, fault: str) -> Signal:
    file, storage_field, *rest = line.split(maxsplit=3)
    stated = _STORAGE.fullmatch(storage_field)
    kind, per_frame, skew, offset = stated.groups() if stated else (MALFORMED, None, None, None)
    scale, _, unit = (rest[0] if rest else "0").partition("/")
    calibration = _CALIBRATION.fullmatch(scale.replace(",", "."))
    numbers = [float(field) for field in calibration.groups() if field] if calibration else []
    sound = stated and numbers and all(map(math.isfinite, numbers))
    # Resolution, ADC zero, first value, checksum and block size; then the name.
    integers: list[int] = []
    name = rest[1] if len(rest) > 1 else ""
    while name and len(integers) < 5 and _INTEGER.fullmatch(field := name.split()[0]):
        integers.append(int(field))
        name = name.removeprefix(field).lstrip()
    adc_zero = integers[1] if len(integers) > 1 else 0
    return Signal(
        file=file,
        format=int(kind),
        per_frame=_count(per_frame or "1"),
        skew=_count(skew or "0"),
        offset=_count(offset or "0"),
        gain=numbers[0] if numbers else 0,
        baseline=numbers[1] if len(numbers) > 1 else adc_zero,
        unit=unit,
        initial=integers[2] if len(integers) > 2 else adc_zero,
        checksum=integers[3] if len(integers) > 3 else 0,
        name=name,
        fault="" if sound else fault,
    )


def _count(field: str) -> int:
    if not _INTEGER.fullmatch(field) or int(field) < 0:
        raise ValueError(field)
    return int(field)
