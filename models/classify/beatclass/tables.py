"""Every number that the classifier computes with, and where it lies in the model's RAM."""

from collections.abc import Mapping
from functools import cache
from itertools import accumulate
from math import prod
from typing import Generic, NamedTuple, TypeVar

import numpy as np
import scipy

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.classify.beatclass import design as d
from cardiocore.models.classify.beatclass.design import Feature
from cardiocore.models.common.wavelets import lowpass_taps

Array = TypeVar("Array", Ints, Floats)


class Front(NamedTuple, Generic[Array]):
    """What turns a beat into features. Training leaves these as `designed_front` gives them."""

    # For the sample that enters the moving average, the one that leaves it, and its middle.
    baseline: Array
    # A row for each section: -a2, -a1, b2, b1, b0.
    biquads: Array
    slope_taps: Array
    # In ms: the first beat's interval, and the longest that counts.
    intervals: Array
    # The least QRS, T, last, slope and P distances, as shares of an energy.
    floors: Array
    # An interval this far under RR_10_S is early; how far under SLOW_RR one counts; the largest
    # change of interval that counts.
    rhythm: Array
    # Its rate, and the entry of `exponential` that limits a step when QRS_OWN is 0.
    template: Array
    # Each tracker's first value; its rate, plus so much for each ms of RR; its largest error.
    initial: Array
    rates: Array
    rates_per_ms: Array
    clips: Array
    # RR_10_S is slow from the first, and fast under the second.
    paces: Array
    # For a slow, a usual and a fast heart: the resampling step, and the segment's first sample.
    steps: Array
    starts: Array
    # Low-pass and high-pass, oldest sample first.
    wavelet: Array
    # The entry of `exponential` that normalises a peak whose logarithm is 0.
    normaliser: Array
    exponential: Array


class Network(NamedTuple, Generic[Array]):
    """What training finds. `priors`, `owners` and `prototypes` have a row for each prototype."""

    components: Array
    projection: Array
    offsets: Array
    # A beat that is further than this from every prototype is Q.
    far: Array
    priors: Array
    owners: Array
    prototypes: Array


