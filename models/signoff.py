"""What a core's area and power are held to, and compared with."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Budget:
    """At 130 nm with the default parameters. The instances in `aside` do not count."""

    area_mm2: float
    power_uw: float
    aside: tuple[str, ...] = ()


@dataclass(frozen=True)
class Published:
    """A published design for the same job. `differs` says why it is not like for like."""

    area_mm2: float | None
    power_uw: float
    clock_hz: int | None
    differs: str
    library: str = "UMC 130 nm"
