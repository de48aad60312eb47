"""How a text table is laid out, detected from its first lines."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise, zip_longest
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.records.table_cells import (
    LEAD_OFF,
    MAX_COLUMNS,
    WHOLE_LINE,
    Dialect,
    RowError,
    dialect_of,
    is_clock,
    is_comment,
    is_missing,
    loose_value,
    numbered_lines,
    split_unit,
    too_wide,
)
from cardiocore.models.records.table_columns import (
    EPOCH,
    TREND_ROWS,
    Column,
    describe_columns,
    is_heading,
    is_time_heading,
    is_unit_row,
)
from cardiocore.models.records.table_headings import Metadata, find_headings, metadata_of

_HEAD_LINES = 1000
_MOST_MARKED_LINES = 100_000
_RECURRING = 3  # so many rows of one length are the table's shape, and not a fault


@dataclass(frozen=True)
class Layout:
    dialect: Dialect
    first_line: int  # of samples, counted from 1
    usual_cells: int
    most_cells: int
    columns: list[Column]  # those that hold numbers
    metadata: Metadata
    double_spaced: bool
    unread_time: str  # why a column that is named as a time holds none, or ""


def find_layout(path: Path) -> Layout:
    lines = {number: line for number, line in _head(path) if line.strip(' \t,;|"')}
    content = {number: line for number, line in lines.items() if not is_comment(line)}
    # Titles and names come first, so the later lines that hold numbers show what a row is like.
    numeric = [n for n, line in content.items() if re.search(r"(?<![^\W_])\d", line)]
    numeric = [n for n in numeric if not LEAD_OFF.search(content[n])] or numeric
    if not numeric:
        raise InputError(f"{path} holds no rows of numbers")
    typical = numeric[len(numeric) // 2 :]
    dialect = dialect_of([content[n] for n in typical])
    if dialect == Dialect(",") and _commas_mark_decimals(path, lines, typical):
        dialect = Dialect(WHOLE_LINE)

    rows = {number: dialect.cells(line) for number, line in content.items()}
    width = Counter(len(rows[n]) for n in typical).most_common(1)[0][0]
    if width > MAX_COLUMNS:
        raise too_wide(path, typical[0])
    cell_units = _cell_units([rows[n][:width] for n in typical])
    for row in rows.values():
        row[:] = [split_unit(cell)[0] if i in cell_units else cell for i, cell in enumerate(row)]
    filled = [i for i in range(width) if _holds_numbers([rows[n][i : i + 1] for n in typical])]
    first = _first_sample_line(path, rows, filled)

    above = {number: line for number, line in lines.items() if number < first}
    metadata = metadata_of(above.items())
    names, units = find_headings(path, above, metadata, dialect, filled)
    names = _stated_names(metadata, dialect, filled, names) or names
    numbers = [n for n in rows if n >= first]
    if len(numbers) > 1 and _is_blank_packet(rows[first], rows[numbers[1]]):
        numbers.pop(0)
    samples = [rows[n] for n in numbers]
    unread_times = (
        f"{cell[:40]!r} in column {name}, line {first}, is no number or clock time"
        for position, (name, cell) in enumerate(zip(names, rows[first], strict=False))
        if position not in filled and is_time_heading(name)
    )
    return Layout(
        dialect=dialect,
        first_line=numbers[0],
        usual_cells=width,
        most_cells=_most_cells(samples, width, names),
        columns=describe_columns(names, units, metadata.unit, samples, filled, cell_units),
        metadata=metadata,
        double_spaced=min((b - a for a, b in pairwise(numbers)), default=1) > 1,
        unread_time=next(unread_times, ""),
    )


def _head(path: Path) -> Iterator[tuple[int, str]]:
    """A log may open with many marks for a loose lead, which show nothing and do not count."""
    left = _HEAD_LINES
    for number, line in islice(numbered_lines(path), _MOST_MARKED_LINES):
        yield number, line
        if not (left := left - (not LEAD_OFF.search(line))):
            return


def _commas_mark_decimals(path: Path, lines: dict[int, str], typical: list[int]) -> bool:
    """Whether 0,125 is one number rather than two."""
    cells = {number: split_unit(line.rstrip(", "))[0] for number, line in lines.items()}
    pairs = [n for n in typical if "," in cells[n]]
    single = [n for n in typical if loose_value(cells[n]) is not None and not is_clock(cells[n])]
    if not pairs or len(single) < 0.9 * len(typical):
        return False
    above = {n: line for n, line in lines.items() if n < pairs[0] and _has_words(cells[n])}
    metadata, last = metadata_of(above.items()), max(above, default=0)
    names = Dialect(",").cells(cells[last]) if last and last not in metadata.lines else []
    if any(map(is_heading, names)):
        return len(names) == 1
    two_names = len(names) > 1 and all(loose_value(name) is None for name in names)
    # A whole number has no leading zero, and is seldom minus zero.
    if any(re.search(r",0\d" if two_names else r"^-0,|,0\d", cells[n]) for n in pairs):
        return True
    starts = [loose_value(cells[n].partition(",")[0]) or 0 for n in pairs]
    steps = Counter(b - a for a, b in pairwise(starts) if a != b)
    wrapping = max(steps.values(), default=0) > 0.8 * len(starts)
    if len(starts) >= TREND_ROWS and steps and (min(steps) > 0 or wrapping):
        return False  # times or sample numbers
    if metadata.lead or (metadata.unit and not names and min(starts) < 0):
        return True
    if two_names:
        return False
    if len(pairs) < 0.95 * len(typical):
        return True
    if any("." in cells[n] for n in pairs):
        return False
    remedy = "put a line of names above it, such as 'II (mV)' or 'I,II'"
    raise RowError(path, pairs[0], f"{cells[pairs[0]]!r} may be one number or two", remedy)


def _has_words(line: str) -> bool:
    cells = Dialect(",").cells(line)
    return not all(is_missing(cell) or loose_value(cell) is not None for cell in cells)


def _cell_units(rows: Sequence[list[str]]) -> dict[int, str]:
    """The commonest unit of each column in which most values but zeros have one, as in 0.12 mV."""
    found = {}
    for position, cells in enumerate(zip_longest(*rows, fillvalue="")):
        nonzero = (cell for cell in cells if not is_missing(cell) and loose_value(cell) != 0)
        units = Counter(split_unit(cell)[1] for cell in nonzero)
        if units.pop("", 0) < units.total():
            found[position] = units.most_common(1)[0][0]
    return found


def _holds_numbers(cells: Sequence[list[str]]) -> bool:
    present = [cell[0] for cell in cells if cell and not is_missing(cell[0])]
    return 2 * sum(loose_value(cell) is not None for cell in present) >= max(1, len(present))


def _first_sample_line(path: Path, rows: dict[int, list[str]], filled: list[int]) -> int:
    def values(row: list[str]) -> int:
        cells = [row[i] for i in filled if i < len(row) and row[i]]
        numbers = [loose_value(cell) is not None or is_missing(cell) for cell in cells]
        # A row that starts with a word is a heading; a word further on is a fault to report.
        ruler = len("".join(cells)) > 1 and not "".join(cells).strip("-*")
        words = not all(numbers) and (is_unit_row(cells, False) or any(map(is_heading, cells)))
        message = len(cells) > 1 and is_clock(cells[0]) and not any(numbers[1:])
        return sum(numbers) if numbers and numbers[0] and not (ruler or words or message) else 0

    for number, following in zip_longest(rows, list(rows)[1:]):
        row, after = rows[number], rows.get(following, [])
        if not values(row) or _is_column_numbers(row, after):
            continue
        lone_number = len(row) == 1 < len(after) and not is_missing(row[0])  # such as a year
        if values(row) == len(filled) or (values(after) and not lone_number):
            return number
    raise InputError(f"{path} holds no rows of numbers")


def _is_column_numbers(row: list[str], after: list[str]) -> bool:
    """The heading 0,1,2 that pandas gives to unnamed columns, above decimals or an index."""
    cells = row[1:] if row[0] == "" else row
    counting = cells == [str(i) for i in range(len(cells))]
    decimals = len(cells) > 1 and all("." in cell for cell in after) and bool(after)
    return counting and (decimals or (row[0] == "" and after[:1] == ["0"]))


def _is_blank_packet(row: list[str], after: list[str]) -> bool:
    """OpenBCI opens with a row of zeros, even where the time of day belongs."""
    dated = any(is_clock(cell) or (loose_value(cell) or 0) > EPOCH for cell in after)
    return dated and not any(is_clock(cell) or loose_value(cell) != 0 for cell in row if cell)


def _stated_names(
    metadata: Metadata, dialect: Dialect, filled: list[int], headings: list[str]
) -> list[str]:
    """Those that the metadata or the rows' own labels give, if they fit and say more."""
    if metadata.lead and len(filled) == 1:
        return [""] * filled[0] + [metadata.lead]
    stated = metadata.names or list(dialect.labels)
    if any(map(is_heading, headings)) or not 0 <= len(filled) - len(stated) <= 1 or not stated:
        return []
    # They may leave out a first column, of times.
    by_position = dict(zip(reversed(filled), reversed(stated), strict=False))
    return [by_position.get(position, "") for position in range(filled[-1] + 1)]


def _most_cells(samples: Sequence[list[str]], width: int, names: list[str]) -> int:
    """A last column that is mostly empty, such as one of RR intervals, may hold a list."""
    if sum(any(row[len(names) - 1 :]) for row in samples) < len(samples) / 2:
        return MAX_COLUMNS
    lengths = Counter(map(len, samples))
    return max(width, len(names), *(n for n, times in lengths.items() if times >= _RECURRING))
