"""What the reader of each file format provides."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.records.limits import IN_MEMORY


@dataclass(frozen=True)
class Channel:
    """A signal as the file names it. `unit` is "" where the file states none."""

    name: str
    unit: str
    sensor: str = ""  # what was plugged in, where a file says so apart from the name
    dead: bool = False  # the file says that none of its samples is valid


@dataclass(frozen=True)
class Samples:
    """One channel as stored. In its unit it is (values - zero) / per_unit, where not invalid."""

    values: Ints | Floats
    invalid: Bools
    rate_hz: float
    per_unit: float = 1.0
    zero: float = 0.0
    skew: float = 0.0  # sample k was taken at k + skew, which is within half a sample


class Reader(ABC):
    """Opening reads only the header. `fs` is the rate to use if the file states none."""

    implied_unit = ""  # what the format means by no unit

    def __init__(self, path: Path, fs: float | None) -> None:
        self.path = path
        self.fs = fs
        self.limit = IN_MEMORY
        self.channels: list[Channel] = []
        self.comments: Sequence[str] = ()
        self.patient = ""
        self.warnings: list[str] = []

    @abstractmethod
    def read(self, indices: Sequence[int], seconds: float | None) -> list[Samples]:
        """The chosen channels from the start, for `seconds` at least, or to the end."""
