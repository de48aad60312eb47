"""What the analog front end does for the chip: it takes off each electrode's offset."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import blocks, by_row_number, largest, mapped
from cardiocore.models.records.record import Record

FULL_SCALE_MV = 16.384
# A level is a median of so long, which holds more baseline than beat.
_LEVEL_S = 2
# A level under this is the heart's own.
_LEAST_OFFSET_MV = 2


def _levels(mv: Floats, rows: int) -> Iterator[Floats]:
    for (block,) in blocks(mv, multiple=rows):
        yield from (np.median(block[at : at + rows], axis=0) for at in range(0, len(block), rows))


def _past_full_scale(mv: Floats) -> Ints:
    return np.sum([(np.abs(block) > FULL_SCALE_MV).sum(axis=0) for (block,) in blocks(mv)], axis=0)


def _less_drift(mv: Floats, levels: Floats, rows: int) -> Floats:
    """Less a line through the levels, each at the middle of its rows."""
    starts = np.arange(0, len(mv), rows)
    middles = (starts + np.minimum(starts + rows, len(mv)) - 1) / 2
    drift = by_row_number(
        lambda at: np.column_stack([np.interp(at, middles, lead) for lead in levels.T]), *mv.shape
    )
    return mapped(np.subtract, mv, drift)


def without_offsets(record: Record) -> Record:
    """Each lead that an offset puts past the chip's full scale, without it, and with a warning.

    A steady offset is taken off as one number, which leaves the waveform exact. Only one that
    drifts too far for that is followed. A lead that fits is left as it is.
    """
    if not len(record) or (largest(np.abs, record.mv) <= FULL_SCALE_MV).all():
        return record
    rows = max(round(_LEVEL_S * record.rate_hz), 1)
    levels = np.array([*_levels(record.mv, rows)])
    offsets = np.median(levels, axis=0).round(3)
    offsets *= np.abs(offsets) > _LEAST_OFFSET_MV
    choices = (
        record.mv,
        mapped(lambda mv: mv - offsets, record.mv),
        _less_drift(record.mv, levels, rows),
    )
    past = np.array([*map(_past_full_scale, choices)])
    # The plainest that is nearly as good as the best.
    chosen = (past <= 2 * past.min(axis=0)).argmax(axis=0)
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
