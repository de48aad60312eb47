"""Agreement between a result and its reference, as the published designs define it."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from cardiocore.models.arrays import Bools, Floats
from cardiocore.models.blocks import Array, blocks, mapped
from cardiocore.models.evaluation import Scores, aggregate

LIMITS_SD = 1.96


def _ratio(numerator: float, denominator: float) -> float:
    return float(numerator / denominator) if denominator > 0 else np.nan


def mean_or_nan(values: Sequence[float] | Array) -> float:
    return float(np.mean(values)) if len(values) else np.nan


def worst_error(errors: Floats) -> float:
    return float(np.abs(errors).max()) if errors.size else np.nan


def agreement(reference_mv: Floats, result_mv: Floats, invalid: Bools | None = None) -> Scores:
    """R², correlation, regression, PRDN and Bland-Altman of one lead; NaN where undefined."""

    def pairs() -> Iterator[Floats]:
        """Blocks of the valid samples, as three rows: the reference, the result and the error."""
        marks = np.broadcast_to(False, len(reference_mv)) if invalid is None else invalid
        for wanted, found, left_out in blocks(reference_mv, result_mv, marks):
            if left_out.any():
                wanted, found = wanted[~left_out], found[~left_out]
            if len(wanted):
                yield np.stack([wanted, found, found - wanted])

    if (first := next(pairs(), None)) is None:
        return dict.fromkeys(agreement(np.zeros(1), np.zeros(1)), np.nan)
    # Subtracting a sample first leaves a flat lead exactly zero, whatever its offset.
    origin = first[:, :1] * [[1], [1], [0]]
    count, totals, worst = 0, np.zeros((3, 1)), 0.0
    for block in pairs():
        count, worst = count + block.shape[1], np.maximum(worst, np.abs(block[2]).max())
        totals += (block - origin).sum(axis=1, keepdims=True)
    means, sums = totals / count, np.zeros(7)
    for block in pairs():
        (wanted, found, error), centred = block, block - origin - means
        products = (*centred**2, centred[0] * centred[1], error**2, wanted * found, wanted**2)
        sums += [product.sum() for product in products]
    variation, result_variation, error_variation, covariation, squared_error, cross, power = sums
    unexplained = _ratio(squared_error, variation)
    bias, limit = means[2, 0], LIMITS_SD * np.sqrt(error_variation / count)
    within = sum(np.count_nonzero(np.abs(block[2] - bias) <= limit) for block in pairs())
    # A flat result has lost the lead, which must count against it and not drop out of a mean.
    spread = np.sqrt(variation * result_variation) or variation
    scores = {
        "r2_percent": 100 * (1 - unexplained),
        "correlation_percent": 100 * _ratio(covariation, spread),
        "regression": _ratio(cross, power),
        "prdn_percent": 100 * np.sqrt(unexplained),
        "max_error_uv": 1000 * worst,
        "bias_uv": 1000 * bias,
        "lower_limit_uv": 1000 * (bias - limit),
        "upper_limit_uv": 1000 * (bias + limit),
        "within_limits_percent": 100 * (within / count),
    }
    return {key: float(value) for key, value in scores.items()}


def lead_agreement(
    leads: Sequence[str], reference_mv: Floats, result_mv: Floats, invalid: Bools | None = None
) -> dict[str, Scores]:
    """`agreement` for each lead, over its valid samples."""
    marks = np.broadcast_to(False, reference_mv.shape) if invalid is None else invalid
    return {
        lead: agreement(reference_mv[:, index], result_mv[:, index], marks[:, index])
        for index, lead in enumerate(leads)
    }


def error_uv(reference_mv: Floats, result_mv: Floats) -> Floats:
    return mapped(lambda wanted, found: 1000 * (found - wanted), reference_mv, result_mv)


def unscored_warnings(lead_scores: Mapping[str, Scores]) -> list[str]:
    return [
        f"lead {lead} is flat or invalid, so the mean scores leave it out"
        for lead, scores in lead_scores.items()
        if np.isnan(scores.get("correlation_percent", 0))
    ]


def defined_scores(lead_scores: Mapping[str, Scores], key: str) -> list[float]:
    """One score of every lead on which it is defined; [NaN] if there is none."""
    return [s[key] for s in lead_scores.values() if not np.isnan(s[key])] or [np.nan]


def record_scores(
    lead_scores: Mapping[str, Scores], lowest: Sequence[str], highest: Sequence[str] = ()
) -> Scores:
    """Each score's mean over the leads, and the worst lead's of those named."""
    scored = [s for s in lead_scores.values() if not np.isnan(s["r2_percent"])]
    scores = aggregate(scored or [*lead_scores.values()])
    scores |= {f"min_{key}": min(defined_scores(lead_scores, key)) for key in lowest}
    return scores | {f"max_{key}": max(defined_scores(lead_scores, key)) for key in highest}
