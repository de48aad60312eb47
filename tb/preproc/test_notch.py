"""The notch core's RTL against its model, its reference and its data sheet."""

import numpy as np
import pytest

from cardiocore.models.common.fixed import saturate
from cardiocore.models.preproc.notch import model, reference, scoring
from cardiocore.models.preproc.notch.core import CORE
from cardiocore.models.records import read_record, record_of, to_chip
from cardiocore.tb.harness.bulk import FLAT_OUT, run_bulk
from cardiocore.tb.harness.protocol import check_protocol
from cardiocore.tb.harness.trial import bit_exact_outputs, prepare_job, run_trial
from cardiocore.tb.preproc.checks import (
    HIGHEST,
    LOWEST,
    STALLS,
    elaborate,
    noise_jobs,
    with_stray_tlast,
)

RECORD = "ptbdb/patient001/s0010_re"
MV = 2000
SETTLED = slice(scoring.SETTLING_SAMPLES, None)


def cancelled(samples, mains=50):
    job = prepare_job(CORE, record_of(samples), {"MAINS": mains})
    outputs = bit_exact_outputs(CORE, [job], "verilator", FLAT_OUT)
    return outputs["m_axis"].to_samples(samples.shape[1])


def hum(like, hz, mv):
    return np.rint(MV * mv * scoring.hum(len(like), hz, 2.4 * np.arange(like.shape[1]))).astype(int)


def ringing_uv(clean, output):
    return np.abs(scoring.averaged_change(clean, output)).max() / 2


@pytest.fixture(scope="module")
def ecg():
    return to_chip(read_record(RECORD, ["ii", "v2", "v3"], seconds=16))[0]


def test_stalls_and_resets_change_nothing(simulator):
    check_protocol(CORE, noise_jobs(CORE, [60, 1, 2, 23], 3), simulator=simulator)


@pytest.mark.parametrize(("mains", "leads"), [(60, 1), (50, 12)])
def test_no_unknown_from_the_ram_reaches_the_output(mains, leads):
    jobs = noise_jobs(CORE, [1, 30, 2, 9], leads, {"MAINS": mains})
    bit_exact_outputs(CORE, with_stray_tlast(jobs), "icarus", STALLS)


@pytest.mark.parametrize(("mains", "hz"), [(50, 50.2), (60, 59.8)])
def test_hum_falls_by_40_db_and_beats_do_not_ring(ecg, mains, hz):
    """With an offset, wander, a third harmonic, the other mains, and a lead without hum."""
    clean = ecg + 5 * MV + hum(ecg, 0.3, 1) + hum(ecg, 3 * hz, 0.1) + hum(ecg, 110 - mains, 0.05)
    output = cancelled(clean + hum(ecg, hz, np.array([0, 0.5, 1])), mains)
    assert scoring.amplitudes(output[SETTLED][:3000], hz).max() < 0.005 * MV
    assert ringing_uv(clean, output) <= 25


@pytest.mark.parametrize("other_mv", [0, 1])
def test_a_record_without_this_hum_is_left_nearly_alone(ecg, other_mv):
    clean = ecg + hum(ecg, 50, other_mv)
    assert (cancelled(clean, 60) - clean)[SETTLED].std(axis=0).max() < 0.005 * MV


def test_a_steady_voltage_passes_unchanged_from_the_first_sample():
    levels = np.repeat([[LOWEST, 10_000, HIGHEST]], 500, axis=0)
    assert np.array_equal(cancelled(levels), levels)


def test_full_scale_input_saturates_and_never_wraps():
    """A square wave's fundamental is past full scale, and a far tone pins the tuning."""
    time_s = np.arange(24_000)[:, None] / 1000
    hz = np.array([60, 61.5, 58.5])
    samples = saturate(np.rint(1e6 * np.sin(2 * np.pi * hz * time_s + 0.1)).astype(int))
    samples[-1000:] = ~samples[-1000:]
    output = cancelled(samples, 60)
    assert (output.min(), output.max()) == (LOWEST, HIGHEST)
    assert (samples - output)[-2000:-1000, 0].max() > 0.99 * HIGHEST


def test_the_bench_adds_hum_and_scores_the_rtl():
    record = read_record(RECORD, ["i", "ii", "v2"], seconds=15)
    trial = run_trial(CORE, record, {"HUM_MV": 1, "HUM_OFFSET_HZ": -0.2})
    assert trial.mismatch is None
    added = trial.job.samples - to_chip(record)[0]
    assert scoring.amplitudes(added, 49.8) == pytest.approx(MV, rel=0.001)
    scores = trial.evaluation.scores
    assert scores["min_attenuation_db"] >= 40
    assert 1 < scores["max_ringing_uv"] <= 25
    assert scores["max_error_uv"] < 5

    idle = CORE.evaluate(trial.job, {"m_axis": trial.job.inputs["s_axis"]}).scores
    assert idle["attenuation_db"] == pytest.approx(0, abs=0.1)
    assert idle["change_rms_uv"] == pytest.approx(707, rel=0.01)


def test_a_short_record_has_an_output_and_no_scores():
    evaluation = run_trial(CORE, record_of(np.ones((5, 3))), {"HUM_MV": 1}).evaluation
    assert len(evaluation.output) == 5
    assert np.isnan(list(evaluation.scores.values())).all()


def test_model_and_reference_take_an_empty_recording():
    assert model.cancel_hum(np.zeros((0, 3), int)).shape == (0, 3)
    assert reference.cancel_hum(np.zeros((0, 3))).shape == (0, 3)


def test_timing_is_twelve_cycles_a_sample():
    short, long = (run_bulk(CORE, noise_jobs(CORE, [n], 3)) for n in (10, 110))
    assert long.cycles - short.cycles == 100 * 3 * 12


@pytest.mark.parametrize(("name", "value"), [("LEADS", 13), ("MAINS", 55)])
def test_a_bad_parameter_stops_elaboration(name, value):
    assert f"{name}_must_be" in elaborate(CORE, {name: value}).stderr
