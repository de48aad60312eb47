"""The baseline core's RTL against its model, its reference and its data sheet."""

import numpy as np
import pytest

from cardiocore.models.common.wavelets import lowpass_taps
from cardiocore.models.preproc.baseline import model, reference
from cardiocore.models.preproc.baseline.core import CORE, EDGE_SAMPLES
from cardiocore.models.records import MV_PER_COUNT, read_record
from cardiocore.models.records.leads import STANDARD_LEADS
from cardiocore.tb.common.bench import HIGHEST, LOWEST, RECORD, CoreBench
from cardiocore.tb.common.block import check_table
from cardiocore.tb.harness.bulk import FLAT_OUT, Pacing, run_bulk
from cardiocore.tb.harness.design import altered
from cardiocore.tb.harness.protocol import check_protocol

BEFORE_ONSET_MS, AFTER_ONSET_MS = 40, 160
# Milliseconds from QRS onset, and millivolts: Q, a 1.5 mV R, and S.
_QRS_CORNERS = ((0, 12, 45, 75, 100), (0, -0.1, 1.5, -0.3, 0))
BENCH = CoreBench(CORE)
PUBLISHED = {"WAVELET": "sym8", "LEVELS": 9}

# Small filter banks are never silent for long, and Icarus should not wait as if they were.
BRISK = altered(CORE, quiet_cycles=4096)


def exact_output(core, jobs, **options):
    """Without `expected`, a run goes on until the core has been quiet for its whole time."""
    outputs = CoreBench(core).run(jobs, expected=None, **options).outputs
    return outputs["m_axis"].to_samples(jobs[0].samples.shape[1])


