"""Baseline removal on the host, for a signal of which parts never arrived.

The filter reaches 7 s to each side, further than a fragment of event mode is long. So what is
missing is first filled with an estimate of the baseline there: a smoothing spline under tension,
through the means of what did arrive. It follows the wander into a gap, but not the last QRS.
"""

import numpy as np
import scipy

from cardiocore.models.arrays import Bools, Floats
from cardiocore.models.blocks import by_row_number, concatenated, mapped
from cardiocore.models.preproc.baseline import model, reference

# The spline has a knot for each 2^(levels - _KNOT_LEVELS) samples: 64 ms by default.
_KNOT_LEVELS = 4
# The weights of its squared second and first differences, against those of its errors.
_STIFFNESS, _TENSION = 300.0, 3.0


def _spline(sums: Floats, weights: Floats) -> Floats:
    """The knots' values, from each one's mean times its weight."""
    bands = np.zeros((3, len(weights)))
    bands[0] = weights
    for penalty, taps in ((_STIFFNESS, (1, -2, 1)), (_TENSION, (1, -1))):
        rows = len(weights) - len(taps) + 1
        for first, tap in enumerate(taps):
            for offset, other in enumerate(taps[first:]):
                bands[offset, first : first + rows] += penalty * tap * other
    return scipy.linalg.solveh_banded(bands, sums, lower=True)


def _filled(signal: Floats, missing: Bools, step: int) -> Floats:
    def knots(rows: Floats, gone: Bools) -> Floats:
        known = np.column_stack([rows, np.ones(len(rows))]) * ~gone[:, None]
        return np.add.reduceat(known, np.arange(0, len(rows), step)) / step

    # Two knots more, with no weight, so that even the shortest signal has a second difference.
    totals = np.pad(mapped(knots, signal, missing, multiple=step), ((1, 1), (0, 0)))
    values = _spline(totals[:, :-1], totals[:, -1])

    def fill(rows: Floats) -> Floats:
        knot, share = np.divmod((rows[:, None] + 0.5) / step + 0.5, 1)
        before = knot[:, 0].astype(np.int64)
        span = slice(rows[0], rows[-1] + 1)
        spline = (1 - share) * values[before] + share * values[before + 1]
        return np.where(missing[span, None], spline, signal[span])

    return by_row_number(fill, len(signal), signal.shape[1])


def remove_baseline(
    signal: Floats,
    missing: Bools,
    wavelet: str,
    levels: int,
    *,
    start: int = 0,
    ends: bool = True,
    exact: bool = False,
) -> Floats:
    """From a recording's samples from `start` on. Those that are `missing` come out meaningless.

    The recording's own start, and its end if `signal` `ends` there, are mirrored as the core does
    it. With `exact`, the samples are the chip's integers, and so is the arithmetic.
    """
    length, period = len(signal), 1 << levels
    reach = model.delay_samples(wavelet, levels)
    # The filter decimates, so its result depends on where in the recording a sample lies.
    before, after = start - max(start - reach, 0) // period * period, 0 if ends else reach
    if before or after or missing.any():
        leads = signal.shape[1]
        signal = concatenated([np.zeros((before, leads)), signal, np.zeros((after, leads))])
        missing = concatenated([np.ones(before, bool), missing, np.ones(after, bool)])
        signal = _filled(signal, missing, max(period >> _KNOT_LEVELS, 1))
    if exact:
        counts = mapped(lambda rows: np.rint(rows).astype(np.int64), signal)
        level = mapped(np.float64, model.remove_baseline(counts, wavelet, levels))
    else:
        level = reference.remove_baseline(signal, wavelet, levels)
    return level[before : before + length]
