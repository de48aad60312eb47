"""The baseline model against the reference, and the scores made from a core's output."""

import numpy as np
import pytest
import pywt

from cardiocore.models.common.wavelets import lowpass_taps
from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.preproc.baseline import model, reference
from cardiocore.models.preproc.baseline.core import CORE
from cardiocore.models.records import record_of
from cardiocore.models.streams import Transfers

pytestmark = pytest.mark.filterwarnings("error")
WAVELETS = ["sym4", "sym8", "haar"]


def noise(length, leads=2):
    return np.random.default_rng(length).integers(-2000, 2000, (length, leads))


def job_of(samples, **settings):
    return CORE.prepare(record_of(samples), CORE.settings(settings))


@pytest.mark.parametrize("wavelet", WAVELETS)
@pytest.mark.parametrize("bits", [9, 12, 14, 16])
def test_each_phase_of_the_taps_sums_to_exactly_one_half(wavelet, bits):
    taps = lowpass_taps(wavelet, bits)
    assert taps[::2].sum() == taps[1::2].sum() == 1 << (bits - 1)
    assert np.abs(taps - np.array(pywt.Wavelet(wavelet).dec_lo) * 2 ** (bits - 0.5)).max() < 1


@pytest.mark.parametrize("wavelet", WAVELETS)
@pytest.mark.parametrize("levels", [1, 2, 9, 12])
def test_model_is_within_a_count_of_the_reference_at_any_length(wavelet, levels):
    for length in (*range(1, 34), 1000, 9001):
        samples = noise(length)
        wanted = reference.remove_baseline(samples, wavelet, levels)
        assert np.abs(model.remove_baseline(samples, wavelet, levels) - wanted).max() < 1


@pytest.mark.parametrize(("wavelet", "levels"), [("sym4", 10), ("sym8", 9)])
def test_a_tiny_lead_on_a_large_wander_keeps_its_accuracy(wavelet, levels):
    time_s = np.arange(60_000)[:, None] / 1000
    lead = 60 * np.sin(2 * np.pi * 7 * time_s)  # 21 µV RMS
    samples = np.rint(lead + 6000 * np.sin(2 * np.pi * 0.05 * time_s) + 10_000).astype(np.int64)
    job = job_of(samples, WAVELET=wavelet, LEVELS=levels)
    assert CORE.evaluate(job, CORE.model(job)).scores["min_r2_percent"] >= 99.99


@pytest.mark.parametrize(
    ("wavelet", "levels", "gains_db"),
    [("sym4", 10, [-48, -14, -2.7, -0.2, 0]), ("sym8", 9, [-137, -63, -31, -16, -2.6])],
)
def test_frequency_response_is_as_documented(wavelet, levels, gains_db):
    tones = np.sin(2 * np.pi * np.arange(216_384)[:, None] / 1000 * [0.1, 0.3, 0.5, 0.67, 1])
    passed = reference.remove_baseline(tones, wavelet, levels)[8192:-8192]
    assert 10 * np.log10(2 * passed.var(axis=0)) == pytest.approx(gains_db, rel=0.04, abs=0.05)


def test_an_empty_signal_stays_empty():
    assert model.remove_baseline(noise(0)).shape == (0, 2)
    assert reference.remove_baseline(noise(0)).shape == (0, 2)


def test_scores_come_from_the_output_and_tell_the_ends_from_the_interior():
    job = job_of(noise(18_000))
    output = model.remove_baseline(job.samples)
    output[:100, 1] += 1000
    evaluation = CORE.evaluate(job, {"m_axis": Transfers.of_samples(output)})
    assert evaluation.scores["min_r2_percent"] > 99.99
    assert evaluation.scores["min_whole_r2_percent"] < 99.7
    assert evaluation.scores["max_error_uv"] == pytest.approx(500, abs=0.5)
    assert evaluation.lead_scores["I"]["whole_r2_percent"] > 99.99
    assert np.array_equal(evaluation.output.mv, output / 2000)
    assert not evaluation.notes


def test_a_short_record_has_no_interior_score_and_says_so():
    job = job_of(noise(10_000))
    evaluation = CORE.evaluate(job, CORE.model(job))
    assert np.isnan(evaluation.scores["min_r2_percent"])
    assert evaluation.scores["min_whole_r2_percent"] > 99.99
    assert "17.4 s" in evaluation.notes[0]


@pytest.mark.parametrize("length", [1, 18_000])
def test_a_flat_record_has_no_r2(length):
    job = job_of(np.full((length, 1), 1234))
    scores = CORE.evaluate(job, CORE.model(job)).scores
    assert np.isnan([scores["min_r2_percent"], scores["min_whole_r2_percent"]]).all()
    assert scores["max_error_uv"] == 0


def test_malformed_output_is_refused():
    job = job_of(noise(10))
    good = CORE.model(job)["m_axis"]
    for output, complaint in (
        (good[:-1], "19 samples for the 20"),
        (Transfers.of(good.data), "tid"),
        (Transfers.of(good.data, good.ids, ends=False), "tlast"),
    ):
        with pytest.raises(RtlError, match=complaint):
            CORE.evaluate(job, {"m_axis": output})


def test_an_offset_past_full_scale_saturates_with_a_warning():
    job = job_of(noise(10), OFFSET_MV=16)
    assert job.samples.max() == 32767
    assert "saturate" in job.warnings[0]


def test_an_unknown_wavelet_is_refused():
    with pytest.raises(InputError, match="one of sym4, sym8, haar"):
        CORE.settings({"WAVELET": "db4"})
