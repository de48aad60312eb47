"""The outcome for each figure in going from run A to run B, and how far it may move."""

import math
from dataclasses import dataclass
from enum import StrEnum
from fnmatch import fnmatchcase
from functools import partial
from typing import Self

from cardiocore.models.errors import InputError
from cardiocore.scripts.comparison.directions import Goal, bare_name, goal_of
from cardiocore.scripts.comparison.librelane import DECAP_KEYS, SHARED
from cardiocore.scripts.comparison.run import LIBRELANE, Figure, Run


def names(pattern: str, key: str) -> bool:
    """`cells` names `uart.cells` too, and `*` stands for anything."""
    return any(fnmatchcase(name.lower(), pattern.lower()) for name in (key, bare_name(key)))


@dataclass(frozen=True)
class Tolerance:
    """`--tolerance [KEY=]N[%]`. `amount` is in % if `relative`, else in the figure's unit."""

    amount: float
    relative: bool = True
    pattern: str | None = None

    @classmethod
    def parse(cls, text: str) -> Self:
        pattern, equals, number = (part.strip() for part in text.rpartition("="))
        try:
            amount = float(number.removesuffix("%"))
        except ValueError:
            amount = math.nan
        if not 0 <= amount < math.inf or (equals and not pattern):
            raise InputError(f"--tolerance {text}: write it as 2%, KEY=2% or KEY=0.5")
        relative = number.endswith("%")
        if amount and not (relative or pattern):
            raise InputError(
                f"--tolerance {text}: figures differ in unit, so write {number}% or KEY={number}"
            )
        return cls(amount, relative, pattern or None)

    def __str__(self) -> str:
        return f"{self.amount:g}{'%' * self.relative}"

    def allowance(self, scale: float) -> float:
        allowed = self.amount / 100 * abs(scale) if self.relative else self.amount
        # A change of exactly the tolerance passes, however the floats round.
        return allowed + 1e-12 * abs(scale)


def tolerance_for(key: str, tolerances: list[Tolerance]) -> Tolerance:
    """The last that names the figure, else the last that names none, else 1%."""
    own = [each for each in tolerances if each.pattern and names(each.pattern, key)]
    return (own or [Tolerance(1), *(each for each in tolerances if not each.pattern)])[-1]


class Outcome(StrEnum):
    REGRESSION = "REGRESSION"
    MISSING = "MISSING"
    BETTER = "better"
    OK = "ok"
    MEETS = "meets timing"
    NOT_COMPARABLE = "not comparable"
    UNCHECKED = "not judged"
    ONLY_IN_A = "only in A"
    ONLY_IN_B = "only in B"
    IGNORED = "ignored"


FAILURES = (Outcome.REGRESSION, Outcome.MISSING)
CHECKED = (*FAILURES, Outcome.BETTER, Outcome.OK, Outcome.MEETS)


@dataclass(frozen=True)
class Row:
    key: str
    a: Figure
    b: Figure
    outcome: Outcome
    reason: str = ""
    # Whether B misses a timing constraint that A met.
    violated: bool = False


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


def _meets_timing(key: str, goal: Goal | None, run: Run, asked_by: Run) -> bool | None:
    """Whether this slack or Fmax of `run` meets the constraint of `asked_by`, if that is known."""
    value = run.figures.get(key) or 0
    if goal in (Goal.SETUP_SLACK, Goal.HOLD_SLACK):
        return value >= 0
    if bare_name(key) == "fmax_mhz" and (period := _period_ns(key, asked_by)):
        return value * period >= 1000
    return run.fast_enough.get(key)


def _moved(goal: Goal, a: float, b: float, allowance: float) -> Outcome:
    worsening = goal.loss(b) - goal.loss(a)
    # A failed check is no matter of degree.
    if abs(worsening) <= (0 if goal is Goal.TRUE else allowance):
        return Outcome.OK
    return Outcome.REGRESSION if worsening > 0 else Outcome.BETTER


def assess(key: str, a: Run, b: Run, tolerance: Tolerance) -> Row:
    """One of the runs must define the figure."""
    before, after = a.figures.get(key), b.figures.get(key)
    if key in DECAP_KEYS and a.kind == "asic":
        # Our estimate has no decap.
        before = 0
    goal, row = goal_of(key), partial(Row, key, before, after)
    if goal is Goal.TRUE and before is None and not after:
        return row(Outcome.REGRESSION)
    if before is None:
        return row(Outcome.ONLY_IN_B)
    if after is None:
        # B fails for lacking a figure, unless no file of its kind has it.
        expected = a.kind == b.kind or (spans_layout(a, b) and key in SHARED)
        return row(Outcome.MISSING if expected and key not in b.unstated else Outcome.ONLY_IN_A)
    if reason := _why_not_comparable(key, a, b):
        return row(Outcome.NOT_COMPARABLE, reason)
    # Slack lies near zero once timing is closed, so its measure is the cycle.
    scale = (_period_ns(key, a) if goal is Goal.SETUP_SLACK else None) or before
    met, meets = _meets_timing(key, goal, a, a), _meets_timing(key, goal, b, b)
    if met and meets is False:
        return row(Outcome.REGRESSION, violated=True)
    if goal:
        moved = _moved(goal, before, after, tolerance.allowance(scale))
        # Margin that is lost is no fault, unless a tolerance names the figure.
        spare = meets and _meets_timing(key, goal, b, a) is not False
        if spare and met is False:
            return row(Outcome.BETTER)
        excused = spare and moved is Outcome.REGRESSION and not tolerance.pattern
        return row(Outcome.MEETS if excused else moved)
    if not tolerance.pattern:
        return row(Outcome.UNCHECKED)
    held = abs(after - before) <= tolerance.allowance(scale)
    return row(Outcome.OK if held else Outcome.REGRESSION)
