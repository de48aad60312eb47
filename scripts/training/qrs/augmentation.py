"""Excerpts of real and synthetic beats at other speeds and sizes, with noise and artefacts."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from cardiocore.models.arrays import Floats
from cardiocore.models.errors import InputError
from cardiocore.models.metrics.beats import Span, outside
from cardiocore.models.records.chip import COUNTS_PER_MV

Random = np.random.Generator
_LENGTHS_MS = (10_000, 30_000, 40_000)
_SPEEDS = (0.74, 1.5)
LONGEST_CUT_MS = max(_LENGTHS_MS) * _SPEEDS[1] + 2
_MOST_TRIES, _LEAST_QRS_MV = 1000, 0.25


@dataclass(frozen=True)
class Excerpt:
    """One lead in mV at 1 kHz. Times are in ms, and nothing is learnt within `ignored`.

    From `wave_from` on there is one beat in every `wave_period`, and any peak may stand for it.
    """

    mv: Floats
    beats: Floats
    ignored: Sequence[Span] = ()
    wave_from: float = np.inf
    wave_period: float = 1

    @property
    def counts(self) -> Floats:
        return np.clip(np.rint(self.mv * COUNTS_PER_MV), -32767, 32767)


Leads = Sequence[Excerpt]


def _log_uniform(random: Random, low: float, high: float) -> float:
    return float(np.exp(random.uniform(np.log(low), np.log(high))))


def _synthetic(random: Random, length: int) -> Excerpt:
    """Triangles and humps, for the rates and the tall T waves that the records lack."""
    rr = 60_000 / _log_uniform(random, 18, 310)
    qt_scale, width = min(1, rr / 700) ** 0.5, random.uniform(40, 130) * min(1, rr / 280)
    ms = np.arange(-400.0, 800)

    def hump(centre: float, span: float) -> Floats:
        return np.cos(np.pi * np.clip((ms - centre) / span, -0.5, 0.5)) ** random.choice([1, 2])

    corners = [0, -random.uniform(0, 0.15), 1, -random.uniform(0, 0.6), 0]
    beat = np.interp(ms, width * np.array([-0.5, -0.35, 0, 0.32, 0.5]), corners)
    if random.random() < 0.4:
        notched = [0, *random.uniform(-0.4, 0.8, 2), 1, *random.uniform(-0.4, 0.8, 2), 0]
        beat = np.interp(ms, max(width, min(110, rr / 2)) * np.linspace(-0.55, 0.55, 7), notched)
    t_width, qt = qt_scale * random.uniform(160, 260), qt_scale * random.uniform(330, 460)
    beat += random.uniform(-0.5, 1.4) * qt_scale**3 * hump(qt - (width + t_width) / 2, t_width)
    beat += random.uniform(-0.1, 0.3) * hump(-qt_scale * random.uniform(130, 220), 100 * qt_scale)
    intervals = rr * (1 + random.choice([0, 0.02, 0.1]) * random.normal(size=length // 150))
    times = np.rint(np.cumsum(np.maximum(intervals, 195)) - random.uniform(0, 2) * rr)
    mv = np.zeros(length + 2400)
    for time in times[(times > -800) & (times < length + 400)].astype(int):
        mv[time + 800 : time + 2000] += beat
    white_noise = random.choice([0, 0.005, 0.02]) * random.normal(size=length)
    return Excerpt(mv[1200:-1200] + white_noise, times[(times >= 0) & (times < length)])


def _cut(
    random: Random, records: Sequence[Leads], length: int, blended: float, speeds: Span = _SPEEDS
) -> tuple[Excerpt, float]:
    """At another speed, with beats of 1 mV; and their true size.

    A share is `blended` from both leads, for the small, notched QRS of a lead across the axis.
    """
    for _ in range(_MOST_TRIES):
        leads, speed = records[int(random.integers(len(records)))], _log_uniform(random, *speeds)
        record = leads[0]
        start = int(random.uniform(0, len(record.mv) - length * speed - 2))
        first, second = (lead.mv[start : start + int(length * speed) + 2] for lead in leads)
        part = first if random.random() < 2 / 3 else second
        if random.random() < blended:
            ours, other = (np.diff(lead[::16], 2) for lead in (first, second))
            overlap = ours @ other / (other @ other + 1e-9)
            share = overlap * random.uniform(0.5, 1.5) + random.normal(0, 0.2)
            part = (first - share * second) / np.hypot(1, share)
        mv = np.interp(np.arange(length) * speed, np.arange(len(part)), part)
        beats = (record.beats - start) / speed
        beats = beats[(beats >= 0) & (beats < length)]
        sizes = [np.ptp(mv[max(at - 60, 0) : at + 60]) for at in beats.astype(int)]
        clear = all(end < start or begin > start + len(part) for begin, end in record.ignored)
        # The annotators had two leads, and marked beats that one of them does not show.
        if clear and len(beats) > 2 and np.percentile(sizes, 10) >= _LEAST_QRS_MV:
            size_mv = float(np.median(sizes))
            return Excerpt((mv - np.median(mv)) / size_mv, beats), size_mv
    raise InputError(
        f"found no stretch whose annotated beats reach {_LEAST_QRS_MV} mV; "
        "check the records' units, and that the annotations are on the QRS"
    )


def _blocked(random: Random, excerpt: Excerpt, first: int, count: int) -> Excerpt:
    """Some beats lose their QRS and T, and keep their P."""
    mv, beats = excerpt.mv.copy(), excerpt.beats.astype(int)
    dropped = np.arange(first, min(len(beats) - 1, first + count))
    onset = int(random.integers(65, 95))
    for at, following in zip(beats[dropped], beats[dropped + 1], strict=True):
        start, end = at - onset, max(at + 100, min(at + 560, following - 260))
        mv[start:end] = np.linspace(mv[start], mv[end], end - start)
    return Excerpt(mv, np.delete(excerpt.beats, dropped))


def _into_tachycardia(random: Random, excerpt: Excerpt) -> Excerpt:
    """A wide ventricular tachycardia is nearly a sine, whose troughs must not count as well."""
    mv, period = excerpt.mv.copy(), 60_000 / random.uniform(140, 280)
    start = int(random.integers(len(mv) // 2))
    cycles = np.arange(len(mv) - start) / period
    whole = np.arange(cycles[-1] + 1)

    def wandering(spread: float) -> Floats:
        return np.interp(cycles, whole, spread * random.normal(size=len(whole)))

    phase = 2 * np.pi * (cycles + wandering(0.02))
    wave = np.cos(phase)
    for harmonic in range(2, 7):
        size = random.uniform(0, 0.5) / harmonic * (1 + wandering(0.3))
        wave += size * np.cos(harmonic * phase + random.uniform(0, 2 * np.pi))
    mv[start:] = mv[start] + _log_uniform(random, 0.5, 2.5) * wave * (1 + wandering(0.08))
    beats = np.append(excerpt.beats[excerpt.beats < start], start + period * whole)
    gain = _log_uniform(random, 0.6, 1.5)
    return Excerpt(gain * mv, beats, [(start - 100, start + 100)], start, period)


def _noisy(random: Random, excerpt: Excerpt, noises: Sequence[Floats]) -> Excerpt:
    length, noise = len(excerpt.mv), noises[int(random.integers(len(noises)))]
    noise = noise[random.integers(len(noise) - length) :][:length]
    size = _log_uniform(random, 0.02, 0.2)
    noise = (noise - noise.mean()) * size / np.std(noise[60:] - noise[:-60])
    start = random.integers(length // 2) * (random.random() < 0.6)
    noise[:start] = noise[start]
    return replace(excerpt, mv=excerpt.mv + noise)


def _with_artefact(random: Random, excerpt: Excerpt, size_mv: float) -> Excerpt:
    mv, kind = excerpt.mv * size_mv, random.random()
    at = int(random.integers(2000, len(mv) - 2000))
    if kind < 0.25:
        gains = [gain for gain in (0.2, 0.25, 0.4, 3, 4, 5) if 0.15 < gain * size_mv < 8]
        mv[at:] = mv[at] + (mv[at:] - mv[at]) * random.choice(gains)
    elif kind < 0.35:
        end = at + random.choice([4, 10, 20, 50, 100, 200])
        mv[at:end] += random.choice([-1, 1]) * random.uniform(5, 15)
        return Excerpt(mv, excerpt.beats, [(at - 150, end + 150)])
    elif kind < 0.45:
        end = at + int(random.integers(1000, 8000))
        mv[at:end] = random.choice([mv[at], 0])
        edges = [(at - 100, at + 100), (end - 100, end + 100)]
        return Excerpt(mv, excerpt.beats[outside(excerpt.beats, [(at, end)])], edges)
    return Excerpt(mv, excerpt.beats)


def draw_excerpt(random: Random, records: Sequence[Leads], noises: Sequence[Floats]) -> Excerpt:
    length = int(random.choice(_LENGTHS_MS))
    if random.random() < 0.2:
        excerpt = _synthetic(random, length)
    else:
        excerpt, _ = _cut(random, records, length, 0.15)
        if random.random() < 0.1:
            first = int(random.integers(1, len(excerpt.beats) - 1))
            excerpt = _blocked(random, excerpt, first, random.choice([1, 2, 5]))
    if random.random() < 0.03:
        return _into_tachycardia(random, excerpt)
    excerpt = _noisy(random, excerpt, noises) if random.random() < 0.45 else excerpt
    return _with_artefact(random, excerpt, _log_uniform(random, 0.3, 3.5))


def draw_small(random: Random, records: Sequence[Leads], noises: Sequence[Floats]) -> Excerpt:
    """A QRS no larger than another lead's P: after a fall, a spike or loud noise, or throughout."""
    length, kind = 16_000, random.random()
    synthetic = random.random() < 0.25
    excerpt = _synthetic(random, length) if synthetic else _cut(random, records, length, 0.6)[0]
    excerpt = _noisy(random, excerpt, noises) if random.random() < 0.15 else excerpt
    mv = excerpt.mv * _log_uniform(random, *((0.08, 0.3) if kind < 0.7 else (0.15, 0.8)))
    if kind < 0.25:
        return Excerpt(mv, excerpt.beats)
    if kind < 0.7:
        at = int(_log_uniform(random, 1000, 9000))
        mv[:at] = mv[at] + (mv[:at] - mv[at]) * _log_uniform(random, 3, 5)
        return Excerpt(mv, excerpt.beats, [(at - 50, at + 1000)])
    if kind < 0.85:
        at = int(_log_uniform(random, 100, 3000))
        end = at + int(_log_uniform(random, 4, 400))
        mv[at:end] += random.choice([-1, 1]) * random.uniform(5, 15)
        return Excerpt(mv, excerpt.beats, [(at - 150, end + 150)])
    end, hold = int(random.integers(3000, 8000)), int(_log_uniform(random, 1, 100))
    mv[:end] += _log_uniform(random, 1, 16) * np.repeat(random.uniform(-1, 1, end), hold)[:end]
    return Excerpt(mv, excerpt.beats, [(-1000, end + 300)])


