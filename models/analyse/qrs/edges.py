"""Where a lead's signal is not there: before the recording, and where samples are missing."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from cardiocore.models.analyse.qrs import design as d
from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.blocks import mapped
from cardiocore.models.records.gaps import MISSING

_BLOCK_MS = d.GAP_BLOCK * d.TICK_MS


@dataclass(frozen=True)
class Gaps:
    """The first and the last tick of each. The first gap is the time before the recording."""

    first: Ints
    last: Ints

    @classmethod
    def of(cls, samples: Ints | Floats) -> Self:
        def all_missing(block: Ints) -> Bools:
            return np.logical_and.reduceat(block == MISSING, np.arange(0, len(block), _BLOCK_MS))

        missing = mapped(all_missing, samples, multiple=_BLOCK_MS)
        edges = d.GAP_BLOCK * np.flatnonzero(np.diff(missing, prepend=False, append=False))
        return cls(np.append(-(2**62), edges[::2]), np.append(0, edges[1::2]) - 1)

    def latest(self, ticks: Ints) -> Ints:
        """The last tick of a gap that is at or before each of `ticks`."""
        return np.minimum(self.last[np.searchsorted(self.first, ticks, "right") - 1], ticks)

    def ahead_of(self, ticks: Ints) -> Bools:
        """Whether a gap starts within the blocks that hold a beat's T wave."""
        return self.latest((ticks // d.GAP_BLOCK + d.BLOCKS_AHEAD) * d.GAP_BLOCK) > ticks
