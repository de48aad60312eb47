"""The bursts that `qrs` sends."""

from dataclasses import dataclass
from enum import IntFlag
from typing import Self

import numpy as np

from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.errors import InputError
from cardiocore.models.streams import Beats

FORMAT_VERSION = 1
WORDS = 6
_VERSION_SHIFT = 12


class Flag(IntFlag):
    BEAT = 1
    NO_SIGNAL = 2
    LAST = 4


@dataclass(frozen=True)
class Reports:
    """One entry for each burst. `interval_ms` is since the last beat, or 0 before the first.

    `reach_ms` leads back from a beat to its boundary with the one before.
    """

    flags: Ints
    time_ms: Ints
    interval_ms: Ints
    rate_bpm: Ints
    reach_ms: Ints

    def __len__(self) -> int:
        return len(self.flags)

    def has(self, flag: Flag) -> Bools:
        return self.flags & flag != 0

    def where(self, chosen: Bools) -> Self:
        return type(self)(*(column[chosen] for column in vars(self).values()))

    @property
    def beats(self) -> Self:
        return self.where(self.has(Flag.BEAT))

    def stream(self) -> Beats:
        head = self.flags | FORMAT_VERSION << _VERSION_SHIFT
        times = self.time_ms & 0xFFFF, self.time_ms >> 16 & 0xFFFF
        words = np.column_stack([head, *times, self.interval_ms, self.rate_bpm, self.reach_ms])
        last = np.arange(words.size) % WORDS == WORDS - 1
        return Beats(words.ravel(), np.zeros(words.size, np.int64), last)


def parse_reports(words: Ints) -> Reports:
    if len(words) % WORDS:
        raise InputError(f"{len(words)} words are not whole reports of qrs, which have {WORDS}")
    head, low, high, interval, rate, reach = np.reshape(words, (-1, WORDS)).T
    if unknown := set((head >> _VERSION_SHIFT).tolist()) - {FORMAT_VERSION}:
        raise InputError(
            f"a report of qrs has version {min(unknown)}; this release reads {FORMAT_VERSION}"
        )
    return Reports(head & (1 << _VERSION_SHIFT) - 1, high << 16 | low, interval, rate, reach)
