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
    """For the whole core at 130 nm, with the default parameters and any queue that it needs."""

    area_mm2: float
    power_uw: float

    def held_against(self, scores: Mapping[str, float | None]) -> dict[str, float | None]:
        """The core alone, unless that is over in power and within it behind a queue."""
        area, power, queued = scores["area_mm2"], scores["power_uw"], scores["queued_power_uw"]
        if area and power and queued and queued <= self.power_uw < power:
            area, power = area + (scores["queue_area_mm2"] or 0), queued
        return {"budgeted_area_mm2": area, "budgeted_power_uw": power}

    def exceeded_by(self, scores: Mapping[str, float | None]) -> dict[str, float]:
        """The limits that the budgeted scores are over, by their keys."""
        limits = asdict(self).items()
        return {key: limit for key, limit in limits if (scores[f"budgeted_{key}"] or 0) > limit}


@dataclass(frozen=True)
class Published:
    """A published design for the same job. `differs` says why it is not like for like."""

    area_mm2: float | None
    power_uw: float
    clock_hz: int | None
    differs: str
    library: str = "UMC 130 nm"
