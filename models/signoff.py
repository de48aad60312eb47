"""What a core's scores, area and power are held to, and compared with."""

import math
import operator
from collections.abc import Mapping
from dataclasses import asdict, dataclass

COMPARISONS = {
    ">=": operator.ge,
    "<=": operator.le,
    "==": operator.eq,
    "!=": operator.ne,
    ">": operator.gt,
    "<": operator.lt,
    "=": operator.eq,
}


@dataclass(frozen=True)
class Limit:
    """A target or a published figure that the report shows beside a score. It fails no run."""

    key: str
    comparison: str
    value: float
    source: str

    def __post_init__(self) -> None:
        if self.comparison not in COMPARISONS:
            raise ValueError(f"a limit takes {' '.join(COMPARISONS)}, not {self.comparison!r}")

    def holds_for(self, score: float) -> bool:
        return not math.isnan(score) and COMPARISONS[self.comparison](score, self.value)


@dataclass(frozen=True)
class Budget:
    """For the whole core at 130 nm, with the default parameters and no queue before it."""

    area_mm2: float
    power_uw: float

    def exceeded_by(self, scores: Mapping[str, float | None]) -> dict[str, float]:
        """The limits that these scores are over, by their keys."""
        return {key: limit for key, limit in asdict(self).items() if (scores[key] or 0) > limit}


@dataclass(frozen=True)
class Published:
    """A published design for the same job. `differs` says why it is not like for like."""

    area_mm2: float | None
    power_uw: float
    clock_hz: int | None
    differs: str
    library: str = "UMC 130 nm"
