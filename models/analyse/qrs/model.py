"""The bit-true model of `qrs`."""

import numpy as np

from cardiocore.models.analyse.qrs import design as d
from cardiocore.models.analyse.qrs.candidates import TICK, WORD_MAX, find_candidates, tick_count
from cardiocore.models.analyse.qrs.classifier import LONG_AGO, judged_blocks
from cardiocore.models.analyse.qrs.edges import Gaps
from cardiocore.models.analyse.qrs.network import Network, trained
from cardiocore.models.analyse.qrs.report import Flag, Reports, in_rhythm
from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.blocks import concatenated, picked
from cardiocore.models.scratch import joined

_TICKS_A_MINUTE = 60_000 // d.TICK_MS


def beat_ticks(candidates: Ints, network: Network, refuses_steps: bool = True) -> Ints:
    no_truth = np.zeros(0, dtype=bool)
    judged = judged_blocks(candidates, network.weights, network.gains, no_truth, refuses_steps)
    return picked(candidates[:, TICK], np.flatnonzero(joined(scores > 0 for scores, _ in judged)))


def _rates(beats: Ints, follows_on: Bools) -> Ints:
    """After each beat, over the last intervals since one that did not follow on; else 0."""
    number = np.arange(len(beats))
    first = np.maximum.accumulate(np.where(follows_on, 0, number))
    count = np.minimum(number - first, d.RATE_INTERVALS)
    span = np.maximum(beats - beats[number - count], 1)
    return (2 * _TICKS_A_MINUTE * count + span) // (2 * span)


def _beat_reports(beats: Ints, gaps: Gaps, end: int) -> Reports:
    before, opened = np.append(LONG_AGO, beats)[:-1], gaps.latest(beats)
    is_first = before <= opened
    since = np.where(is_first, 0, beats - before)
    cut = is_first & ((opened >= 0) | (beats - opened <= d.CUT_BEFORE))
    cut |= gaps.ahead_of(beats) | (end - beats < d.CUT_AFTER)
    rates = _rates(beats, in_rhythm(d.TICK_MS * since))
    return _reports(Flag.BEAT | Flag.CUT * cut, beats, since, rates)


def _status_reports(beats: Reports, candidates: Ints, gaps: Gaps, end: int) -> Reports:
    ticks = np.append(np.arange(d.STATUS_EVERY - 1, end, d.STATUS_EVERY), end)
    seen = concatenated([np.array([LONG_AGO]), candidates[:, TICK]])
    flat = ticks - seen[np.searchsorted(seen, ticks, "right") - 1] >= d.NO_SIGNAL_AFTER
    opened = gaps.latest(ticks)
    lost = opened > np.append(-1, ticks[:-1])
    flags = Flag.NO_SIGNAL * (flat | lost) | Flag.LOST * lost | Flag.LAST * (ticks == end)

    so_far = np.searchsorted(beats.time_ms, d.TICK_MS * ticks, "right")
    last_beat = np.append(-1, beats.time_ms // d.TICK_MS)[so_far]
    since = gaps.silence(last_beat, ticks) * (np.maximum(last_beat, opened) >= 0)
    last_lost = np.maximum.accumulate(np.where(lost, ticks, -1))
    has_rate = (last_beat > last_lost) & (since <= d.RATE_EXPIRES)
    return _reports(flags, ticks, since, np.append(0, beats.rate_bpm)[so_far] * has_rate)


def _reports(flags: Ints, ticks: Ints, since: Ints, rates: Ints) -> Reports:
    interval_ms, reach_ms = (np.minimum(ms * since, WORD_MAX) for ms in (d.TICK_MS, d.TICK_MS // 2))
    return Reports(np.asarray(flags, np.int64), d.TICK_MS * ticks, interval_ms, rates, reach_ms)


def detect(samples: Ints, refuses_steps: bool = True) -> Reports:
    """`samples` are one lead's. Training takes every beat that the network finds, steps too."""
    end, candidates, gaps = tick_count(len(samples)), find_candidates(samples), Gaps.of(samples)
    ticks = beat_ticks(candidates, trained(), refuses_steps)
    beats = _beat_reports(ticks[ticks <= end], gaps, end)
    statuses = _status_reports(beats, candidates, gaps, end)
    columns = [*map(np.append, vars(beats).values(), vars(statuses).values())]
    order = np.argsort(np.append(beats.time_ms, statuses.time_ms), kind="stable")
    return Reports(*(column[order] for column in columns))
