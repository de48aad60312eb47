"""CSV files."""

import csv
import math
from pathlib import Path

from cardiocore.models.evaluation import Cell, Headed, Table

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def columns_of(table: Table) -> list[str]:
    known = table.columns if isinstance(table, Headed) else ()
    return list(dict.fromkeys([*known, *(column for row in table for column in row)]))


def _cell(value: Cell) -> Cell:
    if isinstance(value, str) and value.startswith(_FORMULA_STARTS):
        # A spreadsheet would run it.
        return f"'{value}"
    return None if isinstance(value, float) and math.isnan(value) else value


def write_csv(path: Path, table: Table) -> None:
    columns = columns_of(table)
    with path.open("w", newline="", encoding="utf-8", errors="replace") as file:
        writer = csv.writer(file)
        writer.writerow(map(_cell, columns))
        writer.writerows([_cell(row.get(column)) for column in columns] for row in table)
