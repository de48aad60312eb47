from dataclasses import replace
from functools import partial

import numpy as np
import pytest
import pywt

from cardiocore.models.analyse.frames import MOST_LEVELS, Flag, level_count
from cardiocore.models.analyse.gate import model, reference, registers
from cardiocore.models.analyse.gate.core import CORE
from cardiocore.models.analyse.gate.registers import BIAS, THRESHOLD, WEIGHT, reset_setup
from cardiocore.models.analyse.gate.report import parse_reports
from cardiocore.models.records import STANDARD_LEADS, read_record, record_of, to_chip
from cardiocore.models.streams import Transfers
from cardiocore.scripts.cli import main
from cardiocore.tb.common import bench
from cardiocore.tb.common.bench import HIGHEST, LOWEST, RECORD, CoreBench
from cardiocore.tb.common.block import check_table
from cardiocore.tb.common.register_checks import BESIDE_THE_STREAM
from cardiocore.tb.harness.bulk import run_bulk
from cardiocore.tb.harness.design import altered
from cardiocore.tb.harness.protocol import check_protocol, check_registers

CHECKS = "cardiocore.tb.common.register_checks"
LEADS = ("I", "II", "V2")
SMALL = {"LEADS": 3, "FRAME": 64}
SMALL_TAPS = (93, 37, 287, 863)
noise = partial(bench.noise, size=3000)
BENCH = CoreBench(CORE, seed=5, gaps=0.2, stalls=0.5)


def fractional_noise(hurst, length, seed):
    """Exact fractional Gaussian noise, by circulant embedding. Its running sum is fBm."""
    lag = np.arange(length + 1.0)
    power = 2 * hurst
    covariance = (np.abs(lag - 1) ** power - 2 * lag**power + (lag + 1) ** power) / 2
    spectrum = np.fft.irfft(covariance)[: length + 1] * 2 * length
    white = np.random.default_rng(seed).standard_normal(2 * length)
    return np.fft.irfft(np.fft.rfft(white) * np.sqrt(spectrum))[:length]


def loaded(setup, recordings):
    """The gate under register values that no preset gives, and its jobs."""
    core = altered(CORE, model=lambda job: {"m_axis": model.gate(job.samples, setup)})
    jobs = BENCH.jobs(recordings, {"FRAME": setup.frame})
    return core, [replace(job, writes=setup.writes()) for job in jobs]


def random_weights(setup, seed):
    """A weighted setup in which no two registers are likely to hold the same word."""
    rng = np.random.default_rng(seed)
    weights = rng.integers(-400, 400, (len(setup.leads), setup.levels))
    return replace(
        setup,
        weighted=1,
        abnormal_below=0,
        threshold=int(rng.integers(-500, 500)),
        bias=int(rng.integers(-2000, 2000)),
        weights=tuple(map(tuple, weights.tolist())),
    )


def reports_of(setup, recordings, simulator="verilator"):
    """The RTL's reports on recordings sent back to back, once they are seen to be bit-exact."""
    core, jobs = loaded(setup, recordings)
    run = replace(BENCH, core=core).run(jobs, simulator, expected=None)
    return parse_reports(run.outputs["m_axis"])


@pytest.mark.parametrize(
    "settings",
    [{"PRESET": "trained"}, {"PRESET": "published", "HURST_LEAD": 2, "FIRST_LEVEL": 3}],
    ids=["trained", "published"],
)
def test_a_real_record_matches_the_reference(settings):
    scores = BENCH.trial(read_record(RECORD, LEADS), settings, stalled=True).evaluation.scores
    assert scores["judged_frames"] == 9
    assert scores["max_hurst_error"] < 0.01
    assert scores["max_score_error"] < 0.01
    assert scores["max_energy_error_log2"] < 0.02


