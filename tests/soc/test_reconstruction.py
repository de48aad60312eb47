from dataclasses import replace

import numpy as np
import pytest

from cardiocore.models.errors import InputError
from cardiocore.models.reconstruction import twelve_leads as host
from cardiocore.models.reconstruction.fit import limb_leads
from cardiocore.models.records import STANDARD_LEADS, example_source, read_record, select_leads

EXAMPLE = read_record(example_source(), STANDARD_LEADS)


def made_of(chest, delay=0, rate_hz=1000):
    """Twelve leads of noise, the chest leads all mixed from I, II and a signal that one shows."""
    rng = np.random.default_rng(0)
    sources = rng.normal(size=(4000, 3))
    chest_leads = np.roll(sources, delay, axis=0) @ rng.uniform(0.5, 1.5, (3, 6))
    chest_leads += rng.normal(0, 0.05, chest_leads.shape)
    chest_leads[:, STANDARD_LEADS.index(chest) - 6] = sources[:, 2]
    mv = np.hstack([limb_leads(sources), chest_leads])
    return replace(EXAMPLE, rate_hz=rate_hz, mv=mv, invalid=mv == np.inf, integers=None)


def rebuilt(record, chest, method="taps"):
    inputs, half = select_leads(record, host.sent_leads(chest)), len(record) // 2
    fit = host.fit_patient(inputs, host.first_samples(record, half), method)
    return host.rebuild_and_score(inputs, record, fit, half)


def with_invalid(record, lead, span):
    mv, invalid = record.mv.copy(), record.invalid.copy()
    mv[span, record.leads.index(lead)] = 50
    invalid[span, record.leads.index(lead)] = True
    return replace(record, mv=mv, invalid=invalid)


def test_limb_leads_are_those_that_the_cart_recorded():
    assert np.abs(limb_leads(EXAMPLE.mv) - EXAMPLE.mv[:, :6]).max() < 0.002


def test_published_method_is_plain_least_squares():
    inputs = select_leads(EXAMPLE, ["I", "II", "V3"]).mv
    half = inputs[:5000]
    weights = np.linalg.solve(half.T @ half, half.T @ EXAMPLE.mv[:5000, 6:])
    assert rebuilt(EXAMPLE, "V3", "published").twelve.mv[:, 6:] == pytest.approx(inputs @ weights)


@pytest.mark.parametrize(("rate_hz", "lag_ms"), [(500, 16), (1000, 16), (250, 48), (1000, -12)])
def test_taps_follow_a_lead_that_lags_at_any_rate(rate_hz, lag_ms):
    record = made_of("V2", delay=lag_ms * rate_hz // 1000, rate_hz=rate_hz)
    result = rebuilt(record, "V2")
    assert result.mean_of_missing("r2_percent") > 98
    for taps in result.coefficients.taps_ms.T:
        assert len(set(taps)) == 5
        assert {0, -lag_ms} <= set(taps)
    assert rebuilt(record, "V2", "published").mean_of_missing("r2_percent") < 5


@pytest.mark.parametrize("chest", ["V1", "V4", "V6"])
def test_the_best_chest_lead_is_found(chest):
    assert host.best_chest_lead(made_of(chest), "taps") == chest


def test_the_scored_half_has_no_say_in_the_fit():
    record = made_of("V2")
    mv = record.mv.copy()
    mv[2000:, STANDARD_LEADS.index("V5")] *= -1
    before, after = rebuilt(record, "V2"), rebuilt(replace(record, mv=mv), "V2")
    assert np.array_equal(before.coefficients.weights, after.coefficients.weights)
    assert after.lead_scores["V5"]["regression"] == pytest.approx(-1, abs=0.01)


def test_invalid_samples_are_neither_fitted_nor_scored_and_spread_to_what_they_feed():
    record = with_invalid(made_of("V2"), "V5", slice(100, 300))
    record = with_invalid(record, "V2", slice(3000, 3100))
    result = rebuilt(record, "V2", "published")
    assert result.mean_of_missing("r2_percent") > 99
    assert result.twelve.invalid[3050].tolist() == [False] * 6 + [True] * 6
    assert not result.twelve.invalid[:3000].any()


def test_a_lead_that_is_off_throughout_is_not_invented():
    record = with_invalid(made_of("V2"), "V5", slice(None))
    assert host.best_chest_lead(record, "taps") == "V2"
    result = rebuilt(record, "V2")
    assert result.twelve.invalid.all(axis=0).tolist() == [lead == "V5" for lead in STANDARD_LEADS]
    assert result.mean_of_missing("r2_percent") > 99


def test_an_invalid_input_spoils_every_sample_whose_taps_reach_it():
    result = rebuilt(with_invalid(made_of("V2"), "V2", slice(3000, 3001)), "V2")
    spoilt = np.flatnonzero(result.twelve.invalid[:, STANDARD_LEADS.index("V5")])
    assert set(spoilt) == set(3000 - result.coefficients.taps_ms[:, 2])


@pytest.mark.parametrize("flat", [["I"], STANDARD_LEADS])
def test_flat_leads_give_finite_weights(flat):
    record = made_of("V2")
    record.mv[:, [STANDARD_LEADS.index(lead) for lead in flat]] = 0
    assert np.isfinite(rebuilt(record, "V2").twelve.mv).all()


def test_too_little_signal_is_refused():
    with pytest.raises(InputError, match=r"0\.4 s of valid signal"):
        host.best_chest_lead(host.first_samples(EXAMPLE, 400), "taps")
