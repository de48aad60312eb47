"""The burst of words that the gate sends for each frame, format version 1."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cardiocore.models.analyse.frames import Flag, parse_head
from cardiocore.models.analyse.gate.registers import LOG_BITS, SCORE_BITS
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.errors import InputError
from cardiocore.models.streams import Transfers

_SHORT_WORDS, _HEAD_WORDS = 3, 5


@dataclass(frozen=True)
class FrameReport:
    """One frame. An incomplete one has no decision, NaN for its figures, and no log energies.

    `log_energies` is shaped (leads, levels), finest level first, in log2 of counts².
    """

    number: int
    samples: int
    frame: int
    leads: int
    incomplete: bool
    last: bool
    abnormal: bool | None
    flat: bool
    weighted: bool
    score: float
    hurst: float
    log_energies: Floats


def parse_report(words: Sequence[int] | Ints) -> FrameReport:
    """Read one burst, given as signed or unsigned 16-bit words."""
    unsigned = np.asarray(words, dtype=np.int64).astype(np.uint16)
    if len(unsigned) < _SHORT_WORDS:
        raise InputError(f"a gate report has {_SHORT_WORDS} words or more, not {len(unsigned)}")
    head, number, samples = map(int, unsigned[:_SHORT_WORDS])
    leads, levels, flags = parse_head(head, "gate")
    frame, incomplete = 16 << levels, Flag.INCOMPLETE in flags
    length = _SHORT_WORDS if incomplete else _HEAD_WORDS + leads * levels
    if len(unsigned) != length:
        raise InputError(f"the gate report of frame {number} has {len(words)} words, not {length}")
    if samples > frame or incomplete != (samples < frame):
        raise InputError(
            f"the gate report of frame {number} counts {samples} samples of {frame}, "
            f"yet calls the frame {'incomplete' if incomplete else 'complete'}"
        )
    figures = unsigned[_SHORT_WORDS:_HEAD_WORDS].view(np.int16) / (1 << SCORE_BITS)
    score, hurst = (np.nan, np.nan) if incomplete else map(float, figures)
    abnormal = None if incomplete else Flag.ABNORMAL in flags
    last, flat, weighted = (flag in flags for flag in (Flag.LAST, Flag.FLAT, Flag.WEIGHTED))
    logs = unsigned[_HEAD_WORDS:].reshape(-1, levels) / (1 << LOG_BITS)
    place = number, samples, frame, leads, incomplete, last
    return FrameReport(*place, abnormal, flat, weighted, score, hurst, logs)


def parse_reports(output: Transfers) -> list[FrameReport]:
    """Read every burst on the gate's output."""
    return [parse_report(burst) for burst in output.bursts()]
