from dataclasses import replace

import numpy as np
import pytest

from cardiocore.models.errors import InputError
from cardiocore.models.records import from_chip, record_of, to_chip
from cardiocore.models.records.resample import resample

RATES = [128.5, 257, 360, 999.9, 1000.001, 1000 / 3, 2000, 8000]


def tones(length, rate_hz):
    time_s = np.arange(length)[:, None] / rate_hz
    return np.sin(2 * np.pi * np.array([1.3, 40]) * time_s + 1)


@pytest.mark.parametrize("rate_hz", RATES)
def test_resampling_has_no_delay_or_drift(rate_hz):
    signal = tones(int(60 * rate_hz), rate_hz)
    converted = resample(signal, rate_hz, 1000)
    assert len(converted) == pytest.approx(len(signal) * 1000 / rate_hz, abs=1)
    assert np.abs(converted - tones(len(converted), 1000))[200:-200].max() < 2e-4
    back = resample(converted, 1000, rate_hz, len(signal))
    assert np.abs(back - signal)[200:-200].max() < 4e-4


@pytest.mark.parametrize("rate_hz", RATES)
@pytest.mark.parametrize("length", [1, 2, 5, 1000])
def test_an_offset_causes_no_ripple_even_at_the_ends(rate_hz, length):
    converted = resample(np.full((length, 1), 5.0), rate_hz, 1000)
    assert len(converted) >= 1
    assert np.abs(converted - 5).max() < 1e-9
    assert np.abs(resample(converted, 1000, rate_hz, length) - 5).max() < 1e-9


def test_a_slope_continues_to_both_ends():
    converted = resample(np.arange(360) / 360, 360, 1000)
    assert np.abs(converted - np.arange(1000) / 1000).max() < 1e-5


def test_tones_above_the_new_band_do_not_alias():
    tone = np.sin(2 * np.pi * 600 * np.arange(8000) / 4000)
    assert np.abs(resample(tone, 4000, 1000)[50:-50]).max() < 1e-4


def test_every_count_passes_through_unchanged():
    counts = np.arange(-32768, 32768).reshape(-1, 2)
    record = record_of(counts)
    samples, warnings = to_chip(record)
    assert np.array_equal(samples, counts)
    assert warnings == []
    assert np.array_equal(from_chip(samples, record).mv, record.mv)


def test_saturation_names_the_lead_and_the_count():
    samples, warnings = to_chip(record_of(np.array([[0, 32768], [1, -40000], [2, 5]])))
    assert samples[:, 1].tolist() == [32767, -32768, 5]
    assert len(warnings) == 1
    assert warnings[0].startswith("lead II: 2 of 3 samples")


def test_from_chip_restores_rate_length_and_invalid_samples():
    record = record_of(np.rint(2000 * tones(721, 360)), rate_hz=360)
    record = replace(record, invalid=record.mv > 0.99)
    back = from_chip(to_chip(record)[0], record)
    assert (back.rate_hz, back.leads, back.integers) == (360, record.leads, None)
    assert np.array_equal(back.invalid, record.invalid)
    assert np.abs(back.mv - record.mv).max() < 0.002


def test_a_record_too_long_at_the_chips_rate_is_refused():
    with pytest.raises(InputError, match="--seconds 100000 or less"):
        to_chip(record_of(np.zeros(1_000_001), rate_hz=10))


@pytest.mark.parametrize("mv", [[0.1, 1.25, -0.3], [0.0, 1.0, 1.0], [300.2, 301.0], [np.nan, 100]])
def test_floats_that_may_be_millivolts_are_not_taken_for_counts(mv):
    with pytest.raises(InputError, match=r"may be mV: pass np.rint\(2000 \* mv\)"):
        record_of(np.array(mv))


def test_counts_may_come_as_floats():
    assert record_of(np.array([0.0, 2000.0, -500.0])).mv[:, 0].tolist() == [0, 1, -0.25]
    assert record_of(np.array([0.2, 2000.4])).mv[:, 0].tolist() == [0, 1]
    assert record_of(np.ones(2)).mv[:, 0].tolist() == [0.0005] * 2
