"""Exact fractional Gaussian noise, whose Hurst exponent is known."""

import numpy as np

from cardiocore.models.arrays import Floats


def fractional_noise(hurst: float, length: int, seed: int) -> Floats:
    """Unit-variance noise by circulant embedding. Its running sum is fractional Brownian motion."""
    lag = np.arange(length + 1.0)
    power = 2 * hurst
    covariance = (np.abs(lag - 1) ** power - 2 * lag**power + (lag + 1) ** power) / 2
    spectrum = np.fft.irfft(covariance)[: length + 1] * 2 * length
    white = np.random.default_rng(seed).standard_normal(2 * length)
    return np.fft.irfft(np.fft.rfft(white) * np.sqrt(spectrum))[:length]
