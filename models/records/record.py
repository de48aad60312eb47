"""A recording in memory, whatever file it came from."""

from dataclasses import dataclass
from pathlib import Path

from cardiocore.models.arrays import Bools, Floats, Ints


@dataclass(frozen=True)
class Integers:
    """A file's own sample values: mV = (values - zero) / per_mv, for each lead."""

    values: Ints
    per_mv: tuple[float, ...]
    zero: tuple[float, ...]


@dataclass(frozen=True)
class Record:
    """Leads in millivolts, shaped (samples, leads) and always finite.

    Where `invalid` is set the file held no voltage, and `mv` and `integers` bridge the gap.
    """

    name: str
    rate_hz: float
    leads: tuple[str, ...]
    mv: Floats
    invalid: Bools
    integers: Integers | None = None
    patient: str = ""
    diagnosis: str = ""
    healthy: bool | None = None
    warnings: tuple[str, ...] = ()
    # The file that it was read from, beside which its annotations lie.
    path: Path | None = None

    def __len__(self) -> int:
        return len(self.mv)

    @property
    def seconds(self) -> float:
        return len(self) / self.rate_hz
