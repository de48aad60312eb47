"""The sampling rate, and any dropped rows, from a table's column of times or sample numbers."""

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.errors import InputError
from cardiocore.models.records.table_columns import Column, Role, interval_s
from cardiocore.models.records.units import seconds_in

_DAY_S = 86400
# A factor of 1000, so that exactly one of s, ms, us and ns fits a column without a unit.
_LOWEST_LIKELY_HZ, _HIGHEST_LIKELY_HZ = 20, 20_000
_CLOCK_TOLERANCE = 0.01
_MOST_SAMPLES_A_ROW = 10  # a longer jump is a wrong time, not dropped rows


@dataclass(frozen=True)
class Timing:
    rate_hz: float | None
    places: Ints  # the sample number of each row
    warnings: tuple[str, ...] = ()


def timing_of(path: Path, column: Column, times: Floats, lines: Ints, fs: float | None) -> Timing:
    """`fs` is a rate stated elsewhere. It is the result if the column bears it out."""
    if not (known := np.isfinite(times)).all():
        raise InputError(
            f"{path}, line {lines[known.argmin()]}: column {column.label} has no time; "
            "fill it in or remove the row"
        )
    interval = interval_s(column.unit)
    rows = np.arange(len(times))
    if column.role is Role.CLOCK:
        times = np.unwrap(times, period=_DAY_S)
    if len(times) == 1:
        return Timing(fs, rows)
    noise = 4 * float(np.spacing(np.abs(times).max()))
    elapsed = times - times[0]
    resolution = 0.0 if column.role is Role.INDEX else _resolution(elapsed, noise)
    places = _places(elapsed, resolution, noise)

    warnings: tuple[str, ...] = ()
    if places is None:
        fault = _uneven_step(column, elapsed, lines)
        scale = _seconds_in_unit(column, elapsed[-1] / rows[-1])
        duration = elapsed[-1] * scale if column.role is not Role.INDEX else 0
        if fs is None or not math.isclose(duration * fs, rows[-1], rel_tol=_CLOCK_TOLERANCE):
            raise InputError(
                f"{path}, {fault}; correct it, or remove the column and give the rate with --fs"
            )
        return Timing(fs, rows, (f"{fault}; the rows are taken as evenly spaced",))

    if column.role is Role.INDEX or (not column.unit and np.array_equal(elapsed, places)):
        stated = float(f"{1 / interval:.5g}") if interval else fs
        if stated is None and column.role is Role.TIME:
            raise InputError(
                f"{path}, line {lines[1]}: column {column.label} goes up by 1, which may be a "
                f"sample or a millisecond; give --fs, or name the column '{column.label} (ms)'"
            )
        return Timing(stated, places)

    scale = _seconds_in_unit(column, elapsed[-1] / places[-1])
    if scale != 1 and not seconds_in(column.unit):
        warnings = (f"column {column.label} has no unit, and is taken to count {scale:g} s",)
    rate_hz = _rate(elapsed * scale, places, resolution * scale, noise * scale, fs)
    return Timing(rate_hz, places, warnings)


def _resolution(elapsed: Floats, noise: float) -> float:
    """The last decimal place that the times use."""
    for decimals in range(10):
        if np.abs(elapsed - np.round(elapsed, decimals)).max() <= noise:
            return 10.0**-decimals
    return 0.0


def _spread(elapsed: Floats, places: Ints, period: float | None = None) -> float:
    """How far the times stray from even spacing, peak to peak."""
    if period is None:
        period = np.polyfit(places, elapsed, 1)[0]
    return float(np.ptp(elapsed - places * period))


def _places(elapsed: Floats, resolution: float, noise: float) -> Ints | None:
    """Each row's sample number, or None if rounding, jitter and dropped rows cannot explain it."""
    steps = np.diff(elapsed)
    if steps.min() < 0 or elapsed[-1] == 0:
        return None
    rows = np.arange(len(elapsed))
    usual = float(np.quantile(steps, 0.5, method="lower"))
    long, short = steps > 1.55 * usual, steps < 0.45 * usual
    # Times rounded to about one period have many odd steps. One or two are faults.
    if (long | short).sum() > 2 and _spread(elapsed, rows) <= 1.2 * resolution + noise:
        return rows
    if usual == 0 or short.any():
        return None
    period = steps[~long].mean()
    if elapsed[-1] / period > _MOST_SAMPLES_A_ROW * len(rows):
        return None
    counts = np.where(long, np.rint(steps / period), 1).astype(np.int64)
    places = np.concatenate(([0], np.cumsum(counts)))
    # Many long steps are a change of rate, not the odd dropped row.
    if long.sum() > max(2, len(steps) / 10) or _spread(elapsed, places) > period + resolution:
        return None
    return places


def _uneven_step(column: Column, elapsed: Floats, lines: Ints) -> str:
    steps = np.diff(elapsed)
    usual = np.median(steps)
    worst = int(np.abs(steps - usual).argmax())
    return (
        f"line {lines[worst + 1]}: column {column.label} is not evenly spaced: it moves by "
        f"{steps[worst]:.6g} there, and usually by {usual:.6g}"
    )


def _seconds_in_unit(column: Column, period: float) -> float:
    if column.role is Role.CLOCK:
        return 1.0
    likely = (
        scale
        for scale in (1e-3, 1e-6, 1e-9)
        if 1 / _HIGHEST_LIKELY_HZ <= period * scale < 1 / _LOWEST_LIKELY_HZ and period > 0.1
    )
    return seconds_in(column.unit) or next(likely, 1.0)


def _rate(
    elapsed: Floats, places: Ints, resolution: float, noise: float, fs: float | None
) -> float:
    """The roundest rate that the times allow: 0.000, 0.003, 0.006, 0.008 ... is 360 Hz."""
    fitted = 1 / float(np.polyfit(places, elapsed, 1)[0])
    spread = _spread(elapsed, places, 1 / fitted)
    slack = noise + 1e-12 * elapsed[-1]
    if fs and _spread(elapsed, places, 1 / fs) <= max(2 * spread, resolution) + slack:
        return fs
    allowed = slack + (max(spread, min(resolution, 2 * spread)) if spread > slack else slack)
    rounded = (float(f"{fitted:.{digits}g}") for digits in range(2, 12))
    return next((hz for hz in rounded if _spread(elapsed, places, 1 / hz) <= allowed), fitted)
