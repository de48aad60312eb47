"""Twelve leads from I, II and one chest lead, by least squares fitted to the patient."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.blocks import by_row_number, count, spans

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


def _shifted(inputs: Floats | Ints | Bools, taps_ms: Ints, rate_hz: float, at: Ints) -> Floats:
    """The inputs at each tap of the rising rows `at`, side by side, interpolated if need be."""
    reach = math.ceil(np.abs(taps_ms).max() * rate_hz / 1000)
    times = np.arange(max(at[0] - reach, 0), min(at[-1] + reach + 1, len(inputs)))
    near = inputs[times[0] : times[-1] + 1].astype(np.float64)
    terms = (term for taps in taps_ms for term in zip(taps, near.T, strict=True))
    return np.column_stack([np.interp(at + ms * rate_hz / 1000, times, lead) for ms, lead in terms])


def _valid_rows(valid: Bools, width: int, every: int = 1) -> Iterator[Ints]:
    """One in `every` of them, in blocks of rows that hold `width` values. No block is empty."""
    passed = 0
    for span in spans(len(valid), width):
        rows = span.start + np.flatnonzero(valid[span])
        if len(taken := rows[-passed % every :: every]):
            yield taken
        passed += len(rows)


def _on_every_input(taps_ms: tuple[int, ...], inputs: int) -> Ints:
    return np.repeat(np.array(taps_ms)[:, None], inputs, axis=1)


def _placed_taps(
    inputs: Floats, chest_leads: Floats, sent: int, valid: Bools, rate_hz: float, method: str
) -> Ints:
    """Move one tap at a time to the place where the missing leads' mean R² is highest."""
    width, start_ms = inputs.shape[1], TAPS_MS[method]
    start = _on_every_input(start_ms, width)
    if len(start_ms) == 1:
        return start
    everywhere = _on_every_input(PLACES_MS, width)
    parts = [
        (_shifted(inputs, everywhere, rate_hz, rows), np.delete(chest_leads[rows], sent, axis=1))
        for rows in _valid_rows(valid, len(CHEST_LEADS), -(-count(valid) // _PLACING_SAMPLES))
    ]
    design, targets = map(np.vstack, zip(*parts, strict=True))
    spread = targets.std(axis=0)
    cross = design.T @ (targets / np.where(spread > 0, spread, np.inf))
    gram = design.T @ design
    gram += _RIDGE * (gram.diagonal().mean() or 1) * np.eye(len(gram))

    def explained(moves: Ints) -> Floats:
        columns = (moves * width + np.arange(width)).reshape(len(moves), -1)
        weights = np.linalg.solve(gram[columns[:, :, None], columns[:, None]], cross[columns])
        return (weights * cross[columns]).reshape(len(moves), -1).sum(axis=1)

    places = np.searchsorted(PLACES_MS, start)
    for _, lead, tap in np.ndindex(_PLACING_ROUNDS, width, len(start_ms) - 1):
        free = np.setdiff1d(range(len(PLACES_MS)), places[:, lead])
        moves = np.repeat(places[None], 1 + len(free), axis=0)
        moves[1:, 1 + tap, lead] = free
        places = moves[explained(moves).argmax()]
    return np.array(PLACES_MS)[places]


def fit(
    inputs: Floats, chest_leads: Floats, valid: Bools, rate_hz: float, chest: str, method: str
) -> Coefficients:
    """Fit V1 to V6 (`chest_leads`) from I, II and `chest` (`inputs`) on the `valid` samples."""
    sent = CHEST_LEADS.index(chest)
    taps_ms = _placed_taps(inputs, chest_leads, sent, valid, rate_hz, method)
    # The triangle of a QR factorisation stands for all the rows that went into it.
    triangle = np.zeros((0, taps_ms.size + len(CHEST_LEADS)))
    for rows in _valid_rows(valid, triangle.shape[1]):
        block = np.hstack([_shifted(inputs, taps_ms, rate_hz, rows), chest_leads[rows]])
        triangle = np.asarray(np.linalg.qr(np.vstack([triangle, block]), mode="r"))
    design, targets = np.hsplit(triangle, [taps_ms.size])
    rounding = np.finfo(float).eps * count(valid)
    solution = np.linalg.lstsq(design, targets, rcond=rounding)[0].astype(np.float64)
    weights = solution.reshape(*taps_ms.shape, len(CHEST_LEADS))
    # The chest lead that was sent needs no fit.
    weights[:, :, sent] = 0
    weights[0, 2, sent] = 1
    return Coefficients(chest, taps_ms, weights)


def limb_leads(inputs: Floats | Ints) -> Floats:
    return inputs[:, :2] @ np.array(list(LIMB_WEIGHTS.values())).T


def rebuild(inputs: Floats | Ints, rate_hz: float, coefficients: Coefficients) -> Floats:
    """The twelve standard leads, I to V6."""
    weights = coefficients.weights.reshape(-1, len(CHEST_LEADS))

    def twelve(rows: Ints) -> Floats:
        shifted = _shifted(inputs, coefficients.taps_ms, rate_hz, rows)
        return np.hstack([limb_leads(inputs[rows]), shifted @ weights])

    return by_row_number(twelve, len(inputs), len(weights))


def depends_on(invalid: Bools, rate_hz: float, coefficients: Coefficients) -> Bools:
    """Which samples of the twelve leads are made from an `invalid` input, or from nothing."""
    used = coefficients.weights.reshape(-1, len(CHEST_LEADS)) != 0
    limbs = limb_leads(np.eye(invalid.shape[1])) != 0

    def twelve(rows: Ints) -> Bools:
        shifted = _shifted(invalid, coefficients.taps_ms, rate_hz, rows) > 0
        return np.hstack([invalid[rows] @ limbs, shifted @ used | ~used.any(axis=0)])

    return by_row_number(twelve, len(invalid), len(used))
