"""How sparse a signal is in each of design B's 48 wavelets."""

import warnings
from functools import cache

import numpy as np
import pywt
from numpy.lib.stride_tricks import sliding_window_view

from cardiocore.models.arrays import Floats

WAVELETS = (
    *(f"db{order}" for order in range(1, 11)),
    *(f"sym{order}" for order in range(2, 9)),
    *pywt.wavelist("bior"),
    *pywt.wavelist("rbio"),
    "dmey",
)
SEGMENT, OVERLAP = 4096, 256
LEVELS = 8
ENERGY = 0.99
_MODE = "periodization"
_BAND_STARTS = SEGMENT >> np.arange(LEVELS, 0, -1)


def segments(lead: Floats) -> Floats:
    """As rows, each without its mean. Flat ones are left out."""
    rows = sliding_window_view(lead, SEGMENT)[:: SEGMENT - OVERLAP]
    rows = rows[np.ptp(rows, axis=1) > 0]
    return rows - rows.mean(axis=1, keepdims=True)


def _rebuilt(coefficients: Floats, wavelet: str) -> Floats:
    return pywt.waverec(np.split(coefficients, _BAND_STARTS, axis=1), wavelet, _MODE)


@cache
def _atom_norms(wavelet: str) -> Floats:
    """A biorthogonal wavelet's differ from band to band, so its bare coefficients mislead."""
    firsts = np.zeros((LEVELS + 1, SEGMENT))
    firsts[range(LEVELS + 1), [0, *_BAND_STARTS]] = 1
    norms = np.linalg.norm(_rebuilt(firsts, wavelet), axis=1)
    return np.repeat(norms, np.diff([0, *_BAND_STARTS, SEGMENT]))


def sparsity(rows: Floats, wavelet: str, kept: int) -> tuple[Floats, Floats]:
    """For each row: the PRDN, in percent, of what its `kept` largest terms rebuild; and how many
    terms hold ENERGY of the energy of all."""
    with warnings.catch_warnings():
        # A filter longer than the coarsest band wraps round it, which periodization defines.
        warnings.filterwarnings("ignore", message="Level value")
        coefficients = np.hstack(pywt.wavedec(rows, wavelet, _MODE, LEVELS))
    energies = (coefficients * _atom_norms(wavelet)) ** 2
    held = np.sort(energies, axis=1)[:, ::-1].cumsum(axis=1)
    np.put_along_axis(coefficients, energies.argpartition(-kept, axis=1)[:, :-kept], 0, axis=1)
    lost = np.linalg.norm(_rebuilt(coefficients, wavelet) - rows, axis=1)
    terms = 1.0 + np.sum(held < ENERGY * held[:, -1:], axis=1)
    return 100 * lost / np.linalg.norm(rows, axis=1), terms
