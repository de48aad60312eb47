"""How a text table is laid out, judged from its first lines."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise, zip_longest
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.records.table_cells import (
    SPACES,
    SPREADSHEET_ERRORS,
    is_missing,
    loose_value,
    split,
    split_unit,
)
from cardiocore.models.records.table_columns import (
    Column,
    describe_columns,
    is_heading,
    is_time_heading,
    is_unit_row,
)
from cardiocore.models.records.text import encoding_of
from cardiocore.models.records.units import millivolts_in

COMMENT_MARKS = ("#", "%", "//", "```")

_HEAD_LINES = 1000
_MAX_LINE = 1 << 16
_MAX_COLUMNS = 256
_MAX_CELL_LINES = 20
_OPEN_QUOTE = re.compile(r'(?:^|[,;|\t])"(?:[^"]|"")*$')
_RATE = re.compile(
    r"(?:\bsampl\w*[ _]?(?:rate|freq\w*)|\bfs\b|^\W*rate)[\s\"':=,;(\[]*(?:(k?)hz[\s\"':=,;)\]]*)?"
    r"(\d+(?:\.\d+|,\d+(?= ?k?h))?) ?(k?)",
    re.IGNORECASE,
)
_UNIT = re.compile(r"\bunits?[\s\"':=,;]+(\w+)", re.IGNORECASE)
_LEAD = re.compile(r"lead[:=,;]\s*(lead \w+)$", re.IGNORECASE)
_SPACED_NAME = re.compile(
    r"""(?:'[^']*'|"[^"]*"|(?:(?:lead|elapsed) )?\S+)(?: #| [(\[][^)\]]*[)\]])?""", re.IGNORECASE
)


@dataclass(frozen=True)
class Layout:
    delimiter: str
    first_line: int  # of samples, counted from 1
    width: int
    columns: list[Column]  # those that hold numbers
    rate_hz: float | None  # if the lines above the table state it
    double_spaced: bool
    unread_time: str  # why a column that is named as a time holds none, or ""


def numbered_lines(path: Path) -> Iterator[tuple[int, str]]:
    with path.open("rb") as file:
        encoding = encoding_of(file.read(_MAX_LINE))
    with path.open(encoding=encoding, errors="replace") as text:
        lines = enumerate(iter(lambda: text.readline(_MAX_LINE), ""), 1)
        for number, line in lines:
            if line.count('"') % 2 and _OPEN_QUOTE.search(line) and not is_comment(line):
                line = _to_closing_quote(path, number, line, lines)
            if "\0" in line:
                raise InputError(
                    f"{path} is not a WFDB, EDF, DICOM or text file: line {number} has a NUL byte"
                )
            if len(line) >= _MAX_LINE:
                raise _too_wide(path, number)
            yield number, line.rstrip("\n\x1a")


def _to_closing_quote(path: Path, number: int, line: str, lines: Iterator[tuple[int, str]]) -> str:
    """A quoted cell may hold line breaks, which become spaces."""
    for _, more in islice(lines, _MAX_CELL_LINES):
        line = f"{line.rstrip()} {more}"
        if more.count('"') % 2:
            return line
    raise InputError(f"{path}, line {number}: a quote is never closed; close it or remove it")


def is_comment(line: str) -> bool:
    start = line.lstrip(' \t"')
    return start.startswith(COMMENT_MARKS) and not start.startswith(SPREADSHEET_ERRORS)


