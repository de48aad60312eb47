"""Where each lead moves as fast as a QRS does, whatever its hum, noise and slow baseline."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
import scipy

from cardiocore.models.arrays import Bools, Floats
from cardiocore.models.blocks import mapped
from cardiocore.models.records import Record

_RATE_HZ = 250
_MAINS_HZ = (50, 60)
# The spacings that pick out a QRS; and a T wave, a wide beat or fibrillation.
FAST_SECONDS, SLOW_SECONDS = 0.024, 0.048
# A fourth difference: the baseline remover's tail after a large step passes through a second.
_DIFFERENCE = np.array([1, -4, 6, -4, 1]) / 6
_REFRACTORY_SECONDS = 0.2
# A QRS is compared with the largest within this time to either side.
QRS_CONTEXT_SECONDS = 2.5


def rows_of(record: Record, rows: slice) -> Record:
    return replace(record, mv=record.mv[rows], invalid=record.invalid[rows], integers=None)


def _one_period(samples: float) -> Floats:
    """Weights of 1, between two that make their answer to that period exactly 0."""
    if samples < 2:
        return np.ones(1)
    places = np.arange(int(samples) + 1) - int(samples) / 2
    wave = np.cos(2 * np.pi * places / samples)
    return np.pad(np.ones(len(places) - 2), 1, constant_values=-wave[1:-1].sum() / (2 * wave[0]))


@dataclass(frozen=True)
class Decimated:
    """A record near 250 Hz, with NaN where it is invalid."""

    mv: Floats
    rate_hz: float

    @classmethod
    def of(cls, record: Record) -> Self:
        step = max(round(record.rate_hz / _RATE_HZ), 1)

        def means(mv: Floats, invalid: Bools) -> Floats:
            marked = np.where(invalid, np.nan, mv)
            whole = np.pad(marked, ((0, -len(mv) % step), (0, 0)), "edge")
            return np.mean([whole[phase::step] for phase in range(step)], axis=0)

        return cls(mapped(means, record.mv, record.invalid, multiple=step), record.rate_hz / step)

    def rows(self, seconds: float) -> int:
        return max(round(seconds * self.rate_hz), 1)

    @cached_property
    def smoothed(self) -> Floats:
        """Averaged over a period of each mains frequency."""
        first, second = (_one_period(self.rate_hz / hz) for hz in _MAINS_HZ)
        kernel = np.convolve(first, second)
        return scipy.ndimage.convolve1d(self.mv, kernel / kernel.sum(), axis=0, mode="nearest")

    def activity(self, spacing_s: float = FAST_SECONDS) -> Floats:
        """In mV: about the height of a wave that is two spacings wide."""
        spacing = self.rows(spacing_s)
        kernel = np.zeros(4 * spacing + 1)
        kernel[::spacing] = _DIFFERENCE
        return np.abs(scipy.ndimage.convolve1d(self.smoothed, kernel, axis=0, mode="nearest"))

    def largest_near(self, values: Floats | Bools, seconds: float) -> Floats:
        return scipy.ndimage.maximum_filter1d(
            values, 2 * self.rows(seconds) + 1, axis=0, mode="nearest"
        )

    def swing(self, seconds: float) -> Floats:
        """From the lowest to the highest within so long to either side."""
        highest, lowest = (np.fmax(sign * self.smoothed, -np.inf) for sign in (1, -1))
        return self.largest_near(highest, seconds) + self.largest_near(lowest, seconds)

    def qrs_peaks(self, activity: Floats, least_mv: float, least_share: float) -> Bools:
        """In each column, the peaks that reach so much, and such a share of their neighbours."""
        known = np.nan_to_num(activity)
        least = np.maximum(least_share * self.largest_near(known, QRS_CONTEXT_SECONDS), least_mv)
        return (known >= least) & (known == self.largest_near(known, _REFRACTORY_SECONDS))
