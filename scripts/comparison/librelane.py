"""LibreLane's metrics: metrics.json, metrics.csv, or a step's state_out.json."""

import csv
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from cardiocore.models.errors import InputError
from cardiocore.scripts.comparison.directions import goal_of
from cardiocore.scripts.comparison.run import (
    LIBRELANE,
    Figure,
    Run,
    as_figure,
    json_object,
    read_text,
)

DECAP_KEYS = ("decap_cells", "decap_leakage_uw")
# An instance of a cell with a name like sg13g2_decap_8 or gf180mcu_fd_sc_mcu7t5v0__fillcap_4.
_DECAP = re.compile(r"^\s*(\w*(?:decap|fillcap)\w*)\s+\S+\s*\(", re.MULTILINE | re.IGNORECASE)
RESOLVED_FILE = "resolved.json"
# Our name, LibreLane's, and the factor between their units. Its `design__instance__area` and
# `__count` include the fill cells, and so follow the die rather than the design.
_RENAMED = {
    "cell_area_mm2": ("design__instance__area__stdcell", 1e-6),
    "sram_area_mm2": ("design__instance__area__macros", 1e-6),
    "cells": ("design__instance__count__stdcell", 1),
    "flip_flops": ("design__instance__count__class:sequential_cell", 1),
    "setup_slack_ns": ("timing__setup__ws", 1),
    "hold_slack_ns": ("timing__hold__ws", 1),
    "power_uw": ("power__total", 1e6),
    "leakage_uw": ("power__leakage__total", 1e6),
}
# Only a layout has it. It includes the decap cells.
_FILL = {"fill_cells": ("design__instance__count__class:fill_cell", 1)}
_THEIR_NAMES = frozenset(theirs for theirs, _ in (_RENAMED | _FILL).values())
_FROM_THE_PERIOD = frozenset({"period_ns", "fmax_mhz"})
# What `cardiocore asic` and LibreLane can both state.
SHARED = frozenset({"area_mm2", *_RENAMED, *_FROM_THE_PERIOD})
# Of the qualified metrics only a corner's stay: routing iterations and the like come and go.
_KEPT = re.compile(r"[^:]+(__corner:[^:]+)?")
# OpenSTA gives a path without constraints a slack of 1e30 or more.
_UNCONSTRAINED = 1e29


def _decap_leakage_uw(counts: Counter[str], settings: Mapping[str, Any]) -> Figure:
    """At the run's default corner. Undefined unless the Liberty files that it names are here."""
    # Importing the reader takes longer than a whole comparison.
    from cardiocore.asic.liberty import read_liberty

    corner, by_corner = str(settings.get("DEFAULT_CORNER")), settings.get("LIB") or {}
    paths = [Path(p) for key, files in by_corner.items() if fnmatchcase(corner, key) for p in files]
    cells = {n: cell for p in paths if p.is_file() for n, cell in read_liberty(p).cells.items()}
    if not counts.keys() <= cells.keys():
        return None
    return sum(count * cells[name].leakage for name, count in counts.items())


def _heading(lines: Sequence[str], path: Path) -> tuple[int, str, list[str]]:
    """Its line, its delimiter and its columns. A spreadsheet may have changed all three."""
    for number, line in enumerate(lines):
        for delimiter in ",;\t":
            columns = [cell.strip(' "').lower() for cell in line.split(delimiter)]
            if {"metric", "value"} <= set(columns):
                return number, delimiter, columns
    raise InputError(f"{path} is neither JSON nor LibreLane's table of Metric,Value")


def read_csv(text: str, path: Path) -> dict[str, object]:
    lines = text.splitlines()
    number, delimiter, columns = _heading(lines, path)
    try:
        rows = list(csv.reader(lines[number + 1 :], delimiter=delimiter, skipinitialspace=True))
    except csv.Error as error:
        raise InputError(f"{path}: {error}") from None
    metrics: dict[str, object] = {}
    for row in rows:
        cells = dict(zip(columns, map(str.strip, row), strict=False))
        if not (name := cells.get("metric")):
            continue
        if any(row[len(columns) :]):
            raise InputError(f"{path}: the row of {name} has more cells than the heading")
        value = _cell(cells.get("value", ""), decimal_comma=delimiter == ";")
        # By repr, so that a NaN equals itself.
        if repr(metrics.setdefault(name, value)) != repr(value):
            raise InputError(f"{path} gives {name} two values")
    return metrics