def test_a_trained_file_loads_over_the_bus_and_sets_the_decisions(tmp_path):
    """Two files are trained on the same records, one with the labels swapped."""
    signals = {n: noise(640, 3, ord(n), size=3000 if n in "ab" else 100) for n in "abcd"}
    (tmp_path / "records").mkdir()
    for name, counts in signals.items():
        path = tmp_path / "records" / f"{name}.csv"
        np.savetxt(path, counts / 2, "%.1f", ",", header="I,II,V2", comments="")
    loud_then_quiet = record_of(np.vstack([noise(128, 3, 1), noise(128, 3, 2, size=100)]), LEADS)
    for healthy, decisions in (("cd", [1, 1, 0, 0]), ("ab", [0, 0, 1, 1])):
        table, out = tmp_path / "people.csv", tmp_path / healthy
        rows = "".join(f"{name},{name},{name in healthy}\n" for name in signals)
        table.write_text(f"record,patient,healthy\n{rows}")
        words = ["train", "gate", tmp_path / "records", "--patients", table, "--out", out]
        words += ["--set", "FRAME=64", "--fs", 1000, "--units", "uV", "--folds", 0, "--jobs", 1]
        assert main(list(map(str, words))) == 0

        settings = SMALL | {"MODEL": str(out / "model.json")}
        writes = np.loadtxt(out / "writes.csv", int, delimiter=",", skiprows=1)
        assert BENCH.job(loud_then_quiet, settings).writes == list(map(tuple, writes))
        frames = BENCH.trial(loud_then_quiet, settings, stalled=True).evaluation.tables["frames"]
        assert [frame["abnormal"] for frame in frames] == decisions


def test_icarus_agrees_on_all_eight_levels():
    trial = BENCH.trial(read_record(RECORD, ["V2"], seconds=4.1), simulator="icarus")
    assert trial.evaluation.scores["max_hurst_error"] < 0.01


def test_reset_alone_gives_the_published_preset():
    job = BENCH.job(read_record(RECORD, LEADS, seconds=9), {"PRESET": "published"})
    assert not job.writes
    first, second, _ = parse_reports(run_bulk(CORE, [job]).outputs["m_axis"])
    for report in (first, second):
        assert not report.weighted
        assert report.score == report.hurst
        assert report.abnormal == (report.hurst < 1.8)


@pytest.mark.parametrize("hurst", [0.2, 0.35, 0.5, 0.65, 0.8, 0.9])
@pytest.mark.parametrize("column", ["hurst", "hurst_fbm"])
def test_fractional_signals_give_their_own_exponent(hurst, column):
    # A frame depends on its own samples alone, so each is a separate draw, scaled to fit.
    frames = np.array([fractional_noise(hurst, 4096, seed) for seed in range(40)])
    if column == "hurst_fbm":
        frames = frames.cumsum(axis=1)
    counts = np.rint(30000 * frames / np.abs(frames).max(axis=1, keepdims=True)).ravel()
    evaluation = BENCH.trial(counts, {"PRESET": "published"}).evaluation
    found = np.array([row[column] for row in evaluation.tables["frames"]])
    print(f"{column} {hurst}: mean {found.mean():.3f}, SD {found.std(ddof=1):.3f}")
    assert evaluation.scores["max_hurst_error"] < 0.01
    # Sampling distorts the finest levels of a rough signal, in floating point just as much.
    assert found.mean() == pytest.approx(hurst, abs=0.03 if hurst >= 0.5 else 0.08)
    assert found.std() < 0.05


def test_an_offset_changes_no_word():
    samples, _ = to_chip(read_record(RECORD, LEADS, seconds=4.096))
    offsets = (0, 10000, HIGHEST - samples.max(), LOWEST - samples.min())
    plain, *shifted = reports_of(reset_setup(LEADS), [samples + offset for offset in offsets])
    for report in shifted:
        np.testing.assert_array_equal(report.log_energies, plain.log_energies)


def worst_case(level, approximation=False):
    """Full scale, with the signs of one wavelet: the largest coefficient that there can be."""
    bands = pywt.wavedec(np.zeros(4096), "sym4", level=level)
    bands[0 if approximation else 1][8] = 1
    return np.where(pywt.waverec(bands, "sym4") > 0, HIGHEST, LOWEST)


