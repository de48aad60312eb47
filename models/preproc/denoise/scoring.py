"""How much nearer to the clean signal denoising came, and what it did to the QRS."""

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import mean
from cardiocore.models.evaluation import Scores
from cardiocore.models.preproc.aligned import windows_around

QRS_REACH = 60
# The error of rounding to whole counts, under which none is claimed.
_LEAST_POWER = 1 / 12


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
