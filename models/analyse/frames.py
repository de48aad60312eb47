"""What `gate` and `haarsvm` share: frames of samples, and a burst of words for each frame."""

from collections.abc import Callable
from enum import IntFlag

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import Array, mapped
from cardiocore.models.errors import InputError
from cardiocore.models.settings import Parameter
from cardiocore.models.streams import Transfers

FRAME_SIZES = (64, 128, 256, 512, 1024, 2048, 4096)
FRAME = Parameter("FRAME", 4096, FRAME_SIZES, "samples in a frame")
MOST_LEVELS = 8
VERSION = 1
FRAME_NUMBERS = 1 << 16


class Flag(IntFlag):
    """The low bits of a burst's first word. Bit 4 says that the score is a weighted sum."""

    ABNORMAL = 1
    INCOMPLETE = 2
    LAST = 4
    FLAT = 8
    JUDGED = WEIGHTED = 16


def level_count(frame: int) -> int:
    """The wavelet levels that have at least 16 details in a frame."""
    return frame.bit_length() - 5


def by_frame(work: Callable[[Array], Array], samples: Array, frame: int) -> Array:
    """`work` on the whole frames, which it is given a block at a time as (frames, frame, leads)."""
    whole, leads = samples[: len(samples) // frame * frame], samples.shape[1]
    return mapped(lambda block: work(block.reshape(-1, frame, leads)), whole, multiple=frame)


def first_word(leads: int, levels: int, flags: int) -> int:
    return VERSION << 12 | leads << 8 | (levels - 1) << 5 | int(flags)


def frame_bursts(samples: Ints, frame: int, flags: Ints, figures: Ints) -> Transfers:
    """One recording's unsigned words. `flags` and `figures` have a row for each whole frame."""
    leads, levels, bursts = samples.shape[1], level_count(frame), []
    for number, start in enumerate(range(0, len(samples), frame)):
        count = min(frame, len(samples) - start)
        last = Flag.LAST * (start + count == len(samples))
        own, rest = (flags[number], figures[number]) if count == frame else (Flag.INCOMPLETE, ())
        words = [first_word(leads, levels, last | int(own)), number % FRAME_NUMBERS, count, *rest]
        bursts.append(Transfers.of(np.array(words) & 0xFFFF))
    return Transfers.join(bursts or [Transfers.of([])])


def parse_head(word: int, core: str) -> tuple[int, int, Flag]:
    """The leads, the levels and the flags in a burst's first word."""
    if word >> 12 != VERSION:
        raise InputError(f"the {core} report has format version {word >> 12}, not {VERSION}")
    return word >> 8 & 15, (word >> 5 & 7) + 1, Flag(word & 31)
