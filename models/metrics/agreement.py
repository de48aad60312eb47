"""Agreement between a result and its reference, as the published designs define it."""

from collections.abc import Mapping, Sequence

import numpy as np

from cardiocore.models.arrays import Bools, Floats
from cardiocore.models.evaluation import Scores

LIMITS_SD = 1.96
_KEYS = (
    "r2_percent",
    "correlation_percent",
    "regression",
    "prdn_percent",
    "max_error_uv",
    "bias_uv",
    "lower_limit_uv",
    "upper_limit_uv",
    "within_limits_percent",
)


def _ratio(numerator: float, denominator: float) -> float:
    return float(numerator / denominator) if denominator > 0 else np.nan


def agreement(reference_mv: Floats, result_mv: Floats) -> Scores:
    """R², correlation, regression, PRDN and Bland-Altman of one lead; NaN where undefined."""
    if not len(reference_mv):
        return dict.fromkeys(_KEYS, np.nan)
    error = result_mv - reference_mv
    # Subtracting a sample first leaves a flat lead exactly zero, whatever its offset.
    reference, result = reference_mv - reference_mv[0], result_mv - result_mv[0]
    reference, result = reference - reference.mean(), result - result.mean()
    variation = np.sum(reference**2)
    unexplained = _ratio(np.sum(error**2), variation)
    bias, limit = error.mean(), LIMITS_SD * error.std()
    # A flat result has lost the lead, which must count against it and not drop out of a mean.
    spread = np.sqrt(variation * np.sum(result**2)) or variation
    values = (
        100 * (1 - unexplained),
        100 * _ratio(np.sum(reference * result), spread),
        _ratio(np.sum(reference_mv * result_mv), np.sum(reference_mv**2)),
        100 * np.sqrt(unexplained),
        1000 * np.abs(error).max(),
        1000 * bias,
        1000 * (bias - limit),
        1000 * (bias + limit),
        100 * np.mean(np.abs(error - bias) <= limit),
    )
    return {key: float(value) for key, value in zip(_KEYS, values, strict=True)}


def lead_agreement(
    leads: Sequence[str], reference_mv: Floats, result_mv: Floats, invalid: Bools | None = None
) -> dict[str, Scores]:
    """`agreement` for each lead, over its valid samples."""
    valid = np.ones(reference_mv.shape, dtype=bool) if invalid is None else ~invalid
    return {
        lead: agreement(reference_mv[valid[:, index], index], result_mv[valid[:, index], index])
        for index, lead in enumerate(leads)
    }


def unscored_warnings(lead_scores: Mapping[str, Scores]) -> list[str]:
    return [
        f"lead {lead} is flat or invalid, so the mean scores leave it out"
        for lead, scores in lead_scores.items()
        if np.isnan(scores.get("correlation_percent", 0))
    ]


def defined_scores(lead_scores: Mapping[str, Scores], key: str) -> list[float]:
    """One score of every lead on which it is defined; [NaN] if there is none."""
    return [s[key] for s in lead_scores.values() if not np.isnan(s[key])] or [np.nan]
