"""The denoise core's RTL against its model, its reference and its data sheet."""

import numpy as np
import pytest

from cardiocore.models.errors import InputError
from cardiocore.models.preproc.denoise import model, reference, scoring
from cardiocore.models.preproc.denoise.core import CORE
from cardiocore.models.records import read_record, record_of, to_chip, write_wfdb
from cardiocore.tb.common.bench import HIGHEST, LOWEST, RECORD, CoreBench, with_stray_tlast
from cardiocore.tb.harness.bulk import FLAT_OUT, run_bulk
from cardiocore.tb.harness.design import altered
from cardiocore.tb.harness.protocol import check_protocol

BENCH = CoreBench(CORE)

# One lead is never silent for long, and Icarus should not wait as if it were twelve.
BRISK = altered(CORE, quiet_cycles=2500)


def denoised(*recordings):
    output = BENCH.run(BENCH.jobs(recordings), pacing=FLAT_OUT).outputs["m_axis"]
    return np.split(output.to_samples(recordings[0].shape[1]), np.cumsum([*map(len, recordings)]))


def hiss(length, sizes):
    noise = np.random.default_rng(length).normal(size=(length, len(sizes))) * sizes
    return np.rint(noise).astype(int)


@pytest.fixture(scope="module")
def record():
    return read_record(RECORD, ["i", "ii", "v2"], seconds=6)


def test_stalls_and_resets_change_nothing(simulator):
    check_protocol(BRISK, BENCH.jobs([hiss(50, [5]), hiss(70, [5])]), simulator=simulator)


def test_recordings_of_any_length_run_back_to_back():
    BENCH.run(BENCH.jobs(hiss(length, [1, 9, 300]) for length in [*range(1, 50), 256, 600]))


def test_twelve_leads_keep_apart_and_no_unknown_reaches_the_output():
    BENCH.run(with_stray_tlast([BENCH.job(hiss(12, range(1, 13)))]), "icarus")


def test_full_scale_input_saturates_and_never_wraps():
    rails = np.where(np.arange(3000)[:, None] // [700, 31, 2] % 2, HIGHEST, LOWEST)
    samples = (rails + hiss(3000, [2000, 2000, 20_000])).clip(LOWEST, HIGHEST)
    output = denoised(samples)[0]
    assert (output.min(), output.max()) == (LOWEST, HIGHEST)
    assert np.abs(output - samples).max() < 8000


def test_a_steady_voltage_and_a_noiseless_step_pass_unchanged():
    samples = np.repeat([[LOWEST, 10_000, 0], [LOWEST, 10_000, 2000]], 400, axis=0)
    assert np.abs(denoised(samples)[0] - samples).max() <= 1


@pytest.mark.parametrize("given", ["raw", "baseline-free"])
def test_white_noise_falls_by_8_db_and_the_qrs_keeps_its_height(record, given):
    trial = BENCH.trial(record, {"NOISE": "white", "INPUT": given})
    assert trial.evaluation.scores["improvement_db"] >= 8
    assert trial.evaluation.scores["max_qrs_change_percent"] <= 5
    assert trial.evaluation.scores["reference_r2_percent"] >= 99.9


def test_a_clean_record_passes_nearly_untouched_wherever_it_starts(record):
    samples = to_chip(record)[0]
    whole, later = denoised(samples, samples[5:] + 10_000)[:2]
    assert ((whole - samples).var(axis=0) < 0.01 * samples.var(axis=0)).all()
    assert (whole[5:] + 10_000 - later)[1000:].std() < 0.2 * (whole - samples).std()


def test_the_threshold_follows_the_noise_up_and_down():
    sizes = np.repeat([20, 400, 20], 3000)[:, None]
    samples = hiss(len(sizes), [1000] * 3) * sizes // 1000
    samples[8500:8505] += 200
    output = denoised(samples)[0]
    assert output[200:3000].std() < 20 / 3
    assert output[4500:5900].std() < 400 / 3
    assert output[8500:8505].mean() > 150


def test_the_added_noise_has_its_snr_and_its_seed(record, data):
    clean = to_chip(record)[0]
    for kind in ("white", str(data("nstdb/ma.hea"))):
        one, same, other = (scoring.noise_for(clean, kind, 20, seed) for seed in (1, 1, 2))
        assert one.std(axis=0) == pytest.approx(clean.std(axis=0) / 10)
        assert np.array_equal(one, same)
        assert not np.allclose(one, other)


def test_a_flat_noise_record_is_refused(record, tmp_path):
    flat = write_wfdb(record_of(np.ones(100)), tmp_path)
    with pytest.raises(InputError, match="it is flat"):
        BENCH.job(record, {"NOISE": str(flat)})


def test_a_noise_that_is_neither_a_kind_nor_a_record_is_named(record):
    with pytest.raises(InputError, match="NOISE is none, white or a record"):
        BENCH.job(record, {"NOISE": "pink"})


def test_a_flat_lead_is_named_and_no_more_noise_is_asked_for():
    flat = record_of(np.zeros((200, 3), dtype=int), ("I", "II", "V2"))
    evaluation = BENCH.trial(flat, {"NOISE": "white"}).evaluation
    assert (len(evaluation.warnings), evaluation.notes) == (3, [])
    assert "lead I is flat" in evaluation.warnings[0]


def test_the_scores_of_a_known_change():
    clean = np.tile([0, 1000, -200, 0], 5)
    assert scoring.improvement_db(clean, clean + 100, clean - 10) == pytest.approx(20)
    beats = np.tile(clean, 20)
    changes = scoring.height_changes(beats, beats * 9 // 10, np.array([60, 200, 340]))
    assert list(changes.values()) == pytest.approx([-10, -10])


def test_model_and_reference_take_an_empty_recording():
    assert model.denoise(np.zeros((0, 3), int)).shape == reference.denoise(np.zeros((0, 3))).shape


def test_timing_is_47_cycles_a_sample_and_for_each_of_the_delay():
    cycles = run_bulk(CORE, BENCH.noise_jobs([100], 3)).cycles
    assert cycles == pytest.approx((100 + reference.DELAY) * 3 * 47, abs=10)


def test_a_bad_parameter_stops_elaboration():
    assert "LEADS_must_be" in BENCH.elaborate({"LEADS": 13}).stderr
