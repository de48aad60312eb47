"""A library's cells, in ns, pF, pJ, µW and µm², and their Boolean functions."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import product
from typing import Any

import numpy as np
from liberty.boolean_functions import parse_boolean_function

from cardiocore.models.arrays import Floats
from cardiocore.models.errors import InputError

# One of sympy's, or a plain bool.
Expression = Any

# The parser knows no bus bits, so `EMA[2]` goes through it as a plain name.
_BIT = "__bit__"


def _bracket(axis: Floats, points: Floats) -> tuple[np.ndarray, np.ndarray, Floats]:
    if len(axis) == 1:
        only = np.zeros(len(points), dtype=np.int64)
        return only, only, np.zeros(len(points))
    low = np.clip(np.searchsorted(axis, points) - 1, 0, len(axis) - 2)
    return low, low + 1, (points - axis[low]) / (axis[low + 1] - axis[low])


@dataclass(frozen=True)
class Table:
    """Values by input slew and output load. Beyond its ends it goes on in a straight line."""

    slews: Floats
    loads: Floats
    values: Floats

    def at(self, slew: Floats, load: Floats) -> Floats:
        top, bottom, down = _bracket(self.slews, slew)
        left, right, across = _bracket(self.loads, load)
        upper = self.values[top, left] * (1 - across) + self.values[top, right] * across
        lower = self.values[bottom, left] * (1 - across) + self.values[bottom, right] * across
        return upper * (1 - down) + lower * down


def mean_at(tables: Sequence[Table], slew: Floats, load: Floats) -> Floats:
    return sum((table.at(slew, load) for table in tables), np.zeros(len(slew))) / len(tables)


@dataclass(frozen=True)
class Arc:
    """From the pin `source` to an output: a table for each edge and each state that has one."""

    source: str
    delays: Sequence[Table]
    slews: Sequence[Table]


@dataclass(frozen=True)
class Energy:
    """Inside the cell, for one rise and one fall of a pin. On an output, `source` caused them."""

    source: str | None
    supply: str | None
    when: str | None
    edges: Sequence[Table]


@dataclass(frozen=True)
class Pin:
    """A pin, or a bus of `width` like pins.

    `indices` are Liberty's numbers for a bus's bits, from `bit_to` to `bit_from`. As in Verilog,
    the rightmost bit is the least significant, whichever way the numbers run.
    """

    name: str
    is_output: bool
    width: int
    capacitance: float
    function: str | None
    arcs: Sequence[Arc]
    energies: Sequence[Energy]
    indices: Sequence[int]

    def bit_name(self, bit: int) -> str:
        return f"{self.name}[{self.indices[bit]}]" if self.indices else self.name


@dataclass(frozen=True)
class FlipFlop:
    """`state` and `inverse` are the names by which the outputs' functions know its value."""

    state: str
    inverse: str
    clock: str
    next_state: str


@dataclass(frozen=True)
class Cell:
    name: str
    area: float
    leakage: float
    pins: Mapping[str, Pin]
    leakage_by_state: Mapping[str, float] = field(default_factory=dict)
    flip_flop: FlipFlop | None = None
    # A latch, a clock gate, a macro or a three-state driver: no function says all that it does.
    opaque: bool = False
    dont_use: bool = False
    # Of a clock gate for rising edges: its clock, enable and output.
    gate_pins: tuple[str, str, str] | None = None

    @property
    def inputs(self) -> list[Pin]:
        return [pin for pin in self.pins.values() if not pin.is_output]

    @property
    def outputs(self) -> list[Pin]:
        return [pin for pin in self.pins.values() if pin.is_output]

    def check_expressions(self) -> None:
        """Now, rather than minutes into a run. An opaque cell's functions are never used."""
        texts = [*self.leakage_by_state, *(e.when for p in self.pins.values() for e in p.energies)]
        if not self.opaque:
            texts += [pin.function for pin in self.outputs]
            texts += [self.flip_flop.clock, self.flip_flop.next_state] if self.flip_flop else []
        try:
            for text in filter(None, texts):
                variables(text)
        except InputError as error:
            raise ValueError(f"in cell {self.name}, {error}") from None


@dataclass(frozen=True)
class WireLoad:
    """A wire's capacitance by its number of sinks; beyond the last, `slope` more for each."""

    name: str
    fanouts: Floats
    capacitances: Floats
    slope: float

    def at(self, fanout: Floats) -> Floats:
        beyond = np.maximum(fanout - self.fanouts[-1], 0) * self.slope
        return np.interp(fanout, [0, *self.fanouts], [0, *self.capacitances]) + beyond


@dataclass(frozen=True)
class Library:
    """One Liberty file."""

    name: str
    volts: float
    celsius: float
    cells: Mapping[str, Cell]
    wire_loads: Mapping[str, WireLoad]
    default_wire_load: str | None


@cache
def _parsed(function: str) -> Expression:
    plain = re.sub(r"(?<=\w)\s*\[\s*(\d+)\s*\]", rf"{_BIT}\1 ", function)
    try:
        return parse_boolean_function(" ".join(plain.replace("\\\n", " ").split()))
    # The parser's errors share no base class.
    except Exception:
        raise InputError(f"{function!r:.80} is not a Boolean expression") from None


def _symbols(expression: Expression) -> dict[str, Expression]:
    found = getattr(expression, "free_symbols", ())
    return dict(sorted((re.sub(rf"{_BIT}(\d+)$", r"[\1]", s.name), s) for s in found))


@cache
def variables(function: str) -> tuple[str, ...]:
    return tuple(_symbols(_parsed(function)))


@cache
def truth_table(function: str) -> tuple[bool, ...]:
    """Bit k of a row's number is the value of the function's variable k."""
    expression = _parsed(function)
    symbols = [*_symbols(expression).values()][::-1]
    rows = product((False, True), repeat=len(symbols))
    return tuple(bool(expression.xreplace(dict(zip(symbols, row, strict=True)))) for row in rows)


@cache
def _split(expression: Expression) -> tuple[str, Expression, Expression] | None:
    """Its first variable, and what is left when that is low and when it is high."""
    for name, symbol in _symbols(expression).items():
        return name, expression.xreplace({symbol: False}), expression.xreplace({symbol: True})
    return None


def probability(function: str, high: Mapping[str, Floats]) -> Floats:
    """How often it holds, with independent variables. One not in `high` is high half the time."""

    # A condition on every bit of a write mask is too wide for a truth table.
    @cache
    def chance(expression: Expression) -> Floats:
        if (split := _split(expression)) is None:
            return np.full(1, float(bool(expression)))
        name, if_low, if_high = split
        share = high.get(name, 0.5)
        return (1 - share) * chance(if_low) + share * chance(if_high)

    return chance(_parsed(function))
