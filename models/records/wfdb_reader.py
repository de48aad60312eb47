"""WFDB records, of one segment or many."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.errors import InputError
from cardiocore.models.records.leads import distinct_names
from cardiocore.models.records.limits import check_extent, check_rate, samples_within
from cardiocore.models.records.reader import Channel, Reader, Samples
from cardiocore.models.records.units import millivolts_in
from cardiocore.models.records.wfdb_header import NO_FILE, Header, Segment, Signal, read_header
from cardiocore.models.records.wfdb_signals import SignalFile

_DEFAULT_FRAME_HZ = 250.0
_DEFAULT_GAIN = 200.0


@dataclass(frozen=True)
class _Piece:
    """One segment's part of a channel."""

    start: int
    values: Ints
    invalid: Bools
    per_unit: float
    zero: float


class WfdbReader(Reader):
    implied_unit = "mV"

    def __init__(self, path: Path, fs: float | None) -> None:
        super().__init__(path, fs)
        self._header = self._layout = read_header(path)
        if self._header.segments:
            # A variable layout starts with an empty segment that lists every signal.
            described = [s for s in self._header.segments if s.name != NO_FILE]
            if not described:
                raise InputError(f"{path} holds no samples: every segment is a gap")
            self._layout = self._segment_header(described[0])
        self._names = distinct_names([signal.name for signal in self._layout.signals])
        self.channels = [Channel(signal.name, signal.unit) for signal in self._layout.signals]
        self.comments = self._header.comments

    def read(self, indices: Sequence[int], seconds: float | None) -> list[Samples]:
        per_frame = [self._layout.signals[i].per_frame for i in indices]
        fastest = max(per_frame)
        frame_hz = self._frame_hz(fastest)
        check_rate(str(self.path), frame_hz * fastest)
        length = samples_within(seconds, frame_hz * fastest, self._frames(indices) * fastest)
        check_extent(str(self.path), length, len(indices), frame_hz * fastest)
        frames = -(-length // fastest)

        pieces: dict[int, list[_Piece]] = {i: [] for i in indices}
        if not self._header.segments:
            self._read_segment(self._header, {i: i for i in indices}, 0, frames, pieces)
        start = 0
        for segment in self._header.segments:
            count = min(segment.frames, frames - start)
            if count and segment.name != NO_FILE:
                header = self._segment_header(segment)
                self._read_segment(header, self._positions(header, indices), start, count, pieces)
            start += count
        return [
            _joined(pieces.pop(i), frames * n, frame_hz * n)
            for i, n in zip(indices, per_frame, strict=True)
        ]

    def _frame_hz(self, per_frame: int) -> float:
        if self._header.frame_hz is not None:
            return self._header.frame_hz
        if self.fs is not None:
            return self.fs / per_frame
        self.warnings.append("the header states no rate, which in WFDB means 250 Hz; see --fs")
        return _DEFAULT_FRAME_HZ

    def _frames(self, indices: Sequence[int]) -> int:
        header = self._header
        if header.segments:
            total = sum(segment.frames for segment in header.segments)
            if header.frames not in (None, total):
                raise InputError(
                    f"{self.path} says {header.frames} samples, but its segments add up to {total}"
                )
            return total
        files = _files(header, indices)
        return header.frames or min((file.frames for file in files), default=0)

    def _segment_header(self, segment: Segment) -> Header:
        path = self.path.parent / f"{segment.name}.hea"
        if not path.is_file():
            raise InputError(f"{path} is missing; it is a segment of {self.path.name}")
        header = read_header(path)
        if header.segments:
            raise InputError(f"{path} is a segment of {self.path.name}, and has segments itself")
        if header.frame_hz not in (None, self._header.frame_hz):
            raise InputError(f"{path} has another rate than {self.path.name}, of which it is part")
        return header

    def _positions(self, header: Header, indices: Sequence[int]) -> dict[int, int]:
        """Where a segment keeps each of the wanted channels that it has."""
        names = distinct_names([signal.name for signal in header.signals])
        if self._header.segments[0].frames == 0 or sorted(names) == sorted(self._names):
            return {i: names.index(self._names[i]) for i in indices if self._names[i] in names}
        raise InputError(
            f"{header.path} has the signals {', '.join(names)}, "
            f"but the first segment of {self.path.name} has {', '.join(self._names)}"
        )

    def _read_segment(
        self,
        header: Header,
        positions: dict[int, int],
        start: int,
        frames: int,
        pieces: dict[int, list[_Piece]],
    ) -> None:
        for file in _files(header, list(positions.values())):
            if file.frames < frames:
                raise InputError(
                    f"{file.path} is truncated: it holds {file.frames} samples of each signal, "
                    f"and {self.path.name} needs {frames}"
                )
            here = {i: position for i, position in positions.items() if position in file.indices}
            stored = file.read(list(here.values()), frames)
            for (index, position), (values, invalid) in zip(here.items(), stored, strict=True):
                signal = header.signals[position]
                if frames == header.frames:
                    self._check_sum(header, signal, index, values)
                gain = self._gain(header, signal, index)
                piece = _Piece(start * signal.per_frame, values, invalid, gain, signal.baseline)
                pieces[index].append(piece)

    def _gain(self, header: Header, signal: Signal, index: int) -> float:
        """Counts for one of the channel's unit, which a segment need not share."""
        listed, name = self._layout.signals[index], self._names[index]
        if not signal.gain:
            self.warnings.append(f"lead {name} is uncalibrated: WFDB's default gain is assumed")
        listed_mv, own_mv = (millivolts_in(s.unit or self.implied_unit) for s in (listed, signal))
        if signal.per_frame != listed.per_frame or (own_mv is None) != (listed_mv is None):
            raise InputError(f"{header.path}: {name} changes its rate or its kind of unit")
        return (signal.gain or _DEFAULT_GAIN) * ((listed_mv or 1) / (own_mv or 1))

    def _check_sum(self, header: Header, signal: Signal, index: int, values: Ints) -> None:
        # Many writers leave the checksum zero. Skew drops samples that it counts.
        if signal.checksum and not signal.skew and (int(values.sum()) - signal.checksum) % 65536:
            self.warnings.append(
                f"lead {self._names[index]} fails its checksum in {header.path.name}: "
                f"{signal.file} may be damaged"
            )


def _files(header: Header, indices: Sequence[int]) -> list[SignalFile]:
    signals = [header.signals[i] for i in indices]
    names = dict.fromkeys(s.file for s in signals if s.file != NO_FILE and s.format != 0)
    return [SignalFile(header, name) for name in names]


def _joined(pieces: list[_Piece], length: int, rate_hz: float) -> Samples:
    """One channel, invalid where no piece covers it. Integers survive if the gain never changes."""
    scales = {(piece.per_unit, piece.zero) for piece in pieces} or {(_DEFAULT_GAIN, 0.0)}
    one_scale = len(scales) == 1
    values = np.zeros(length, dtype=np.int64) if one_scale else np.zeros(length)
    invalid = np.ones(length, dtype=np.bool_)
    for piece in pieces:
        span = slice(piece.start, piece.start + len(piece.values))
        values[span] = piece.values if one_scale else (piece.values - piece.zero) / piece.per_unit
        invalid[span] = piece.invalid
    return Samples(values, invalid, rate_hz, *(scales.pop() if one_scale else (1.0, 0.0)))
