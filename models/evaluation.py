"""What a core's output amounts to: scores, files and things to plot."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from itertools import chain
from typing import overload

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.records.record import Record

Scores = dict[str, float]
Cell = str | int | float | None
Table = list[dict[str, Cell]]
# A table that is only read.
Rows = Sequence[dict[str, Cell]]
# A table's column `marked_x` holds the annotated values of `x`, and the reports plot the two.
MARKED_PREFIX = "marked_"
# It is 0, 50 or 60, and so has no mean.
MAINS_SCORE = "mains_hz"


class Headed(Table):
    """A table that has its columns even with no row."""

    columns: Sequence[str] = ()

    @classmethod
    def of(cls, columns: Sequence[str], rows: Iterable[Sequence[Cell]]) -> "Headed":
        table = cls(dict(zip(columns, row, strict=True)) for row in rows)
        table.columns = columns
        return table


class Columns(Rows):
    """A long table of numbers, in a tenth of the memory of its rows. NaN is an empty cell.

    Those of `whole` are given as integers.
    """

    def __init__(self, columns: Mapping[str, Floats], whole: Sequence[str] = ()) -> None:
        self.columns = list(columns)
        self._values = np.column_stack(list(columns.values()))
        self._kinds = [int if name in whole else float for name in columns]

    def __len__(self) -> int:
        return len(self._values)

    def __iter__(self) -> Iterator[dict[str, Cell]]:
        return map(self._row, self._values)

    @overload
    def __getitem__(self, index: int) -> dict[str, Cell]: ...
    @overload
    def __getitem__(self, index: slice) -> Table: ...
    def __getitem__(self, index: int | slice) -> dict[str, Cell] | Table:
        values = self._values[index]
        return list(map(self._row, values)) if isinstance(index, slice) else self._row(values)

    def _row(self, values: Floats) -> dict[str, Cell]:
        cells = zip(self.columns, self._kinds, values.tolist(), strict=True)
        return {name: None if math.isnan(value) else kind(value) for name, kind, value in cells}


def columns_of(table: Rows) -> list[str]:
    if isinstance(table, Columns):
        return table.columns
    known = table.columns if isinstance(table, Headed) else ()
    return list(dict.fromkeys(chain(known, chain.from_iterable(table))))


@dataclass(frozen=True)
class Plot:
    """Curves against time: one panel for each name in `panels`, one column of each curve.

    `marks` are points on the first curve, as indices into `time_s`. `x_label` says what that holds.
    """

    title: str
    unit: str
    time_s: Floats
    panels: Sequence[str]
    curves: Mapping[str, Floats]
    marks: Mapping[str, Ints] = field(default_factory=dict)
    x_label: str = "time, s"


@dataclass(frozen=True)
class Evaluation:
    """The outcome on one record. Score names carry their unit, and NaN means undefined.

    `tables` become `<name>.csv`, `files` are written as they are, `output` becomes `out.hea`.
    """

    scores: Scores
    lead_scores: dict[str, Scores] = field(default_factory=dict)
    output: Record | None = None
    tables: dict[str, Table] = field(default_factory=dict)
    files: dict[str, bytes] = field(default_factory=dict)
    plots: Sequence[Plot] = ()
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    # Headings in the report, and the scores under each; without any, all stand together.
    sections: Mapping[str, Sequence[str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Scored:
    """What is kept of each record while a database is scored."""

    name: str
    patient: str
    diagnosis: str
    healthy: bool | None
    leads: tuple[str, ...]
    scores: Scores
    tables: dict[str, Table]


def headlined(patterns: Sequence[str], keys: Iterable[str]) -> list[str]:
    """The keys that the patterns name, in the patterns' order. * stands for anything."""
    known = list(keys)
    return list(dict.fromkeys(key for p in patterns for key in known if fnmatchcase(key, p)))


def aggregate(parts: Sequence[Scores]) -> Scores:
    """Each score's mean where it is defined, or the extreme of a `min_` or `max_`."""
    summary: Scores = {}
    for key in dict.fromkeys(key for scores in parts for key in scores if key != MAINS_SCORE):
        values = np.array([scores.get(key, np.nan) for scores in parts], dtype=float)
        values = values[~np.isnan(values)]
        if not len(values):
            summary[key] = np.nan
        elif key.startswith(("min_", "max_")):
            summary[key] = float(values.min() if key.startswith("min_") else values.max())
        else:
            summary[key] = float(values.mean())
    return summary
