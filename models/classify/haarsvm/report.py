"""The burst of words that the Haar classifier sends for each frame, format version 1."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntFlag

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.classify.haarsvm.reference import STATISTICS
from cardiocore.models.classify.haarsvm.registers import FEATURE_BITS, SCORE_BITS
from cardiocore.models.errors import InputError
from cardiocore.models.streams import signed

VERSION = 1
FRAME_NUMBERS = 1 << 16
_SCORE_WORD = 3


class Flag(IntFlag):
    """The low bits of a burst's first word."""

    ABNORMAL = 1
    INCOMPLETE = 2
    LAST = 4
    FLAT = 8
    JUDGED = 16


@dataclass(frozen=True)
class FrameReport:
    """`score` is NaN unless the frame was judged.

    `features` is shaped (leads, levels, statistics), and has no leads if the frame is incomplete.
    """

    flags: Flag
    number: int
    samples: int
    score: float
    features: Floats


def first_word(leads: int, levels: int, flags: Flag) -> int:
    return VERSION << 12 | leads << 8 | (levels - 1) << 5 | int(flags)


def parse_report(burst: Sequence[int] | Ints) -> FrameReport:
    """Read one burst, given as signed or unsigned 16-bit words."""
    words = np.asarray(burst, dtype=np.int64) & 0xFFFF
    head = int(words[0]) if len(words) else 0
    if head >> 12 != VERSION:
        raise InputError(f"the haarsvm report has format version {head >> 12}, not {VERSION}")
    leads, levels, flags = head >> 8 & 15, (head >> 5 & 7) + 1, Flag(head & 31)
    complete = Flag.INCOMPLETE not in flags
    length = _SCORE_WORD + complete * (1 + leads * levels * len(STATISTICS))
    if len(words) != length:
        raise InputError(f"a haarsvm report has {len(words)} words, not {length}")
    judged = complete and Flag.JUDGED in flags
    return FrameReport(
        flags,
        number=int(words[1]),
        samples=int(words[2]),
        score=signed(int(words[_SCORE_WORD])) / (1 << SCORE_BITS) if judged else np.nan,
        features=words[_SCORE_WORD + 1 :].reshape(-1, levels, len(STATISTICS))
        / (1 << FEATURE_BITS),
    )
