"""Moves a probabilistic neural network's projection, prototypes and priors to tell classes apart.

It uses only the arithmetic that IEEE 754 fixes, so every machine finds the same network.
"""

import numpy as np
from numba import njit

from cardiocore.models.arrays import Floats, Ints

_RATE = 0.005
_PROTOTYPE_RATE_FACTOR = 3
_DECAY = 0.02
_LARGEST_PULL = 3.0
# A little of the loss draws each beat to its own prototypes, which gives "far" a meaning.
_COMPACTNESS = 0.003


@njit(cache=True)
def _exp_minus(x: float) -> float:
    """Near exp(-x)."""
    value = max(1 - x / 256, 0.0)
    for _ in range(8):
        value *= value
    return value


@njit(cache=True)
def _apply(matrix: Floats, vector: Floats, out: Floats) -> None:
    for row in range(len(matrix)):
        total = 0.0
        for column in range(len(vector)):
            total += matrix[row, column] * vector[column]
        out[row] = total


@njit(cache=True)
def _kernels(point: Floats, prototypes: Floats, priors: Floats, out: Floats) -> None:
    for number in range(len(priors)):
        total = priors[number]
        for axis in range(len(point)):
            apart = point[axis] - prototypes[number, axis]
            total += apart * apart
        out[number] = total
    nearest = out.min()
    for number in range(len(priors)):
        out[number] = _exp_minus(out[number] - nearest)


@njit(cache=True)
def descend(
    beats: Floats,
    classes: Ints,
    order: Ints,
    noise: Floats,
    projection: Floats,
    prototypes: Floats,
    priors: Floats,
    owners: Ints,
) -> None:
    """One step of cross-entropy for each beat in `order`, with a row of `noise` added to it."""
    beat, kernels = np.empty(beats.shape[1]), np.empty(len(owners))
    point, pull = np.empty(len(projection)), np.empty(len(projection))
    for step, chosen in enumerate(order):
        rate = _RATE * (1 - step / len(order))
        for column in range(len(beat)):
            beat[column] = beats[chosen, column] + noise[step % len(noise), column]
        _apply(projection, beat, point)
        _kernels(point, prototypes, priors, kernels)
        total, own = 0.0, 1e-30
        for number, owner in enumerate(owners):
            total += kernels[number]
            own += kernels[number] * (owner == classes[chosen])
        pull[:] = 0
        for number, owner in enumerate(owners):
            wanted = kernels[number] / own * (owner == classes[chosen])
            error = wanted - kernels[number] / total
            priors[number] -= rate * error
            for axis in range(len(point)):
                force = (
                    2 * (error + _COMPACTNESS * wanted) * (point[axis] - prototypes[number, axis])
                )
                pull[axis] += force
                prototypes[number, axis] += _PROTOTYPE_RATE_FACTOR * rate * force
        for axis, row in enumerate(projection):
            force = min(max(pull[axis], -_LARGEST_PULL), _LARGEST_PULL)
            for column in range(len(beat)):
                row[column] -= rate * (force * beat[column] + _DECAY * row[column])
