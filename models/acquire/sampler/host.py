"""The host's half of the sampler: from the kept samples back to all of them."""

from functools import partial

import numpy as np
from scipy.interpolate import CubicSpline, PchipInterpolator, make_interp_spline

from cardiocore.models.acquire.sampler import smoothing, tomp
from cardiocore.models.arrays import Floats, Ints

_INTERPOLATORS = {
    "pchip": PchipInterpolator,
    "cubic": partial(CubicSpline, bc_type="natural"),
    "linear": partial(make_interp_spline, k=1),
}
RECOVERIES = ("smooth", *_INTERPOLATORS, "tomp")


def recover(method: str, positions: Ints, counts: Floats, length: int, ratio: int) -> Floats:
    """`length` samples of each lead, from those at `positions`. `method` is one of RECOVERIES."""
    if len(positions) == 1:
        return np.repeat(counts, length, axis=0)
    if method == "smooth":
        return smoothing.recover(positions, counts, length)
    if method == "tomp":
        return tomp.recover(positions, counts, length, ratio)
    return _INTERPOLATORS[method](positions, counts)(np.arange(length).clip(max=positions[-1]))
