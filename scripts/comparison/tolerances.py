"""`--tolerance [KEY=]N[%]`, and the patterns that name figures."""

import math
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Self

from cardiocore.models.errors import InputError
from cardiocore.scripts.comparison.directions import bare_name


def names(pattern: str, key: str) -> bool:
    """`cells` names `uart.cells` too, and `*` stands for anything."""
    return any(fnmatchcase(name.lower(), pattern.lower()) for name in (key, bare_name(key)))


@dataclass(frozen=True)
class Tolerance:
    """`amount` is in per cent if `relative`, else in the figure's unit."""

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


DEFAULT = Tolerance(1)


def tolerance_for(key: str, tolerances: list[Tolerance]) -> Tolerance:
    """The last that names the figure, else the last that names none."""
    own = [each for each in tolerances if each.pattern and names(each.pattern, key)]
    return (own or [DEFAULT, *(each for each in tolerances if not each.pattern)])[-1]
