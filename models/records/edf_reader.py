"""EDF, EDF+ and BDF files.

pyedflib is not used because it refuses a whole file for any odd field, such as a start time with
colons. Here a field is parsed only if a wanted lead needs it.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import by_row_number, spans
from cardiocore.models.errors import InputError
from cardiocore.models.records.channels import Channel, Reader, Samples
from cardiocore.models.records.record import check_extent, samples_within
from cardiocore.models.records.text import decode
from cardiocore.models.scratch import joined

EDF_MAGIC, BDF_MAGIC = b"0       ", b"\xffBIOSEMI"

_BLOCK = 256  # bytes of header for the file, and again for each signal
_PATIENT, _KIND = slice(8, 88), slice(192, 197)
_RECORDS, _DURATION, _SIGNALS = slice(236, 244), slice(244, 252), slice(252, 256)
_RANGES = ("Physical Minimum", "Physical Maximum", "Digital Minimum", "Digital Maximum")
# Each signal field: the bytes of one signal's fields before it, and its width.
_FIELDS = {"Label": (0, 16), "Transducer": (16, 80), "Unit": (96, 8), "Samples a Record": (216, 8)}
_FIELDS |= {name: (104 + 8 * place, 8) for place, name in enumerate(_RANGES)}
_CONTROLS_TO_SPACES = bytes.maketrans(bytes(range(32)), b" " * 32)


class EdfReader(Reader):
    def __init__(self, path: Path, fs: float | None) -> None:
        super().__init__(path, fs)
        with path.open("rb") as file:
            self._header = file.read(_BLOCK).translate(_CONTROLS_TO_SPACES)
            if not self._header.startswith((EDF_MAGIC, BDF_MAGIC)):
                raise InputError(f"{path} is not an EDF or BDF file")
            self._require(_BLOCK, "its header")
            self._count = self._integer(self._header[_SIGNALS], "the number of signals")
            self._header += file.read(_BLOCK * self._count).translate(_CONTROLS_TO_SPACES)
        self._require(_BLOCK * (1 + self._count), "its header")
        self._sample_bytes = 3 if self._header.startswith(BDF_MAGIC) else 2

        kind = _text(self._header[_KIND])
        if kind[1:] == "DF+D":
            raise InputError(
                f"{path} is discontinuous ({kind}), which is not supported; "
                "convert it to EDF+C, for example with EDFbrowser"
            )
        self._labels = [_text(self._field("Label", i)) for i in range(self._count)]
        self._signals = [i for i, label in enumerate(self._labels) if label[1:] != "DF Annotations"]
        self.channels = [
            Channel(
                self._labels[i], _text(self._field("Unit", i)), _text(self._field("Transducer", i))
            )
            for i in self._signals
        ]
        code = _text(self._header[_PATIENT]).partition(" ")[0]
        self.patient = code if kind[1:] == "DF+C" and code != "X" else ""

    def read(self, indices: Sequence[int], seconds: float | None) -> list[Samples]:
        signals = [self._signals[i] for i in indices]
        # Every signal's count is needed, to find the wanted ones in a data record.
        counts = [
            self._integer(self._field("Samples a Record", i), f"Samples a Record of {label}")
            for i, label in enumerate(self._labels)
        ]
        if empty := [self._labels[i] for i in signals if not counts[i]]:
            raise InputError(f"{self.path}: {empty[0]} has 0 samples in a data record")
        records = self._records(self._sample_bytes * sum(counts))
        duration_s = self._number(self._header[_DURATION], "the duration of a data record")
        if duration_s <= 0:
            raise InputError(f"{self.path} gives a data record a duration of {duration_s:g} s")
        rates = {i: counts[i] / duration_s for i in signals}
        lengths = {i: samples_within(seconds, rates[i], records * counts[i]) for i in signals}
        longest, fastest = max(lengths.values()), max(rates.values())
        check_extent(str(self.path), longest, len(signals), fastest, self.limit)
        return [
            Samples(
                joined(self._values(counts, i, lengths[i]))[: lengths[i]],
                by_row_number(lambda rows: np.zeros(len(rows), np.bool_), lengths[i]),
                rates[i],
                *self._scale(i),
            )
            for i in signals
        ]

    def _records(self, record_bytes: int) -> int:
        """An unfinished recording leaves their number at -1, 0 or blank."""
        stated = _text(self._header[_RECORDS])
        if not stated.isdecimal() or not int(stated):
            return (self.path.stat().st_size - len(self._header)) // record_bytes
        self._require(len(self._header) + int(stated) * record_bytes, f"its {stated} data records")
        return int(stated)

    def _values(self, counts: list[int], signal: int, length: int) -> Iterator[Ints]:
        """The signal's part of the data records that hold its first `length` samples."""
        width, first = self._sample_bytes, sum(counts[:signal])
        with self.path.open("rb") as file:
            file.seek(len(self._header))
            for span in spans(-(-length // counts[signal]), sum(counts)):
                data = file.read((span.stop - span.start) * sum(counts) * width)
                stored = np.frombuffer(data, np.uint8).reshape(-1, sum(counts), width)
                own = np.ascontiguousarray(stored[:, first : first + counts[signal]])
                if width == 2:
                    yield own.view("<i2").ravel().astype(np.int64)
                else:
                    padded = np.pad(own, ((0, 0), (0, 0), (1, 0)))
                    yield padded.view("<i4").ravel().astype(np.int64) >> 8

    def _scale(self, signal: int) -> tuple[float, float]:
        label = self._labels[signal]
        bottom, top, lowest, highest = (
            self._number(self._field(name, signal), f"{name} of {label}") for name in _RANGES
        )
        if bottom == top or lowest == highest:
            kind = "Physical" if bottom == top else "Digital"
            raise InputError(f"{self.path}: {kind} Minimum and Maximum of {label} are equal")
        per_unit = (highest - lowest) / (top - bottom)
        return per_unit, round(lowest - bottom * per_unit, 6)

    def _field(self, name: str, signal: int) -> bytes:
        before, width = _FIELDS[name]
        start = _BLOCK + before * self._count + width * signal
        return self._header[start : start + width]

    def _number(self, field: bytes, meaning: str, whole: bool = False) -> float:
        with suppress(ValueError):
            number = float(field.replace(b",", b"."))
            counts = number.is_integer() and 0 <= number < 10 ** len(field)
            if math.isfinite(number) and (counts or not whole):
                return number
        raise InputError(f"{self.path} is not valid EDF: it has {_text(field)!r} for {meaning}")

    def _integer(self, field: bytes, meaning: str) -> int:
        return int(self._number(field, meaning, whole=True))

    def _require(self, size: int, purpose: str) -> None:
        if (held := self.path.stat().st_size) < size:
            raise InputError(
                f"{self.path} is truncated: it has {held} bytes, and needs {size} for {purpose}"
            )


def _text(field: bytes) -> str:
    # The space keeps a last Windows letter from looking like the start of a UTF-8 one.
    return decode(field + b" ").strip()
