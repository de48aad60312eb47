"""Work through long arrays a block of rows at a time, in memory that does not grow with them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.scratch import joined, release

Array = NDArray[Any]
Item = TypeVar("Item")

BLOCK_VALUES = 1 << 17
_LEAST_MARGINS_A_BLOCK = 8
# About a block of samples.
BEATS_A_BLOCK = 128


def spans(length: int, width: float = 1, multiple: int = 1) -> Iterator[slice]:
    """Cut rows of `width` values into blocks, at least one, that start at a `multiple`."""
    rows = max(1, int(BLOCK_VALUES / max(width, 1)) // multiple) * multiple
    for start in range(0, max(length, 1), rows):
        yield slice(start, min(start + rows, length))
        if length > rows:
            release()


def in_turn(items: Iterable[Item], a_block: int = BEATS_A_BLOCK) -> Iterator[Item]:
    """For a loop over beats or packets, each of which reads the next part of long arrays."""
    for number, item in enumerate(items, 1):
        yield item
        if number % a_block == 0:
            release()


def width_of(array: Array) -> int:
    """The values in a row, counting those that a view steps over: their pages are read too."""
    return max(array[:1].size, abs(array.strides[0]) // array.itemsize)


def blocks(*arrays: Array, multiple: int = 1) -> Iterator[list[Array]]:
    """The same rows of each array."""
    for span in spans(len(arrays[0]), max(map(width_of, arrays)), multiple):
        yield [array[span] for array in arrays]


def mapped(work: Callable[..., Array], *arrays: Array, multiple: int = 1) -> Array:
    """`work(*arrays)`, for work that takes each row, or each `multiple` of rows, on its own."""
    return joined(work(*block) for block in blocks(*arrays, multiple=multiple))


def overlapped(
    work: Callable[[Array], Array], signal: Array, reach: int, multiple: int = 1
) -> Array:
    """`work(signal)`, for a filter that sees `reach` rows to each side and gives a row for each.

    What it is given starts at a `multiple`, as one that decimates needs.
    """
    margin = -(-max(reach, 1) // multiple) * multiple

    def kept(span: slice) -> Array:
        first = max(span.start - margin, 0)
        return work(signal[first : span.stop + margin])[span.start - first : span.stop - first]

    return joined(map(kept, spans(len(signal), width_of(signal), _LEAST_MARGINS_A_BLOCK * margin)))


def by_row_number(work: Callable[[Ints], Array], length: int, width: float = 1) -> Array:
    """`work(np.arange(length))`, for work that takes each number on its own."""
    return joined(work(np.arange(span.start, span.stop)) for span in spans(length, width))


def sample_times(length: int, rate_hz: float) -> Floats:
    return by_row_number(lambda rows: rows / rate_hz, length)


def blanked(signal: Floats, invalid: Bools) -> Floats:
    """With NaN where it is invalid, which a plot leaves blank."""
    return mapped(lambda values, gone: np.where(gone, np.nan, values), signal, invalid)


def concatenated(arrays: Sequence[Array]) -> Array:
    """As `np.concatenate`, but a lone array is not copied."""
    if len(arrays) == 1:
        return arrays[0]
    if sum(array.size for array in arrays) <= BLOCK_VALUES:
        return np.concatenate(arrays)
    return joined(block for array in arrays for (block,) in blocks(array))


def level_beyond(signal: Array, before: int, after: int) -> Array:
    """With its first and its last row repeated so many times."""
    return concatenated([signal[:1].repeat(before, 0), signal, signal[-1:].repeat(after, 0)])


def side_by_side(columns: Sequence[Array]) -> Array:
    """As `np.column_stack`, but a lone column is not copied."""
    if len(columns) == 1 and columns[0].ndim == 1:
        return columns[0][:, None]
    rows = spans(len(columns[0]), sum(map(width_of, columns)))
    return joined(np.column_stack([column[span] for column in columns]) for span in rows)


def picked(array: Array, rows: Ints) -> Array:
    """`array[rows]`, for rows all over a long array."""
    order = np.argsort(rows, kind="stable")
    rising, found = rows[order], np.empty((len(rows), *array.shape[1:]), array.dtype)
    for span in spans(len(array), width_of(array)):
        here = slice(*np.searchsorted(rising, [span.start, span.stop]))
        found[order[here]] = array[rising[here]]
    return found


def count(flags: Bools | Ints) -> int:
    return sum(int(np.count_nonzero(block)) for (block,) in blocks(flags))


def true_runs(mask: Bools, bridged: int = 0) -> list[range]:
    """Where `mask` holds, across pauses of up to `bridged` samples."""
    found: list[range] = []
    for span in spans(len(mask), width_of(mask)):
        edges = span.start + np.flatnonzero(np.diff(mask[span], prepend=False, append=False))
        for start, stop in edges.reshape(-1, 2).tolist():
            carries_on = found and start - found[-1].stop <= bridged
            found.append(range(found.pop().start if carries_on else start, stop))
    return found


def first_where(test: Callable[..., Bools], *arrays: Array) -> int | None:
    """The first row in which `test(*arrays)` holds."""
    start = 0
    for block in blocks(*arrays):
        if (holds := test(*block)).any():
            return start + int(np.nonzero(holds)[0][0])
        start += len(holds)
    return None


def largest(work: Callable[..., Array], *arrays: Array) -> Array:
    """The greatest of `work(*arrays)` in each column."""
    return np.max([work(*block).max(axis=0) for block in blocks(*arrays)], axis=0)


def mean(work: Callable[..., Array], *arrays: Array) -> Floats:
    """That of `work(*arrays)` in each column, for work that gives a row for each."""
    sums = [work(*block).sum(axis=0, dtype=np.float64) for block in blocks(*arrays)]
    return np.sum(sums, axis=0) / len(arrays[0])
