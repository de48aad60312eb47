"""Where a lead's signal is not there: before the recording, and where samples are missing."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from cardiocore.models.analyse.qrs import design as d
from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.blocks import mapped, spells
from cardiocore.models.records.gaps import MISSING

_BLOCK_MS = d.GAP_BLOCK * d.TICK_MS
_LONG_BEFORE = -(2**59)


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
        edges = [(spell.start, spell.stop) for spell in spells(missing)]
        first, stop = d.GAP_BLOCK * np.array([(_LONG_BEFORE, 0), *edges]).T
        return cls(first, stop - 1)

    def latest(self, ticks: Ints) -> Ints:
        """The last tick of a gap that is at or before each of `ticks`."""
        return np.minimum(self.last[np.searchsorted(self.first, ticks, "right") - 1], ticks)

    def silence(self, beats: Ints, ticks: Ints) -> Ints:
        """The ticks with signal from each beat, or from -1, to a later tick. In a gap it is 0."""
        missing = np.append(0, np.cumsum((self.last - self.first + 1)[1:]))
        before, latest = (np.searchsorted(self.first, at, "right") - 1 for at in (beats, ticks))
        next_start = np.append(self.first, 0)[before + 1]
        forgiven = np.minimum(next_start - 1 - beats, d.FORGIVEN) * (latest > before)
        seen = ticks - beats - (missing[latest] - missing[before]) - forgiven
        return np.where(self.latest(ticks) < ticks, seen, 0)

    def ahead_of(self, ticks: Ints) -> Bools:
        """Whether a gap starts within the blocks that hold a beat's T wave."""
        return self.latest((ticks // d.GAP_BLOCK + d.BLOCKS_AHEAD) * d.GAP_BLOCK) > ticks
