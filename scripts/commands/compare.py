"""Two runs side by side, ours or LibreLane's; exit 1 if B is worse."""

import math
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.scripts.comparison.judge import FAILURES, JUDGED, Row, Verdict, judge, spans_layout
from cardiocore.scripts.comparison.reading import read_runs
from cardiocore.scripts.comparison.run import Figure, Run
from cardiocore.scripts.comparison.tolerances import Tolerance, names, tolerance_for
from cardiocore.scripts.output.status import FAILED, PASSED
from cardiocore.scripts.output.terminal import figure, say, say_table

# Runs of any two commands may share these, and nothing of substance.
_INCIDENTAL = {"bit_exact", "cycles", "sim_seconds"}


def _defined(run: Run) -> list[str]:
    return [key for key, value in run.figures.items() if value is not None]


def _rows(a: Run, b: Run, tolerances: list[Tolerance], arguments: Namespace) -> list[Row]:
    shared = {*_defined(a)} & {*_defined(b)}
    if a.kind != b.kind and not shared - _INCIDENTAL:
        raise InputError(f"{a.path} ({a.kind}) and {b.path} ({b.kind}) have no figure in common")
    keys = list(dict.fromkeys([*_defined(a), *_defined(b)]))
    for pattern in (*arguments.only, *arguments.ignore, *(t.pattern for t in tolerances)):
        if pattern is not None and not any(names(pattern, k) for k in (*a.figures, *b.figures)):
            known = ", ".join(key for key in keys if key not in a.details | b.details)
            raise InputError(f"no figure is named like {pattern!r}; there are {known}")
    rows = [
        Row(key, a.figures.get(key), b.figures.get(key), Verdict.IGNORED)
        if any(names(pattern, key) for pattern in arguments.ignore)
        else judge(key, a, b, tolerance_for(key, tolerances))
        for key in keys
        if any(names(pattern, key) for pattern in arguments.only or ["*"])
    ]
    if not (b.faults or any(row.verdict in JUDGED for row in rows)):
        found = [f"{row.key} is {row.verdict}" for row in rows[:5]] or ["none is defined"]
        raise InputError(f"no figure can be judged: {', '.join(found)}")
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


def _change(row: Row) -> str:
    if row.a is None or row.b is None or math.isclose(row.a, row.b, rel_tol=1e-12):
        return ""
    if isinstance(row.a, bool) or row.verdict is Verdict.NOT_COMPARABLE:
        return ""
    difference = row.b - row.a
    return f"{100 * difference / abs(row.a):+.2f}%" if row.a else f"{difference:+.4g}"


def _say_rows(rows: Sequence[Row]) -> None:
    say_table(
        ("figure", "A", "B", "change", "verdict"),
        [(row.key, _shown(row.a), _shown(row.b), _change(row), row.verdict) for row in rows],
    )
    say()
    for reason in dict.fromkeys(row.reason for row in rows if row.reason):
        say(f"not comparable: {', '.join(r.key for r in rows if r.reason == reason)}: {reason}")


def _failure(row: Row, tolerance: Tolerance) -> str:
    if row.verdict is Verdict.MISSING:
        return f"MISSING: {row.key} was {figure(_shown(row.a))}, and B does not have it"
    before, after = (f"{v:.8g}" if isinstance(v, float) else figure(v) for v in (row.a, row.b))
    return f"REGRESSION: {row.key} was {before}, and is {after} (tolerance {tolerance})"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("a", type=Path, metavar="A", help="a run's folder, result.json or metrics")
    parser.add_argument("b", type=Path, metavar="B", help="the run to judge against A")
    for flag, form, purpose in (
        ("--tolerance", "[KEY=]N[%]", "how much worse a figure may get (default: 1%%)"),
        ("--only", "KEY", "compare just these figures; * stands for anything"),
        ("--ignore", "KEY", "show these figures without judging them"),
    ):
        parser.add_argument(
            flag, action="append", default=[], metavar=form, help=f"{purpose}; repeatable"
        )
    parser.add_argument("--all", action="store_true", help="show each lead's and corner's too")


def execute(arguments: Namespace) -> int:
    tolerances = [Tolerance.parse(text) for text in arguments.tolerance]
    a, b = read_runs(arguments.a, arguments.b)
    rows = _rows(a, b, tolerances, arguments)
    failures = [row for row in rows if row.verdict in FAILURES]
    minor = frozenset() if arguments.all or arguments.only else a.details | b.details
    shown = [row for row in rows if row.key not in minor or row.verdict in FAILURES]

    say(f"A: {a.path} ({a.kind})\nB: {b.path} ({b.kind})\n")
    _say_rows(shown)
    for note in _notes(a, b):
        say(f"note: {note}")
    for row in failures:
        say(_failure(row, tolerance_for(row.key, tolerances)), error=True)
    for fault in b.faults:
        say(f"B failed sign-off: {fault}", error=True)
    counts = Counter(row.verdict for row in rows)
    tally = [f"{counts[verdict]} {verdict}" for verdict in Verdict if counts[verdict]]
    summary = ", ".join(["B failed sign-off", *tally] if b.faults else tally)
    failed = bool(failures or b.faults)
    hidden = f"; --all shows {len(rows) - len(shown)} more" if len(shown) < len(rows) else ""
    say(f"{'FAILED' if failed else 'passed'}: {summary}{hidden}")
    return FAILED if failed else PASSED
