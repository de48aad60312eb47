"""The host's half of the sampler: from the kept samples back to all of them."""

import numpy as np
import scipy

from cardiocore.models.acquire.sampler import tomp
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import by_row_number, in_turn
from cardiocore.models.scratch import joined

# Against one kept sample's squared error: the cost of a squared second difference, and of a
# squared first one. Chosen on every other patient of PTBDB.
_STIFFNESS, _TENSION = 3.0, 1.0
_PILOT_STIFFNESS = 30.0
_ACTIVITY_SAMPLES = 41
# In counts squared; it keeps a lead that is mostly flat from dividing by zero.
_LEAST_ACTIVITY = 1e-3
_BLOCK, _OVERLAP = 8192, 256

_INTERPOLATORS = {
    "pchip": lambda x, y: scipy.interpolate.PchipInterpolator(x, y),
    "cubic": lambda x, y: scipy.interpolate.CubicSpline(x, y, bc_type="natural"),
    "linear": lambda x, y: scipy.interpolate.make_interp_spline(x, y, k=1),
}
RECOVERIES = ("smooth", *_INTERPOLATORS, "tomp")
# Kept samples beside a block. One further away moves a cubic spline by less than rounding.
_MARGIN = 32


def _spline(positions: Ints, values: Floats, stiffness: Floats, tension: Floats) -> Floats:
    """Whittaker's smoother. The weights belong to each sample but the first and the last."""
    inner = len(stiffness)
    bands, target = np.zeros((3, inner + 2)), np.zeros(inner + 2)
    bands[0, positions], target[positions] = 1, values
    for weights, stencil in ((stiffness, (1, -2, 1)), (tension, (1, -1))):
        for column, first in enumerate(stencil):
            for band, second in enumerate(stencil[column:]):
                bands[band, column : column + inner] += first * second * weights
    return scipy.linalg.solveh_banded(bands, target, lower=True)


def _lead(positions: Ints, values: Floats, length: int) -> Floats:
    even = np.ones(length - 2)
    pilot = _spline(positions, values, _PILOT_STIFFNESS * even, 0 * even)
    activity = np.abs(scipy.ndimage.uniform_filter1d(np.diff(pilot, 2) ** 2, _ACTIVITY_SAMPLES))
    calm = 1 / (1 + activity / (np.median(activity) + _LEAST_ACTIVITY))
    return _spline(positions, values, _STIFFNESS * np.sqrt(calm), _TENSION * calm)


def _smoothed(positions: Ints, values: Floats, length: int) -> Floats:
    """By a smoothing spline that is stiff between beats and flexible in the QRS."""

    def recovered(start: int) -> Floats:
        first, stop = max(start - _OVERLAP, 0), min(start + _BLOCK + _OVERLAP, length)
        inside = slice(*np.searchsorted(positions, [first, stop]))
        leads = [_lead(positions[inside] - first, lead, stop - first) for lead in values[inside].T]
        return np.column_stack(leads)[start - first :][:_BLOCK]

    return joined(map(recovered, in_turn(range(0, length, _BLOCK), a_block=8)))


def recover(method: str, positions: Ints, counts: Floats, length: int, ratio: int) -> Floats:
    """`length` samples of each lead, from those at `positions`. `method` is one of RECOVERIES."""
    if len(positions) == 1:
        return np.repeat(counts, length, axis=0)
    if method == "smooth":
        return _smoothed(positions, counts, length)
    if method == "tomp":
        return tomp.recover(positions, counts, length, ratio)

    def interpolated(rows: Ints) -> Floats:
        first, last = np.searchsorted(positions, rows[[0, -1]])
        near = slice(max(first - _MARGIN, 0), last + _MARGIN)
        return _INTERPOLATORS[method](positions[near], counts[near])(rows.clip(max=positions[-1]))

    return by_row_number(interpolated, length, counts.shape[1])