def _cell(text: str, *, decimal_comma: bool) -> object:
    if text in ("", "None"):
        return None
    try:
        number = float(text.replace(",", ".") if decimal_comma else text)
    except ValueError:
        return text
    return int(number) if number.is_integer() and abs(number) < _UNCONSTRAINED else number


def _numbers(metrics: Mapping[str, Any], path: Path) -> dict[str, Figure]:
    """Some metrics are text, such as a bounding box. One that is checked must not be."""
    numbers = {
        key: as_figure(value, key, path)
        for key, value in metrics.items()
        if key in _THEIR_NAMES
        or (_KEPT.fullmatch(key) and (goal_of(key) or isinstance(value, int | float)))
    }
    return {k: None if v is None or abs(v) > _UNCONSTRAINED else v for k, v in numbers.items()}


def _settings(path: Path) -> dict[str, Any]:
    """The run's configuration, if the file still lies in its run's folder."""
    folder = path.resolve().parent
    in_run = folder.name == "final" or path.name == "state_out.json"
    resolved = (folder.parent if in_run else folder) / RESOLVED_FILE
    return json_object(read_text(resolved), resolved) if resolved.is_file() else {}


def _netlist(path: Path) -> Path | None:
    """The one that goes with the metrics, if the file still lies in its run's folder."""
    if path.name == "state_out.json":
        # It names an earlier step's file, by the path that the run had then.
        stated = Path(str(json_object(read_text(path), path).get("nl")))
        found = path.resolve().parent.parent.joinpath(*stated.parts[-2:])
        return found if found.is_file() else None
    return min(path.parent.glob("nl/*.v"), default=None)


def _under_our_names(numbers: Mapping[str, Figure], period: Figure) -> dict[str, Figure]:
    ours: dict[str, Figure] = {}
    for name, (theirs, factor) in (_RENAMED | _FILL).items():
        stated = [v for k, v in numbers.items() if k.partition("__corner:")[0] == theirs]
        defined = [value * factor for value in stated if value is not None]
        if stated:
            ours[name] = (min if "slack" in name else max)(defined, default=None)
    derived: dict[str, Figure] = {}
    cells, macros = ours.get("cell_area_mm2"), ours.get("sram_area_mm2")
    if cells is not None and macros is not None:
        derived["area_mm2"] = cells + macros
    if period is not None:
        derived["period_ns"] = period
        if (slack := ours.get("setup_slack_ns")) is not None and slack < period:
            derived["fmax_mhz"] = 1000 / (period - slack)
    return derived | ours


def librelane_run(metrics: Mapping[str, Any], path: Path) -> Run:
    if not any(re.match(r"(design|timing|power|route)__", key) for key in metrics):
        raise InputError(f"{path} is neither a result.json of ours nor LibreLane's metrics")
    numbers, settings = _numbers(metrics, path), _settings(path)
    period = as_figure(settings.get("CLOCK_PERIOD"), f"its {RESOLVED_FILE}'s CLOCK_PERIOD", path)
    others = {key: value for key, value in numbers.items() if key not in _THEIR_NAMES}
    design, decap = settings.get("DESIGN_NAME"), {}
    if netlist := _netlist(path):
        # LibreLane's metrics count the decap cells as fill, though they leak.
        counts = Counter(_DECAP.findall(read_text(netlist)))
        leakage_uw = _decap_leakage_uw(counts, settings) if counts else 0.0
        decap = dict(zip(DECAP_KEYS, (counts.total(), leakage_uw), strict=True))
    figures = _under_our_names(numbers, period) | decap | others
    facts = {"core": str(design).removeprefix("ecg_"), "PDK": settings.get("PDK")} if design else {}
    details = frozenset(key for key in others if ":" in key or not goal_of(key))
    unstated = _FROM_THE_PERIOD.union(DECAP_KEYS) if period is None else frozenset()
    return Run(path, LIBRELANE, figures, facts, details, unstated)
