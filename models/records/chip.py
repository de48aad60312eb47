"""Between a record's rate and millivolts, and the chip's rate and counts."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.blocks import by_row_number, mapped
from cardiocore.models.errors import InputError
from cardiocore.models.records.leads import STANDARD_LEADS, distinct_names
from cardiocore.models.records.limits import MAX_VALUES, Limit
from cardiocore.models.records.offset import FULL_SCALE_MV, without_offsets
from cardiocore.models.records.record import Integers, Record
from cardiocore.models.records.resample import resampled_blocks, resampled_length
from cardiocore.models.scratch import Spool, joined

COUNTS_PER_MV = 2000.0
MV_PER_COUNT = 1 / COUNTS_PER_MV
_LOWEST, _HIGHEST = -32768, 32767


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
    return Record(
        name=name,
        rate_hz=rate_hz,
        leads=tuple(distinct_names(leads)),
        mv=counts / COUNTS_PER_MV,
        invalid=np.zeros(counts.shape, dtype=np.bool_),
        integers=Integers(counts, (COUNTS_PER_MV,) * width, (0.0,) * width),
        patient=name,
    )
