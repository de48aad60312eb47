"""Twelve leads from I, II and one chest lead, by least squares fitted to the patient."""

from dataclasses import dataclass

import numpy as np

from cardiocore.models.arrays import Bools, Floats, Ints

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
# Where each method's taps start. The first stays; the fit moves the others.
TAPS_MS = {"taps": (0, -8, 8, -16, 16), "published": (0,)}
# Places further out fit one recording better, and the patient's next one worse.
PLACES_MS = (-48, -32, -24, -16, -12, -8, -4, 0, 4, 8, 12, 16, 24, 32, 48)
_PLACING_ROUNDS = 3
_PLACING_SAMPLES = 1 << 15
# Of the inputs' power: keeps a flat or a repeated input from making the placing singular.
_RIDGE = 1e-9


@dataclass(frozen=True)
class Coefficients:
    """`taps_ms[tap, input]` and `weights[tap, input, chest lead]`, on I, II and `chest`."""

    chest: str
    taps_ms: Ints
    weights: Floats


def _shifted(inputs: Floats, taps_ms: Ints, rate_hz: float, at: Ints | None = None) -> Floats:
    """The inputs at each tap, side by side. Taps between samples are interpolated."""
    times = np.arange(len(inputs))
    return np.column_stack(
        [
            np.interp((times if at is None else at) + tap * rate_hz / 1000, times, lead)
            for taps in taps_ms
            for tap, lead in zip(taps, inputs.T, strict=True)
        ]
    )


def _on_every_input(taps_ms: tuple[int, ...], inputs: int) -> Ints:
    return np.repeat(np.array(taps_ms)[:, None], inputs, axis=1)


def _placed_taps(
    inputs: Floats, targets: Floats, rows: Ints, rate_hz: float, start_ms: tuple[int, ...]
) -> Ints:
    """Move one tap at a time to the place where the targets' mean R² is highest."""
    count = inputs.shape[1]
    start = _on_every_input(start_ms, count)
    if len(start_ms) == 1:
        return start
    rows = rows[:: -(-len(rows) // _PLACING_SAMPLES)]
    design = _shifted(inputs, _on_every_input(PLACES_MS, count), rate_hz, rows)
    spread = targets[rows].std(axis=0)
    cross = design.T @ (targets[rows] / np.where(spread > 0, spread, np.inf))
    gram = design.T @ design
    gram += _RIDGE * (gram.diagonal().mean() or 1) * np.eye(len(gram))

    def explained(places: Ints) -> float:
        columns = (places * count + np.arange(count)).ravel()
        weights = np.linalg.solve(gram[np.ix_(columns, columns)], cross[columns])
        return float(np.sum(weights * cross[columns]))

    places = np.searchsorted(PLACES_MS, start)
    for _, lead, tap in np.ndindex(_PLACING_ROUNDS, count, len(start_ms) - 1):
        free = np.setdiff1d(range(len(PLACES_MS)), places[:, lead])
        moves = np.repeat(places[None], 1 + len(free), axis=0)
        moves[1:, 1 + tap, lead] = free
        places = max(moves, key=explained)
    return np.array(PLACES_MS)[places]


def fit(
    inputs: Floats, chest_leads: Floats, valid: Bools, rate_hz: float, chest: str, method: str
) -> Coefficients:
    """Fit V1 to V6 (`chest_leads`) from I, II and `chest` (`inputs`) on the `valid` samples."""
    rows, sent = np.flatnonzero(valid), CHEST_LEADS.index(chest)
    missing = np.delete(chest_leads, sent, axis=1)
    taps_ms = _placed_taps(inputs, missing, rows, rate_hz, TAPS_MS[method])
    design = _shifted(inputs, taps_ms, rate_hz, rows)
    solution = np.linalg.lstsq(design, chest_leads[rows], rcond=None)[0].astype(np.float64)
    weights = solution.reshape(*taps_ms.shape, len(CHEST_LEADS))
    # The chest lead that was sent needs no fit.
    weights[:, :, sent] = 0
    weights[0, 2, sent] = 1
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
