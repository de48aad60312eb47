"""CSV, TSV and other text tables with a row for each sample."""

import math
from array import array
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.errors import InputError
from cardiocore.models.records.limits import (
    MAX_VALUES,
    check_extent,
    check_rate,
    samples_within,
)
from cardiocore.models.records.reader import Channel, Reader, Samples
from cardiocore.models.records.table_cells import Numbers, is_missing, loose_value, split
from cardiocore.models.records.table_columns import Column, Role
from cardiocore.models.records.table_layout import find_layout, is_comment, numbered_lines
from cardiocore.models.records.table_time import Timing, timing_of

_FIRST_ROWS = 5000  # enough to learn the rate, and so how many more rows are wanted
_COUNTED_BYTES = 1 << 22
_Row = tuple[int, list[str]]


class TableReader(Reader):
    def __init__(self, path: Path, fs: float | None) -> None:
        super().__init__(path, fs)
        self._layout = find_layout(path)
        columns = self._layout.columns
        self._signals = [column for column in columns if column.role is Role.SIGNAL]
        self.channels = [Channel(column.name, column.unit) for column in self._signals]
        clocks = [column for column in columns if column.role is not Role.SIGNAL]
        self._time = min(clocks, key=lambda column: column.role.value, default=None)
        if self._time and self._time.guessed and self._time.role is Role.TIME:
            self.warnings.append(f"column {self._time.label} rises evenly, and is taken as time")
        elif self._time and self._time.guessed and self._time.name:
            self.warnings.append(f"column {self._time.label} is taken as the sample number")

    def read(self, indices: Sequence[int], seconds: float | None) -> list[Samples]:
        columns = [self._signals[i] for i in indices]
        store = _Store(self.path, [*columns, self._time] if self._time else columns)
        rows = self._rows()
        store.extend(islice(rows, _FIRST_ROWS))
        rate_hz = self._timing(store)[0]
        too_many = MAX_VALUES // len(columns) + 1
        # With a margin, since more rows may refine the rate.
        wanted = samples_within(seconds, rate_hz * 1.01, too_many)
        self._refuse_if_long(len(columns), rate_hz, seconds)
        store.extend(islice(rows, max(0, wanted - len(store.lines))))
        store.numbers.check_marks()

        rate_hz, timing = self._timing(store)
        self.warnings += timing.warnings
        length = samples_within(seconds, rate_hz, int(timing.places[-1]) + 1)
        check_extent(str(self.path), length, len(columns), rate_hz)
        places = timing.places[timing.places < length]
        return [_samples(store.column(i), places, length, rate_hz) for i in range(len(columns))]

    def _timing(self, store: "_Store") -> tuple[float, Timing]:
        stated = self._layout.rate_hz
        lines = np.array(store.lines, dtype=np.int64)
        timing = Timing(stated or self.fs, np.arange(len(lines)))
        if self._time:
            try:
                timing = timing_of(self.path, self._time, store.column(-1), lines, timing.rate_hz)
            except InputError:
                store.numbers.check_marks()  # the likelier cause
                raise
        if timing.rate_hz is None:
            cause = self._layout.unread_time or "has no column of times that gives one"
            raise InputError(f"{self.path} states no rate, and {cause}; give the rate with --fs")
        if stated and not math.isclose(stated, timing.rate_hz, rel_tol=1e-3):
            raise InputError(
                f"{self.path} states a rate of {stated:g} Hz, but its times give "
                f"{timing.rate_hz:g} Hz; remove whichever is wrong"
            )
        check_rate(str(self.path), timing.rate_hz)
        return timing.rate_hz, timing

    def _refuse_if_long(self, leads: int, rate_hz: float, seconds: float | None) -> None:
        """Counting lines is far quicker than converting them."""
        feeds = returns = 0
        with self.path.open("rb") as file:
            while block := file.read(_COUNTED_BYTES):
                codes = np.frombuffer(block, dtype=np.uint8)
                feeds += int(np.count_nonzero(codes == ord("\n")))
                returns += int(np.count_nonzero(codes == ord("\r")))
                lines = max(feeds, returns) - self._layout.first_line
                rows = max(1, lines // (1 + self._layout.double_spaced))
                wanted = samples_within(seconds, rate_hz, rows)
                part = f"{self.path}, in its first {file.tell() / 1e6:.0f} MB"
                check_extent(part, wanted, leads, rate_hz, replace(self.limit, values=MAX_VALUES))
                if wanted < rows:
                    return

    def _rows(self) -> Iterator[_Row]:
        """Rows of samples. Without times, a row of empty cells between two others is one too."""
        layout = self._layout
        needed = layout.columns[-1].position + 1
        empty = range(0)
        for number, line in numbered_lines(self.path):
            if number < layout.first_line or is_comment(line):
                continue
            cells = split(line, layout.delimiter)
            if not any(cells) or (self._time and all(map(is_missing, cells))):
                lone_cell = layout.width == 1 and not layout.double_spaced
                if not self._time and (len(cells) > 1 or lone_cell):
                    empty = range(number - len(empty), number + 1)
                continue
            if len(cells) < needed or any(cells[layout.width :]):
                raise InputError(
                    f"{self.path}, line {number}: {line[:60]!r} has {len(cells)} cells where the "
                    f"table has {layout.width}; the row is truncated or is not samples: "
                    "complete it, or start it with #"
                )
            for skipped in empty:
                yield skipped, [""] * needed
            empty = range(0)
            yield number, cells


class _Store:
    """The wanted columns as numbers, and the line that each row came from."""

    def __init__(self, path: Path, columns: Sequence[Column]) -> None:
        self.numbers = Numbers(path)
        self.lines = array("q")
        self._columns = columns
        self._values = [array("d") for _ in columns]

    def extend(self, rows: Iterator[_Row]) -> None:
        targets = [
            (column.position, self._converter(column), values)
            for column, values in zip(self._columns, self._values, strict=True)
        ]
        for line, cells in rows:
            self.lines.append(line)
            for position, convert, values in targets:
                values.append(convert(cells[position], line))

    def _converter(self, column: Column) -> Callable[[str, int], float]:
        if column.role is Role.CLOCK:
            return _clock
        return self.numbers.converter(column.label, column.unit, column.needs_unit)

    def column(self, index: int) -> Floats:
        return np.array(self._values[index], dtype=np.float64)


def _clock(cell: str, line: int) -> float:
    seconds = loose_value(cell)
    return math.nan if seconds is None else seconds


def _samples(rows: Floats, places: Ints, length: int, rate_hz: float) -> Samples:
    values = np.full(length, np.nan)
    values[places] = rows[: len(places)]
    invalid = ~np.isfinite(values)
    values[invalid] = 0
    whole = np.abs(values).max() < 2**31 and (values == np.rint(values)).all()
    return Samples(values.astype(np.int64) if whole else values, invalid, rate_hz)
