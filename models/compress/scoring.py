"""How small a stream is, and how close what it decodes to."""

from collections.abc import Sequence

import numpy as np

from cardiocore.models.arrays import Bools, Floats
from cardiocore.models.compress.reference import WORD_BITS
from cardiocore.models.evaluation import Scores
from cardiocore.models.metrics.agreement import defined_scores, lead_agreement

_MEANS = ("correlation_percent", "prdn_percent", "regression")


def score_compression(
    leads: Sequence[str],
    original_mv: Floats,
    decoded_mv: Floats,
    byte_count: float,
    invalid: Bools | None = None,
) -> tuple[Scores, dict[str, Scores]]:
    """The scores of a record, and of each lead. Sizes are against 16 bits a sample."""
    lead_scores = {
        lead: {key: scores[key] for key in (*_MEANS, "max_error_uv")}
        for lead, scores in lead_agreement(leads, original_mv, decoded_mv, invalid).items()
    }
    bits = 8 * byte_count / original_mv.size
    scores = {
        "reduction_percent": 100 * (1 - bits / WORD_BITS),
        "bits_per_sample": bits,
        **{key: float(np.mean(defined_scores(lead_scores, key))) for key in _MEANS},
        "min_regression": min(defined_scores(lead_scores, "regression")),
        "max_regression": max(defined_scores(lead_scores, "regression")),
        "max_prdn_percent": max(defined_scores(lead_scores, "prdn_percent")),
        "max_error_uv": max(defined_scores(lead_scores, "max_error_uv")),
    }
    return scores, lead_scores
