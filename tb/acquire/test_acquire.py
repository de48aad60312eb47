from dataclasses import replace

import numpy as np
import pytest

from cardiocore.models.acquire.acquire.core import CORE, GAINS_NOW
from cardiocore.models.acquire.acquire.electrodes import flagged
from cardiocore.models.blocks import true_runs
from cardiocore.models.records import read_record, record_of
from cardiocore.tb.common.bench import RECORD, CoreBench
from cardiocore.tb.harness.bulk import Pacing, run_bulk
from cardiocore.tb.harness.protocol import check_protocol, check_registers

BENCH = CoreBench(CORE)
QUICK = {"PERIOD": 1600}


def ptb(seconds):
    return read_record(RECORD, ("i", "ii", "v2"), seconds=seconds)


def ragged_noise(length, leads):
    rng = np.random.default_rng(length)
    return rng.integers(-32768, 32768, (length, leads)) >> rng.integers(0, 6, (length, 1))


def test_gain_control_beats_the_lowest_gain_on_a_real_record():
    steered = BENCH.trial(ptb(12), QUICK)
    fixed = BENCH.trial(ptb(12), QUICK | {"AUTO_GAIN": 0, "GAIN": 0})
    errors = [(t.outputs["m_axis"].to_samples(3) - t.job.samples)[9000:] for t in (steered, fixed)]
    assert errors[0].std() < errors[1].std() / 3
    assert steered.evaluation.scores["max_error_uv"] == pytest.approx(4)
    assert not steered.outputs["fault_axis"].data.any()


@pytest.mark.parametrize(
    ("fault", "kind"), [("loose", "loose"), ("saturated", "saturated"), ("swamped", "saturated")]
)
def test_a_bad_electrode_is_flagged_within_a_second_and_no_other(fault, kind):
    trial = BENCH.trial(ptb(10), QUICK | {"FAULT": fault})
    rows = trial.evaluation.tables["faults"]
    assert [(row["lead"], row["fault"]) for row in rows] == [(n, kind) for n in ("I", "II", "V2")]
    for row, began_s in zip(rows, (2.5, 5, 7.5), strict=True):
        assert 0 < row["from_s"] - began_s < 1
        assert 0 < row["to_s"] - (began_s + 1.5) < 0.6
    scores = trial.evaluation.scores
    assert (scores["faults_flagged"], scores["faults_missed"], scores["false_flag_ms"]) == (3, 0, 0)


def test_a_spike_is_no_fault_and_drops_the_gain_at_once():
    samples = np.zeros((8500, 3), int)
    samples[8400:8420, 1] = 32767
    samples[8400:, 2] = np.minimum(np.arange(100) * 300, 5000)
    run = run_bulk(CORE, [BENCH.job(samples, QUICK)])
    found = run.outputs["m_axis"].to_samples(3)
    assert found[8400:8402, 1].tolist() == [2047, 32760]
    assert np.abs(found[8400:, 2] - samples[8400:, 2]).max() <= 4
    assert found[8192:, 0].tolist() == [0] * 308
    assert not run.outputs["fault_axis"].data.any()


def test_a_gain_fixed_too_high_shows_as_saturation_and_invalid_samples_as_loose():
    record = record_of(np.full((700, 3), [3000, 0, -3000]))
    invalid = np.zeros((700, 3), bool)
    invalid[10:150, 1] = True
    job = BENCH.job(replace(record, invalid=invalid), QUICK | {"AUTO_GAIN": 0})
    run = run_bulk(CORE, [job], reads=[GAINS_NOW.address])
    words = run.outputs["fault_axis"].data
    saturated = [true_runs(flagged(words, "saturated", n)) for n in range(3)]
    assert saturated == [[range(127, 700)], [], [range(127, 700)]]
    assert true_runs(flagged(words, "loose", 1)) == [range(137, 661)]
    assert run.reads == [0o444]


def test_a_recording_inherits_no_flag_and_no_gain():
    signals = (np.full((2100, 3), [0, 32767, 0]), np.zeros((5, 3), int))
    outputs = BENCH.run(BENCH.jobs(signals, QUICK), pacing=Pacing()).outputs
    assert outputs["fault_axis"].data[2099:2101].tolist() == [0x20, 0]
    # Half of the ADC's step.
    assert outputs["m_axis"].to_samples(3)[2099:2101, 0].tolist() == [4, 8]


@pytest.mark.parametrize(("leads", "settings"), [(1, {}), (4, {"AUTO_GAIN": 0, "GAIN": 2})])
def test_full_scale_recordings_back_to_back(leads, settings):
    jobs = [BENCH.job(ragged_noise(n, leads), {"PERIOD": 2000} | settings) for n in (40, 1, 2)]
    outputs = BENCH.run(jobs, "icarus", pacing=Pacing(seed=leads, sink_stalls=0.3)).outputs
    assert np.count_nonzero(outputs["m_axis"].last) == 3


def test_the_adc_gets_its_data_sheets_protocol_under_stalls_and_resets(simulator):
    jobs = [BENCH.job(ragged_noise(n, 3), QUICK | {"AUTO_GAIN": 0, "GAIN": 1}) for n in (6, 1)]
    check_protocol(CORE, jobs, simulator=simulator)


def test_power_at_another_clock_is_counted_at_the_same_sample_rate():
    job = CORE.clocked(BENCH.job(ragged_noise(11, 3)), 2_000_000)
    assert run_bulk(CORE, [job]).cycles == pytest.approx(10 * 2000, abs=150)


def test_sets_keep_time():
    BENCH.run_checks("cardiocore.tb.acquire.acquire_checks", "icarus")


def test_registers(simulator):
    check_registers(CORE, simulator=simulator)
