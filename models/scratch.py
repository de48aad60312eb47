"""Long arrays, kept in files that have no name, so that they go when the process does.

They are ordinary NumPy arrays. What is read of one stays in memory until `release`.
"""

import mmap
import tempfile
import weakref
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import IO, Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from cardiocore.models.errors import ToolError

Scalar = TypeVar("Scalar", bound=np.generic)

MOST_BYTES_IN_MEMORY = 1 << 20
# Each holds a file open. A caller that keeps more of them, as training does, gets memory instead.
_MOST_FILES = 128
_mapped: weakref.WeakSet[mmap.mmap] = weakref.WeakSet()


class ScratchError(ToolError):
    def __init__(self, cause: str) -> None:
        super().__init__(
            f"cannot write scratch files in {tempfile.gettempdir()}: {cause}; "
            "set TMPDIR to a folder with more room, or take fewer seconds of the record"
        )


@contextmanager
def writing_scratch() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise ScratchError(error.strerror or str(error)) from None


def release() -> None:
    """Give the pages of every long array back to the system. Their values stay."""
    for mapping in list(_mapped):
        mapping.madvise(mmap.MADV_DONTNEED)


class Spool(Generic[Scalar]):
    """An array that grows by rows. The first rows fix its type, even if there are none."""

    def __init__(self) -> None:
        self._parts: list[NDArray[Scalar]] = []
        self._file: IO[bytes] | None = None
        self._rows = self._bytes = 0

    def __len__(self) -> int:
        return self._rows

    def append(self, rows: NDArray[Scalar]) -> None:
        self._parts.append(rows)
        self._rows += len(rows)
        self._bytes += rows.nbytes
        if self._file or (self._bytes > MOST_BYTES_IN_MEMORY and len(_mapped) < _MOST_FILES):
            with writing_scratch():
                self._spill()

    def _spill(self) -> None:
        if self._file is None:
            self._file = tempfile.TemporaryFile(prefix="cardiocore-", buffering=0)  # noqa: SIM115
            weakref.finalize(self, self._file.close)
        first = self._parts[0]
        for part in self._parts:
            # Written, not mapped and filled: a full disk is then an error and not a SIGBUS.
            left = np.ascontiguousarray(part, first.dtype).reshape(-1).view(np.uint8).data
            while left:
                left = left[self._file.write(left) :]
        self._parts = [first[:0].copy()]

    def array(self) -> NDArray[Scalar]:
        first = self._parts[0]
        if self._file is None:
            return np.concatenate(self._parts, dtype=first.dtype)
        with writing_scratch():
            mapping = mmap.mmap(self._file.fileno(), 0)
        _mapped.add(mapping)
        return np.ndarray((self._rows, *first.shape[1:]), first.dtype, mapping)


def joined(parts: Iterable[NDArray[Any]]) -> NDArray[Any]:
    """As `np.concatenate`, with only one part in memory at a time."""
    spool: Spool[Any] = Spool()
    for part in parts:
        spool.append(part)
    return spool.array()
