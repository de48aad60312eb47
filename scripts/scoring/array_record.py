"""A caller's array as a record, checked and bridged as a file's samples are."""

from collections.abc import Sequence
from numbers import Real

import numpy as np
from numpy.typing import ArrayLike

from cardiocore.models.arrays import Floats
from cardiocore.models.errors import InputError
from cardiocore.models.records import Record
from cardiocore.models.records.channels import Samples, millivolts_in
from cardiocore.models.records.leads import distinct_names
from cardiocore.models.records.read import assemble_record
from cardiocore.models.records.record import Limit, check_extent

_NAME = "the signal"
# In a typical stretch of this length, an ECG in mV swings within these bounds by a wide margin.
_STRETCH_S, _LEAST_SWING_MV, _MOST_SWING_MV = 2, 0.01, 100


def _columns(signal: ArrayLike) -> Floats:
    """A copy, shaped (samples, leads)."""
    try:
        given = np.ma.asarray(signal) if np.ma.isMaskedArray(signal) else np.asarray(signal)
    except ValueError:
        raise InputError(f"{_NAME} has rows of different lengths") from None
    if given.dtype.kind not in "iuf" or given.ndim not in (1, 2):
        raise InputError(
            f"{_NAME} must be real numbers, as samples or samples × leads, "
            f"not {given.dtype} of the shape {given.shape}"
        )
    if given.ndim == 2 and 0 < len(given) < given.shape[1]:
        raise InputError(
            f"{_NAME} has the shape {given.shape}, and must be samples × leads; transpose it"
        )
    return np.column_stack([np.ma.filled(given.astype(np.float64), np.nan)])


def _refuse_other_units(mv: Floats, fs: float) -> None:
    stretches = np.array_split(mv, max(round(len(mv) / fs / _STRETCH_S), 1))
    swing = np.median([np.ptp(stretch, axis=0) for stretch in stretches], axis=0).max()
    if swing and not _LEAST_SWING_MV <= swing <= _MOST_SWING_MV:
        raise InputError(
            f"{_NAME} swings by {swing:.3g} in {_STRETCH_S} s, which no ECG in mV does; "
            'convert it, or state its unit, such as units="uV"'
        )


def array_record(
    signal: ArrayLike,
    fs: float | None,
    leads: Sequence[str] | None,
    units: str | None,
    limit: Limit,
) -> Record:
    """NaN and masked values are invalid samples. Nameless leads are ch1, ch2 and so on."""
    values = _columns(signal)
    samples, width = values.shape
    if fs is None or not isinstance(fs, Real):
        raise InputError(f"an array needs its sample rate in Hz, such as fs=360, not fs={fs!r}")
    if leads is not None and len(leads) != width:
        raise InputError(f"{_NAME} has {width} lead(s), but `leads` names {len(leads)}")
    if not (scale := millivolts_in(units or "mV")):
        raise InputError(f"units={units!r} is not a voltage; use V, mV, uV or nV")
    rate_hz, invalid = float(fs), np.isnan(values)
    check_extent(_NAME, samples, width, rate_hz, limit)
    if invalid.all():
        raise InputError(f"{_NAME} has no valid sample")
    names, channels = distinct_names(leads or [""] * width), []
    for column, marks in zip(values.T, invalid.T, strict=True):
        # Whole numbers are kept, as a file's are, for the coder's lossless modes.
        own = np.where(marks, 0, column)
        whole = (own == np.rint(own)).all() and np.abs(own).max() < 2**31
        channels.append(Samples(own.astype(np.int64) if whole else own, marks, rate_hz))
    del values, column  # the channels hold copies
    record = assemble_record(_NAME, names, channels, [scale] * width, rate_hz, samples)
    if units is None:
        _refuse_other_units(record.mv, rate_hz)
    return record