def test_full_scale_never_wraps():
    squares = [np.where(np.arange(4096) >> level & 1, HIGHEST, LOWEST) for level in range(8)]
    matched = [worst_case(level, kind) for level in range(1, 9) for kind in (False, True)]
    samples = np.concatenate(squares + matched)
    samples = np.column_stack([samples, -1 - samples, noise(len(samples), 1, size=HIGHEST)])
    rtl = np.array([report.log_energies for report in reports_of(reset_setup(LEADS), [samples])])
    wanted = reference.log_energies(samples.astype(float))
    # A level 60 dB under the loudest is set by the taps' rounding.
    audible = wanted > wanted.max(axis=2, keepdims=True) - 20
    np.testing.assert_allclose(rtl[audible], wanted[audible], atol=0.05)


@pytest.mark.parametrize(
    ("weight", "bias", "score"), [(4095, HIGHEST, HIGHEST), (-4096, LOWEST, LOWEST)]
)
def test_twelve_full_scale_leads_saturate_the_score(simulator, weight, bias, score):
    weights = ((weight,) * 2,) * 12
    setup = replace(reset_setup(STANDARD_LEADS, 64), weighted=1, bias=bias, weights=weights)
    (report,) = reports_of(setup, [np.where(noise(64, 12) > 0, HIGHEST, LOWEST)], simulator)
    assert report.score * 1024 == score


