"""The sampler's RTL against its model and the host's pattern, and the host's recoveries."""

from dataclasses import replace

import numpy as np
import pytest

from cardiocore.models.acquire.sampler import host, model, reference, tomp
from cardiocore.models.acquire.sampler.core import CORE
from cardiocore.models.records import read_record
from cardiocore.tb.common.bench import RECORD, CoreBench, with_stray_tlast
from cardiocore.tb.harness.protocol import check_protocol, check_registers

BENCH = CoreBench(CORE, seed=2)


def test_stalls_and_resets_change_nothing(simulator):
    jobs = BENCH.noise_jobs([60, *range(1, 14)], 3, {"SEED": 0xACE1, "RATIO": 6}, seed=3)
    check_protocol(CORE, jobs, simulator=simulator)


def test_registers_match_their_description():
    check_registers(CORE, simulator="icarus")


def test_a_new_pattern_waits_for_the_next_recording():
    BENCH.run_checks("cardiocore.tb.acquire.sampler_checks", "icarus", {"LEADS": 1})


@pytest.mark.parametrize(("leads", "seed", "ratio"), [(1, 0xFFFF, 2), (12, 77, 7)])
def test_one_lead_and_twelve_with_the_extreme_ratios(leads, seed, ratio):
    jobs = BENCH.noise_jobs([1, 2, 3, 8, 150], leads, {"SEED": seed, "RATIO": ratio}, seed=leads)
    BENCH.run(with_stray_tlast(jobs), "icarus")


@pytest.mark.parametrize(("seed", "ratio"), [(1, 4), (0x8000, 6)])
def test_the_host_knows_the_pattern_which_is_even_and_has_the_full_period(seed, ratio):
    length = ratio * 66_000
    positions = reference.kept_positions(seed, ratio, length)
    assert np.array_equal(model.sample(np.arange(length), seed, ratio), positions)
    groups, offsets = np.divmod(positions, ratio)
    assert np.array_equal(groups, np.arange(66_000))
    pairs = np.bincount(offsets[:-1] * ratio + offsets[1:]) / len(offsets)
    assert pairs == pytest.approx(1 / ratio**2, rel=0.1)
    assert len(np.unique(model._cycle())) == 65535


def test_seed_0_is_regular_sampling():
    assert reference.kept_positions(0, 4, 13).tolist() == [0, 4, 8, 12]
    assert model.sample(np.arange(13), 0, 4).tolist() == [0, 4, 8, 12]


def test_real_leads_come_back_at_a_quarter_and_the_default_beats_tomp_and_linear():
    record = read_record(RECORD, ["i", "ii", "v2"], seconds=9)
    job = BENCH.job(record)
    outputs = BENCH.run([job]).outputs
    default = CORE.evaluate(job, outputs)
    pursued = CORE.evaluate(replace(job, settings={**job.settings, "RECOVERY": "tomp"}), outputs)
    assert default.scores["r2_percent"] > default.scores["linear_r2_percent"]
    assert default.scores["r2_percent"] > pursued.scores["r2_percent"] >= 97.5
    assert (len(default.output), default.output.rate_hz) == (len(record), record.rate_hz)


@pytest.mark.parametrize("method", host.RECOVERIES)
def test_every_recovery_is_aligned_and_keeps_an_offset_at_any_length(method):
    for length in (1, 5, 9, 8200):
        wave = 1000 * np.sin(np.arange(length) / 30)
        signal = np.column_stack([wave + 20_000, np.full(length, -7.0)])
        positions = reference.kept_positions(1, 4, length)
        error = host.recover(method, positions, signal[positions], length, 4) - signal
        assert np.abs(error[:, 1]).max() < 1e-6
        assert np.abs(error[:, 0]).max() < 150
    slope = np.gradient(wave)
    assert abs(error[:, 0] @ slope / (slope @ slope)) < 0.05, "a delay, in samples"


def test_the_pursuit_finds_a_sparse_signal_and_its_least_squares_fit():
    rng = np.random.default_rng(0)
    atoms, truth = rng.normal(size=(400, 1500)), np.zeros(1500)
    truth[[3, 150, 400, 900, 1400]] = 50, -20, 9, 5, -2
    samples = atoms @ truth
    found = tomp.pursue(atoms.T @ atoms, atoms.T @ samples, samples @ samples)
    assert found == pytest.approx(truth, abs=1e-6)


def test_tomp_does_not_diverge_where_plain_least_squares_does(monkeypatch):
    time = np.arange(tomp.STRIDE)
    bursts = np.column_stack([np.sin(0.7 * time) * (time % 900 < 100), time % 300 < 9])
    positions = reference.kept_positions(1, 4, len(time))

    def peak():
        return np.abs(tomp.recover(positions, bursts[positions], len(time), 4)).max()

    assert peak() <= 1.5
    monkeypatch.setattr(tomp, "HEADROOM", 1e9)
    assert peak() < 10
    monkeypatch.setattr(tomp, "RIDGE", 1e-12)
    assert peak() > 50
