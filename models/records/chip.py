"""Between a record and the chip's input: electrode offsets, rate, counts and missing samples."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.blocks import (
    Array,
    blocks,
    by_row_number,
    count,
    first_where,
    in_turn,
    largest,
    mapped,
    overlapped,
)
from cardiocore.models.errors import InputError
from cardiocore.models.records.leads import STANDARD_LEADS, distinct_names
from cardiocore.models.records.record import MAX_VALUES, Integers, Limit, Record
from cardiocore.models.records.resample import resampled_blocks, resampled_length
from cardiocore.models.scratch import Spool, joined

FULL_SCALE_MV = 16.384
# A level is a median of so long, which holds more baseline than beat. A curve needs three.
_LEVEL_S, _LEAST_LEVELS, _LEVELS_A_BLOCK = 2, 3, 8
# A level under this is the heart's own.
_LEAST_OFFSET_MV = 2
# Breathing moves a level by less. More, if it were left in, could pass for a shifted ST.
_LEAST_DRIFT_MV = 4

COUNTS_PER_MV = 2000.0
MV_PER_COUNT = 1 / COUNTS_PER_MV
_LOWEST, _HIGHEST = -32768, 32767

MISSING = -32768
# A shorter dropout cannot hide a beat, so it keeps the straight line that bridges it.
_SHORTEST_GAP = 101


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


def to_chip(
    record: Record, rate_hz: float = 1000, most_values: int = MAX_VALUES
) -> tuple[Ints, list[str]]:
    """Signed 16-bit counts shaped (samples, leads), and warnings of offsets and saturation."""
    _checked_length(record, rate_hz, most_values)
    fed = without_offsets(replace(record, warnings=()))
    samples, warnings = digitised(fed, rate_hz, most_values)
    return samples, [*fed.warnings, *warnings]


def _checked_length(record: Record, rate_hz: float, most_values: int) -> int:
    length = resampled_length(len(record), record.rate_hz, rate_hz)
    Limit(most_values).check(record.name, length, len(record.leads), rate_hz)
    return length


def digitised(
    record: Record, rate_hz: float = 1000, most_values: int = MAX_VALUES
) -> tuple[Ints, list[str]]:
    """As `to_chip` with no front end, for what a bench adds to a signal on purpose."""
    length = _checked_length(record, rate_hz, most_values)
    samples, clipped = Spool[np.int64](), np.zeros(len(record.leads), np.int64)
    for mv in resampled_blocks(record.mv, record.rate_hz, rate_hz):
        counts = np.rint(mv * COUNTS_PER_MV)
        clipped += np.count_nonzero((counts < _LOWEST) | (counts > _HIGHEST), axis=0)
        samples.append(counts.clip(_LOWEST, _HIGHEST).astype(np.int64))
    warnings = [
        f"lead {lead}: {count} of {length} samples pass the chip's full scale "
        f"of {FULL_SCALE_MV:g} mV and saturate"
        for lead, count in zip(record.leads, clipped, strict=True)
        if count
    ]
    return samples.array(), warnings


def from_chip(samples: Ints | Floats, like: Record, rate_hz: float = 1000) -> Record:
    """Counts as a record with the rate, length, leads and invalid samples of `like`."""
    if samples.ndim != 2 or samples.shape[1] != len(like.leads):
        raise ValueError(f"samples shaped {samples.shape} are not {len(like.leads)} leads")
    blocks = resampled_blocks(samples, rate_hz, like.rate_hz, len(like))
    mv = joined(counts / COUNTS_PER_MV for counts in blocks)
    return replace(like, mv=mv, integers=None, warnings=())


def invalid_at(record: Record, length: int, rate_hz: float = 1000) -> Bools:
    """For `length` samples at the chip's rate, whether the record's nearest one is invalid."""

    def nearest(rows: Ints) -> Bools:
        own = np.rint(rows * record.rate_hz / rate_hz).astype(np.int64)
        return record.invalid[np.minimum(own, len(record) - 1)]

    return by_row_number(nearest, length, len(record.leads))


def millivolts(samples: Ints | Floats) -> Floats:
    """Counts in mV, at the rate that they have."""
    return mapped(lambda counts: counts * MV_PER_COUNT, samples)


def _whole_counts(values: Ints | Floats) -> Ints:
    """Floats that span no more than an ECG does in mV are refused, unless one whole number."""
    if np.issubdtype(values.dtype, np.floating) and values.size:
        span = np.ptp(values, axis=0).max()
        is_whole_level = span == 0 and (values == np.rint(values)).all()
        if not (is_whole_level or 2 * FULL_SCALE_MV < span < np.inf):
            raise InputError(
                "record_of takes whole chip counts of 0.5 µV, and these floats may be mV: "
                f"pass np.rint({COUNTS_PER_MV:g} * mv).astype(int)"
            )
    return values.astype(np.int64)


def record_of(
    samples: Ints,
    leads: Sequence[str] | None = None,
    name: str = "synthetic",
    rate_hz: float = 1000,
) -> Record:
    """A record of chip counts, which `to_chip` gives back exactly. Leads default to I, II, ..."""
    counts = _whole_counts(np.asarray(samples))
    if counts.ndim == 1:
        counts = counts[:, None]
    width = counts.shape[1]
    if leads is None:
        leads = (STANDARD_LEADS + ("",) * width)[:width]
    if len(leads) != width:
        raise ValueError(f"{len(leads)} names for {width} leads")
    names, invalid = tuple(distinct_names(leads)), np.zeros(counts.shape, dtype=np.bool_)
    integers = Integers(counts, (COUNTS_PER_MV,) * width, (0.0,) * width)
    return Record(name, rate_hz, names, counts / COUNTS_PER_MV, invalid, integers, patient=name)


def _any_missing(samples: Array) -> bool:
    return first_where(lambda block: block == MISSING, samples) is not None


def with_gaps_marked(samples: Ints, record: Record) -> Ints:
    """The record's counts at 1 kHz, with MISSING wherever it is invalid for over 100 ms.

    A valid sample at negative full scale is raised by one count.
    """
    if not count(record.invalid) and not _any_missing(samples):
        return samples
    from scipy.ndimage import grey_opening  # slow to import, and seldom needed

    gaps = overlapped(
        lambda invalid: grey_opening(invalid, (_SHORTEST_GAP, 1), mode="constant"),
        invalid_at(record, len(samples)),
        _SHORTEST_GAP,
    )
    return mapped(lambda own, gap: np.where(gap, MISSING, own.clip(MISSING + 1)), samples, gaps)


def _held_blocks(samples: Array) -> Iterator[Array]:
    last = np.zeros_like(samples[:1])
    for (block,) in blocks(samples):
        known = np.concatenate([last, block])
        rows = np.indices(known.shape)[0]
        latest = np.maximum.accumulate(np.where(known == MISSING, 0, rows))
        filled = np.take_along_axis(known, latest, axis=0)
        yield filled[1:]
        last = filled[-1:]


def held(samples: Array) -> Array:
    """The model of `ecg_qrs_hold`: a missing sample takes its lead's last value, at first 0."""
    return joined(_held_blocks(samples)) if _any_missing(samples) else samples