@pytest.mark.parametrize("wavelet", ["sym4", "sym8", "haar"])
def test_rtl_taps_are_those_of_the_table(wavelet):
    taps, limit = lowpass_taps(wavelet, model.TAP_BITS), 1 << (model.WORD_BITS - 1)
    rows = [
        ({"index": index, "value": value}, {"product": value * int(tap)})
        for index, tap in enumerate(taps)
        for value in (1, 0, -1, limit // 3, limit - 1, -limit)
    ]
    parameters = {"WAVELET": wavelet, "TAPS": len(taps), "WIDTH": model.WORD_BITS}
    check_table("preproc/ecg_baseline_tap.v", rows, ["product"], parameters)


def test_stalls_and_resets_change_nothing(simulator):
    jobs = BENCH.noise_jobs([70, 1, 23], 3, {"LEVELS": 2})
    check_protocol(BRISK, jobs, simulator=simulator)


def test_the_smallest_filter_bank_survives_stalls(simulator):
    jobs = BENCH.noise_jobs([*range(1, 10), 300], 1, {"WAVELET": "haar", "LEVELS": 1})
    exact_output(BRISK, jobs, simulator=simulator)


@pytest.mark.parametrize(
    ("wavelet", "levels", "leads", "lengths"),
    [
        ("sym4", 1, 12, [1, 7, 8, 20]),
        ("sym8", 2, 1, [1, 2, 13, 14, 15, 16, 17, 46, 90]),
        ("haar", 5, 12, [1, 31, 32, 33, 70]),
    ],
)
def test_no_unknown_from_the_rams_reaches_the_output(wavelet, levels, leads, lengths):
    jobs = BENCH.noise_jobs(lengths, leads, {"WAVELET": wavelet, "LEVELS": levels})
    exact_output(BRISK, jobs, simulator="icarus")


def test_a_real_excerpt_is_bit_exact_under_stalls(simulator):
    record = read_record(RECORD, ["i", "ii", "v2"], seconds=0.3)
    CoreBench(BRISK).trial(record, simulator=simulator, stalled=True)


def test_recordings_of_any_length_run_back_to_back():
    delay = model.delay_samples()
    lengths = [*range(1, 41), 1023, 1024, 1025, delay, delay + 1, delay + 2, 3]
    exact_output(CORE, BENCH.noise_jobs(lengths, 3, {}))


def test_the_published_filter_takes_short_recordings_of_twelve_leads():
    exact_output(CORE, BENCH.noise_jobs([*range(1, 20), 513], 12, PUBLISHED))


def test_full_scale_input_saturates_and_never_wraps():
    length = 16000
    impulse = np.zeros((length, 1))
    impulse[length // 2] = 1
    # The signs of the baseline's weights give the largest overshoot that any input can.
    worst = np.where(impulse > reference.remove_baseline(impulse), HIGHEST, LOWEST)[:, 0]
    time = np.arange(length)
    step = np.where(time < 9000, LOWEST, HIGHEST)
    spikes = np.where(time % 700, ~step, step)
    samples = np.column_stack([worst, step, spikes])
    output = exact_output(CORE, [BENCH.job(samples)], pacing=FLAT_OUT)
    wanted = reference.remove_baseline(samples)
    assert (samples - wanted).max() > 1.3 * HIGHEST
    assert (output.min(), output.max()) == (LOWEST, HIGHEST)
    assert np.abs(output - wanted.clip(LOWEST, HIGHEST)).max() < 20


def test_a_steady_voltage_gives_zero_from_first_sample_to_last():
    levels = [[LOWEST, 10_000, HIGHEST]]
    jobs = [BENCH.job(np.repeat(levels, n, axis=0)) for n in (1, 500, 9000)]
    assert not exact_output(CORE, jobs, pacing=FLAT_OUT).any()


@pytest.mark.parametrize("settings", [{}, PUBLISHED], ids=["default", "published"])
def test_twelve_real_leads_with_an_offset_follow_the_reference(settings):
    record = read_record(RECORD, STANDARD_LEADS, seconds=19)
    trial = BENCH.trial(record, {**settings, "OFFSET_MV": 5})
    assert trial.evaluation.scores["min_r2_percent"] >= 99.99
    assert trial.evaluation.scores["min_whole_r2_percent"] >= 99.99
    assert trial.evaluation.scores["max_error_uv"] < 1


def test_an_offset_changes_no_bit_of_the_output():
    record = read_record(RECORD, ["i", "ii", "v2"], seconds=10)
    jobs = [BENCH.job(record, {"OFFSET_MV": offset}) for offset in (0, 5, -5)]
    assert np.array_equal(jobs[1].samples, jobs[0].samples + 10_000)
    plain, raised, lowered = np.split(exact_output(CORE, jobs, pacing=FLAT_OUT), 3)
    assert np.array_equal(plain, raised)
    assert np.array_equal(plain, lowered)


def _hump(time_ms, start_ms, end_ms, peak_mv):
    progress = np.clip((time_ms - start_ms) / (end_ms - start_ms), 0, 1)
    return peak_mv * np.sin(np.pi * progress) ** 2


def beat_train(period_ms, length):
    """Synthetic beats in counts at 1 kHz, with a QRS onset at every multiple of the period."""
    scale = np.sqrt(period_ms / 1000)
    pr_ms, qt_ms = 160 * min(scale, 1), 400 * scale
    time_ms = (np.arange(length, dtype=np.float64) + pr_ms) % period_ms - pr_ms
    p_wave = _hump(time_ms, -pr_ms, -0.35 * pr_ms, 0.15)
    t_wave = _hump(time_ms, 0.45 * qt_ms, qt_ms, 0.4)
    mv = p_wave + np.interp(time_ms, *_QRS_CORNERS) + t_wave
    return np.rint(mv / MV_PER_COUNT).astype(np.int64)


def worst_st_shift_uv(settings):
    """One heart rate on each lead, for long enough that beats fall all over the coarsest grid."""
    rates_bpm = (40, 45, 50, 53, 60, 70, 80, 85, 100, 120, 145, 180)
    periods, length = [round(60_000 / rate) for rate in rates_bpm], 60_000
    samples = np.column_stack([beat_train(period, length) for period in periods])
    job = BENCH.job(samples, settings)
    baseline = samples - exact_output(CORE, [job], pacing=FLAT_OUT)
    grid = 1 << job.settings["LEVELS"]
    shifts = {}
    for lead, (rate, period) in enumerate(zip(rates_bpm, periods, strict=True)):
        onsets = np.arange(0, length - EDGE_SAMPLES, period)
        onsets = onsets[onsets >= EDGE_SAMPLES]
        phases = np.sort(onsets % grid)
        assert np.diff(phases, append=phases[0] + grid).max() <= grid / 8
        # The range that the removed baseline covers around each beat's ST segment.
        windows = baseline[onsets[:, None] + np.arange(-BEFORE_ONSET_MS, AFTER_ONSET_MS + 1), lead]
        shifts[rate] = float(1000 * MV_PER_COUNT * np.ptp(windows, axis=1).max())
    print(f"\nST shift in µV by heart rate, {job.settings}: {shifts}")
    return max(shifts.values())


def test_st_segment_is_spared_by_the_default_filter():
    assert worst_st_shift_uv({}) <= 25


def test_st_segment_is_moved_by_the_published_filter():
    assert worst_st_shift_uv(PUBLISHED) > 100


@pytest.mark.parametrize(
    ("settings", "delay", "cycles", "first_wait", "later_wait"),
    [({}, 7161, 67, 1216, 478), (PUBLISHED, 7665, 115, 3214, 754)],
    ids=["default", "published"],
)
def test_timing_of_the_stream(settings, delay, cycles, first_wait, later_wait):
    settings = CORE.settings(settings)
    grid = 1 << settings["LEVELS"]
    checks = "cardiocore.tb.preproc.baseline_checks"
    timing = BENCH.run_checks(checks, "verilator", settings, leads=3, length=2 * grid + 1)
    assert timing["delays"] == [delay]
    assert model.delay_samples(settings["WAVELET"], settings["LEVELS"]) == delay
    starts = timing["output_cycles"]
    assert round((starts[-1] - starts[-1 - grid]) / grid) == cycles
    assert (timing["waits"][0], max(timing["waits"][1:])) == (first_wait, later_wait)


@pytest.mark.parametrize(
    ("settings", "length", "cycles"),
    [({}, 1, 2700), ({}, 8000, 245_000), (PUBLISHED, 1, 9400), (PUBLISHED, 8000, 450_000)],
)
def test_timing_of_the_flush_follows_the_samples_held(settings, length, cycles):
    run = run_bulk(CORE, BENCH.noise_jobs([length], 3, settings), pacing=Pacing(real_time=True))
    last_sample_cycle = (length - 1) * CORE.clock_hz / CORE.rate_hz
    assert run.cycles - last_sample_cycle == pytest.approx(cycles, rel=0.02)


@pytest.mark.parametrize("wavelet", ["sym4", "sym8", "haar"])
def test_there_is_no_multiplier_and_no_latch(wavelet):
    result = BENCH.elaborate({"WAVELET": f'"{wavelet}"'})
    assert result.returncode == 0, result.stderr
    cells = set(result.stdout.split("Printing statistics")[-1].split())
    assert "$add" in cells
    assert cells.isdisjoint({"$mul", "$div", "$mod", "$pow", "$dlatch"})


@pytest.mark.parametrize(
    ("name", "value"), [("LEADS", 13), ("WAVELET", '"db4"'), ("LEVELS", 13), ("LEVELS", 0)]
)
def test_a_bad_parameter_stops_elaboration(name, value):
    result = BENCH.elaborate({name: value})
    assert result.returncode != 0
    assert f"{name}_must_be" in result.stderr
