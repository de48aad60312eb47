"""Twelve leads from I, II and one chest lead, by least squares fitted to the patient."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cardiocore.models.arrays import Bools, Floats

CHEST_LEADS = ("V1", "V2", "V3", "V4", "V5", "V6")
# Einthoven's and Goldberger's relations, as weights on leads I and II.
LIMB_WEIGHTS = {
    "I": (1.0, 0.0),
    "II": (0.0, 1.0),
    "III": (-1.0, 1.0),
    "aVR": (-0.5, -0.5),
    "aVL": (1.0, -0.5),
    "aVF": (-0.5, 1.0),
}
TAPS_MS = {"taps": (-16, -8, 0, 8, 16), "published": (0,)}


@dataclass(frozen=True)
class Coefficients:
    """`weights[tap, input, chest lead]`, on the inputs I, II and `chest`."""

    chest: str
    taps_ms: Sequence[int]
    weights: Floats


def _shifted(inputs: Floats, taps_ms: Sequence[int], rate_hz: float) -> Floats:
    """The inputs at each tap, side by side. Taps between samples are interpolated."""
    times = np.arange(len(inputs))
    return np.column_stack(
        [
            np.interp(times + tap * rate_hz / 1000, times, lead)
            for tap in taps_ms
            for lead in inputs.T
        ]
    )


def fit(
    inputs: Floats, chest_leads: Floats, valid: Bools, rate_hz: float, chest: str, method: str
) -> Coefficients:
    """Fit V1 to V6 (`chest_leads`) from I, II and `chest` (`inputs`) on the `valid` samples."""
    taps_ms = TAPS_MS[method]
    design = _shifted(inputs, taps_ms, rate_hz)[valid]
    solution = np.linalg.lstsq(design, chest_leads[valid], rcond=None)[0].astype(np.float64)
    weights = solution.reshape(len(taps_ms), inputs.shape[1], len(CHEST_LEADS))
    # The chest lead that was sent needs no fit.
    weights[:, :, CHEST_LEADS.index(chest)] = 0
    weights[taps_ms.index(0), 2, CHEST_LEADS.index(chest)] = 1
    return Coefficients(chest, taps_ms, weights)


def limb_leads(inputs: Floats) -> Floats:
    return inputs[:, :2] @ np.array(list(LIMB_WEIGHTS.values())).T


def rebuild(inputs: Floats, rate_hz: float, coefficients: Coefficients) -> Floats:
    """The twelve standard leads, I to V6."""
    weights = coefficients.weights.reshape(-1, len(CHEST_LEADS))
    return np.hstack(
        [limb_leads(inputs), _shifted(inputs, coefficients.taps_ms, rate_hz) @ weights]
    )


def depends_on(invalid: Bools, rate_hz: float, coefficients: Coefficients) -> Bools:
    """Which samples of the twelve leads are made from an `invalid` input, or from nothing."""
    used = coefficients.weights.reshape(-1, len(CHEST_LEADS)) != 0
    shifted = _shifted(invalid.astype(np.float64), coefficients.taps_ms, rate_hz) > 0
    limbs = invalid @ (limb_leads(np.eye(invalid.shape[1])) != 0)
    return np.hstack([limbs, shifted @ used | ~used.any(axis=0)])
