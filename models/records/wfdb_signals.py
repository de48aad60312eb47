"""WFDB signal files: how much they hold, and their samples."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np

from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.blocks import spans
from cardiocore.models.errors import InputError
from cardiocore.models.records.wfdb_header import MALFORMED, Header, Signal

# For each format: the bytes that one, two, ... samples of a group take.
_GROUP_BYTES = {
    **dict.fromkeys((8, 80), (1,)),
    **dict.fromkeys((16, 61, 160), (2,)),
    24: (3,),
    32: (4,),
    212: (2, 3),
    310: (2, 4, 4),
    311: (2, 3, 4),
}
# So many frames are whole groups in every format.
_WHOLE_GROUPS = 6
_FLAC = (508, 516, 524)
# The lowest value of this many bits marks an invalid sample. Format 8 has no such mark.
_BITS = {80: 8, 508: 8, 310: 10, 311: 10, 212: 12, 16: 16, 61: 16, 160: 16, 516: 16}
_BITS |= {24: 24, 524: 24, 32: 32}


class SignalFile:
    """One file and the signals that are interleaved in it. Refuses a missing or short file."""

    def __init__(self, header: Header, name: str) -> None:
        self.path = header.path.parent / name
        self.indices = [i for i, signal in enumerate(header.signals) if signal.file == name]
        self._signals = [header.signals[i] for i in self.indices]
        self._format, self._offset = self._signals[0].format, self._signals[0].offset
        if faults := [signal.fault for signal in self._signals if signal.format == MALFORMED]:
            raise InputError(faults[0])
        if self._format not in (*_GROUP_BYTES, *_FLAC):
            raise InputError(f"{header.path}: {self._format} is not a WFDB storage format")
        if any(signal.format != self._format for signal in self._signals):
            raise InputError(f"{header.path} gives {name} more than one storage format")
        if not self.path.is_file():
            raise InputError(f"{self.path} is missing; {header.path.name} keeps samples there")
        held = self._flac_frames(decoded=False) if self._format in _FLAC else self._packed_frames()
        self.frames = header.frames or held
        if held < self.frames:
            raise self._truncated(held)

    def read(self, indices: Sequence[int], frames: int) -> Iterator[list[tuple[Ints, Bools]]]:
        """Blocks of the values and invalid marks of the header's signals `indices`.

        Skew is undone, so a signal that has any may fall short of `frames`.
        """
        columns = [self.indices.index(i) for i in indices]
        stored = min(self.frames, frames + max(self._signals[c].skew for c in columns))
        # Format 8 holds differences, so each block goes on from the last values of the one before.
        before = [signal.initial for signal in self._signals]
        for span in spans(stored, sum(signal.per_frame for signal in self._signals), _WHOLE_GROUPS):
            try:
                decoded = self._decode(columns, span, before)
            except (ValueError, OverflowError, RuntimeError) as error:
                held = self._flac_frames(decoded=True) if self._format in _FLAC else self.frames
                if held < self.frames:
                    raise self._truncated(held) from error
                raise InputError(f"{self.path} cannot be decoded: {error}") from error
            block = []
            for column, values in zip(columns, decoded, strict=True):
                before[column] = int(values[-1])
                block.append(_aligned(self._signals[column], values, span.start, frames))
            yield block

    def _decode(self, columns: list[int], span: slice, before: Sequence[int]) -> list[Ints]:
        import wfdb

        # wfdb 4.3 fails on format 61, which is format 16 with its bytes swapped.
        swapped = self._format == 61
        storage = 16 if swapped else self._format
        # wfdb decodes under a header reduced to the storage layout. That way it reads only
        # `span`, even of a record with no stated length, and no name or date can upset it.
        lines = [f"plain {len(self._signals)} 1 {span.stop}"] + [
            f"plain.dat {storage}x{s.per_frame}+{self._offset} 1 0 0 {initial}"
            for s, initial in zip(self._signals, before, strict=True)
        ]
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "plain.hea").write_text("\n".join(lines) + "\n")
            Path(folder, "plain.dat").symlink_to(self.path.resolve())
            record = wfdb.rdrecord(
                f"{folder}/plain", span.start, channels=columns, physical=False, smooth_frames=False
            )
        return [
            (values.astype(np.int16).byteswap() if swapped else values).astype(np.int64, copy=False)
            for values in record.e_d_signal
        ]

    def _packed_frames(self) -> int:
        group = _GROUP_BYTES[self._format]
        groups, spare = divmod(max(0, self.path.stat().st_size - self._offset), group[-1])
        samples = groups * len(group) + sum(size <= spare for size in group)
        return samples // sum(signal.per_frame for signal in self._signals)

    def _flac_frames(self, decoded: bool) -> int:
        """As many as the stream announces, or, more slowly, as many as can be decoded."""
        import soundfile

        samples = 0
        # On an error, the caller reports how far it got.
        with suppress(soundfile.SoundFileError), soundfile.SoundFile(self.path) as stream:
            if not decoded:
                samples = stream.frames
            while decoded and len(block := stream.read(256, dtype="int32")):
                samples += len(block)
        return max(0, samples - self._offset) // self._signals[0].per_frame

    def _truncated(self, held: int) -> InputError:
        return InputError(
            f"{self.path} is truncated: its {self.path.stat().st_size} bytes hold {held} samples "
            f"of each signal, and the header says {self.frames}"
        )


def _aligned(signal: Signal, stored: Ints, start: int, frames: int) -> tuple[Ints, Bools]:
    """What a block from frame `start` of the file holds of the signal's first `frames`."""
    first, last = (max(signal.skew + at - start, 0) * signal.per_frame for at in (0, frames))
    values = stored[first:last]
    if signal.format not in _BITS:
        return values, np.zeros(len(values), np.bool_)
    return values, values == -(1 << (_BITS[signal.format] - 1))
