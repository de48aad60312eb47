"""The burst of words that the Haar classifier sends for each frame, format version 1."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cardiocore.models.analyse.frames import Flag, parse_head
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.classify.haarsvm.reference import STATISTICS
from cardiocore.models.classify.haarsvm.registers import FEATURE_BITS, SCORE_BITS
from cardiocore.models.errors import InputError
from cardiocore.models.streams import signed

_SCORE_WORD = 3


@dataclass(frozen=True)
class FrameReport:
    """`score` is NaN unless the frame was classified.

    `features` is shaped (leads, levels, statistics), and has no leads if the frame is incomplete.
    """

    flags: Flag
    number: int
    samples: int
    score: float
    features: Floats


def parse_report(burst: Sequence[int] | Ints) -> FrameReport:
    """Read one burst, given as signed or unsigned 16-bit words."""
    words = np.asarray(burst, dtype=np.int64) & 0xFFFF
    leads, levels, flags = parse_head(int(words[0]) if len(words) else 0, "haarsvm")
    complete = Flag.INCOMPLETE not in flags
    length = _SCORE_WORD + complete * (1 + leads * levels * len(STATISTICS))
    if len(words) != length:
        raise InputError(f"a haarsvm report has {len(words)} words, not {length}")
    classified = complete and Flag.JUDGED in flags
    score = signed(int(words[_SCORE_WORD])) / (1 << SCORE_BITS) if classified else np.nan
    features = words[_SCORE_WORD + 1 :].reshape(-1, levels, len(STATISTICS)) / (1 << FEATURE_BITS)
    return FrameReport(flags, int(words[1]), int(words[2]), score, features)
