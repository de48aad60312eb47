"""The bit-true front half of `qrs`: from samples to the peaks that may be beats."""

import numpy as np
from numba import njit

from cardiocore.models.analyse.qrs import design as d
from cardiocore.models.analyse.qrs.edges import Gaps
from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import concatenated, mapped, overlapped, spans
from cardiocore.models.records.gaps import held
from cardiocore.models.scratch import Spool

# Columns of a candidate. The first six are in the order of the network's inputs. OPENED is the
# last tick, up to its own, at which there was no signal.
SLOPE, NARROW, MIDDLE, WIDE, ROUGHNESS, STEP, SIGN, TICK, OPENED = range(9)
WORD_MAX = 32767
_HISTORY = 64


@njit(cache=True)
def log(value: int) -> int:
    """64 (log2 |value| - 3), in 16 straight steps an octave; a straight line under 32."""
    size, octaves = min(abs(value), WORD_MAX), 0
    while size >= 32:
        size, octaves = size >> 1, octaves + 1
    return d.OCTAVE * octaves + 4 * size


@njit(cache=True)
def scaled(total: int) -> int:
    """A 64th, toward zero, so that a negated lead gives the same beats."""
    return total >> 6 if total >= 0 else -(-total >> 6)


def tick_count(samples: int) -> int:
    """The group of four that holds the last sample is left out."""
    return (samples - 1) // d.TICK_MS


def _scaled_all(totals: Ints) -> Ints:
    return np.sign(totals) * (np.abs(totals) >> 6)


def _means(samples: Ints) -> Ints:
    return _scaled_all(8 * samples.reshape(-1, d.TICK_MS).sum(axis=1))


def _smoothed(means: Ints) -> Ints:
    return _scaled_all(2 * np.convolve(means, d.SMOOTHING))


def _trace(samples: Ints) -> Ints:
    """Level before the recording and after it, for as long as the verdicts take."""
    whole, first = samples[: d.TICK_MS * tick_count(len(samples))], _means(samples[: d.TICK_MS])
    means = mapped(lambda block: _means(block) - first, whole, multiple=d.TICK_MS)
    before = np.zeros(_HISTORY, np.int64)
    after = np.resize(np.append(before, means[-d.REPEATED :])[-d.REPEATED :], d.DELAY + 1)
    return overlapped(_smoothed, concatenated([before, means, after]), len(d.SMOOTHING))


@njit(cache=True)
def _bend(trace: Ints, at: int, reach: int) -> int:
    return 2 * trace[at] - trace[at - reach] - trace[at + reach]


@njit(cache=True)
def _describe(trace: Ints, at: int, row: Ints) -> None:
    slope = roughness = 0
    for tick in range(at - d.SLOPE_REACH, at + d.SLOPE_REACH, 2):
        slope += abs(trace[tick] - trace[tick + 2])
    for tick in range(at - d.ROUGHNESS_REACH, at + d.ROUGHNESS_REACH, 2):
        roughness += abs(_bend(trace, tick, 2))
    row[SLOPE] = log(slope) - d.USUAL_SLOPE
    row[NARROW] = log(_bend(trace, at, d.NARROW)) - d.USUAL_NARROW
    row[MIDDLE] = log(_bend(trace, at, d.MIDDLE)) - d.USUAL_MIDDLE
    row[WIDE] = log(_bend(trace, at, d.WIDE)) - d.USUAL_WIDE
    row[ROUGHNESS] = log(roughness) - d.USUAL_ROUGHNESS
    row[STEP] = log(trace[at + d.STEP] - trace[at - d.STEP]) - d.USUAL_STEP
    row[SIGN] = d.OCTAVE if _bend(trace, at, d.MIDDLE) > 0 else -d.OCTAVE
    row[TICK] = at - _HISTORY - d.SMOOTHING_DELAY


@njit(cache=True)
def _peaks(trace: Ints, start: int, stop: int, best: int, best_at: int) -> tuple[Ints, int, int]:
    """Those that are settled from `start` to `stop`, and the highest that is not yet."""
    found = np.zeros(((stop - start) // d.HOLD + 1, OPENED + 1), np.int64)
    count = 0
    for at in range(max(start, _HISTORY - d.MIDDLE), min(stop, len(trace) - d.MIDDLE)):
        height = min(abs(_bend(trace, at, d.MIDDLE)), WORD_MAX)
        if height > best:
            best, best_at = height, at
        elif at - best_at >= d.HOLD:
            if best >= d.FLOOR:
                _describe(trace, best_at, found[count])
                count += 1
            best = 0
    return found[:count], best, best_at


def find_candidates(samples: Ints) -> Ints:
    """One row for each. Some may lie just before the recording, or after it."""
    if not tick_count(len(samples)):
        return np.zeros((0, OPENED + 1), np.int64)
    trace, candidates, best, best_at = _trace(held(samples)), Spool[np.int64](), 0, 0
    gaps = Gaps.of(samples)
    for span in spans(len(trace)):
        found, best, best_at = _peaks(trace, span.start, span.stop, best, best_at)
        found[:, OPENED] = gaps.latest(found[:, TICK])
        candidates.append(found.copy())
    return candidates.array()