def find_layout(path: Path) -> Layout:
    head = list(islice(numbered_lines(path), _HEAD_LINES))
    lines = {number: line for number, line in head if line.strip(' \t,;|"')}
    content = {number: line for number, line in lines.items() if not is_comment(line)}
    # Titles and names come first, so the later lines that hold numbers show what a row is like.
    numeric = [n for n, line in content.items() if re.search(r"(?<![^\W_])\d", line)]
    if not numeric:
        raise InputError(f"{path} holds no rows of numbers")
    typical = numeric[len(numeric) // 2 :]
    delimiter = _delimiter([content[n] for n in typical])
    if delimiter == "," and _is_one_column_of_decimals(path, content, typical):
        delimiter = ";"

    rows = {number: split(line, delimiter) for number, line in content.items()}
    width = Counter(len(rows[n]) for n in typical).most_common(1)[0][0]
    if width > _MAX_COLUMNS:
        raise _too_wide(path, typical[0])
    cell_units = _cell_units([rows[n][:width] for n in typical])
    for row in rows.values():
        row[:] = [split_unit(cell)[0] if i in cell_units else cell for i, cell in enumerate(row)]
    filled = [i for i in range(width) if _holds_numbers([rows[n][i : i + 1] for n in typical])]
    first = _first_sample_line(path, rows, filled)
    samples = [row for number, row in rows.items() if number >= first]

    above = {number: line for number, line in lines.items() if number < first}
    names, units = _headings(path, above, delimiter, width, filled)
    preamble = "\n".join(above.values())
    if width == 1:
        names = [lead[1] for line in above.values() if (lead := _LEAD.match(line))][:1] or names
    stated_unit = next((unit for unit in _UNIT.findall(preamble) if millivolts_in(unit)), "")
    rate = next(filter(None, map(_RATE.search, above.values())), None)
    gaps = [b - a for a, b in pairwise(n for n in rows if n >= first)]
    return Layout(
        delimiter=delimiter,
        first_line=first,
        width=max(width, len(names)),
        columns=describe_columns(names, units, stated_unit, samples, filled, cell_units),
        rate_hz=_hertz(rate) if rate else None,
        double_spaced=min(gaps, default=1) > 1,
        unread_time=next(_unread_times(names, first, rows[first], filled), ""),
    )


def _cell_units(rows: Sequence[list[str]]) -> dict[int, str]:
    """The commonest unit of each column in which most values but zeros have one, as in 0.12 mV."""
    found = {}
    for position, cells in enumerate(zip_longest(*rows, fillvalue="")):
        telling = (cell for cell in cells if not is_missing(cell) and loose_value(cell) != 0)
        units = Counter(split_unit(cell)[1] for cell in telling)
        if units.pop("", 0) < units.total():
            found[position] = units.most_common(1)[0][0]
    return found


def _unread_times(names: list[str], line: int, row: list[str], filled: list[int]) -> Iterator[str]:
    for position, (name, cell) in enumerate(zip(names, row, strict=False)):
        if position not in filled and is_time_heading(name):
            yield f"{cell[:40]!r} in column {name}, line {line}, is no number or clock time"


def _hertz(rate: re.Match[str]) -> float:
    return float(rate[2].replace(",", ".")) * (1000 if rate[1] or rate[3] else 1)


def _delimiter(lines: Sequence[str]) -> str:
    def numbers_under(delimiter: str) -> float:
        cells = [cell for line in lines[:50] for cell in split(line, delimiter) if cell]
        numbers = sum(loose_value(split_unit(cell)[0]) is not None for cell in cells)
        return numbers / max(1, len(cells))

    for delimiter in ";|\t":
        dividing = sum(len(split(line.strip(" "), delimiter)) > 1 for line in lines)
        padding = delimiter == "\t" and any(",\t" in line for line in lines)
        if dividing > len(lines) / 2 and numbers_under(delimiter) > 0 and not padding:
            return delimiter
    # Commas in every line are delimiters, unless they are the decimal marks of 0,5 0,7.
    spaced = any(len(line.split()) > 1 for line in lines) and numbers_under(SPACES) > 0.9
    if sum("," in line for line in lines) > len(lines) / 2 and not spaced:
        return ","
    return max((",", SPACES), key=numbers_under)


def _is_one_column_of_decimals(path: Path, content: dict[int, str], typical: list[int]) -> bool:
    """Whether 0,125 is one number rather than two. Only the line of names can tell."""
    content = {number: split_unit(line)[0] for number, line in content.items()}
    pairs = [n for n in typical if re.fullmatch(r"[-+]?\d+,\d+(?:[eE][-+]?\d+)?", content[n])]
    whole = [n for n in typical if re.fullmatch(r"[-+]?\d+|[^\d,]+", content[n])]
    if not pairs or len(pairs) + len(whole) < len(typical):
        return False
    text = [line for n, line in content.items() if n < pairs[0] and re.search(r"[^-+\d,eE]", line)]
    if text and not _is_setting(text[-1]):
        names = split(text[-1], ",")
        if len(names) > 1 or is_heading(names[0]):
            return len(names) == 1
    if whole or any(re.search(r"^-0,|,0\d", content[n]) for n in pairs):
        return True
    raise InputError(
        f"{path}, line {pairs[0]}: {content[pairs[0]]!r} may be one number or two; "
        "put a line of names above it, such as 'II (mV)' or 'I,II'"
    )


def _holds_numbers(cells: Sequence[list[str]]) -> bool:
    present = [cell[0] for cell in cells if cell and not is_missing(cell[0])]
    return 2 * sum(loose_value(cell) is not None for cell in present) >= max(1, len(present))


def _first_sample_line(path: Path, rows: dict[int, list[str]], filled: list[int]) -> int:
    def values(row: list[str]) -> int:
        cells = [row[i] for i in filled if i < len(row) and row[i]]
        numbers = [loose_value(cell) is not None or is_missing(cell) for cell in cells]
        # A row that starts with a word is a heading; a word further on is a fault to report.
        ruler = cells != ["-"] and not "".join(cells).strip("-")
        units = not all(numbers) and is_unit_row(cells, under_names=False)
        return sum(numbers) if numbers and numbers[0] and not ruler and not units else 0

    numbers = list(rows)
    for number, following in zip(numbers, [*numbers[1:], None], strict=True):
        row, after = rows[number], rows[following] if following else []
        if not values(row) or _is_column_numbers(row, after):
            continue
        if values(row) == len(filled) or (len(row) > filled[-1] and values(after)):
            return number
    raise InputError(f"{path} holds no rows of numbers")


def _is_column_numbers(row: list[str], after: list[str]) -> bool:
    """The heading 0,1,2 that pandas gives to unnamed columns, above decimals or an index."""
    cells = row[1:] if row[0] == "" else row
    counting = cells == [str(i) for i in range(len(cells))]
    decimals = len(cells) > 1 and all("." in cell for cell in after) and bool(after)
    return counting and (decimals or (row[0] == "" and after[:1] == ["0"]))


def _headings(
    path: Path, above: dict[int, str], delimiter: str, width: int, filled: list[int]
) -> tuple[list[str], list[str]]:
    """The names and the units in the lines just above the samples. Either may be absent."""

    def fits(row: list[str]) -> bool:
        named = sum(bool(row[i]) for i in filled if i < len(row))
        unnamed_first = len(filled) > 1 and len(row) > filled[0] and not row[filled[0]]
        return len(row) > filled[-1] and (named > 1 or named == len(filled) or unnamed_first)

    candidates = [
        (number, _heading_cells(line, delimiter, width), is_comment(line))
        for number, line in above.items()
        if line.strip("-=_+|#*,; \t") and not _is_setting(line)
    ]
    # A comment is a heading only if it fits exactly, as the one that numpy.savetxt writes.
    headings = [(n, row) for n, row, comment in candidates if not comment]
    if not headings or not fits(headings[-1][1]):
        headings = [(n, row) for n, row, comment in candidates if not comment or len(row) == width]
    if not headings:
        return [], []
    number, last = headings[-1]
    if not fits(last) or any(last[width:]):
        count = sum(map(bool, last))
        if count == 1:
            return [], []
        raise InputError(
            f"{path}, line {number}: {above[number][:60]!r} names {count} columns, but the rows "
            f"have {width}; name every column, or start the line with # if it is a title"
        )
    before = headings[-2][1] if len(headings) > 1 and fits(headings[-2][1]) else []
    if is_unit_row(last, under_names=bool(before)):
        return before, last
    if before and not any(map(is_heading, last)) and _is_spoilt_row(before, last):
        raise InputError(
            f"{path}, line {number}: {above[number][:60]!r} is neither samples nor known units; "
            "correct it, or start the line with #"
        )
    return last, []


def _is_spoilt_row(names: list[str], row: list[str]) -> bool:
    return any(map(is_heading, names)) or any(loose_value(cell) is not None for cell in row)


def _is_setting(line: str) -> bool:
    unit = _UNIT.search(line)
    stated_unit = unit is not None and millivolts_in(unit[1]) is not None
    return bool(_RATE.search(line) or stated_unit or _LEAD.match(line) or line.startswith("sep="))


def _heading_cells(line: str, delimiter: str, width: int) -> list[str]:
    # A lone # is the name of a column of row numbers.
    if is_comment(line) and (delimiter == SPACES or line[1:2] != delimiter):
        line = line.lstrip("#%/ ")
    if delimiter != SPACES:
        return split(line, delimiter)
    for cells in (line.split(), re.split(r"\s{2,}", line.strip()), _SPACED_NAME.findall(line)):
        if len(cells) == width:
            return [cell.strip("'\"") for cell in cells]
    return line.split()


def _too_wide(path: Path, line: int) -> InputError:
    return InputError(
        f"{path}, line {line} is too wide: a table has one row for each sample "
        f"and at most {_MAX_COLUMNS} columns; transpose it if its rows are leads"
    )
