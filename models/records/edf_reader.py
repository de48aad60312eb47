"""EDF, EDF+ and BDF files."""

import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from cardiocore.models.blocks import by_row_number, spans
from cardiocore.models.errors import InputError
from cardiocore.models.records.limits import check_extent, samples_within
from cardiocore.models.records.reader import Channel, Reader, Samples
from cardiocore.models.records.text import decode
from cardiocore.models.scratch import joined

EDF_MAGIC, BDF_MAGIC = b"0       ", b"\xffBIOSEMI"

_BLOCK = 256  # bytes of header for the file, and again for each signal
_PATIENT, _KIND = slice(8, 88), slice(192, 197)
_RECORDS, _SIGNALS = slice(236, 244), slice(252, 256)
# Each signal field: the bytes of one signal's fields before it, and its width.
_LABEL, _UNIT, _PER_RECORD = (0, 16), (96, 8), (216, 8)
_TO_ASCII = bytes(byte if 32 <= byte < 127 else ord(" ") for byte in range(256))


class EdfReader(Reader):
    """pyedflib reads the samples. It neither sizes a truncated file nor accepts "µV"."""

    def __init__(self, path: Path, fs: float | None) -> None:
        super().__init__(path, fs)
        with path.open("rb") as file:
            self._header = file.read(_BLOCK)
            if not self._header.startswith((EDF_MAGIC, BDF_MAGIC)):
                raise InputError(f"{path} is not an EDF or BDF file")
            self._require(_BLOCK, "its header")
            self._count = self._integer(self._header[_SIGNALS], lowest=1)
            self._header += file.read(_BLOCK * self._count)
        self._require(_BLOCK * (1 + self._count), "its header")

        kind = self._header[_KIND]
        if kind[1:] == b"DF+D":
            raise InputError(
                f"{path} is discontinuous ({kind.decode('latin-1')}), which is not supported; "
                "convert it to EDF+C, for example with EDFbrowser"
            )
        plus = kind[1:] == b"DF+C"
        self.channels = [
            Channel(_text(label), _text(unit))
            for label, unit in zip(self._fields(*_LABEL), self._fields(*_UNIT), strict=True)
            if not (plus and label[1:] == b"DF Annotations ")
        ]
        code = _text(self._header[_PATIENT]).partition(" ")[0]
        self.patient = code if plus and code != "X" else ""

    def read(self, indices: Sequence[int], seconds: float | None) -> list[Samples]:
        with self._opened() as edf:
            rates = [float(edf.getSampleFrequency(i)) for i in indices]
            lengths = [
                samples_within(seconds, rate, int(edf.getNSamples()[i]))
                for i, rate in zip(indices, rates, strict=True)
            ]
            check_extent(str(self.path), max(lengths), len(indices), max(rates), self.limit)
            return [_channel(edf, *each) for each in zip(indices, lengths, rates, strict=True)]

    @contextmanager
    def _opened(self) -> Iterator[Any]:
        import pyedflib

        header = self._strict_header()
        with tempfile.TemporaryDirectory() as folder:
            path = self.path
            if header != self._header:
                path = Path(shutil.copyfile(self.path, Path(folder, "strict.edf")))
                with path.open("r+b") as copy:
                    copy.write(header)
            try:
                edf = pyedflib.EdfReader(
                    str(path), pyedflib.DO_NOT_READ_ANNOTATIONS, pyedflib.DO_NOT_CHECK_FILE_SIZE
                )
            except OSError as error:
                reason = str(error).removeprefix(f"{path}: ")
                raise InputError(f"{self.path}: {reason}") from error
            with edf:
                yield edf

    def _strict_header(self) -> bytes:
        """The header in ASCII, with the length that an unfinished recording leaves at -1."""
        width = 3 if self._header.startswith(BDF_MAGIC) else 2
        size = width * sum(self._integer(n, lowest=1) for n in self._fields(*_PER_RECORD))
        header = bytearray(self._header[:1] + self._header[1:].translate(_TO_ASCII))
        records = self._integer(self._header[_RECORDS], lowest=-1)
        if records == -1:
            records = (self.path.stat().st_size - len(header)) // size
            header[_RECORDS] = f"{records:<8}".encode()
        if records == 0:
            raise InputError(f"{self.path} holds no samples")
        self._require(len(header) + records * size, f"its {records} data records")
        return bytes(header)

    def _fields(self, before: int, width: int) -> list[bytes]:
        start = _BLOCK + before * self._count
        return [
            self._header[at : at + width] for at in range(start, start + width * self._count, width)
        ]

    def _integer(self, field: bytes, lowest: int) -> int:
        text = _text(field)
        if not text.removeprefix("-").isdecimal() or int(text) < lowest:
            raise InputError(f"{self.path} is not valid EDF: its header has {text!r} for a count")
        return int(text)

    def _require(self, size: int, purpose: str) -> None:
        if (held := self.path.stat().st_size) < size:
            raise InputError(
                f"{self.path} is truncated: it has {held} bytes, and needs {size} for {purpose}"
            )


def _channel(edf: Any, index: int, length: int, rate_hz: float) -> Samples:  # noqa: ANN401 (untyped)
    lowest = edf.getDigitalMinimum(index)
    bottom = edf.getPhysicalMinimum(index)
    per_unit = (edf.getDigitalMaximum(index) - lowest) / (edf.getPhysicalMaximum(index) - bottom)
    values = joined(
        edf.readSignal(index, span.start, span.stop - span.start, digital=True).astype(np.int64)
        for span in spans(length)
    )
    invalid = by_row_number(lambda rows: np.zeros(len(rows), np.bool_), length)
    zero = round(lowest - bottom * per_unit, 6)
    return Samples(values, invalid, rate_hz, per_unit, zero)


def _text(field: bytes) -> str:
    return decode(field.replace(b"\0", b" ") + b" ").strip()
