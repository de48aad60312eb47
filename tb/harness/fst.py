"""Converts a short VCD file to FST, the compressed format of GTKWave and Surfer.

Verilator's own FST writer needs compression libraries that its package does not bring.
"""

import gzip
import math
import struct
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, takewhile
from pathlib import Path

_HEADER, _CHANGES, _WIDTHS, _HIERARCHY = 0, 8, 3, 4
_SCOPE, _UPSCOPE = b"\xfe\0", b"\xff"
_KINDS = {"integer": 1, "parameter": 2, "reg": 5, "wire": 16}
_NANOSECONDS = -9
# A one-bit change: how far its step in time is shifted up, and the bits below it.
_LEVELS = {"0": (2, 0), "1": (2, 2), "x": (4, 1), "z": (4, 3)}


def _varint(number: int) -> bytes:
    """LEB128, with room for a sign, so that it serves where FST wants either kind."""
    low = number & 0x7F
    return bytes([low]) if number < 0x40 else bytes([low | 0x80]) + _varint(number >> 7)


def _longs(*numbers: int) -> bytes:
    return struct.pack(f">{len(numbers)}Q", *numbers)


def _packed(data: bytes) -> bytes:
    """Readers take data that is no shorter to be uncompressed."""
    return min(data, zlib.compress(data), key=len)


def _block(kind: int, *parts: bytes) -> bytes:
    return bytes([kind]) + _longs(8 + sum(map(len, parts))) + b"".join(parts)


@dataclass
class _Signal:
    number: int
    width: int
    step: int = 0
    changes: bytearray = field(default_factory=bytearray)

    def change(self, step: int, bits: str) -> None:
        elapsed, self.step = step - self.step, step
        if self.width == 1:
            shift, level = _LEVELS[bits]
            self.changes += _varint(elapsed << shift | level)
        else:
            padded = bits.rjust(self.width, "0" if bits[0] == "1" else bits[0])
            self.changes += _varint(elapsed << 1 | 1) + padded.encode()


def _read_hierarchy(lines: Iterator[str], signals: dict[str, _Signal]) -> Iterator[bytes]:
    for line in takewhile(lambda line: "$enddefinitions" not in line, lines):
        match line.split():
            case ["$scope", _, name, "$end"]:
                yield _SCOPE + name.encode() + b"\0\0"
            case ["$upscope", "$end"]:
                yield _UPSCOPE
            case ["$var", kind, width, code, *words, "$end"] if kind in _KINDS:
                alias = signals[code].number if code in signals else 0
                signals.setdefault(code, _Signal(len(signals) + 1, int(width)))
                named = bytes([_KINDS[kind], 0]) + " ".join(words).encode() + b"\0"
                yield named + _varint(int(width)) + _varint(alias)


def _read_changes(lines: Iterator[str], signals: dict[str, _Signal]) -> list[int]:
    """Returns the time of each step."""
    times: list[int] = []
    for line in takewhile(lambda line: not line.startswith("$dumpoff"), lines):
        bits, code = line[1:].split() if line[0] == "b" else (line[0], line[1:-1])
        if bits == "#":
            times.append(int(code))
        elif bits[0] in _LEVELS and code in signals:
            # Icarus gives the parameters before the first time.
            signals[code].change(max(len(times) - 1, 0), bits)
    return times


def vcd_to_fst(vcd: Path) -> bytes:
    """For a file that counts in nanoseconds. Real variables are left out."""
    by_code: dict[str, _Signal] = {}
    with vcd.open(encoding="utf-8", errors="replace") as lines:
        entries = list(_read_hierarchy(lines, by_code))
        times = _read_changes(lines, by_code)
    signals, count = by_code.values(), _varint(len(by_code))
    for signal in signals:
        if not signal.changes:
            signal.change(0, "x")
    chunks = [_varint(len(s.changes)) + zlib.compress(s.changes) for s in signals]
    offsets = b"".join(_varint(size << 1 | 1) for size in [1, *map(len, chunks[:-1])])
    unknown = b"x" * sum(signal.width for signal in signals)
    steps = b"".join(_varint(later - time) for time, later in pairwise([0, *times]))
    widths, hierarchy = b"".join(_varint(signal.width) for signal in signals), b"".join(entries)
    span, scopes = _longs(times[0], times[-1]), entries.count(_UPSCOPE)
    header = _block(
        _HEADER,
        span,
        struct.pack("d", math.e),
        _longs(0, scopes, len(entries) - 2 * scopes, len(signals), 1),
        struct.pack("b128s128x", _NANOSECONDS, b"cardiocore"),
    )
    changes = _block(
        _CHANGES,
        span + _longs(sum(len(signal.changes) for signal in signals)),
        _varint(len(unknown)) + _varint(len(_packed(unknown))) + count + _packed(unknown),
        count + b"Z" + b"".join(chunks),
        offsets + _longs(len(offsets)),
        _packed(steps) + _longs(len(steps), len(_packed(steps)), len(times)),
    )
    return (
        header
        + changes
        + _block(_WIDTHS, _longs(len(widths), len(signals)), _packed(widths))
        + _block(_HIERARCHY, _longs(len(hierarchy)), gzip.compress(hierarchy, mtime=0))
    )
