import numpy as np
import pytest

from cardiocore.models.metrics.agreement import agreement

WAVE = np.array([0.0, 1, 0, -1])


def test_scores_of_a_scaled_and_shifted_copy():
    scores = agreement(WAVE, 0.5 * WAVE + 0.1)
    assert scores["r2_percent"] == pytest.approx(100 * (1 - 0.54 / 2))
    assert (scores["correlation_percent"], scores["regression"]) == pytest.approx((100, 0.5))
    assert (scores["bias_uv"], scores["max_error_uv"]) == pytest.approx((100, 600))


def test_a_lost_lead_scores_zero_and_a_flat_original_nothing():
    assert agreement(WAVE, np.full(4, 3.0))["correlation_percent"] == 0
    assert np.isnan(agreement(np.full(4, 3.0), WAVE)["correlation_percent"])
