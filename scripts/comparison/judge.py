"""The verdict on each figure, in going from run A to run B."""

from dataclasses import dataclass
from enum import StrEnum

from cardiocore.scripts.comparison.decap import DECAP_KEYS
from cardiocore.scripts.comparison.directions import Goal, bare_name, goal_of
from cardiocore.scripts.comparison.librelane import SHARED
from cardiocore.scripts.comparison.run import LIBRELANE, Figure, Run
from cardiocore.scripts.comparison.tolerances import Tolerance

_SLACKS = (Goal.SETUP_SLACK, Goal.HOLD_SLACK)


class Verdict(StrEnum):
    REGRESSION = "REGRESSION"
    MISSING = "MISSING"
    BETTER = "better"
    OK = "ok"
    NOT_COMPARABLE = "not comparable"
    NOT_JUDGED = "not judged"
    ONLY_IN_A = "only in A"
    ONLY_IN_B = "only in B"
    IGNORED = "ignored"


FAILURES = (Verdict.REGRESSION, Verdict.MISSING)
JUDGED = (*FAILURES, Verdict.BETTER, Verdict.OK)


@dataclass(frozen=True)
class Row:
    key: str
    a: Figure
    b: Figure
    verdict: Verdict
    reason: str = ""


def spans_layout(a: Run, b: Run) -> bool:
    """Whether one run is our estimate and the other a layout."""
    return (a.kind == LIBRELANE) != (b.kind == LIBRELANE)


def _period_ns(key: str, run: Run) -> Figure:
    core, dot, _ = key.rpartition(".")
    return run.figures.get(f"{core}{dot}period_ns", run.figures.get("period_ns"))


def _why_not_comparable(key: str, a: Run, b: Run) -> str | None:
    name = bare_name(key)
    if spans_layout(a, b) and name == "power_uw":
        return "LibreLane guesses the switching, at the SDC's clock; ours is a record in real time"
    if spans_layout(a, b) and name == "leakage_uw":
        return "LibreLane does not say at which corner"
    follows_clock = name.startswith(("setup_slack", "timing__setup", "power__")) or (
        a.kind == LIBRELANE and name == "power_uw"
    )
    periods = _period_ns(key, a), _period_ns(key, b)
    if follows_clock and None not in periods and periods[0] != periods[1]:
        return "the clock periods differ"
    if follows_clock and None in periods and spans_layout(a, b):
        return "one run does not state its clock period"
    return None


def _absent(key: str, a: Run, b: Run) -> Verdict:
    """B fails for lacking a figure, unless no file of its kind has it."""
    expected = a.kind == b.kind or (spans_layout(a, b) and key in SHARED)
    return Verdict.MISSING if expected and key not in b.unstated else Verdict.ONLY_IN_A


def _moved(goal: Goal, a: float, b: float, allowance: float) -> Verdict:
    # Neither a failed check nor a new timing violation is a matter of degree.
    if goal is Goal.TRUE:
        allowance = 0
    if goal in _SLACKS and (a < 0) != (b < 0):
        return Verdict.REGRESSION if b < 0 else Verdict.BETTER
    worsening = goal.loss(b) - goal.loss(a)
    if abs(worsening) <= allowance:
        return Verdict.OK
    return Verdict.REGRESSION if worsening > 0 else Verdict.BETTER


def judge(key: str, a: Run, b: Run, tolerance: Tolerance) -> Row:
    """One of the runs must define the figure."""
    before, after = a.figures.get(key), b.figures.get(key)
    if key in DECAP_KEYS and a.kind == "asic":
        # Our estimate has no decap.
        before = 0
    goal = goal_of(key)

    def row(verdict: Verdict, reason: str = "") -> Row:
        return Row(key, before, after, verdict, reason)

    if goal is Goal.TRUE and before is None and not after:
        return row(Verdict.REGRESSION)
    if before is None:
        return row(Verdict.ONLY_IN_B)
    if after is None:
        return row(_absent(key, a, b))
    if reason := _why_not_comparable(key, a, b):
        return row(Verdict.NOT_COMPARABLE, reason)
    # Slack lies near zero once timing is closed, so its measure is the cycle.
    scale = (_period_ns(key, a) if goal is Goal.SETUP_SLACK else None) or before
    if goal:
        return row(_moved(goal, before, after, tolerance.allowance(scale)))
    if not tolerance.pattern:
        return row(Verdict.NOT_JUDGED)
    held = abs(after - before) <= tolerance.allowance(scale)
    return row(Verdict.OK if held else Verdict.REGRESSION)
