"""What the analog front end does for the chip: it takes off each electrode's offset."""

from dataclasses import replace
from functools import partial

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import blocks, by_row_number, in_turn, largest, mapped
from cardiocore.models.records.record import Record

FULL_SCALE_MV = 16.384
# A level is a median of so long, which holds more baseline than beat. A curve needs three.
_LEVEL_S, _LEAST_LEVELS, _LEVELS_A_BLOCK = 2, 3, 8
# A level under this is the heart's own.
_LEAST_OFFSET_MV = 2
# Breathing moves a level by less. More, if it were left in, could pass for a shifted ST.
_LEAST_DRIFT_MV = 4


def _levels(mv: Floats, rate_hz: float) -> tuple[Floats, Floats]:
    """The middle rows of equal stretches that reach both ends, and each lead's level in them."""
    rows = min(max(round(_LEVEL_S * rate_hz), 1), len(mv))
    starts = np.linspace(0, len(mv) - rows, round(len(mv) / rows)).astype(np.int64)
    each = in_turn(starts.tolist(), _LEVELS_A_BLOCK)
    levels = np.array([np.median(mv[at : at + rows], axis=0) for at in each])
    return np.asarray(starts + (rows - 1) / 2, np.float64), levels


def _drift_mv(levels: Floats) -> Floats:
    """How far each lead's levels range, sudden steps aside."""
    from scipy.ndimage import median_filter  # slow to import, and seldom needed

    slopes = median_filter(np.diff(levels, axis=0, prepend=levels[:1]), (3, 1), mode="mirror")
    return np.asarray(np.ptp(np.cumsum(slopes, axis=0), axis=0))


def _past_full_scale(mv: Floats) -> Ints:
    return np.sum([(np.abs(block) > FULL_SCALE_MV).sum(axis=0) for (block,) in blocks(mv)], axis=0)


def _less_curve(mv: Floats, middles: Floats, levels: Floats) -> Floats:
    """Akima's curve is smooth, and does not ring at a step."""
    from scipy.interpolate import Akima1DInterpolator  # slow to import, and seldom needed

    if len(levels) < _LEAST_LEVELS:
        return mapped(lambda block: block - levels.mean(axis=0), mv)
    curve = partial(Akima1DInterpolator(middles, levels), extrapolate=True)
    return mapped(np.subtract, mv, by_row_number(curve, *mv.shape))


def without_offsets(record: Record) -> Record:
    """Each lead that an offset puts past the chip's full scale, without it, and with a warning.

    A steady offset is taken off as one number, which leaves the waveform exact. One that drifts
    is followed. A lead that fits is left as it is, unless it opens with a gap: the chip holds 0
    there, so the offset would be a step.
    """
    if not len(record):
        return record
    opens_late = record.invalid[0]
    if not (opens_late | (largest(np.abs, record.mv) > FULL_SCALE_MV)).any():
        return record
    middles, levels = _levels(record.mv, record.rate_hz)
    offsets = np.median(levels, axis=0).round(3)
    offsets *= np.abs(offsets) > _LEAST_OFFSET_MV
    # On a slope a median lands on whichever wave is in the middle, so the levels are taken twice.
    nearly = _less_curve(record.mv, middles, levels)
    choices = (
        record.mv,
        mapped(lambda mv: mv - offsets, record.mv),
        _less_curve(nearly, *_levels(nearly, record.rate_hz)),
    )
    past = np.array([*map(_past_full_scale, choices)])
    # The plainest that is nearly as good as the best.
    chosen = (past <= 2 * past.min(axis=0)).argmax(axis=0)
    chosen = np.maximum(chosen, opens_late & (offsets != 0))
    chosen += (chosen == 1) & (_drift_mv(levels) > _LEAST_DRIFT_MV)
    if not chosen.any():
        return record
    sizes = [
        f"{offset:.4g}" if choice == 1 else f"{own.min():.4g} to {own.max():.4g}"
        for choice, offset, own in zip(chosen, offsets, levels.T, strict=True)
    ]
    warnings = (
        f"lead {lead}: an offset of {size} mV is taken off, as the chip's front end would"
        for lead, size, choice in zip(record.leads, sizes, chosen, strict=True)
        if choice
    )
    mv = mapped(lambda *each: np.choose(chosen, each), *choices)
    return replace(record, mv=mv, integers=None, warnings=(*record.warnings, *warnings))
