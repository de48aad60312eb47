"""The low-cost acquisition thesis's targeted orthogonal matching pursuit (TOMP), in db4."""

from functools import cache

import numpy as np
import pywt
import scipy

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import concatenated, in_turn, level_beyond
from cardiocore.models.scratch import joined

# The first coefficients that each searches, the energy that ends it, and its most iterations.
STAGES = ((100, 0.95, 80), (200, 0.97, 80), (500, 0.98, 90), (1000, 0.99, 40), (1500, 1.00, 40))
SEGMENT = 4096
# Dropped from both ends of a segment, where the periodic basis wraps round.
MARGIN = 128
STRIDE = SEGMENT - 2 * MARGIN
LOWPASS_TAPS = 16
# Where a QRS has drawn more atoms than it has samples, plain least squares has no single answer,
# and may swing far between the samples. So the fit pays for its coefficients: this share of a
# sampled atom's energy in the finest band, and an eighth as much in each coarser one.
RIDGE = 0.1
# And no result leaves the range of its segment's samples by more than this share of that range.
HEADROOM = 0.25
_WAVELET, _MODE = "db4", "periodization"


@cache
def _atoms() -> "scipy.sparse.csr_array":
    """The orthonormal basis as columns, coarse to fine, as far as the last stage searches."""
    bands = pywt.wavedec(np.zeros(SEGMENT), _WAVELET, _MODE)
    columns: list[scipy.sparse.csr_array] = []
    for band in bands:
        band[0] = 1
        first = pywt.waverec(bands, _WAVELET, _MODE)
        band[0] = 0
        shifts = np.arange(0, SEGMENT, SEGMENT // len(band))
        support = np.flatnonzero(first)
        rows = (support + shifts[:, None]) % SEGMENT
        places = rows.ravel(), np.repeat(np.arange(len(band)), len(support))
        entries = np.tile(first[support], len(band))
        columns.append(scipy.sparse.csr_array((entries, places), (SEGMENT, len(band))))
    return scipy.sparse.hstack(columns, format="csr")[:, : STAGES[-1][0]]


def pursue(gram: Floats, correlations: Floats, energy: float) -> Floats:
    """The coefficients, from the sampled atoms' Gram matrix and their products with the samples.

    Each chosen atom adds a row to the Cholesky factor, so no least-squares fit is done twice.
    """
    most = sum(iterations for _, _, iterations in STAGES)
    chosen: list[int] = []
    weights, triangle = np.empty(most), np.empty((0, 0))
    for searched, share, iterations in STAGES:
        count = len(chosen)
        factor = np.empty((count + iterations, searched))
        if count:
            factor[:count] = scipy.linalg.solve_triangular(
                triangle, gram[chosen, :searched], trans="T"
            )
        left = correlations[:searched] - weights[:count] @ factor[:count]
        for step in range(count, count + iterations):
            atom = int(np.abs(left).argmax())
            # An atom comes up a second time only when rounding is all that is left.
            if atom in chosen or weights[:step] @ weights[:step] >= share * energy:
                break
            row = gram[atom, :searched] - factor[:step, atom] @ factor[:step]
            factor[step] = row / np.sqrt(row[atom])
            weights[step] = left[atom] / factor[step, atom]
            left -= weights[step] * factor[step]
            chosen.append(atom)
        triangle = factor[: len(chosen), chosen]
    coefficients = np.zeros(len(gram))
    if chosen:
        coefficients[chosen] = scipy.linalg.solve_triangular(triangle, weights[: len(chosen)])
    return coefficients


def _segment(positions: Ints, values: Floats) -> Floats:
    sampled = _atoms()[positions]
    gram = (sampled.T.tocsr() @ sampled).toarray()
    octaves = np.floor(np.log2(np.arange(len(gram)).clip(1)))
    penalty = RIDGE * 8 ** (octaves - octaves[-1]) * len(positions) / SEGMENT
    gram[np.diag_indices(len(gram))] += penalty
    # Else an electrode offset would count as energy explained, and end the early stages at once.
    mean = values.mean(axis=0)
    centred = values - mean
    leads = zip(centred.T @ sampled, np.sum(centred**2, axis=0), strict=True)
    return _atoms() @ np.column_stack([pursue(gram, *lead) for lead in leads]) + mean


def recover(positions: Ints, values: Floats, length: int, ratio: int) -> Floats:
    """`length` samples of each lead, from `values` taken at `positions`, one in every `ratio`."""
    before, after = np.arange(-MARGIN, 0, ratio), np.arange(length, length + SEGMENT, ratio)
    positions = concatenated([before, positions, after])
    values = level_beyond(values, len(before), len(after))
    # An even number of taps is half a sample late, which the mean of two neighbours takes back.
    lowpass = np.convolve(scipy.signal.firwin(LOWPASS_TAPS, 1 / ratio), [0.5, 0.5])

    def recovered(start: int) -> Floats:
        inside = slice(*np.searchsorted(positions, [start, start + SEGMENT]))
        rebuilt = _segment(positions[inside] - start, values[inside])
        low, high = values[inside].min(axis=0), values[inside].max(axis=0)
        room = HEADROOM * (high - low)
        smoothed = scipy.ndimage.convolve1d(rebuilt, lowpass, axis=0)[MARGIN:-MARGIN]
        return smoothed.clip(low - room, high + room)

    starts = in_turn(range(-MARGIN, length - MARGIN, STRIDE), a_block=32)
    return joined(map(recovered, starts))[:length]
