"""Two runs side by side, ours or LibreLane's; exit 1 if B is worse."""

import math
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.scripts.commands.options import add_repeatable
from cardiocore.scripts.comparison.outcomes import (
    CHECKED,
    FAILURES,
    Outcome,
    Row,
    Tolerance,
    assess,
    names,
    spans_layout,
    tolerance_for,
)
from cardiocore.scripts.comparison.reading import read_runs
from cardiocore.scripts.comparison.run import Figure, Run
from cardiocore.scripts.output.terminal import FAILED, PASSED, figure, say, say_table

# Runs of any two commands may share these, and nothing of substance.
_INCIDENTAL = {"bit_exact", "cycles", "sim_seconds"}


def _rows(a: Run, b: Run, tolerances: list[Tolerance], arguments: Namespace) -> list[Row]:
    in_a, in_b = ([k for k, value in run.figures.items() if value is not None] for run in (a, b))
    if a.kind != b.kind and {*in_a} & {*in_b} <= _INCIDENTAL:
        raise InputError(f"{a.path} ({a.kind}) and {b.path} ({b.kind}) have no figure in common")
    keys = list(dict.fromkeys(in_a + in_b))
    for pattern in (*arguments.only, *arguments.ignore, *(t.pattern for t in tolerances)):
        if pattern is not None and not any(names(pattern, k) for k in (*a.figures, *b.figures)):
            known = ", ".join(key for key in keys if key not in a.details | b.details)
            raise InputError(f"no figure is named like {pattern!r}; there are {known}")
    rows = [
        Row(key, a.figures.get(key), b.figures.get(key), Outcome.IGNORED)
        if any(names(pattern, key) for pattern in arguments.ignore)
        else assess(key, a, b, tolerance_for(key, tolerances))
        for key in keys
        if any(names(pattern, key) for pattern in arguments.only or ["*"])
    ]
    if not (b.faults or any(row.outcome in CHECKED for row in rows)):
        found = [f"{row.key} is {row.outcome}" for row in rows[:5]] or ["none is defined"]
        raise InputError(f"no figure can be checked: {', '.join(found)}")
    return rows


def _notes(a: Run, b: Run) -> Iterator[str]:
    for name, value in a.conditions.items():
        if b.conditions.get(name, value) != value:
            yield f"{name} is {value} in A and {b.conditions[name]} in B"
    if a.faults:
        yield f"A failed sign-off: {a.faults[0]}"
    if spans_layout(a, b):
        yield "our figures are estimates before layout, and LibreLane's come from its layout"
    for label, run in (("A", a), ("B", b)):
        if run.unstated:
            yield f"{label} has no resolved.json with it, so its period and Fmax are unknown"
        if run.figures.get("bit_exact") is False:
            yield f"in {label} the RTL differs from its model"


def _shown(value: Figure) -> Figure | str:
    """`figure` would round a few microvolts, in volts, to nothing."""
    return f"{value:.5g}" if value and abs(value) < 0.1 else value


def _change(a: Figure, b: Figure) -> str:
    if a is None or b is None or isinstance(a, bool) or math.isclose(a, b, rel_tol=1e-12):
        return ""
    return f"{100 * (b - a) / abs(a):+.2f}%" if a else f"{b - a:+.4g}"


def _say_blocks(a: Run, b: Run, key: str) -> None:
    """The largest change first. Only the totals are checked."""
    before, after = (run.blocks.get(key) for run in (a, b))
    if before and after:
        rows = [(name, before.get(name), after.get(name)) for name in {**before, **after}]
        rows.sort(key=lambda row: -abs((row[2] or 0) - (row[1] or 0)))
        cells = [(name, _shown(was), _shown(now), _change(was, now)) for name, was, now in rows]
        say_table((f"{key} by block", "A", "B", "change"), cells)
        say()


def _say_rows(rows: Sequence[Row]) -> None:
    cells = [
        (r.key, _shown(r.a), _shown(r.b), "" if r.reason else _change(r.a, r.b), r.outcome)
        for r in rows
    ]
    say_table(("figure", "A", "B", "change", "outcome"), cells)
    say()
    for reason in dict.fromkeys(row.reason for row in rows if row.reason):
        say(f"not comparable: {', '.join(r.key for r in rows if r.reason == reason)}: {reason}")


def _failure(row: Row, tolerance: Tolerance) -> str:
    if row.outcome is Outcome.MISSING:
        return f"MISSING: {row.key} was {figure(_shown(row.a))}, and B does not have it"
    before, after = (f"{v:.8g}" if isinstance(v, float) else figure(v) for v in (row.a, row.b))
    limit = "it no longer meets its constraint" if row.violated else f"tolerance {tolerance}"
    return f"REGRESSION: {row.key} was {before}, and is {after} ({limit})"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("a", type=Path, metavar="A", help="a run's folder, result.json or metrics")
    parser.add_argument("b", type=Path, metavar="B", help="the run to check against A")
    purpose = "how much worse a figure may get (default: 1%%)"
    add_repeatable(parser, "--tolerance", "[KEY=]N[%]", purpose)
    add_repeatable(parser, "--only", "KEY", "compare just these figures; * stands for anything")
    add_repeatable(parser, "--ignore", "KEY", "show these figures without checking them")
    parser.add_argument("--all", action="store_true", help="show each lead's and corner's too")


def execute(arguments: Namespace) -> int:
    tolerances = [Tolerance.parse(text) for text in arguments.tolerance]
    a, b = read_runs(arguments.a, arguments.b)
    rows = _rows(a, b, tolerances, arguments)
    failures = [row for row in rows if row.outcome in FAILURES]
    minor = frozenset() if arguments.all or arguments.only else a.details | b.details
    shown = [row for row in rows if row.key not in minor or row.outcome in FAILURES]

    say(f"A: {a.path} ({a.kind})\nB: {b.path} ({b.kind})\n")
    _say_rows(shown)
    for row in shown:
        _say_blocks(a, b, row.key)
    for note in _notes(a, b):
        say(f"note: {note}")
    for row in failures:
        say(_failure(row, tolerance_for(row.key, tolerances)), error=True)
    for fault in b.faults:
        say(f"B failed sign-off: {fault}", error=True)
    counts = Counter(row.outcome for row in rows)
    tally = [f"{counts[outcome]} {outcome}" for outcome in Outcome if counts[outcome]]
    summary = ", ".join(["B failed sign-off", *tally] if b.faults else tally)
    failed = bool(failures or b.faults)
    hidden = f"; --all shows {len(rows) - len(shown)} more" if len(shown) < len(rows) else ""
    say(f"{'FAILED' if failed else 'passed'}: {summary}{hidden}")
    return FAILED if failed else PASSED