def _p_waves(random: Random, length: int) -> Floats:
    """In mV. Each atrium gives a hump, so the wave may be round, notched or biphasic."""
    ms, width = np.arange(-100.0, 100), random.uniform(85, 135)
    right, left = (
        np.cos(np.pi * np.clip((ms - centre * width) / (0.7 * width), -0.5, 0.5)) ** 2
        for centre in (-0.18, 0.18)
    )
    wave = right + random.uniform(-1.2, 1.2) * left
    wave *= random.choice([-1, 1]) * _log_uniform(random, 0.05, 0.3) / np.ptp(wave)
    usual = 60_000 / _log_uniform(random, 50, 130)
    intervals = usual * (1 + 0.03 * random.normal(size=length // 300))
    times = (np.cumsum(intervals) - random.uniform(0, intervals[0])).astype(int)
    mv = np.zeros(length + len(ms))
    for time in times[times < length]:
        mv[time : time + len(ms)] += wave
    return mv[:length]


def draw_standstill(random: Random, records: Sequence[Leads], noises: Sequence[Floats]) -> Excerpt:
    """The ventricles stop and the atria go on. Sizes stay near the true ones, which are a clue."""
    length = 30_000
    excerpt, size_mv = _cut(random, records, length, 0.2, (0.85, 1.2))
    size_mv *= _log_uniform(random, 0.5, 1.5)
    first = int(random.integers(1, len(excerpt.beats) // 2 + 1))
    excerpt = _blocked(random, excerpt, first, int(random.integers(5, 30)))
    if random.random() < 0.3 and len(excerpt.beats) > first:
        start, end = int(excerpt.beats[first - 1]) + 500, int(excerpt.beats[first]) - 300
        if end > start:
            mv = excerpt.mv.copy()
            mv[start:end] = np.linspace(mv[start], mv[end], end - start)
            mv[start:end] += _p_waves(random, end - start) / size_mv
            mv[start:end] += random.uniform(0, 0.015) / size_mv * random.normal(size=end - start)
            excerpt = replace(excerpt, mv=mv)
    excerpt = _noisy(random, excerpt, noises) if random.random() < 0.15 else excerpt
    return replace(excerpt, mv=excerpt.mv * size_mv)
