"""The notch core's RTL against its model, its reference and its data sheet."""

import zlib

import numpy as np
import pytest

from cardiocore.models.common.fixed import saturate
from cardiocore.models.evaluation import Scored
from cardiocore.models.preproc.notch import model, reference, scoring
from cardiocore.models.preproc.notch.core import CORE
from cardiocore.models.records import read_record, to_chip
from cardiocore.tb.common.bench import HIGHEST, LOWEST, RECORD, CoreBench, with_stray_tlast
from cardiocore.tb.harness.bulk import FLAT_OUT, run_bulk
from cardiocore.tb.harness.protocol import check_protocol

BENCH = CoreBench(CORE)
MV = 2000
SETTLED = slice(scoring.SETTLING_SAMPLES, None)


def through_rtl(*recordings, mains=0, simulator="verilator", pacing=FLAT_OUT):
    """The samples, and each change of `mains_hz`."""
    outputs = BENCH.run(BENCH.jobs(recordings, {"MAINS": mains}), simulator, pacing=pacing).outputs
    return outputs["m_axis"].to_samples(recordings[0].shape[1]), outputs["mains"].data.tolist()


def cancelled(samples, mains=0):
    return through_rtl(samples, mains=mains)[0]


def hum(like, hz, mv):
    return np.rint(MV * mv * scoring.hum(len(like), hz, 2.4 * np.arange(like.shape[1]))).astype(int)


@pytest.fixture(scope="module")
def ecg():
    return to_chip(read_record(RECORD, ["ii", "v2", "v3"], seconds=16))[0]


def test_stalls_and_resets_change_nothing(simulator):
    check_protocol(CORE, BENCH.noise_jobs([60, 1, 2, 23], 3), simulator=simulator)


@pytest.mark.parametrize(("mains", "leads"), [(60, 1), (50, 12), (0, 3)])
def test_no_unknown_state_reaches_the_output(mains, leads):
    BENCH.run(with_stray_tlast(BENCH.noise_jobs([1, 30, 2, 9], leads, {"MAINS": mains})), "icarus")


@pytest.mark.parametrize("fixed", [False, True])
@pytest.mark.parametrize(("mains", "hz"), [(50, 50.2), (60, 59.8)])
def test_hum_falls_by_40_db_and_beats_do_not_ring(ecg, mains, hz, fixed):
    """With an offset, wander, a third harmonic, the other mains, and a lead without hum."""
    clean = ecg + 5 * MV + hum(ecg, 0.3, 1) + hum(ecg, 3 * hz, 0.1) + hum(ecg, 110 - mains, 0.05)
    output = cancelled(clean + hum(ecg, hz, np.array([0, 0.5, 1])), mains * fixed)
    assert scoring.amplitudes(output[SETTLED][:3000], hz).max() < 0.005 * MV
    ringing_uv = np.abs(scoring.averaged_change(clean, output)).max() / 2
    assert ringing_uv <= 25


@pytest.mark.parametrize(("mains", "released_crc"), [(50, 0x49984DF), (60, 0x62D5797C)])
def test_a_fixed_mains_gives_the_released_output(mains, released_crc):
    sawtooth = np.arange(4000)[:, None] * [101, 123, 7] % 2048 * [1, 4, 16] - 4000
    output, reports = through_rtl(sawtooth, mains=mains)
    assert (zlib.crc32(output.astype("<i2").tobytes()), reports) == (released_crc, [mains])


@pytest.mark.parametrize(
    ("hz", "mv"), [(60, 0.02), (49.5, 0.5), (59.5, 0.5), (60.5, 0.5), (50.5, 5), (60.5, 5)]
)
def test_by_default_either_hum_is_found_and_removed(ecg, hz, mv):
    output, reports = through_rtl(ecg + hum(ecg, hz, mv))
    assert reports == [round(hz, -1)]
    assert scoring.amplitudes(output[-2000:], hz).max() / 2 < (50 if mv == 5 else 10)


def test_a_small_hum_is_found_beside_a_saturated_lead_and_a_loose_one(ecg):
    samples = ecg + hum(ecg, 60.3, 0.05)
    samples[:, 0], samples[:, 1] = HIGHEST, np.random.default_rng(0).normal(0, 5000, len(ecg))
    assert through_rtl(samples)[1] == [60]


@pytest.mark.parametrize(("mv_50", "mv_60", "found"), [(0.2, 0.6, 60), (0.6, 0.2, 50)])
def test_the_larger_hum_wins_though_it_is_on_fewer_leads(ecg, mv_50, mv_60, found):
    for lead in range(3):
        alone = np.arange(3) == lead
        small, large = sorted([hum(ecg, 50, mv_50), hum(ecg, 60, mv_60)], key=np.max)
        assert through_rtl((ecg + np.where(alone, large, small))[:2000])[1] == [found]


@pytest.mark.parametrize("leads_at_60", [[1, 1, 1], [0, 0, 1]])
def test_two_hums_of_about_one_size_do_not_take_turns(ecg, leads_at_60):
    sway = 1 + 0.15 * np.sign(np.sin(2 * np.pi * np.arange(len(ecg)) / 8000))[:, None]
    at_50 = hum(ecg, 50, 0.5 * np.array([1, 1, leads_at_60[0]]))
    assert through_rtl(ecg + at_50 + hum(ecg, 60, 0.5 * sway * leads_at_60))[1] == [50]