SHAPES: Mapping[str, tuple[int, ...]] = {
    "baseline": (3,),
    "biquads": (d.BIQUADS, 5),
    "slope_taps": (2 * d.SLOPE_REACH + 1,),
    "intervals": (2,),
    "floors": (5,),
    "rhythm": (3,),
    "template": (2,),
    **dict.fromkeys(("initial", "rates", "rates_per_ms", "clips"), (d.TRACKERS,)),
    "paces": (2,),
    "steps": (3,),
    "starts": (3,),
    "wavelet": (2, d.WAVELET_TAPS),
    "normaliser": (1,),
    "exponential": (d.EXP_ENTRIES,),
    "components": (d.COMPONENTS, d.COEFFICIENTS),
    "projection": (d.DIMENSIONS, d.FEATURES),
    "offsets": (d.DIMENSIONS,),
    "far": (1,),
    # These two follow from the rest of a model, so its file does not hold them.
    "prototype_count": (1,),
    "labels": (d.MOST_CLASSES + 1,),
    "priors": (d.MOST_PROTOTYPES,),
    "owners": (d.MOST_PROTOTYPES,),
    "prototypes": (d.MOST_PROTOTYPES, d.DIMENSIONS),
}
ADDRESSES = dict(zip(SHAPES, accumulate(map(prod, SHAPES.values()), initial=0), strict=False))
# Outside these, a sum could have no logarithm or a segment could leave the stored signal.
LIMITS: Mapping[str, range] = {
    **dict.fromkeys(("intervals", "floors", "clips", "priors"), range(1 << 15)),
    "steps": range(d.WHOLE_STEP // 2, 5 * d.WHOLE_STEP // 4 + 1),
    "starts": range(-96, -23),
}

_NO_CLIP = 32767 / d.OCTAVE
# First value, rate, time constant in ms, and largest error. Values are in octaves.
_TRACKERS: Mapping[Feature, tuple[float, float, float, float]] = {
    Feature.LAST_RR: (0, 1, np.inf, _NO_CLIP),
    Feature.EARLIER_RR: (0, 1, np.inf, _NO_CLIP),
    Feature.RR_10_S: (0, 0, 10_000, _NO_CLIP),
    Feature.RR_5_MIN: (0, 0, 300_000, _NO_CLIP),
    Feature.SLOW_RR: (0, 1 / 8, np.inf, 0.3),
    Feature.USUAL_RR: (0, 1 / 32, np.inf, 0.1),
    Feature.JITTER: (0.1, 1 / 4, np.inf, 0.04),
    Feature.UNREST: (0.1, 1 / 16, np.inf, _NO_CLIP),
    Feature.EARLY_SHARE: (0, 1 / 16, np.inf, _NO_CLIP),
    Feature.USUAL_P: (0, 1 / 8, np.inf, 0.7),
    Feature.USUAL_MISFIT: (4, 1 / 16, np.inf, _NO_CLIP),
    Feature.USUAL_QRS: (-4, 1 / 8, np.inf, 0.7),
    Feature.LAST_QRS: (-4, 1, np.inf, _NO_CLIP),
}
_STRETCHES = np.array([1.2, 1, 0.8])
# The share of the template's RMS height by which one beat can pull it.
_TEMPLATE_CLIP = 1 / 8
_NORMAL_PEAK = 256


def _biquads() -> Floats:
    """Sá et al.'s Chebyshev II, each section with a gain of 1 at 0 Hz so that none overflows."""
    sections = scipy.signal.cheby2(2 * d.BIQUADS, 80, 45, fs=1000 / d.PERIOD_MS, output="sos")
    b, a = sections[:, :3], sections[:, 3:]
    b = b * (a.sum(axis=1) / b.sum(axis=1))[:, None]
    return np.hstack([-a[:, :0:-1], b[:, ::-1]])


@cache
def designed_front() -> tuple[Front[Ints], Front[Floats]]:
    """The words, and the values that they were rounded from."""
    import pywt

    first, rate, time_ms, clip = np.array(list(_TRACKERS.values())).T
    step = _STRETCHES * 625 / d.PERIOD_MS / d.SEGMENT
    share = d.ONE / d.BASELINE_SAMPLES
    table_top = np.log2(d.ONE) - d.LOG_ZERO / 2
    wavelet = pywt.Wavelet(d.WAVELET)
    values = (
        [share, -share, d.ONE],
        d.ONE * _biquads(),
        d.ONE * np.array([-1.5, -1, 0, 1, 1.5]),
        [800, 3000],
        d.ONE / np.array([128, 512, 128, 128, 128]),
        d.OCTAVE * np.array([0.1, 0.04, 0.25]),
        [d.ONE / 32, d.EXP_OCTAVE * (table_top + np.log2(np.sqrt(len(d.QRS)) / _TEMPLATE_CLIP))],
        d.OCTAVE * first,
        d.ONE * rate,
        d.ONE**2 / time_ms,
        d.OCTAVE * clip,
        d.OCTAVE * (np.log2(d.ONE * 60_000 / np.array([60, 133])) - d.LOG_ZERO),
        d.WHOLE_STEP * step,
        np.rint(-d.SEGMENT_BEFORE * step),
        d.ONE / np.sqrt(2) * np.array([wavelet.dec_lo, wavelet.dec_hi])[:, ::-1],
        [d.EXP_OCTAVE * (d.LOG_ZERO / 2 - np.log2(_NORMAL_PEAK))],
        d.ONE * 2 ** (-np.arange(d.EXP_ENTRIES) / d.EXP_OCTAVE),
    )
    tables: list[Floats] = [np.round(np.array(value, dtype=float), 6) for value in values]
    exact = Front(*tables)
    words = Front(*(np.rint(table).astype(np.int64) for table in exact))
    # Merely rounded, these two would leak an offset.
    words.baseline[2] = d.BASELINE_SAMPLES * words.baseline[0]
    low = lowpass_taps(d.WAVELET, d.ONE.bit_length() - 1)
    words.wavelet[:] = low[::-1], low * (-1) ** np.arange(d.WAVELET_TAPS)
    return words, exact
