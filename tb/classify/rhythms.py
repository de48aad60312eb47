"""Made-up recordings whose beats are of known kinds, in chip counts at 1 kHz."""

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.records.synthetic import Beat

_SHAPES = {
    "N": Beat(qrs_ms=70, qt_ms=360, s_mv=0.2).at([400], 1000),
    "S": Beat(qrs_ms=70, qt_ms=360, s_mv=0.2, p_mv=-0.1, pr_ms=130).at([400], 1000),
    "V": -3 * Beat(qrs_ms=170, qt_ms=440, p_mv=0, t_mv=-0.35).at([400], 1000) // 2,
}


def beat_times(kinds: str, rr_ms: int = 800, early: float = 0.65) -> Ints:
    """S and V come early, and a full pause follows V."""
    shares = [
        early if kind != "N" else 2 - early if before == "V" else 1
        for before, kind in zip(["N", *kinds], kinds, strict=False)
    ]
    return 400 + np.rint(rr_ms * (np.cumsum(shares) - shares[0])).astype(np.int64)


def rhythm(kinds: str, rr_ms: int = 800, early: float = 0.65) -> Ints:
    """With 10 µV of noise."""
    times = beat_times(kinds, rr_ms, early)
    samples = np.random.default_rng(len(kinds)).normal(0, 20, times[-1] + 600)
    for kind, time in zip(kinds, times, strict=True):
        samples[time - 400 : time + 600] += _SHAPES[kind]
    return np.rint(samples).astype(np.int64)
