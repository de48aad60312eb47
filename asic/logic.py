"""Liberty's Boolean functions, as truth tables and probabilities."""

import re
from collections.abc import Mapping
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
