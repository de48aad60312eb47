"""Where a lead's signal is not there: before the recording, and where samples are missing."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from cardiocore.models.analyse.qrs import design as d
from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.blocks import mapped, true_runs
from cardiocore.models.records.chip import MISSING

_BLOCK_MS = d.GAP_BLOCK * d.PERIOD_MS
_LONG_BEFORE = -(2**59)


@dataclass(frozen=True)
class Gaps:
    """The first and the last time of each. The first gap is the time before the recording."""

    first: Ints
    last: Ints

    @classmethod
    def of(cls, samples: Ints | Floats) -> Self:
        def all_missing(block: Ints) -> Bools:
            return np.logical_and.reduceat(block == MISSING, np.arange(0, len(block), _BLOCK_MS))

        missing = mapped(all_missing, samples, multiple=_BLOCK_MS)
        edges = [(run.start, run.stop) for run in true_runs(missing)]
        first, stop = d.GAP_BLOCK * np.array([(_LONG_BEFORE, 0), *edges]).T
        return cls(first, stop - 1)

    def latest(self, times: Ints) -> Ints:
        """The last time in a gap that is at or before each of `times`."""
        return np.minimum(self.last[np.searchsorted(self.first, times, "right") - 1], times)

    def silence(self, beats: Ints, times: Ints) -> Ints:
        """The samples with signal from each beat, or from -1, to a later time. In a gap it is 0."""
        missing = np.append(0, np.cumsum((self.last - self.first + 1)[1:]))
        before, latest = (np.searchsorted(self.first, at, "right") - 1 for at in (beats, times))
        next_start = np.append(self.first, 0)[before + 1]
        forgiven = np.minimum(next_start - 1 - beats, d.FORGIVEN) * (latest > before)
        seen = times - beats - (missing[latest] - missing[before]) - forgiven
        return np.where(self.latest(times) < times, seen, 0)

    def ahead_of(self, times: Ints) -> Bools:
        """Whether a gap starts within the blocks that hold a beat's T wave."""
        return self.latest((times // d.GAP_BLOCK + d.BLOCKS_AHEAD) * d.GAP_BLOCK) > times
