"""The band limiter's RTL against its model, its reference and its data sheet."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.signal import freqz

from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.preproc.bandlimit import host, model, reference
from cardiocore.models.preproc.bandlimit.core import CORE
from cardiocore.models.records import read_record
from cardiocore.tb.common.bench import HIGHEST, LOWEST, RECORD, CoreBench, noise, with_stray_tlast
from cardiocore.tb.harness.bulk import run_bulk
from cardiocore.tb.harness.protocol import check_protocol

BENCH = CoreBench(CORE)
BANDS = [(25, 16), (30, 16), (25, 20)]


def exact(jobs, simulator="verilator"):
    outputs = BENCH.run(jobs, simulator).outputs
    return [words.reshape(-1, jobs[0].samples.shape[1]) for words in outputs["m_axis"].bursts()]


def test_stalls_and_resets_change_nothing(simulator):
    check_protocol(CORE, BENCH.jobs([noise(n, 3, n) for n in (66, 1)]), simulator=simulator)


def test_recordings_of_any_length_run_back_to_back():
    lengths = [*range(1, 150), 1000]
    outputs = exact(BENCH.jobs([noise(length, 3, length) for length in lengths]))
    assert [len(out) for out in outputs] == [-(-length // 16) for length in lengths]


@pytest.mark.parametrize(
    ("cutoff_hz", "decimation", "leads", "lengths"),
    [(30, 16, 12, [1, 70]), (25, 20, 1, [1, 20, 21, 127, 128, 129, 400])],
)
def test_other_filters_have_their_taps_and_read_no_unknown(cutoff_hz, decimation, leads, lengths):
    signals = [noise(length, leads, length) for length in lengths]
    jobs = BENCH.jobs(signals, {"CUTOFF_HZ": cutoff_hz, "DECIMATION": decimation})
    exact(with_stray_tlast(jobs), "icarus")


def test_full_scale_saturates_and_a_steady_voltage_passes_unchanged():
    # The signs of the taps give the largest sum that any input can.
    worst = np.pad(np.where(reference.lowpass(25, 16) > 0, HIGHEST, LOWEST), 1, mode="edge")
    samples = np.column_stack([worst, ~worst, np.where(np.arange(129) < 50, LOWEST, HIGHEST)])
    steady = np.tile([LOWEST, 1, HIGHEST], (200, 1))
    clipped, level = exact(BENCH.jobs([samples, steady]))
    wanted = reference.decimate(samples.astype(float), 25, 16)
    assert wanted.max() > 1.3 * HIGHEST
    assert np.abs(clipped - wanted.clip(LOWEST, HIGHEST)).max() < 40
    assert (level == steady[0]).all()


def test_real_leads_are_within_one_and_a_half_points_of_the_fft_method():
    record = read_record(RECORD, ["i", "ii", "v2"], seconds=10)
    job = BENCH.job(record, {"INPUT": "baseline-free"})
    outputs = BENCH.run([job]).outputs
    wanted = reference.decimate(job.samples.astype(float), 25, 16)
    assert np.abs(outputs["m_axis"].to_samples(3) - wanted).max() < 1
    found = CORE.evaluate(job, outputs)
    assert found.scores["max_r2_gap_points"] < 1.5
    assert 80 < found.scores["min_r2_percent"] < found.scores["r2_percent"] < 99
    assert (len(found.output), found.output.rate_hz) == (len(record), record.rate_hz)
    plain = replace(job, settings={**job.settings, "INTERPOLATION": "sinc"})
    plain_r2 = CORE.evaluate(plain, outputs).scores["r2_percent"]
    assert 0 < abs(plain_r2 - found.scores["r2_percent"]) < 2
    with pytest.raises(RtlError, match="where 1875 are due"):
        CORE.evaluate(job, {"m_axis": outputs["m_axis"][3:]})


def test_a_recording_that_is_cut_in_a_qrs_stays_near_the_fft_method():
    record = read_record(RECORD, ["i", "ii", "v2"], seconds=8)
    job = BENCH.job(record, {"INPUT": "baseline-free"})
    assert CORE.evaluate(job, CORE.model(job)).scores["max_r2_gap_points"] < 1


@pytest.mark.parametrize("count", [1, 2, 3, 9, 600])
def test_the_host_ends_any_recording_near_its_range(count):
    steps = np.arange(count)
    received = np.column_stack([0 * steps, steps == count - 1, steps % 2, steps / count]) + 5000.0
    result = host.interpolate(received, 25, 16, 16 * count) - 5000
    assert np.abs(result[:, 0]).max() < 1e-6
    assert np.abs(result).max() < 1.5


def test_a_sample_of_three_leads_takes_28_cycles():
    short, long = (run_bulk(CORE, BENCH.jobs([noise(n, 3, n)])).cycles for n in (160, 1760))
    assert (long - short) / 1600 == 3 + 3 * 132 / 16


@pytest.mark.parametrize(("cutoff_hz", "decimation"), BANDS)
def test_the_filter_is_6_db_down_at_its_cutoff_and_stops_the_mains(cutoff_hz, decimation):
    half = model.pair_taps(cutoff_hz, decimation) / 2**model.TAP_BITS
    taps = np.concatenate([half[:0:-1], [2 * half[0]], half[1:]])
    _, gain = freqz(taps, worN=np.array([cutoff_hz, *np.arange(41, 500, 0.25)]), fs=1000)
    assert abs(gain[0]) == pytest.approx(0.5, abs=0.01)
    assert np.abs(gain[1:]).max() < 10 ** (-45 / 20)
    assert np.abs(taps).sum() < 2


@pytest.mark.parametrize(("cutoff_hz", "decimation"), BANDS)
def test_the_host_gives_back_the_band_in_place_and_nothing_above_it(cutoff_hz, decimation):
    hertz = np.array([1, 10, cutoff_hz - 5, cutoff_hz + 10, 50, 60])
    tones = 10_000 * np.sin(2 * np.pi * hertz * np.arange(4001)[:, None] / 1000)
    received = model.decimate(np.rint(tones).astype(int) + 20_000, cutoff_hz, decimation)
    result = host.interpolate(received.astype(float), cutoff_hz, decimation, len(tones))
    error = result - 20_000 - tones * (hertz < cutoff_hz)
    assert np.abs(error[1000:-1000]).max() < 0.03 * 10_000
    assert np.abs(error[1000:-1000, :2]).max() < 0.002 * 10_000


def test_30_hz_does_not_fit_50_samples_a_second():
    with pytest.raises(InputError, match="CUTOFF_HZ=30 needs 60"):
        CORE.settings({"CUTOFF_HZ": 30, "DECIMATION": 20})
