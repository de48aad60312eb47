"""Adam on the cross-entropy of one layer of ReLU units.

It is compiled, because on so small a network a library's overhead takes most of the time.
"""

import numpy as np
from numba import njit
from numpy.typing import NDArray

from cardiocore.models.arrays import Bools, Ints

Singles = NDArray[np.float32]
_BATCH = 512
_PENALTY = 6e-5
_MOMENTUM, _MEMORY = 0.9, 0.999


@njit(cache=True)
def _gradient(layer: Singles, x: Singles, labels: Bools, weights: Singles) -> Singles:
    hidden, outputs = np.ascontiguousarray(layer[:, :-1]), layer[:, -1].copy()
    levels = np.maximum(x @ hidden.T, np.float32(0))
    levels[:, -1] = 1
    chances = (1 + np.tanh(levels @ outputs / 2)) / 2
    errors = ((chances - labels) * weights / weights.sum()).astype(np.float32)
    back = np.outer(errors, outputs) * (levels > 0)
    back[:, -1] = 0
    gradient = np.float32(_PENALTY) * layer
    gradient[:, :-1] += back.T @ x
    gradient[:, -1] += errors @ levels
    return gradient


@njit(cache=True)
def descend(
    layer: Singles, x: Singles, labels: Bools, weights: Singles, order: Ints, rate: float
) -> None:
    """Improves `layer` on the cases in `order`, at a rate that falls to 0.

    A row of `layer` is a unit's weights, and then its gain. The last unit is always 1.
    """
    mean, square = np.zeros(layer.shape), np.zeros(layer.shape)
    steps = len(order) // _BATCH
    for step in range(steps):
        batch = order[step * _BATCH : (step + 1) * _BATCH]
        gradient = _gradient(layer, x[batch], labels[batch], weights[batch])
        mean += (1 - _MOMENTUM) * (gradient - mean)
        square += (1 - _MEMORY) * (gradient**2 - square)
        spread = np.sqrt(square / (1 - _MEMORY ** (step + 1))) + 1e-8
        layer -= (rate * (1 - step / steps) * mean / spread).astype(np.float32)