def test_each_of_twelve_leads_has_its_own_weights(simulator):
    setup = replace(random_weights(reset_setup(STANDARD_LEADS, 64), 6), hurst_lead=11)
    report, _ = reports_of(setup, [noise(70, 12) >> np.arange(12) // 2], simulator)
    wanted = np.sum(report.log_energies * setup.weights) / 4096 + setup.bias / 1024
    assert report.score == pytest.approx(wanted, abs=1 / 2048)


def test_every_recording_ends_with_one_last_burst(simulator):
    lengths = [1, 127, 128, 129, 2, 256]
    recordings = [noise(length, 1, seed=length) for length in lengths]
    reports = reports_of(reset_setup(("II",), 128), recordings, simulator)
    assert [(r.number, r.samples, r.last, r.abnormal is None) for r in reports] == [
        (0, 1, True, True),
        (0, 127, True, True),
        (0, 128, True, False),
        (0, 128, False, False),
        (1, 1, True, True),
        (0, 2, True, True),
        (0, 128, False, False),
        (1, 128, True, False),
    ]


def test_a_flat_lead_is_flagged_and_abnormal():
    never_abnormal = replace(reset_setup(LEADS), threshold=LOWEST)
    recordings = [noise(4096, 3) for _ in range(4)]
    for lead, level in enumerate((0, HIGHEST, LOWEST)):
        recordings[lead][:, lead] = level
    *flat, alive = reports_of(never_abnormal, recordings)
    for lead, report in enumerate(flat):
        assert (report.flat, report.abnormal) == (True, True)
        assert not report.log_energies[lead].any()
    assert flat[1].hurst == 0.5
    assert (alive.flat, alive.abnormal) == (False, False)


def test_a_lead_with_energy_on_one_level_is_not_flat():
    finest_only = np.resize([50, -50], 4096)[:, None].repeat(3, axis=1)
    (report,) = reports_of(reset_setup(LEADS), [finest_only])
    assert not report.flat
    assert not report.log_energies[:, 1:].any()


@pytest.mark.parametrize(("below", "decisions"), [(1, [0, 0, 1]), (0, [1, 0, 0])])
def test_a_score_on_the_threshold_is_normal(below, decisions):
    samples, setup = noise(4096, 3), replace(reset_setup(LEADS), abnormal_below=below)
    score = int(model.gate(samples, setup).data[3])
    found = [reports_of(replace(setup, threshold=score + n), [samples])[0] for n in (-1, 0, 1)]
    assert [report.abnormal for report in found] == decisions


def test_stalls_and_resets_leave_the_output_exact(simulator):
    setup = random_weights(reset_setup(LEADS, 64), 7)
    recordings = [noise(64, 3, size=HIGHEST), noise(5, 3), noise(70, 3, size=20)]
    check_protocol(*loaded(setup, recordings), simulator=simulator)


def test_registers_match_the_description(simulator):
    check_registers(CORE, simulator=simulator)


def streams_of(length, setup):
    samples = noise(length, seed=2, size=900)
    return Transfers.of_samples(samples), model.gate(samples, setup)


def test_the_register_port_works_beside_the_stream(simulator):
    setup = random_weights(reset_setup(LEADS, 64), 1)
    after = replace(random_weights(setup, 4), threshold=THRESHOLD.allowed[0])
    _, changed = streams_of(128, after)
    assert changed.data[len(changed) // 2] & Flag.ABNORMAL
    mapped = {register.address for register in registers.SCALARS}
    mapped |= {WEIGHT.write(0, index)[0] for index in range(MOST_LEVELS * len(LEADS))}
    plan = {
        "writes": setup.writes(),
        "streams": streams_of(131, setup),
        "two_frames": streams_of(128, setup),
        "changes": [(after.writes(), changed)],
        "unmapped": ({*range(0, 4096, 4), BIAS.address + 1, WEIGHT.address + 2} - mapped, 0xFFFF),
    }
    BENCH.run_checks(CHECKS, simulator, SMALL, BESIDE_THE_STREAM, **plan)


def test_the_ram_rests_unless_a_word_is_needed():
    """A needless read changes no output, but costs power."""
    setup = random_weights(reset_setup(LEADS, 64), 1)
    plan = {"writes": setup.writes(), "streams": streams_of(64, setup)}
    reads = BENCH.run_checks(CHECKS, "icarus", SMALL, ["count_the_work"], **plan)["reads"]
    levels = range(1, setup.levels + 1)
    details = [(setup.frame >> level) - model.first_whole_input(level) // 2 for level in levels]
    # Both filters share their words, of which the newest is in hand. Then comes the energy.
    filtering = sum(details) * (len(model.HIGHPASS) - 1 + 1)
    # An energy is read for its logarithm, with a weight in each of two sums, and for the report.
    closing = setup.levels * (1 + 2 * 2 + 1)
    assert reads == len(setup.leads) * (filtering + closing)


@pytest.mark.parametrize(
    ("tool", "bits"), [("icarus", 6), ("icarus", 9), ("icarus", 12), ("verilator", 12)]
)
def test_the_rtl_constants_equal_the_tables(tool, bits):
    frame, levels = 1 << bits, level_count(1 << bits)
    ages = [0, 5, 2, 7, 1, 6, 3, 4]
    sizes = np.abs([model.LOWPASS, model.HIGHPASS])[:, ages]
    small = [SMALL_TAPS.index(size) for size in sizes.min(axis=0)]
    rows = [
        ({"step": n}, {"next_age": ages[n - 7], "next_tap": -int(tap), "small_tap": small[n - 1]})
        for n, tap in enumerate(sizes.max(axis=0))
    ]
    for level in range(levels):
        rows.append(({"level": level}, {"first_whole": model.first_whole_input(level + 1)}))
        rows.append(({}, {"log_offset": int(model.log_offset(level + 1, frame))}))
        for first, last in np.ndindex(16, 16):
            weight = int(model.hurst_weights(first, last, levels)[level])
            rows.append(({"first_level": first, "last_level": last}, {"hurst_weight": weight}))
    signed = ["next_tap", "log_offset", "hurst_weight"]
    check_table("analyse/ecg_gate_tables.v", rows, signed, {"FRAME_BITS": bits}, tool)


def test_both_products_are_exact_at_the_operands_limits():
    acc, other = 123_456_789, -98_765_432
    rows = [
        (
            {"a": a, "b": b, "small_tap": n, "acc": acc, "other": other},
            {"sum": (other + a * b) % 2**33, "difference": (a * tap - acc) % 2**33},
        )
        for a in (0, 1, -1, 349_525, 2**20 - 1, -(2**20))
        for b in (0, 1, -1, 1365, 2730, 4095, -4096)
        for n, tap in enumerate(SMALL_TAPS)
    ]
    check_table("analyse/ecg_gate_products.v", rows)
