"""The host's half of the band limiter: back to 1 kHz."""

from functools import cache

import numpy as np
import scipy

from cardiocore.models.arrays import Floats
from cardiocore.models.blocks import concatenated, spans
from cardiocore.models.preproc.bandlimit.reference import RATE_HZ, lowpass
from cardiocore.models.scratch import joined

# Received samples on either side of a result.
_REACH = 48
_KAISER_BETA = 5.0
_GRID_POINTS = 8193
# Received samples: those predicted, the predictor's order, and those that it is fitted to.
_PREDICTED, _ORDER, _FITTED = 4, 8, 512


@cache
def _kernel(cutoff_hz: int, decimation: int) -> Floats:
    """Up to the cutoff, the least-squares gain for a white input; above it, none.

    That undoes the droop of the chip's filter, except where an alias has fallen on it.
    """
    hertz, taps = np.linspace(0, RATE_HZ / 2, _GRID_POINTS), lowpass(cutoff_hz, decimation)
    direct, alias = (
        np.abs(scipy.signal.freqz(taps, worN=at, fs=RATE_HZ)[1])
        for at in (hertz, RATE_HZ / decimation - hertz)
    )
    gain = np.where(hertz <= cutoff_hz, direct / (direct**2 + alias**2), 0)
    length, window = 2 * _REACH * decimation + 1, ("kaiser", _KAISER_BETA)
    kernel: Floats = scipy.signal.firwin2(
        length, hertz, gain, nfreqs=_GRID_POINTS, window=window, fs=RATE_HZ
    )
    # Phases that differed in gain would turn an electrode offset into ripple.
    for phase in range(decimation):
        kernel[phase::decimation] /= kernel[phase::decimation].sum()
    return kernel


def _predicted(lead: Floats) -> Floats:
    """A few more samples by linear prediction, as a recording may end in a QRS.

    Yule and Walker's predictor is always stable. It works on steps, so an offset does not count.
    """
    steps = np.pad(np.diff(lead), (_ORDER, 0))
    if not steps.any():
        return np.full(_PREDICTED, lead[-1])
    lags = np.correlate(steps, steps[_ORDER:], "valid")[::-1]
    weights = scipy.linalg.solve_toeplitz(lags[:-1], lags[1:])
    for _ in range(_PREDICTED):
        steps = np.append(steps, weights[::-1] @ steps[-_ORDER:])
    return lead[-1] + np.cumsum(steps[-_PREDICTED:])


def interpolate(received: Floats, cutoff_hz: int, decimation: int, length: int) -> Floats:
    """`length` samples at 1 kHz, aligned with the core's input, from its (samples, leads)."""
    predicted = np.apply_along_axis(_predicted, 0, received[-_FITTED:])
    continued, kernel = concatenated([received, predicted]), _kernel(cutoff_hz, decimation)

    def filled(span: slice) -> Floats:
        first, phase = divmod(span.start, decimation)
        near = np.arange(first - _REACH, span.stop // decimation + _REACH + 1)
        result = scipy.signal.upfirdn(
            kernel, continued[near.clip(0, len(continued) - 1)], decimation, axis=0
        )
        return result[2 * _REACH * decimation + phase :][: span.stop - span.start]

    return joined(map(filled, spans(length, received.shape[1])))
