"""What the host loads into the coder's DESCRIPTOR registers. The chip only repeats the bytes.

A first byte flags the fields that follow; one left out has its default.
"""

import math
import struct
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import IntFlag
from itertools import pairwise

import numpy as np

from cardiocore.models.arrays import Bools
from cardiocore.models.blocks import spans
from cardiocore.models.compress.payloads import PayloadError
from cardiocore.models.errors import InputError
from cardiocore.models.records import STANDARD_LEADS, Record
from cardiocore.models.records.chip import COUNTS_PER_MV
from cardiocore.models.records.record import MAX_RATE_HZ, MIN_RATE_HZ

MAX_BYTES = 511
# A gap takes three bytes or more.
MAX_GAPS = MAX_BYTES // 3
CHIP_RATE_HZ = 1000.0

_DOUBLE = struct.Struct("<d")
_LARGEST_WHOLE = 1 << 48
# Between the chip's rate and that of any record.
_MAX_RATIO = 100


class _Field(IntFlag):
    RATE = 1
    SOURCE_RATE = 2
    SOURCE_LENGTH = 4
    NAMES = 8
    ONE_SCALE = 16
    SCALES = 32
    GAPS = 64


_RESERVED = 128


@dataclass(frozen=True)
class Scale:
    """The source's own integer is a coded sample plus `offset`; mV = (integer - zero) / per_mv."""

    per_mv: float = COUNTS_PER_MV
    zero: float = 0.0
    offset: int = 0


@dataclass(frozen=True)
class Gap:
    """Samples of the source that held no voltage, in the leads whose bits are set."""

    start: int
    length: int
    leads: int


@dataclass(frozen=True)
class Descriptor:
    """Empty `leads` are numbered, and empty `scales` are the chip's 0.5 µV."""

    leads: tuple[str, ...] = ()
    scales: tuple[Scale, ...] = ()
    rate_hz: float = CHIP_RATE_HZ
    source_rate_hz: float | None = None
    source_length: int | None = None
    gaps: tuple[Gap, ...] = ()
    # How many more there was no room for.
    unlisted_gaps: int = 0

    @property
    def output_rate_hz(self) -> float:
        return self.source_rate_hz or self.rate_hz

    def warnings(self) -> list[str]:
        if not self.unlisted_gaps:
            return []
        return [
            f"the stream marks only the {len(self.gaps)} longest of "
            f"{len(self.gaps) + self.unlisted_gaps} invalid stretches; "
            "the others decode as the lines that bridge them"
        ]

    def to_bytes(self) -> bytes:
        fields: dict[_Field, bytes] = {}
        if self.rate_hz != CHIP_RATE_HZ:
            fields[_Field.RATE] = _numbers([self.rate_hz])
        if self.output_rate_hz != self.rate_hz:
            fields[_Field.SOURCE_RATE] = _numbers([self.output_rate_hz])
        if self.source_length is not None:
            fields[_Field.SOURCE_LENGTH] = _varint(self.source_length)
        if self.leads:
            fields[_Field.NAMES] = b"".join(map(_name, self.leads))
        if set(self.scales) - {Scale()}:
            shared = len(set(self.scales)) == 1
            fields[_Field.ONE_SCALE if shared else _Field.SCALES] = b"".join(
                _numbers([scale.per_mv, scale.zero, scale.offset])
                for scale in self.scales[: 1 if shared else None]
            )
        if self.gaps or self.unlisted_gaps:
            wholes = [whole for gap in self.gaps for whole in (gap.start, gap.length, gap.leads)]
            wholes += [self.unlisted_gaps] if self.unlisted_gaps else []
            fields[_Field.GAPS] = b"".join(map(_varint, [len(self.gaps), *wholes]))
        return bytes([sum(fields)]) + b"".join(fields.values())


def _varint(value: int) -> bytes:
    return bytes([value]) if value < 128 else bytes([value & 127 | 128]) + _varint(value >> 7)


def _numbers(values: Iterable[float]) -> bytes:
    """A whole number is a varint of 4n, or of -4n - 2 if negative. Any other is 1 and a double."""
    return b"".join(
        _varint(int(4 * value if value >= 0 else -4 * value - 2))
        if value == int(value) and abs(value) < _LARGEST_WHOLE
        else b"\x01" + _DOUBLE.pack(value)
        for value in values
    )


def _name(lead: str) -> bytes:
    if lead in STANDARD_LEADS:
        return _varint(STANDARD_LEADS.index(lead))
    text = lead.encode(errors="replace")
    return _varint(len(STANDARD_LEADS) + len(text)) + text


