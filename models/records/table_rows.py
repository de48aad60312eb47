"""The samples of a text table, read into columns of numbers a block of rows at a time."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.records.table_cells import is_missing, loose_value
from cardiocore.models.records.table_columns import TREND_ROWS, Column, Role
from cardiocore.models.records.table_layout import Layout
from cardiocore.models.records.table_lines import RowError, is_comment, numbered_lines
from cardiocore.models.records.table_numbers import Numbers

_BLOCK_ROWS = 512
_NEIGHBOURS = 2000
_DIGIT = re.compile(r"\d")
_Row = tuple[int, list[str]]


class Rows:
    """Reading stops at a faulty row and keeps it in `fault`, since an excerpt may end before it."""

    def __init__(self, path: Path, layout: Layout, columns: Sequence[Column]) -> None:
        self.numbers = Numbers(path)
        self.fault: RowError | None = None
        self._path, self._layout = path, layout
        self._blocks: dict[Column, list[Floats]] = {column: [] for column in columns}
        self._lines: list[Ints] = []
        self._count = 0
        self._unread = self._sample_rows(any(c.role is not Role.SIGNAL for c in columns))

    def __len__(self) -> int:
        return self._count

    def column(self, column: Column) -> Floats:
        """With NaN where a value is missing, or is what a log's start or end left of one."""
        values = np.concatenate(self._blocks[column])
        if column.role is not Role.CLOCK:
            for from_edge in (values, values[::-1]):
                if _lost_digits(from_edge[:_NEIGHBOURS]):
                    from_edge[0] = np.nan
        return values

    def lines(self) -> Ints:
        return np.concatenate(self._lines)

    def read_to(self, count: int) -> None:
        while self._count < count and not self.fault:
            block: list[_Row] = []
            try:
                block.extend(islice(self._unread, min(_BLOCK_ROWS, count - self._count)))
            except RowError as fault:
                self.fault = fault
            if not block:
                return
            self._add(block)

    def _add(self, block: list[_Row]) -> None:
        lines = [line for line, _ in block]
        try:
            converted = [
                self.numbers.of(column, [cells[column.position] for _, cells in block], lines)
                for column in self._blocks
            ]
        except RowError as fault:
            self.fault = fault
            return self._add([row for row in block if row[0] < fault.line])
        for blocks, values in zip(self._blocks.values(), converted, strict=True):
            blocks.append(values)
        self._lines.append(np.array(lines, np.int64))
        self._count += len(block)

    def _sample_rows(self, timed: bool) -> Iterator[_Row]:
        """Rows with every wanted cell. With no times, a mark or an empty row holds its place."""
        layout, split = self._layout, self._layout.dialect.split
        needed = max(column.position for column in self._blocks) + 1
        first_lead = min(c.position for c in self._blocks if c.role is Role.SIGNAL)
        held: list[_Row] = []  # until a row of samples shows that they are not the file's end
        last_short = 0
        for number, line in numbered_lines(self._path):
            if number < layout.first_line or is_comment(line):
                continue
            cells = split(line)
            if needed <= len(cells) == layout.usual_cells and not held and _DIGIT.search(line):
                yield number, cells
                continue
            text = [cell for cell in layout.dialect.cells(line) if cell]
            row = number, cells + [""] * (needed - len(cells))
            if _DIGIT.search(line) and not all(map(is_missing, text)):
                self._check_width(number, line)
                yield from held
                held.clear()
                if len(cells) >= layout.usual_cells:
                    yield row
                elif len(cells) > first_lead or not timed:
                    # A short row among full ones, if it is the last, may be cut in a number.
                    if last_short == number - 1:
                        yield row
                    else:
                        held.append(row)
                    last_short = number
            elif timed:
                continue
            elif text and all(map(is_missing, text)):
                yield from (*held, row)
                held.clear()
            elif text:
                held.append((number, [text[0]] * needed))
            elif len(cells) > 1 or (layout.usual_cells == 1 and not layout.double_spaced):
                held.append(row)

    def _check_width(self, number: int, line: str) -> None:
        cells, most = self._layout.dialect.cells(line), self._layout.most_cells
        if any(loose_value(cell) is not None for cell in cells[most:]):
            raise RowError(
                self._path,
                number,
                f"{line[:60]!r} has {len(cells)} cells where the table has {most}; "
                "correct it, or start it with #",
            )


def _lost_digits(values: Floats) -> bool:
    """Whether the first is far smaller than the next, by a step that no others come near."""
    if len(values) < TREND_ROWS or not np.isfinite(values[:2]).all():
        return False
    steps = np.abs(np.diff(values[:-1][np.isfinite(values[:-1])]))  # the last may be cut too
    return bool(2 * abs(values[0]) < abs(values[1]) and 0 < 2 * steps[1:].max(initial=0) < steps[0])
