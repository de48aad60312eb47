"""A sampling rate, and the rows that were lost, from the times that a real clock gave the rows.

Such times are rounded, drift, and come late or in bursts, but never early. So the least delayed
rows, here called "prompt", trace the true clock. Rows were lost only where all later ones are late.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from cardiocore.models.arrays import Floats, Ints

RATE_TOLERANCE = 0.01
MOST_SAMPLES_A_ROW = 10  # a longer jump is a wrong time, not lost rows
_LONGEST_BURST_S = 2.5
_STRETCH_S, _STRETCH_TOLERANCE = 5, 0.05  # a stretch further from the mean rate is at another
_FEWEST_UNEVEN_ROWS = 100
_MOST_GAPS_A_ROW = 0.1  # more are a change of rate


@dataclass(frozen=True)
class Fit:
    rate_hz: float
    places: Ints  # the sample number of each row
    doubt: float  # how far the true rate may be from it, as a fraction
    even: bool  # whether rounding alone explains the times


@dataclass(frozen=True)
class _Clock:
    period_s: float
    lsb_s: float  # the last decimal place that the times use
    burst: int  # the rows that come together
    jitter_s: float = 0
    least_gap_s: float = 0


def fit_clock(times: Floats, noise_s: float, rows: int, nominal_hz: float | None) -> Fit | None:
    """None if no steady rate explains `times`, which start at 0 and are exact to `noise_s`.

    The rate is that of the first `rows` rows, so that an excerpt has the rate of the whole.
    """
    head = times[:rows]
    if head[-1] <= 0 or np.diff(times).min() < -_LONGEST_BURST_S:
        return None
    clock = _estimate(head, noise_s, nominal_hz)
    if clock is None or (places := _places(times, clock)) is None:
        return None
    if _spread(head, places[:rows]) <= min(clock.lsb_s, 2 * clock.period_s) + clock.period_s:
        rate_hz = _even_rate(head, places[:rows], clock.lsb_s, noise_s, nominal_hz)
        fit = Fit(rate_hz, places, 0, even=True)
    elif len(times) >= _FEWEST_UNEVEN_ROWS:
        fit = _mean_rate(head, places, clock)
    else:
        return None
    return fit if _is_steady(times - places / fit.rate_hz, clock) else None


def _estimate(times: Floats, noise_s: float, nominal_hz: float | None) -> _Clock | None:
    lsbs = (10.0**-d for d in range(10) if np.abs(times - np.round(times, d)).max() <= noise_s)
    lsb_s = next(lsbs, 0.0)
    ends = _burst_ends(times, lsb_s, nominal_hz)
    burst = round(float(np.median(np.diff(ends))))
    # A first period may be too short, but one that is too long would hide the gaps.
    reaches = {int(np.clip(len(ends) // 8, 1, 4)), *([1] if burst > 1 else [])}
    # Rounding moves a row by one LSB, or into the next burst.
    slip_s = lsb_s if burst == 1 else 0.6 * float(np.median(np.diff(times[ends]))) / burst
    period_s = min(_usual_period(times, ends, reach, slip_s) for reach in reaches)
    if period_s <= 0:
        return None
    # The true one lies between the promptest rows, leaving out the gaps that the first shows.
    clock = _with_jitter(times, _Clock(period_s, lsb_s, burst))
    prompt = _promptest(times, clock)
    whole = _lost_s(times, prompt, clock) <= clock.least_gap_s
    if (count := np.diff(prompt)[whole].sum()) > len(times) / 2:
        clock = replace(clock, period_s=float(np.diff(times[prompt])[whole].sum() / count))
    return _with_jitter(times, clock) if clock.period_s > 0 else None


def _usual_period(times: Floats, ends: Ints, reach: int, slip_s: float) -> float:
    """From spans of `reach` bursts, leaving out those that hold a gap or a stall."""
    spans, rows = times[ends[reach:]] - times[ends[:-reach]], ends[reach:] - ends[:-reach]
    usual = np.quantile(spans / rows, 0.5, method="lower")
    off = np.abs(spans / rows - usual)
    rounding_s = usual / 2 + min(slip_s, 2 * usual or slip_s)
    kept = off <= 4 * np.median(off) + rounding_s / rows
    return float(spans[kept].sum() / rows[kept].sum())


def _burst_ends(times: Floats, lsb_s: float, nominal_hz: float | None) -> Ints:
    """The last row of each burst, or every row. Pauses end bursts if they recur and fill time."""
    steps, every_row = np.diff(times), np.arange(len(times))
    usual, clipped = float(np.median(steps)), np.minimum(steps, _LONGEST_BURST_S)
    if nominal_hz and abs(usual - 1 / nominal_hz) <= min(usual / 20 + lsb_s / 2, usual / 3):
        return every_row
    # Steps too rare to end bursts are gaps, and must not raise the mean.
    rare = min(int(clipped.sum() / _LONGEST_BURST_S / 3), len(steps) // 2)
    pauses = np.flatnonzero(steps >= 1.9 * clipped.clip(max=np.sort(clipped)[-1 - rare]).mean())
    if len(pauses) < 3:
        return every_row
    cycle_s = np.median(np.diff(times[pauses]))
    regular = np.median(np.abs(steps - usual)) < 0.02 * usual and not nominal_hz
    filling = np.median(steps[pauses]) >= cycle_s * (0.5 if regular else 0.1)
    share = 1 / 3 if len(pauses) > 8 else 0.7  # a few dropouts may fall close together
    recurring = cycle_s <= _LONGEST_BURST_S and len(pauses) * cycle_s >= share * clipped.sum()
    return pauses if filling and recurring else every_row


def _delays(times: Floats, period_s: float) -> Floats:
    """How much later each row is than the promptest one after it, allowing for drift."""
    lags = times - np.arange(len(times)) * period_s * (1 - RATE_TOLERANCE)
    return lags - np.minimum.accumulate(lags[::-1])[::-1]


def _promptest(times: Floats, clock: _Clock) -> Ints:
    rows = np.flatnonzero(_delays(times, clock.period_s) == 0)
    return rows[:-1] if clock.burst > 1 and len(rows) > 2 else rows  # the last burst is cut short


def _lost_s(times: Floats, prompt: Ints, clock: _Clock) -> Floats:
    """The time from each prompt row to the next that the rows between do not account for."""
    return np.diff(times[prompt]) - np.diff(prompt) * clock.period_s * (1 + RATE_TOLERANCE)


def _with_jitter(times: Floats, clock: _Clock) -> _Clock:
    period_s = clock.period_s
    steps = np.diff(times)
    # A row with the next one on its heels is late because it waited in a burst.
    delays = _delays(times, period_s)[:-1][steps >= period_s * (1 if clock.burst > 1 else 0.5)]
    jitter_s = float(np.quantile(delays, 0.95)) if len(delays) else 0.0
    if len(backward := -steps[steps < 0]) > 2:
        jitter_s = max(jitter_s, 1.5 * float(np.quantile(backward, 0.9)))
    if jitter_s > clock.lsb_s / 2:
        jitter_s = max(jitter_s, clock.lsb_s)
    least_s = max(0.55 * period_s, clock.burst * period_s / 2, 1.2 * jitter_s)
    if clock.lsb_s > 0.75 * period_s:
        # Rounded to about a period, a slow clock skips a count at regular intervals.
        prompt = _promptest(times, clock)
        lost_s = _lost_s(times, prompt, clock)
        skips = prompt[:-1][(lost_s > least_s) & (lost_s < 1.5 * period_s)]
        if len(skips) > 2 and np.divide(*np.quantile(np.diff(skips), (0.75, 0.25))) < 1.5:
            least_s = 1.5 * period_s
    return replace(clock, jitter_s=jitter_s, least_gap_s=least_s)


def _places(times: Floats, clock: _Clock) -> Ints | None:
    prompt = _promptest(times, clock)
    gaps = np.flatnonzero(_lost_s(times, prompt, clock) > clock.least_gap_s)
    too_long = times[-1] / clock.period_s > MOST_SAMPLES_A_ROW * len(times)
    if too_long or len(gaps) > max(2, _MOST_GAPS_A_ROW * len(times)):
        return None
    steps = np.diff(times)
    starts = [prompt[i] + 1 + steps[prompt[i] : prompt[i + 1]].argmax() for i in gaps]
    # A gap is as long as the least lag after it is above the least lag before it.
    lags = times / clock.period_s - np.arange(len(times))
    reach = max(5 * clock.burst, 50 if clock.jitter_s > clock.period_s / 2 else 5)
    counts = np.ones(len(times), np.int64)
    bounds = [0, *starts, len(times)]
    for i, caught_up in enumerate(prompt[gaps + 1]):
        previous, start, following = bounds[i : i + 3]
        before = lags[max(previous, start - reach) : start]
        after = lags[start : min(following, caught_up + reach)]
        counts[start] += max(0, round(after.min() - before.min()))
    return np.cumsum(counts) - 1


def _spread(times: Floats, places: Ints, period_s: float | None = None) -> float:
    """How far the times stray from even spacing, peak to peak."""
    if period_s is None:
        period_s = np.polyfit(places, times, 1)[0]
    return float(np.ptp(times - places * period_s))


def _roundings(rate_hz: float) -> list[float]:
    return [float(f"{rate_hz:.{digits}g}") for digits in range(2, 12)]


def _even_rate(
    times: Floats, places: Ints, lsb_s: float, noise_s: float, nominal_hz: float | None
) -> float:
    """The roundest rate that the times allow: 0.000, 0.003, 0.006, 0.008 ... is 360 Hz."""
    fitted = 1 / float(np.polyfit(places, times, 1)[0])
    spread = _spread(times, places, 1 / fitted)
    slack = noise_s + 1e-12 * times[-1]
    if nominal_hz and _spread(times, places, 1 / nominal_hz) <= max(2 * spread, lsb_s) + slack:
        return nominal_hz
    allowed = slack + (max(spread, min(lsb_s, 2 * spread)) if spread > slack else slack)
    return next(
        (hz for hz in _roundings(fitted) if _spread(times, places, 1 / hz) <= allowed), fitted
    )


def _mean_rate(times: Floats, places: Ints, clock: _Clock) -> Fit:
    prompt = _promptest(times, clock)
    first, last = prompt[[0, -1]]
    if last - first < len(times) / 4:
        first, last = 0, len(times) - 1
    span_s = max(times[last] - times[first], clock.period_s)
    mean_hz = float((places[last] - places[first]) / span_s)
    doubt = float((clock.jitter_s + clock.period_s) / span_s)
    rounded = (hz for hz in _roundings(mean_hz) if math.isclose(hz, mean_hz, rel_tol=doubt))
    return Fit(next(rounded, mean_hz), places, doubt, even=False)


def _is_steady(lags: Floats, clock: _Clock) -> bool:
    rows = max(min(round(_STRETCH_S / clock.period_s), len(lags) // 4), 2 * clock.burst)
    least = np.minimum.reduceat(lags, np.arange(0, max(1, len(lags) - rows + 1), rows))
    allowed_s = _STRETCH_TOLERANCE * rows * clock.period_s + 2 * clock.least_gap_s
    return bool((np.abs(np.diff(least)) <= allowed_s + clock.lsb_s).all())
