"""The rows of names and of units above a table's samples."""

import re
from pathlib import Path

from cardiocore.models.records.channels import Kind, kind_of
from cardiocore.models.records.table_cells import is_clock, loose_value
from cardiocore.models.records.table_columns import is_heading, is_unit_row
from cardiocore.models.records.table_lines import SPACES, WHOLE_LINE, Dialect, RowError, is_comment
from cardiocore.models.records.table_metadata import Metadata

_SPACED_NAME = re.compile(
    r"""(?:'[^']*'|"[^"]*"|(?:(?:lead|elapsed) )?\S+)(?: #| [(\[][^)\]]*[)\]])?""", re.IGNORECASE
)
_KEY_OR_DATE = re.compile(r"^[^,;|\t]+(?:: |=)|\d[-/.]\d\d?[-/.]\d")
# LabChart starts each line with a key, and "Range=" stands over what look like units.
_OTHER_KEY = re.compile(r"(?!.*(?:title|name|unit))\w+=", re.IGNORECASE)


def find_headings(
    path: Path, above: dict[int, str], metadata: Metadata, dialect: Dialect, filled: list[int]
) -> tuple[list[str], list[str]]:
    """The names and the units of the columns, of which `filled` hold numbers. Either may be []."""

    def fits(row: list[str]) -> bool:
        named = sum(bool(row[i]) for i in filled if i < len(row))
        unnamed_first = len(filled) > 1 and len(row) > filled[0] and not row[filled[0]]
        return len(row) > filled[-1] and (named > 1 or named == len(filled) or unnamed_first)

    rows = {
        number: _cells(line, dialect, filled[-1] + 1)
        for number, line in above.items()
        if number not in metadata.lines and line.strip("-=_+|#*,; \t")
    }
    last_stated = max((n for n in metadata.lines if not is_comment(above[n])), default=0)
    rows = {
        n: row
        for n, row in rows.items()
        if not _is_metadata(above[n], row, n < last_stated, alone=filled == [0])
    }
    # A comment is a heading only if it fits exactly, as the one that numpy.savetxt writes.
    numbers = [n for n in rows if not is_comment(above[n])]
    if not numbers or not fits(rows[numbers[-1]]):
        numbers = [n for n in rows if n in numbers or len(rows[n]) == filled[-1] + 1]
    if not numbers:
        return [], []
    number, last = numbers[-1], rows[numbers[-1]]
    if not fits(last):
        if (count := sum(map(bool, last))) > 1 and any(map(is_heading, last)):
            raise RowError(
                path,
                number,
                f"{above[number][:60]!r} names {count} columns, but the rows have {filled[-1] + 1}"
                "; name every column, or start the line with # if it is a title",
            )
        return [], []
    before = rows[numbers[-2]] if len(numbers) > 1 and fits(rows[numbers[-2]]) else []
    if is_unit_row(last, under_names=bool(before)):
        return before, last
    banner = len(last) == 1 and not re.search(r"\d", last[0])
    misplaced = any(map(is_heading, before)) or any(loose_value(cell) is not None for cell in last)
    if before and misplaced and not any(map(is_heading, last)) and not banner:
        raise RowError(
            path,
            number,
            f"{above[number][:60]!r} is neither samples nor known units; "
            "correct it, or start the line with #",
        )
    if before and banner and is_heading(before[0]) and not is_heading(last[0]):
        return before, [last[0].strip("()[]")] if last[0][0] in "([" else []
    return last, []


def _is_metadata(line: str, row: list[str], among_metadata: bool, alone: bool) -> bool:
    """Whether it reads like "Age,54", "Patient: Ann Lee" or "10:00:00 -> Ready"."""
    cells = [cell for cell in row if cell]
    if any(map(is_clock, cells)) or _OTHER_KEY.fullmatch("".join(row[:1])):
        return True
    named = any(is_heading(cell) or kind_of(cell) is Kind.ECG for cell in cells)
    if named or is_unit_row(cells, under_names=False):
        return False
    if among_metadata and len(row) > 1 and len(cells) <= 2:
        return True
    if alone and (len(cells) > 1 or len("".join(cells).split()) > 2):
        return True
    pair = len(cells) == 2 and loose_value(cells[0]) is None and loose_value(cells[1]) is not None
    return pair or bool(_KEY_OR_DATE.search(line))


def _cells(line: str, dialect: Dialect, width: int) -> list[str]:
    delimiter = "," if dialect.delimiter == WHOLE_LINE else dialect.delimiter
    # A lone # is the name of a column of row numbers.
    if is_comment(line) and (delimiter == SPACES or line[1:2] != delimiter):
        line = line.lstrip("#%/ ")
    if delimiter != SPACES:
        return Dialect(delimiter).cells(line)
    for cells in (line.split(), re.split(r"\s{2,}", line.strip()), _SPACED_NAME.findall(line)):
        if len(cells) == width:
            return [cell.strip("'\"") for cell in cells]
    return line.split()