@pytest.mark.parametrize(("first", "then"), [(50, 60), (60, 50)])
def test_it_follows_a_change_of_mains_but_no_short_burst(ecg, first, then):
    time_s = np.arange(len(ecg))[:, None] / 1000
    changed = ((time_s > 2) & (time_s < 4)) | (time_s > 6.2)
    output, reports = through_rtl(ecg + np.where(changed, hum(ecg, then, 0.3), hum(ecg, first, 1)))
    assert reports == [first, then]
    assert scoring.hum_left_uv(output[-2000:]).max() < 10


def test_a_hum_is_found_however_late_and_the_finding_outlasts_it(ecg):
    quiet = np.random.default_rng(0).integers(-20, 20, ecg.shape)
    quiet[6000:8500] += hum(ecg, 60, 0.1)[:2500]
    assert through_rtl(quiet)[1] == [60]
    assert model.cancel_and_report(quiet)[1] == {0: 0, 7500: 60}


def test_no_hum_is_found_in_noise_spikes_slow_sines_or_a_faint_hum(ecg):
    noise = np.random.default_rng(0).normal(0, [20, 500, 5000], ecg.shape).astype(int)
    spikes = 10 * MV * (np.arange(len(ecg))[:, None] % [100, 200, 1000] < 2)
    sines = np.column_stack([hum(ecg, hz, 1)[:, 0] for hz in (12, 50 / 3, 20)])
    assert through_rtl(noise, spikes, sines, hum(ecg, 60, 0.005))[1] == []


def test_a_record_without_hum_says_so_and_is_left_nearly_alone():
    record = read_record("ptbdb/patient180/s0490_re", ["i", "ii", "v2"], seconds=16)
    evaluation = BENCH.trial(record).evaluation
    assert (evaluation.scores["mains_hz"], evaluation.warnings) == (0, [])
    assert evaluation.scores["change_rms_uv"] < 5
    assert "no mains hum was found, so mains_hz is 0" in evaluation.notes


def test_each_recording_finds_its_own_mains_under_stalls(ecg):
    """The second ends on the sample that decides, and so reports nothing."""
    parts = [(60, 1777), (60, 1500), (50, 1501), (60, 1501)]
    recordings = [(ecg + hum(ecg, hz, 0.5))[:length] for hz, length in parts]
    assert through_rtl(*recordings, pacing=BENCH.pacing)[1] == [60, 0, 50, 0, 60]


@pytest.mark.parametrize("leads", [1, 12])
def test_a_hum_on_the_last_of_any_number_of_leads_is_found(leads):
    samples = np.zeros((1510, leads), int)
    samples[:, -1:] = hum(samples[:, -1:], 60, 0.5)
    assert through_rtl(samples, simulator="icarus")[1] == [60]


@pytest.mark.parametrize(("mains", "left_uv"), [("auto", 0), (50, 500)])
def test_hum_that_passes_shows_in_a_score_and_a_warning(ecg, mains, left_uv):
    settings = {"MAINS": mains, "HUM_MV": 0.5, "HUM_HZ": 60, "HUM_OFFSET_HZ": 0.4}
    trial = BENCH.trial(ecg, settings)
    scores, warnings = trial.evaluation.scores, trial.evaluation.warnings
    assert scores["mains_hz"] == (50 if left_uv else 60)
    assert scores["max_hum_60_uv"] == pytest.approx(left_uv, abs=10)
    assert scores["max_error_uv"] < 5
    assert ["60 Hz hum is left" in warning for warning in warnings] == [True] * bool(left_uv)


def test_sharp_regular_beats_are_not_scored_as_hum():
    spikes = 10 * MV * (np.arange(20_000)[:, None] % 500 < 2)
    assert scoring.amplitudes(spikes, 60) / 2 > 50
    assert scoring.hum_left_uv(spikes).max() < 5


def test_a_database_counts_its_records_at_each_mains():
    records = [Scored("", "", "", None, (), {"mains_hz": hz}, {}) for hz in (0, 50, 60, 60)]
    assert CORE.summarise(records, {}) == {"records_at_50_hz": 1, "records_at_60_hz": 2}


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
    trial = BENCH.trial(record, {"HUM_MV": 1, "HUM_OFFSET_HZ": -0.2})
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
    evaluation = BENCH.trial(np.ones((5, 3)), {"HUM_MV": 1}).evaluation
    assert len(evaluation.output) == 5
    assert evaluation.scores.pop("mains_hz") == 0
    assert np.isnan(list(evaluation.scores.values())).all()


def test_model_and_reference_take_an_empty_recording():
    assert model.cancel_hum(np.zeros((0, 3), int)).shape == (0, 3)
    assert reference.cancel_hum(np.zeros((0, 3))).shape == (0, 3)


def test_timing_is_nine_cycles_a_sample():
    short, long = (run_bulk(CORE, BENCH.noise_jobs([n], 3)) for n in (10, 110))
    assert long.cycles - short.cycles == 100 * 3 * 9


@pytest.mark.parametrize(("name", "value"), [("LEADS", 13), ("MAINS", 55)])
def test_a_bad_parameter_stops_elaboration(name, value):
    assert f"{name}_must_be" in BENCH.elaborate({name: value}).stderr
