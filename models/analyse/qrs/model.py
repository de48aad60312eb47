"""The bit-true model of `qrs`."""

import numpy as np

from cardiocore.models.analyse.qrs import design as d
from cardiocore.models.analyse.qrs.candidates import TICK, WORD_MAX, find_candidates, tick_count
from cardiocore.models.analyse.qrs.judge import LONG_AGO, judged_blocks
from cardiocore.models.analyse.qrs.network import Network, trained
from cardiocore.models.analyse.qrs.report import Flag, Reports
from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import concatenated, picked
from cardiocore.models.scratch import joined

_TICKS_A_MINUTE = 60_000 // d.TICK_MS


def beat_ticks(candidates: Ints, network: Network) -> Ints:
    judged = judged_blocks(candidates, network.weights, network.gains, np.zeros(0, dtype=bool))
    return picked(candidates[:, TICK], np.flatnonzero(joined(scores > 0 for scores, _ in judged)))


def _rates(beats: Ints) -> Ints:
    """Over the last intervals, after each beat; 0 before the first, and at it."""
    number = np.arange(1, len(beats))
    count = np.minimum(number, d.RATE_INTERVALS)
    span = np.minimum(beats[number] - beats[number - count], WORD_MAX)
    return np.concatenate([[0, 0], (2 * _TICKS_A_MINUTE * count + span) // (2 * span)])


def detect(samples: Ints) -> Reports:
    """`samples` are one lead's."""
    end, candidates = tick_count(len(samples)), find_candidates(samples)
    beats = beat_ticks(candidates, trained())
    beats = beats[beats <= end]
    statuses = np.append(np.arange(d.STATUS_EVERY - 1, end, d.STATUS_EVERY), end)

    seen = concatenated([np.array([LONG_AGO]), candidates[:, TICK]])
    gaps = statuses - seen[np.searchsorted(seen, statuses, "right") - 1]
    status_flags = Flag.NO_SIGNAL * (gaps >= d.NO_SIGNAL_AFTER) | Flag.LAST * (statuses == end)

    ticks = np.concatenate([beats, statuses])
    order = np.argsort(ticks, kind="stable")
    ticks, flags = ticks[order], np.append(np.full(len(beats), Flag.BEAT), status_flags)[order]
    is_beat = order < len(beats)
    so_far = np.cumsum(is_beat)
    before: Ints = so_far - is_beat
    since = np.where(before > 0, ticks - np.append(0, beats)[before], 0)
    return Reports(
        flags.astype(np.int64),
        d.TICK_MS * ticks,
        np.minimum(d.TICK_MS * since, WORD_MAX),
        _rates(beats)[so_far],
        np.minimum(d.TICK_MS // 2 * since, WORD_MAX),
    )
