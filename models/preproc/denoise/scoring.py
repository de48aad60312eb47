"""The noise that the bench adds, how much of it denoising removes, and what happens to the QRS."""

from functools import lru_cache

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import by_row_number, largest, mapped, mean
from cardiocore.models.errors import InputError, MissingRecordError
from cardiocore.models.evaluation import Scores
from cardiocore.models.preproc.bench import windows_around
from cardiocore.models.records import read_record, to_chip

NONE, WHITE = "none", "white"

QRS_REACH = 60
# The error of rounding to whole counts, under which none is claimed.
_LEAST_POWER = 1 / 12


@lru_cache(maxsize=1)
def _recorded(source: str) -> Ints:
    try:
        return to_chip(read_record(source))[0]
    except MissingRecordError as error:
        raise MissingRecordError(f"NOISE is {NONE}, {WHITE} or a record; {error}") from None


def _excerpts(source: str, length: int, leads: int, random: np.random.Generator) -> Ints:
    """Leads take the source's channels in turn, each from a place of its own."""
    recorded = _recorded(source)
    starts = random.integers(max(len(recorded) - length, 0) + 1, size=leads)
    channels = np.arange(leads) % recorded.shape[1]
    excerpts = by_row_number(
        lambda rows: recorded[(rows[:, None] + starts) % len(recorded), channels], length, leads
    )
    if length > 1 and not largest(lambda rows: rows != excerpts[0], excerpts).all():
        raise InputError(f"NOISE={source}: it is flat, so it cannot be scaled to SNR_DB")
    return excerpts


def _level_and_spread(signal: Floats | Ints) -> tuple[Floats, Floats]:
    level = mean(np.asarray, signal)
    return level, np.sqrt(mean(lambda rows: (rows - level) ** 2, signal))


def noise_for(clean: Ints, kind: str, snr_db: float, seed: int) -> Floats:
    """In counts, with `snr_db` less variance than each lead. `kind` is WHITE or a record."""
    random, (length, leads) = np.random.default_rng(seed), clean.shape
    noise = (
        mapped(lambda rows: random.normal(size=rows.shape), clean)
        if kind.lower() == WHITE
        else _excerpts(kind, length, leads, random)
    )
    level, spread = _level_and_spread(noise)
    gain = _level_and_spread(clean)[1] * 10 ** (-snr_db / 20) / np.where(spread > 0, spread, 1)
    return mapped(lambda rows: (rows - level) * gain, noise)


def improvement_db(clean: Ints, noisy: Ints, output: Ints) -> float:
    """How much less power the error has than the noise had; NaN if there was none."""
    before, after = (
        float(mean(lambda wanted, found: (found - wanted) ** 2, clean, signal))
        for signal in (noisy, output)
    )
    return float(10 * np.log10(before / max(after, _LEAST_POWER))) if before else np.nan


def _heights(lead: Ints, peaks: Ints) -> tuple[int, int]:
    """From lowest to highest: summed over the beats, and of the beats' sum."""
    heights, summed = 0, np.zeros(2 * QRS_REACH, np.int64)
    for beat in windows_around(lead, peaks, QRS_REACH, QRS_REACH):
        heights, summed = heights + int(np.ptp(beat)), summed + beat
    return heights, int(np.ptp(summed))


def height_changes(clean: Ints, output: Ints, peaks: Ints) -> Scores:
    """Of one lead's QRS from lowest to highest: the mean of its beats', and its average beat's."""
    keys = ("qrs_change_percent", "averaged_qrs_change_percent")
    pairs = zip(keys, _heights(clean, peaks), _heights(output, peaks), strict=True)
    return {key: 100 * (after / before - 1) if before else np.nan for key, before, after in pairs}
