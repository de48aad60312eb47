"""A table's cells as numbers, and the evidence for which decimal mark it uses."""

import math
import re
from collections import defaultdict
from contextlib import suppress
from pathlib import Path

import numpy as np

from cardiocore.models.arrays import Floats
from cardiocore.models.records.table_cells import NUMBER, is_missing, loose_value, plain, split_unit
from cardiocore.models.records.table_columns import Column, Role
from cardiocore.models.records.table_lines import RowError
from cardiocore.models.records.units import millivolts_in, seconds_in

_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_MARK_NAMES = {".": "point", ",": "comma"}
_SWAP_MARKS = str.maketrans(",.", ".,")
_CACHED_CELLS = 100_000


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
            raise RowError(
                self._path,
                line,
                f"{late!r} has another decimal mark than {early!r} on line {first}; "
                "use one mark throughout",
            )
        for mark, (line, cell) in self._doubtful.items():
            # A signal that went from -1,234 to 1,234 would have passed through the hundreds.
            likely = mark == "." or len(self._signs) == 2
            if mark not in self._proven and (self._proven or self._hundreds or not likely):
                raise RowError(
                    self._path,
                    line,
                    f"the {_MARK_NAMES[mark]} in {cell!r} may mark decimals or thousands; "
                    "save the file without thousands separators, or with four decimals",
                )

    def _quantity(self, cell: str, line: int, column: Column) -> float:
        number, own_unit = split_unit(cell)
        value = self._number(number, line, column)
        if not own_unit and not (column.needs_unit and abs(value) > 0):
            return value
        for size in (millivolts_in, seconds_in):
            if (own := size(own_unit)) and (usual := size(column.unit)):
                return value * (own / usual)
        others = f"are in {column.unit}" if column.unit else "have no unit"
        raise RowError(
            self._path,
            line,
            f"{cell[:40]!r} does not fit column {column.label}, whose other cells {others}; "
            "correct it, or put the unit in the column's name",
        )

    def _number(self, cell: str, line: int, column: Column) -> float:
        if not NUMBER.fullmatch(text := plain(cell)):
            if is_missing(cell):
                return math.nan
            raise RowError(
                self._path,
                line,
                f"{cell[:40]!r} in column {column.label} is not a number; "
                "correct it, empty the cell, or start the line with #",
            )
        mark = "," if "," in text else "." if "." in text else ""
        if mark and _MAYBE_THOUSANDS.fullmatch(text):
            self._doubtful.setdefault(mark, (line, cell))
            self._signs.add(text.startswith("-"))
        elif mark:
            self._proven.setdefault(mark, (line, cell))
        elif len(text.lstrip("-+")) == 3 and column.role is Role.SIGNAL:
            self._hundreds = True  # beside 950, 1.234 is likely to be 1234
        return float(text.replace(",", "."))
