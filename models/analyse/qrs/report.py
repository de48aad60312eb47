"""The bursts that `qrs` sends."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntFlag
from typing import Self

import numpy as np

from cardiocore.models.analyse.qrs.design import LONGEST_RR, PERIOD_MS
from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.blocks import by_row_number, mapped
from cardiocore.models.errors import InputError
from cardiocore.models.metrics.agreement import mean_or_nan
from cardiocore.models.streams import Transfers

FORMAT_VERSION = 1
WORDS = 6
_VERSION_SHIFT = 12


class Flag(IntFlag):
    BEAT = 1
    NO_SIGNAL = 2
    LAST = 4
    LOST = 8
    CUT = 16


@dataclass(frozen=True)
class Reports:
    """One entry for each burst. `interval_ms` is since the last beat, or 0 if that is unknown.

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
        rows = mapped(lambda keep, *rest: np.column_stack(rest)[keep], chosen, *vars(self).values())
        return type(self)(*rows.T)

    @property
    def beats(self) -> Self:
        return self.where(self.has(Flag.BEAT))

    @property
    def whole(self) -> Bools:
        """Which are beats that no gap or end of the recording cuts."""
        return self.has(Flag.BEAT) & ~self.has(Flag.CUT)

    def stream(self, *more: Ints) -> Transfers:
        """`more` are the columns of words that another core adds to each burst."""
        rows = mapped(_words, *vars(self).values(), *more)
        words, width = rows.reshape(-1), rows.shape[1]
        last = by_row_number(lambda at: at % width == width - 1, len(words))
        return Transfers(words, np.broadcast_to(np.int64(0), len(words)), last)


def in_rhythm(intervals_ms: Ints) -> Bools:
    """Which intervals may enter a rate: those that are known, and no stretch without beats."""
    return (intervals_ms > 0) & (intervals_ms < LONGEST_RR * PERIOD_MS)


def beat_rates_bpm(intervals_ms: Ints) -> Floats:
    """NaN where there is none, which breaks a plot's line."""
    return 60_000 / np.where(in_rhythm(intervals_ms), intervals_ms, np.nan)


def mean_rate_bpm(intervals_ms: Ints) -> float:
    return 60_000 / mean_or_nan(intervals_ms[in_rhythm(intervals_ms)])


def _words(flags: Ints, time_ms: Ints, *rest: Ints) -> Ints:
    head = flags | FORMAT_VERSION << _VERSION_SHIFT
    return np.column_stack([head, time_ms & 0xFFFF, time_ms >> 16 & 0xFFFF, *rest])


def burst_rows(words: Ints, width: int, core: str) -> Ints:
    if len(words) % width:
        raise InputError(f"{len(words)} words are not whole reports of {core}, which have {width}")
    return np.reshape(words, (-1, width))


def check_version(found: Iterable[int], known: int, core: str) -> None:
    if other := set(found) - {known}:
        raise InputError(f"a report of {core} has version {min(other)}; this release reads {known}")


def parse_reports(words: Ints) -> Reports:
    return Reports(*mapped(_fields, burst_rows(words, WORDS, "qrs")).T)


def _fields(bursts: Ints) -> Ints:
    head, low, high, *rest = bursts.T
    check_version((head >> _VERSION_SHIFT).tolist(), FORMAT_VERSION, "qrs")
    return np.column_stack([head & (1 << _VERSION_SHIFT) - 1, high << 16 | low, *rest])
