"""The wavelet transforms and the published method, in floating point.

A transform yields one coefficient for each sample. Position n holds a detail of level 1 + (the
number of ones that end n in binary), or the approximation once that would pass the last level.
Each level is scaled to a gain of one, so coefficients are in the unit of the samples.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pywt

from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.blocks import Array, in_turn, level_beyond, mapped, overlapped
from cardiocore.models.common.wavelets import upfirdn

FRAME = 4096
# Of each level's largest magnitude in a frame; level 1 is dropped.
THRESHOLDS = {2: 0.64, 3: 0.32, 4: 0.16, 5: 0.08}
WORD_BITS = 16

# Of analysis and synthesis together, in samples of one level, for both wavelets.
_DELAY = 7
_FRAMES_A_BLOCK = 16


@dataclass(frozen=True)
class Transform:
    wavelet: str
    levels: int

    def filters(self) -> tuple[Floats, Floats, Floats, Floats]:
        """Low and high analysis taps, then low and high synthesis taps."""
        low, high, to_low, to_high = (
            np.trim_zeros(np.array(taps)) for taps in pywt.Wavelet(self.wavelet).filter_bank
        )
        return low / np.sqrt(2), high / np.sqrt(2), to_low * np.sqrt(2), to_high * np.sqrt(2)

    def details(self, level: int) -> slice:
        return slice((1 << (level - 1)) - 1, None, 1 << level)

    @property
    def approximation(self) -> slice:
        return slice((1 << self.levels) - 1, None, 1 << self.levels)

    @property
    def reach(self) -> int:
        """A sample depends on no coefficient further ahead of it than this."""
        return (_DELAY + 1) * ((1 << self.levels) - 1)

    def analyse(self, signal: Floats) -> Floats:
        """The coefficients of a signal that has always been at its first value."""
        return self._by_blocks(self._analysed, signal)

    def _by_blocks(self, work: Callable[[Array], Array], signal: Array) -> Array:
        return overlapped(work, signal, self.reach, 1 << self.levels)

    def _analysed(self, signal: Floats) -> Floats:
        low, high, _, _ = self.filters()
        coefficients = np.zeros(signal.shape)
        smooth = signal - signal[0]
        for level in range(1, self.levels + 1):
            band = coefficients[self.details(level)]
            band[:] = upfirdn(high, smooth, down=2)[: len(band)]
            smooth = upfirdn(low, smooth, down=2)
        band = coefficients[self.approximation]
        band[:] = smooth[: len(band)] + signal[0]
        return coefficients

    def synthesise(self, coefficients: Floats) -> Floats:
        """The signal. Its last `reach` samples lack some of their coefficients."""
        _, _, low, high = self.filters()
        return self._by_blocks(lambda block: self._expand(block, low, high), coefficients)

    def affected(self, positions: Bools) -> Bools:
        """The samples that depend on any of these positions."""
        _, _, low, high = map(np.abs, self.filters())
        return self._by_blocks(lambda block: self._expand(1.0 * block, low, high) > 0, positions)

    def _expand(self, coefficients: Floats, low: Floats, high: Floats) -> Floats:
        rows = (0, -len(coefficients) % (1 << self.levels))
        whole = np.pad(coefficients, [rows] + [(0, 0)] * (coefficients.ndim - 1))
        smooth = whole[self.approximation]
        for level in range(self.levels, 0, -1):
            finer = np.zeros((2 * len(smooth), *smooth.shape[1:]))
            for taps, band in ((low, smooth), (high, whole[self.details(level)])):
                part = upfirdn(taps, band, up=2)[_DELAY:]
                finer[: len(part)] += part
            smooth = finer
        return smooth[: len(coefficients)]


CDF97 = Transform("bior4.4", 6)
SYM4 = Transform("sym4", 5)


def published(signal: Floats | Ints) -> tuple[Floats, int]:
    """The monitoring SoC paper's method: the signal it returns, and the bits it stores.

    An approximation takes one word, and a detail that is kept two: its value and its position.
    """
    flushed = mapped(lambda block: block.astype(np.float64), level_beyond(signal, 0, SYM4.reach))
    coefficients = SYM4.analyse(flushed)
    words = coefficients[SYM4.approximation].size
    for start in in_turn(range(0, len(coefficients), FRAME), _FRAMES_A_BLOCK):
        coefficients[start : start + FRAME][SYM4.details(1)] = 0
        for level, factor in THRESHOLDS.items():
            band = coefficients[start : start + FRAME][SYM4.details(level)]
            largest = np.abs(band).max(axis=0, initial=0)
            # What would round to a zero word is not stored, or a flat frame would keep its noise.
            band[np.abs(band) < np.maximum(factor * largest, 0.5)] = 0
            words += 2 * int(np.count_nonzero(band))
    return SYM4.synthesise(coefficients)[: len(signal)], WORD_BITS * words
