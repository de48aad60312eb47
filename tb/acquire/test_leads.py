"""The RTL of `leads` against its model, its reference and its data sheet."""

from dataclasses import replace

import numpy as np
import pytest

from cardiocore.models.acquire.leads import model, reference
from cardiocore.models.acquire.leads.core import CORE, job_for
from cardiocore.models.acquire.leads.loading import Loading
from cardiocore.models.acquire.leads.model import Words
from cardiocore.models.core import Job
from cardiocore.models.reconstruction.fit import Coefficients
from cardiocore.models.records import STANDARD_LEADS, read_record, record_of
from cardiocore.models.streams import Transfers
from cardiocore.tb.common.bench import HIGHEST, LOWEST, RECORD, CoreBench, with_stray_tlast
from cardiocore.tb.harness.bulk import run_bulk
from cardiocore.tb.harness.protocol import check_protocol, check_registers

RAW = CORE.settings({"INPUT": "raw"})
BENCH = CoreBench(CORE)


def random_fit(chest="V3", taps=5, largest=1.9, places=(-9, 6)):
    """Both ends of `places` are used."""
    rng = np.random.default_rng(taps)
    taps_ms = rng.integers(*places, (taps, 3), endpoint=True)
    taps_ms[-1, 1:] = places
    return Coefficients(chest, taps_ms, rng.uniform(-largest, largest, (taps, 3, 6)))


def job_of(samples, fit):
    return job_for(record_of(samples, ("I", "II", fit.chest)), RAW, Loading(fit, ""))


def noise_jobs(lengths, fit, peak=4000):
    rng = np.random.default_rng(0)
    return [job_of(rng.integers(-peak, peak, (n, 3)), fit) for n in lengths]


def twelve_out(jobs, simulator):
    return BENCH.run(jobs, simulator).outputs["m_axis"].to_samples(12)


def checked(test, job, simulator="icarus"):
    checks, stream = "cardiocore.tb.acquire.leads_checks", job.inputs["s_axis"]
    return BENCH.run_checks(checks, simulator, RAW, [test], writes=job.writes, transfers=stream)


def test_stalls_and_resets_change_nothing(simulator):
    check_protocol(CORE, noise_jobs([12, 1, 4], random_fit()), simulator=simulator)


def test_with_nothing_loaded_it_gives_the_limb_leads_and_v2_alone():
    (job,) = noise_jobs([20], reference.unfitted("V2"))
    found = run_bulk(CORE, [replace(job, writes=[])]).outputs["m_axis"].to_samples(12)
    np.testing.assert_array_equal(found, CORE.model(job)["m_axis"].to_samples(12))
    assert np.flatnonzero(found.any(axis=0)).tolist() == [0, 1, 2, 3, 4, 5, 7]


def test_registers_match_the_description():
    check_registers(CORE, simulator="verilator")


def test_the_furthest_taps_hold_the_ends_of_recordings_of_any_length(simulator):
    lengths = [1, 2, 131] if simulator == "icarus" else [1, 2, 62, 63, 64, 65, 66, 129, 400, 3]
    fit = random_fit("V6", places=(-64, 63))
    jobs = noise_jobs(lengths, fit)
    wanted = np.vstack([reference.twelve_leads(job.samples.astype(float), fit) for job in jobs])
    # Half a count, and fifteen weights that are each off by up to 2^-15.
    assert np.abs(twelve_out(jobs, simulator) - wanted).max() <= 0.5 + 15 * 4000 / 2**15


@pytest.mark.parametrize(
    ("chest", "taps", "largest", "scale"), [("V1", 1, 7, 1), ("V4", 2, 31, 2), ("V5", 4, 127, 3)]
)
def test_larger_weights_take_a_coarser_scale(chest, taps, largest, scale):
    fit = random_fit(chest, taps, largest)
    (job,) = noise_jobs([30], fit, peak=40)
    assert Words.of(fit).scale == scale
    wanted = reference.twelve_leads(job.samples.astype(float), fit)
    assert np.abs(twelve_out(with_stray_tlast([job]), "icarus") - wanted).max() < 1.2


def test_full_scale_saturates_and_never_wraps():
    fit = random_fit("V1")
    fit.weights[:, :, 1:3] = -1.9999, 1.9999
    corners = np.where(np.array(list(np.ndindex(2, 2, 2))), HIGHEST, LOWEST)
    job = job_of(np.repeat(corners, 17, axis=0), fit)
    twelve = twelve_out([job], "verilator")
    assert np.abs(twelve - reference.twelve_leads(job.samples.astype(float), fit)).max() < 16
    assert twelve[0, [3, 7, 8]].tolist() == [HIGHEST, HIGHEST, LOWEST]
    assert (twelve[:, 2].min(), twelve[:, 2].max()) == (LOWEST, HIGHEST)


def test_out_of_reset_it_gives_the_limb_leads_and_v2():
    samples = np.array([[100, 301, 7]])
    job = Job(record_of(samples), RAW, samples, {"s_axis": Transfers.of_samples(samples)})
    twelve = run_bulk(CORE, [job], simulator="icarus").outputs["m_axis"].data
    assert twelve.tolist() == [100, 301, 201, -200, -50, 251, 0, 7, 0, 0, 0, 0]


def test_the_bus_does_not_disturb_the_stream(simulator):
    (job,) = noise_jobs([14], random_fit())
    transfers = np.array(checked("stream_beside_the_bus", job, simulator)["transfers"])
    assert np.array_equal(transfers[:, 0], CORE.model(job)["m_axis"].data)


def test_registers_that_change_in_mid_stream_spare_the_limb_leads_and_the_count():
    (job,) = noise_jobs([40], random_fit())
    data, ids, last = np.array(checked("stream_while_registers_change", job)["transfers"]).T
    wanted = model.twelve_leads(job.samples, Words.of(job.loading.coefficients))
    assert np.array_equal(data.reshape(-1, 12)[:, :6], wanted[:, :6])
    assert (ids.tolist(), np.flatnonzero(last).tolist()) == ([*range(12)] * 40, [479])


@pytest.mark.parametrize(
    ("fit", "cycles", "delay"),
    [
        (random_fit(places=(-48, 48)), 122, 48),
        (random_fit(taps=1, places=(0, 0)), 38, 0),
        (reference.unfitted("V2"), 22, 0),
    ],
    ids=["five taps", "one tap", "none"],
)
def test_timing(fit, cycles, delay):
    assert checked("measure_timing", *noise_jobs([1], fit)) == {"cycles": cycles, "delay": delay}


def test_a_patients_chest_leads_are_rebuilt_and_five_taps_beat_one():
    record = read_record(RECORD, CORE.default_leads(STANDARD_LEADS, {}), seconds=12)
    five, one = (BENCH.trial(record, {"RECONSTRUCTION": way}) for way in ("taps", "published"))
    for trial in (five, one):
        assert trial.evaluation.scores["max_reference_error_uv"] < 1
        assert trial.evaluation.scores["limb_r2_percent"] > 99.99
        assert trial.evaluation.scores["min_rebuilt_leads"] == 5
    assert five.evaluation.scores["chest_r2_percent"] > 95
    assert 95 > one.evaluation.scores["chest_r2_percent"] > 75
