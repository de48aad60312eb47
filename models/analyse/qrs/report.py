"""The bursts that `qrs` sends."""

from dataclasses import dataclass
from enum import IntFlag
from typing import Self

import numpy as np

from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.blocks import by_row_number, mapped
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
        return type(self)(*mapped(_chosen, chosen, *vars(self).values()).T)

    @property
    def beats(self) -> Self:
        return self.where(self.has(Flag.BEAT))

    def stream(self) -> Beats:
        words = mapped(_words, *vars(self).values()).reshape(-1)
        last = by_row_number(lambda at: at % WORDS == WORDS - 1, len(words))
        return Beats(words, np.broadcast_to(np.int64(0), len(words)), last)


def _chosen(chosen: Bools, *columns: Ints) -> Ints:
    return np.column_stack(columns)[chosen]


def _words(flags: Ints, time_ms: Ints, *rest: Ints) -> Ints:
    head = flags | FORMAT_VERSION << _VERSION_SHIFT
    return np.column_stack([head, time_ms & 0xFFFF, time_ms >> 16 & 0xFFFF, *rest])


def parse_reports(words: Ints) -> Reports:
    if len(words) % WORDS:
        raise InputError(f"{len(words)} words are not whole reports of qrs, which have {WORDS}")
    bursts = np.reshape(words, (-1, WORDS))
    return Reports(*mapped(_fields, bursts).T)


def _fields(bursts: Ints) -> Ints:
    head, low, high, *rest = bursts.T
    if unknown := set((head >> _VERSION_SHIFT).tolist()) - {FORMAT_VERSION}:
        raise InputError(
            f"a report of qrs has version {min(unknown)}; this release reads {FORMAT_VERSION}"
        )
    return np.column_stack([head & (1 << _VERSION_SHIFT) - 1, high << 16 | low, *rest])
