"""The samples of a text table as columns of numbers, and the evidence for its decimal mark."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.records.channels import millivolts_in, seconds_in
from cardiocore.models.records.table_cells import (
    NUMBER,
    RowError,
    is_comment,
    is_missing,
    loose_value,
    numbered_lines,
    plain,
    split_unit,
)
from cardiocore.models.records.table_columns import TREND_ROWS, Column, Role
from cardiocore.models.records.table_layout import Layout

_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_MARK_NAMES = {".": "point", ",": "comma"}
_SWAP_MARKS = str.maketrans(",.", ".,")
_CACHED_CELLS = 100_000

_BLOCK_ROWS = 512
_NEIGHBOURS = 2000
_DIGIT = re.compile(r"\d")
_Row = tuple[int, list[str]]


class Numbers:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._caches: dict[Column, dict[str, float]] = defaultdict(dict)
        self._proven: dict[str, tuple[int, str]] = {}
        self._doubtful: dict[str, tuple[int, str]] = {}
        self._signs: set[bool] = set()  # of the doubtful cells
        self._hundreds = False

    def of(self, column: Column, cells: list[str], lines: list[int]) -> Floats:
        """In the column's unit, with NaN for a missing value."""
        if column.role is Role.CLOCK:
            return np.array([loose_value(cell.strip(" '")) for cell in cells], np.float64)
        if len(self._proven) == 1 and not column.needs_unit:
            with suppress(ValueError):  # cells that need more care
                swap = "," in self._proven
                return np.array([c.translate(_SWAP_MARKS) for c in cells] if swap else cells, float)
        cache = self._caches[column]
        if len(cache) > _CACHED_CELLS:
            cache.clear()
        for cell, line in zip(cells, lines, strict=True):
            if cell not in cache:
                cache[cell] = self._quantity(cell.strip().strip("'").strip(), line, column)
        return np.array([cache[cell] for cell in cells], np.float64)

    def check_marks(self) -> None:
        """Refuse mixed decimal marks, and a 1,234 that nothing else in the file explains."""
        if len(self._proven) > 1:
            (first, early), (line, late) = sorted(self._proven.values())
            fault = f"{late!r} has another decimal mark than {early!r} on line {first}"
            raise RowError(self._path, line, fault, "use one mark throughout")
        for mark, (line, cell) in self._doubtful.items():
            # A signal that went from -1,234 to 1,234 would have passed through the hundreds.
            likely = mark == "." or len(self._signs) == 2
            if mark not in self._proven and (self._proven or self._hundreds or not likely):
                fault = f"the {_MARK_NAMES[mark]} in {cell!r} may mark decimals or thousands"
                remedy = "save the file without thousands separators, or with four decimals"
                raise RowError(self._path, line, fault, remedy)

    def _quantity(self, cell: str, line: int, column: Column) -> float:
        number, own_unit = split_unit(cell)
        value = self._number(number, line, column)
        if not own_unit and not (column.needs_unit and abs(value) > 0):
            return value
        for size in (millivolts_in, seconds_in):
            if (own := size(own_unit)) and (usual := size(column.unit)):
                return value * (own / usual)
        others = f"are in {column.unit}" if column.unit else "have no unit"
        fault = f"{cell[:40]!r} does not fit column {column.label}, whose other cells {others}"
        raise RowError(self._path, line, fault, "correct it, or put the unit in the column's name")

    def _number(self, cell: str, line: int, column: Column) -> float:
        if not NUMBER.fullmatch(text := plain(cell)):
            if is_missing(cell):
                return math.nan
            fault = f"{cell[:40]!r} in column {column.label} is not a number"
            remedy = "correct it, empty the cell, or start the line with #"
            raise RowError(self._path, line, fault, remedy)
        mark = "," if "," in text else "." if "." in text else ""
        if mark and _MAYBE_THOUSANDS.fullmatch(text):
            self._doubtful.setdefault(mark, (line, cell))
            self._signs.add(text.startswith("-"))
        elif mark:
            self._proven.setdefault(mark, (line, cell))
        elif len(text.lstrip("-+")) == 3 and column.role is Role.SIGNAL:
            self._hundreds = True  # beside 950, 1.234 is likely to be 1234
        return float(text.replace(",", "."))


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
            fault = f"{line[:60]!r} has {len(cells)} cells where the table has {most}"
            raise RowError(self._path, number, fault, "correct it, or start it with #")


def _lost_digits(values: Floats) -> bool:
    """Whether the first is far smaller than the next, by a step that no others come near."""
    if len(values) < TREND_ROWS or not np.isfinite(values[:2]).all():
        return False
    steps = np.abs(np.diff(values[:-1][np.isfinite(values[:-1])]))  # the last may be cut too
    return bool(2 * abs(values[0]) < abs(values[1]) and 0 < 2 * steps[1:].max(initial=0) < steps[0])
