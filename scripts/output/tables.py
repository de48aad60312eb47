"""CSV files."""

import csv
import math
from pathlib import Path

from cardiocore.models.evaluation import Cell, Table, columns_of

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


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
