"""The host's half of the sampler: from the kept samples back to all of them."""

from functools import partial

import numpy as np
from scipy.interpolate import CubicSpline, PchipInterpolator, make_interp_spline

from cardiocore.models.acquire.sampler import smoothing, tomp
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import by_row_number

_INTERPOLATORS = {
    "pchip": PchipInterpolator,
    "cubic": partial(CubicSpline, bc_type="natural"),
    "linear": partial(make_interp_spline, k=1),
}
RECOVERIES = ("smooth", *_INTERPOLATORS, "tomp")
# Kept samples beside a block. One further away moves a cubic spline by less than rounding.
_MARGIN = 32


def recover(method: str, positions: Ints, counts: Floats, length: int, ratio: int) -> Floats:
    """`length` samples of each lead, from those at `positions`. `method` is one of RECOVERIES."""
    if len(positions) == 1:
        return np.repeat(counts, length, axis=0)
    if method == "smooth":
        return smoothing.recover(positions, counts, length)
    if method == "tomp":
        return tomp.recover(positions, counts, length, ratio)

    def interpolated(rows: Ints) -> Floats:
        first, last = np.searchsorted(positions, rows[[0, -1]])
        near = slice(max(first - _MARGIN, 0), last + _MARGIN)
        return _INTERPOLATORS[method](positions[near], counts[near])(rows.clip(max=positions[-1]))

    return by_row_number(interpolated, length, counts.shape[1])
