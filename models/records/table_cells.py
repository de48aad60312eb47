"""The cells of a text table: numbers with either decimal mark or a unit, clock times and gaps."""

import csv
import math
import re
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.records.units import millivolts_in, seconds_in

SPACES = " "  # as a delimiter: any run of white space

_MISSING = {"", "-", "--", "?", "na", "n/a", "nan", "-nan", "null", "none", "inf", "-inf"}
SPREADSHEET_ERRORS = ("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!")
_NUMBER = re.compile(r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?")
# Both marks, so the last one is the decimal mark: 1,234.5 or 1.234,5.
_GROUPED = re.compile(r"[-+]?\d{1,3}(?:(?:,\d{3})+\.|(?:\.\d{3})+,)\d+")
_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_SPACED_THOUSANDS = re.compile(r"(?<=\d)[\u00a0\u202f'\u2019](?=\d{3}(?!\d))")
_DATE = r"\w{1,9}(?:[-/.]|\.? )\w{1,9}(?:[-/.]|,? )\d{1,4}"
_CLOCK = re.compile(
    rf"\[?(?:{_DATE},?[ T]+)?(?:(\d{{1,6}}):)?(\d{{1,6}}):(\d\d(?:[.,]\d+)?) ?([AP]M)?"
    rf"(?:Z| ?[-+]\d\d:?\d\d)?(?: {_DATE})?\]?",
    re.IGNORECASE,
)
_LAST_WORD = re.compile(r"(?<=[\d.,])\s*([^\W\d_]{1,12})$")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_MARK_NAMES = {".": "point", ",": "comma"}
_CACHED_CELLS = 100_000


def split(line: str, delimiter: str) -> list[str]:
    """The cells of one line, without their quotes and padding."""
    if delimiter == SPACES:
        line = " ".join(line.split())
    if '"' in line:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    else:
        cells = line.split(delimiter)
    return [cell.strip().strip("'").strip() for cell in cells]


def is_missing(cell: str) -> bool:
    return cell.casefold() in _MISSING or cell in SPREADSHEET_ERRORS


def is_clock(cell: str) -> bool:
    return bool(_CLOCK.fullmatch(cell))


def split_unit(cell: str) -> tuple[str, str]:
    """The two parts of a voltage or a time such as "0.12 mV". Any other cell has the unit ""."""
    word = _LAST_WORD.search(cell) if cell[-1:].isalpha() else None
    if word and (millivolts_in(word[1]) or seconds_in(word[1])):
        number = cell[: word.start()]
        if _NUMBER.fullmatch(_plain(number.strip())):
            return number, word[1]
    return cell, ""


def loose_value(cell: str) -> float | None:
    """A number, or a clock time in seconds, whichever decimal mark it has; else None."""
    cell = _plain(cell)
    if _NUMBER.fullmatch(cell):
        return float(cell.replace(",", "."))
    if clock := _CLOCK.fullmatch(cell):
        hours = int(clock[1] or 0)
        if clock[4]:
            hours = hours % 12 + 12 * (clock[4].upper() == "PM")
        return 3600 * hours + 60 * int(clock[2]) + float(clock[3].replace(",", "."))
    return None


class Numbers:
    """Converts cells, and gathers the evidence for which decimal mark the file uses."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._caches: dict[tuple[str, bool], dict[str, float]] = defaultdict(dict)
        self._proven: dict[str, tuple[int, str]] = {}
        self._doubtful: dict[str, tuple[int, str]] = {}
        self._hundreds = False

    def converter(self, column: str, unit: str, needs_unit: bool) -> Callable[[str, int], float]:
        """From a cell and its line to a number of `unit`, or NaN for a missing value."""
        cache = self._caches[unit, needs_unit]

        def convert(cell: str, line: int) -> float:
            value = cache.get(cell)
            if value is None:
                if len(cache) > _CACHED_CELLS:
                    cache.clear()
                value = cache[cell] = self._quantity(cell, line, column, unit, needs_unit)
            return value

        return convert

    def _quantity(self, cell: str, line: int, column: str, unit: str, needs_unit: bool) -> float:
        number, own_unit = split_unit(cell)
        value = self._convert(number, line, column)
        if not own_unit and not (needs_unit and abs(value) > 0):
            return value
        for size in (millivolts_in, seconds_in):
            if (own := size(own_unit)) and (usual := size(unit)):
                return value * (own / usual)
        others = f"are in {unit}" if unit else "have no unit"
        raise InputError(
            f"{self._path}, line {line}: {cell[:40]!r} does not fit column {column}, whose other "
            f"cells {others}; correct it, or put the unit in the column's name"
        )

    def check_marks(self) -> None:
        """Refuse mixed decimal marks, and a 1,234 that nothing else in the file explains."""
        if len(self._proven) > 1:
            (first, early), (line, late) = sorted(self._proven.values())
            raise InputError(
                f"{self._path}, line {line}: {late!r} has another decimal mark than {early!r} "
                f"on line {first}; use one mark throughout"
            )
        for mark, (line, cell) in self._doubtful.items():
            usual = mark == "." and not self._proven and not self._hundreds
            if mark not in self._proven and not usual:
                raise InputError(
                    f"{self._path}, line {line}: the {_MARK_NAMES[mark]} in {cell!r} may mark "
                    "decimals or thousands; save the file without thousands separators, "
                    "or with four decimals"
                )

    def _convert(self, cell: str, line: int, column: str) -> float:
        if is_missing(cell):
            return math.nan
        text = _plain(cell)
        if not _NUMBER.fullmatch(text):
            raise InputError(
                f"{self._path}, line {line}: {cell[:40]!r} in column {column} is not a number; "
                "correct it, empty the cell, or start the line with #"
            )
        mark = "," if "," in text else "." if "." in text else ""
        if mark:
            evidence = self._doubtful if _MAYBE_THOUSANDS.fullmatch(text) else self._proven
            evidence.setdefault(mark, (line, cell))
        elif len(text.lstrip("-+")) == 3:
            self._hundreds = True  # beside 950, 1.234 is likely to be 1234
        return float(text.replace(",", "."))


def _plain(cell: str) -> str:
    if not cell.isascii() or "'" in cell:
        cell = _SPACED_THOUSANDS.sub("", cell).replace("\N{MINUS SIGN}", "-")
        cell = cell.translate(_FULL_WIDTH)
    if "," in cell and "." in cell and _GROUPED.fullmatch(cell):
        grouping = "," if cell.index(",") < cell.index(".") else "."
        # The extra zeros keep three decimals from looking like thousands again.
        return cell.replace(grouping, "") + "000"
    return cell