def _gaps(invalid: Bools) -> list[Gap]:
    gaps: list[Gap] = []
    for span in spans(*invalid.shape):
        masks = invalid[span] @ (1 << np.arange(invalid.shape[1]))
        edges = np.flatnonzero(np.diff(masks, prepend=0, append=0)).tolist()
        for start, stop in pairwise(edges):
            first, leads = span.start + start, int(masks[start])
            if gaps and (gaps[-1].start + gaps[-1].length, gaps[-1].leads) == (first, leads):
                first = gaps.pop().start
            if leads:
                gaps.append(Gap(first, span.start + stop - first, leads))
    return gaps


def describe(
    record: Record, rate_hz: float = CHIP_RATE_HZ, scales: tuple[Scale, ...] = ()
) -> tuple[bytes, list[str]]:
    """The descriptor of a record that is coded at `rate_hz`, and warnings."""
    bare = Descriptor(record.leads, scales, rate_hz, record.rate_hz, len(record))
    gaps = sorted(_gaps(record.invalid), key=lambda gap: -gap.length)
    for listed in range(min(len(gaps), MAX_GAPS), -1, -1):
        descriptor = replace(bare, gaps=tuple(gaps[:listed]), unlisted_gaps=len(gaps) - listed)
        if len(data := descriptor.to_bytes()) <= MAX_BYTES:
            return data, descriptor.warnings()
    raise InputError(
        f"{record.name}: its lead names and scales take {len(data)} bytes, "
        f"and the descriptor holds {MAX_BYTES}; shorten the names or choose fewer leads"
    )


class _Reader:
    def __init__(self, data: bytes) -> None:
        self.rest = data

    def take(self, count: int) -> bytes:
        if count > len(self.rest):
            raise PayloadError("its descriptor ends too soon")
        taken, self.rest = self.rest[:count], self.rest[count:]
        return taken

    def varint(self) -> int:
        value = 0
        for shift in range(0, 56, 7):
            byte = self.take(1)[0]
            value |= (byte & 127) << shift
            if byte < 128:
                return value
        raise PayloadError("its descriptor holds too large a number")

    def number(self) -> float:
        code = self.varint()
        if code == 1:
            return _DOUBLE.unpack(self.take(_DOUBLE.size))[0]
        return float(-(code + 2 >> 2) if code & 2 else code >> 2)

    def rate(self) -> float:
        rate_hz = self.number()
        if not MIN_RATE_HZ <= rate_hz <= MAX_RATE_HZ:
            raise PayloadError(f"its descriptor gives a rate of {rate_hz:g} Hz")
        return rate_hz

    def name(self) -> str:
        code = self.varint()
        if code < len(STANDARD_LEADS):
            return STANDARD_LEADS[code]
        text = self.take(code - len(STANDARD_LEADS)).decode(errors="replace")
        return "".join(letter if letter.isprintable() else " " for letter in text)

    def scale(self) -> Scale:
        per_mv, zero, offset = self.number(), self.number(), self.number()
        sizes = (per_mv, 1 / per_mv if per_mv else math.inf, zero, offset)
        if not all(abs(size) < _LARGEST_WHOLE for size in sizes):
            raise PayloadError(f"its descriptor gives a gain of {per_mv:g} and a zero of {zero:g}")
        return Scale(per_mv, zero, int(offset))

    def gaps(self) -> tuple[Gap, ...]:
        count = self.varint()
        if count > MAX_GAPS:
            raise PayloadError(f"its descriptor lists {count} invalid stretches")
        return tuple(Gap(self.varint(), self.varint(), self.varint()) for _ in range(count))


def parse_descriptor(data: bytes, leads: int) -> Descriptor:
    reader = _Reader(data)
    fields = reader.take(1)[0]
    if fields & _RESERVED:
        raise PayloadError("its descriptor is of a later version")
    rate_hz = reader.rate() if fields & _Field.RATE else CHIP_RATE_HZ
    source_rate_hz = reader.rate() if fields & _Field.SOURCE_RATE else None
    if source_rate_hz and not 1 / _MAX_RATIO <= source_rate_hz / rate_hz <= _MAX_RATIO:
        raise PayloadError(f"its descriptor asks for {source_rate_hz:g} Hz from {rate_hz:g} Hz")
    source_length = reader.varint() if fields & _Field.SOURCE_LENGTH else None
    names = tuple(reader.name() for _ in range(leads if fields & _Field.NAMES else 0))
    if fields & _Field.ONE_SCALE:
        scales = (reader.scale(),) * leads
    else:
        scales = tuple(reader.scale() for _ in range(leads if fields & _Field.SCALES else 0))
    gaps = reader.gaps() if fields & _Field.GAPS else ()
    unlisted = reader.varint() if fields & _Field.GAPS and reader.rest else 0
    if reader.rest:
        raise PayloadError("its descriptor is longer than its fields")
    return Descriptor(names, scales, rate_hz, source_rate_hz, source_length, gaps, unlisted)
