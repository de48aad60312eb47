"""How much nearer to the clean signal denoising came, and what it did to the QRS."""

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.evaluation import Scores

QRS_REACH = 60
# The error of rounding to whole counts, under which none is claimed.
_LEAST_POWER = 1 / 12


def improvement_db(clean: Ints, noisy: Ints, output: Ints) -> float:
    """How much less power the error has than the noise had; NaN if there was none."""
    before, after = np.mean((noisy - clean) ** 2), np.mean((output - clean) ** 2)
    return float(10 * np.log10(before / max(float(after), _LEAST_POWER))) if before else np.nan


def _change_percent(before: Ints | Floats, after: Ints | Floats) -> float:
    height = np.ptp(before, axis=-1).mean()
    return float(100 * (np.ptp(after, axis=-1).mean() / height - 1)) if height else np.nan


def height_changes(clean: Ints, output: Ints, windows: Ints) -> Scores:
    """Of one lead's QRS from lowest to highest: the mean of its beats', and its average beat's."""
    keys = ("qrs_change_percent", "averaged_qrs_change_percent")
    if not len(windows):
        return dict.fromkeys(keys, np.nan)
    before, after = clean[windows], output[windows]
    averaged = _change_percent(before.mean(axis=0), after.mean(axis=0))
    return dict(zip(keys, (_change_percent(before, after), averaged), strict=True))
