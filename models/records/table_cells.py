"""A text table's lines and cells: numbers with either decimal mark or a unit, clock times, gaps."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.records.channels import millivolts_in, seconds_in
from cardiocore.models.records.text import open_text

# What a logger writes for a sample while an electrode is loose.
LEAD_OFF = re.compile(
    r"!+|(?:leads?|electrodes?)[ _-]?off(?: detected)?\W*|\blo[-+]?$", re.IGNORECASE
)
_MISSING = {"na", "n/a", "nan", "-nan", "null", "none", "inf", "-inf"}
SPREADSHEET_ERRORS = ("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!")
NUMBER = re.compile(r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?")
# Both marks, so the last one is the decimal mark: 1,234.5 or 1.234,5.
_GROUPED = re.compile(r"[-+]?\d{1,3}(?:(?:,\d{3})+\.|(?:\.\d{3})+,)\d+")
_SPACED_THOUSANDS = re.compile(
    r"(?<=\d)(?:[\u00a0\u2009\u202f'\u2019](?=\d{3}(?!\d))| (?=\d{3},\d))"
)
_DATE = r"\w{1,9}(?:[-/.]|\.? )\w{1,9}(?:[-/.]|,? )\d{1,4}"
_CLOCK = re.compile(
    rf"\[?(?:{_DATE},?[ T]+)?(?:(\d{{1,6}}):)?(\d{{1,6}}):(\d\d(?:[.,]\d+|:\d{{3}})?) ?([AP]M)?"
    rf"(?:Z| ?[-+]\d\d:?\d\d)?(?: {_DATE})?\]?",
    re.IGNORECASE,
)
_LAST_WORD = re.compile(r"(?<=[\d.,])\s*([^\W\d_]{1,12})$")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_ARABIC_MARKS = {0x066B: ",", 0x066C: "", 0x061C: "", 0x200E: "", 0x200F: ""}

SPACES = " "  # as a delimiter: any run of white space
WHOLE_LINE = ""  # as a delimiter: none, so that a comma is a decimal mark
MAX_COLUMNS = 256

_COMMENT_MARKS = ("#", "%", "//", "```")
_MAX_LINE = 1 << 16
_MAX_CELL_LINES = 20
_OPEN_QUOTE = re.compile(r'(?:^|[,;|\t])"(?:[^"]|"")*$')
# Arduino's serial monitor writes "10:00:00.123 -> 512", and its plotter reads "ECG:512".
_ARROW = " -> "
_LABEL = re.compile(r"(?<![\w:])([^\W\d]\w*) ?[:=] ?(?=[-+.\d])")


def is_missing(cell: str) -> bool:
    if not cell.strip("-*?") or cell.casefold() in _MISSING:
        return True
    return cell in SPREADSHEET_ERRORS or bool(LEAD_OFF.fullmatch(cell))


def is_clock(cell: str) -> bool:
    return bool(_CLOCK.fullmatch(cell))


def split_unit(cell: str) -> tuple[str, str]:
    """The two parts of a voltage or a time such as "0.12 mV". Any other cell has the unit ""."""
    word = _LAST_WORD.search(cell) if cell[-1:].isalpha() else None
    if word and (millivolts_in(word[1]) or seconds_in(word[1])):
        number = cell[: word.start()]
        if NUMBER.fullmatch(plain(number.strip())):
            return number, word[1]
    return cell, ""


def loose_value(cell: str) -> float | None:
    """A number, or a clock time in seconds, whichever decimal mark it has; else None."""
    cell = plain(cell)
    if NUMBER.fullmatch(cell):
        return float(cell.replace(",", "."))
    if clock := _CLOCK.fullmatch(cell):
        hours = int(clock[1] or 0)
        if clock[4]:
            hours = hours % 12 + 12 * (clock[4].upper() == "PM")
        seconds = float(clock[3].replace(",", ".").replace(":", "."))
        return 3600 * hours + 60 * int(clock[2]) + seconds
    return None


def plain(cell: str) -> str:
    """A number without its thousands separators and typographic signs."""
    if not cell.isascii() or "'" in cell or " " in cell:
        cell = _SPACED_THOUSANDS.sub("", cell).replace("\N{MINUS SIGN}", "-")
        cell = cell.translate(_FULL_WIDTH).translate(_ARABIC_MARKS)
    if "," in cell and "." in cell and _GROUPED.fullmatch(cell):
        grouping = "," if cell.index(",") < cell.index(".") else "."
        # The extra zeros keep three decimals from looking like thousands again.
        return cell.replace(grouping, "") + "000"
    return cell


class RowError(InputError):
    """A fault in one line, which leaves the lines before it usable."""

    def __init__(self, path: Path, line: int, fault: str, remedy: str = "") -> None:
        super().__init__(f"{path}, line {line}: {fault}" + (f"; {remedy}" if remedy else ""))
        self.line = line


def numbered_lines(path: Path) -> Iterator[tuple[int, str]]:
    with open_text(path) as text:
        lines = enumerate(iter(lambda: text.readline(_MAX_LINE), ""), 1)
        for number, line in lines:
            if line.count('"') % 2 and _OPEN_QUOTE.search(line) and not is_comment(line):
                line = _to_closing_quote(path, number, line, lines)
            if "\0" in line:
                raise RowError(path, number, "it has a NUL byte, so the file is damaged there")
            if len(line) >= _MAX_LINE:
                raise too_wide(path, number)
            yield number, line.rstrip("\n\x1a")


def _to_closing_quote(path: Path, number: int, line: str, lines: Iterator[tuple[int, str]]) -> str:
    """A quoted cell may hold line breaks, which become spaces."""
    for _, more in islice(lines, _MAX_CELL_LINES):
        line = f"{line.rstrip()} {more}"
        if more.count('"') % 2:
            return line
    raise RowError(path, number, "a quote is never closed", "close it or remove it")


def too_wide(path: Path, line: int) -> RowError:
    fault = f"too wide: a table has one row for each sample and at most {MAX_COLUMNS} columns"
    return RowError(path, line, fault, "transpose it if its rows are leads")


def is_comment(line: str) -> bool:
    start = line.lstrip(' \t"')
    return start.startswith(_COMMENT_MARKS) and not start.startswith(SPREADSHEET_ERRORS)


@dataclass(frozen=True)
class Dialect:
    delimiter: str
    labels: tuple[str, ...] = ()  # that stand before the values in every row

    def split(self, line: str) -> list[str]:
        """Cells with their padding, which is quicker to leave on."""
        delimiter = self.delimiter
        if delimiter == WHOLE_LINE:
            return [line.strip(' ,"')]
        if self.labels:
            line = _LABEL.sub(lambda label: "" if label[1] in self.labels else label[0], line)
        line = line.replace(_ARROW, delimiter)
        if delimiter == SPACES:
            line = " ".join(line.split())
        if '"' in line:
            return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        return line.split(delimiter)

    def cells(self, line: str) -> list[str]:
        return [cell.strip().strip("'").strip() for cell in self.split(line)]


def dialect_of(rows: Sequence[str]) -> Dialect:
    """Detected from some rows of samples. Whether a lone comma marks decimals is left open."""
    labels, times = Counter(tuple(_LABEL.findall(row)) for row in rows).most_common(1)[0]
    labels = labels if times > len(rows) / 2 else ()
    lines = [row.rpartition(_ARROW)[2] for row in rows]

    def numbers_under(delimiter: str) -> float:
        dialect = Dialect(delimiter, labels)
        cells = [cell for line in lines[:50] for cell in dialect.cells(line) if cell]
        numbers = sum(loose_value(split_unit(cell)[0]) is not None for cell in cells)
        return numbers / max(1, len(cells))

    for delimiter in ";|\t":
        dividing = sum(len(Dialect(delimiter).split(line.strip(" "))) > 1 for line in lines)
        padding = delimiter == "\t" and any(",\t" in line for line in lines)
        # Where rows are ragged, only a few may hold the delimiter.
        ragged = dividing and numbers_under(delimiter) == 1 and delimiter != "\t"
        if (dividing > len(lines) / 2 or ragged) and numbers_under(delimiter) and not padding:
            return Dialect(delimiter, labels)
    # Commas in every line are delimiters, unless they are the decimal marks of 0,5 0,7.
    # A space in only some lines parts the thousands of 1 250,5.
    spaced = sum(len(line.split()) > 1 for line in lines) > len(lines) / 2
    spaced = spaced and numbers_under(SPACES) > 0.9
    if sum("," in line for line in lines) > len(lines) / 2 and not spaced:
        return Dialect(",", labels)
    if any("\t" in line for line in lines) and numbers_under("\t") == 1:
        return Dialect("\t", labels)
    return Dialect(max((",", SPACES), key=numbers_under), labels)
