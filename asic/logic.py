"""Liberty's Boolean functions, as truth tables and probabilities."""

from collections.abc import Mapping
from functools import cache
from itertools import product

import numpy as np
from liberty.boolean_functions import parse_boolean_function

from cardiocore.models.arrays import Floats


@cache
def variables(function: str) -> tuple[str, ...]:
    return tuple(sorted(symbol.name for symbol in parse_boolean_function(function).free_symbols))


@cache
def truth_table(function: str) -> tuple[bool, ...]:
    """Bit k of a row's number is the value of the function's variable k."""
    expression = parse_boolean_function(function)
    symbols = sorted(expression.free_symbols, key=lambda symbol: symbol.name, reverse=True)
    rows = product((False, True), repeat=len(symbols))
    return tuple(bool(expression.xreplace(dict(zip(symbols, row, strict=True)))) for row in rows)


def probability(function: str, high: Mapping[str, Floats]) -> Floats:
    """How often it holds, with independent variables. One not in `high` is high half the time."""
    total = np.zeros(1)
    for row in np.flatnonzero(truth_table(function)):
        chance = np.ones(1)
        for bit, name in enumerate(variables(function)):
            share = high.get(name, 0.5)
            chance = chance * (share if row >> bit & 1 else 1 - share)
        total = total + chance
    return total
