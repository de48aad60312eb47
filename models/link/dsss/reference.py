"""IEEE 802.15.4's O-QPSK at 2.4 GHz in continuous time, and the error rates of its theory."""

import numpy as np
import scipy
from numpy.typing import NDArray

from cardiocore.models.arrays import Floats, Ints

Signal = NDArray[np.complexfloating]

CHIP_RATE_HZ = 2_000_000
SYMBOL_BITS, SYMBOL_CHIPS = 4, 32
BIT_RATE_HZ = CHIP_RATE_HZ * SYMBOL_BITS // SYMBOL_CHIPS
# The highest channel, where an error in ppm is the most hertz.
CARRIER_HZ = 2.48e9
# Each end may be 40 ppm off.
MOST_OFFSET_PPM = 80
LONG_SPACING_S = 40 * SYMBOL_CHIPS / CHIP_RATE_HZ

_FIRST = np.array([int(chip) for chip in "11011001110000110101001000101110"])
_SHIFTED = np.array([np.roll(_FIRST, 4 * symbol) for symbol in range(8)])
# A row for each symbol, the first chip on the left.
CHIPS = np.vstack([_SHIFTED, _SHIFTED ^ np.arange(SYMBOL_CHIPS) % 2])


def to_symbols(data: bytes) -> Ints:
    octets = np.frombuffer(data, dtype=np.uint8).astype(np.int64)
    return np.column_stack([octets & 15, octets >> 4]).reshape(-1)


def from_symbols(symbols: Ints) -> bytes:
    return (symbols[0::2] | symbols[1::2] << 4).astype(np.uint8).tobytes()


def waveform(symbols: Ints, times: Floats) -> Signal:
    """At `times`, in chips from the start. Each chip is half a sine, two chips long."""
    levels = 2.0 * CHIPS[symbols].reshape(-1) - 1

    def arm(first: int) -> Floats:
        pulse = np.floor((times - first) / 2).astype(np.int64)
        level = np.pad(levels[first::2], 1).take(pulse + 1, mode="clip")
        return level * np.sin(np.pi / 2 * (times - first - 2 * pulse))

    return arm(0) + 1j * arm(1)


def _symbol_snr(ebn0_db: float) -> float:
    return SYMBOL_BITS * 10 ** (ebn0_db / 10)


def orthogonal_symbol_error_rate(ebn0_db: float) -> float:
    """Of 16 orthogonal signals, detected without their phase."""
    k = np.arange(2, len(CHIPS) + 1)
    terms = (
        (-1.0) ** k * scipy.special.comb(len(CHIPS), k) * np.exp(_symbol_snr(ebn0_db) * (1 / k - 1))
    )
    return float(terms.sum() / len(CHIPS))


def symbol_error_bound(ebn0_db: float) -> float:
    """The union bound for the same detector on the standard's signals, which are not orthogonal."""
    times = np.arange(0, SYMBOL_CHIPS + 1, 1 / 8)
    shapes = np.array([waveform(np.array([symbol]), times) for symbol in range(len(CHIPS))])
    products = np.abs(shapes @ shapes.conj().T)
    likeness = products[~np.eye(len(CHIPS), dtype=bool)] / products[0, 0]
    half_snr, apart = _symbol_snr(ebn0_db) / 2, np.sqrt(1 - likeness**2)
    low, high = half_snr * (1 - apart), half_snr * (1 + apart)
    marcum_q = scipy.stats.ncx2.sf(high, 2, low)
    pairs = marcum_q - np.exp(-half_snr) * scipy.special.i0(half_snr * likeness) / 2
    return min(1.0, float(pairs.sum() / len(CHIPS)))
