from dataclasses import replace
from functools import partial

import numpy as np
import pytest

from cardiocore.models.analyse.frames import MOST_LEVELS, Flag, level_count
from cardiocore.models.classify.haarsvm import model, reference
from cardiocore.models.classify.haarsvm.core import CORE
from cardiocore.models.classify.haarsvm.registers import BIAS, JUDGE, WEIGHTS, Words
from cardiocore.models.classify.haarsvm.report import parse_report
from cardiocore.models.records import read_record, to_chip
from cardiocore.models.streams import Transfers
from cardiocore.tb.common import bench
from cardiocore.tb.common.bench import HIGHEST, LOWEST, RECORD, CoreBench
from cardiocore.tb.common.register_checks import BESIDE_THE_STREAM
from cardiocore.tb.harness.design import altered
from cardiocore.tb.harness.protocol import check_protocol, check_registers

LEADS = ("I", "II", "III")
CHECKS = "cardiocore.tb.common.register_checks"
SMALL = {"LEADS": 3, "FRAME": 64}
noise = partial(bench.noise, size=3000)
BENCH = CoreBench(CORE, seed=5, gaps=0.2, stalls=0.5)


def loaded(recordings, svm, frame):
    """The core with words that no training gave, or with none, and its jobs."""
    core = altered(CORE, model=lambda job: {"m_axis": model.classify(job.samples, frame, svm)})
    jobs = BENCH.jobs(recordings, {"FRAME": frame})
    return core, [replace(job, writes=svm.writes() if svm else []) for job in jobs]


def random_words(leads, frame, seed):
    """Small enough not to saturate the score."""
    rng = np.random.default_rng(seed)
    shape = (leads, level_count(frame), len(reference.STATISTICS))
    return Words(rng.integers(-900, 900, shape), int(rng.integers(-2000, 2000)))


def reports_of(recordings, svm=None, frame=4096, simulator="verilator"):
    """The RTL's reports on recordings sent back to back, once they are seen to be bit-exact."""
    core, jobs = loaded(recordings, svm, frame)
    outputs = replace(BENCH, core=core).run(jobs, simulator).outputs
    return [parse_report(burst) for burst in outputs["m_axis"].bursts()]


def only_bias(bias):
    return Words(np.zeros((3, 8, 3), dtype=np.int64), bias)


def test_a_real_record_gets_scikit_learns_scores():
    trial = BENCH.trial(read_record(RECORD, LEADS), stalled=True)
    scores = trial.evaluation.scores
    assert scores["judged_frames"] == scores["agreeing_frames"] == 9
    assert scores["max_score_error"] < 0.02
    assert scores["max_feature_error_log2"] < 0.02
    assert trial.evaluation.warnings == []


def test_icarus_agrees_on_all_eight_levels():
    samples, _ = to_chip(read_record(RECORD, ["II"], seconds=4.096))
    (report,) = reports_of([samples], random_words(1, 4096, 0), simulator="icarus")
    np.testing.assert_allclose(report.features, reference.features(samples * 1.0)[0], atol=0.02)


def test_a_ramp_has_its_known_features():
    (report,) = reports_of([np.arange(4096)[:, None] * [1, -4, 8]])
    # Neighbouring averages of 2**level samples differ by the slope times 2**level, always.
    mean = np.add.outer([0, 2, 3], np.arange(8))
    np.testing.assert_array_equal(report.features, np.stack([mean, 0 * mean, 2 * mean], axis=-1))


def test_an_offset_changes_no_word():
    samples, _ = to_chip(read_record(RECORD, LEADS, seconds=4.096))
    offsets = (0, 1, HIGHEST - samples.max(), LOWEST - samples.min())
    plain, *shifted = reports_of([samples + offset for offset in offsets])
    for report in shifted:
        np.testing.assert_array_equal(report.features, plain.features)


def test_full_scale_never_wraps():
    index = np.arange(4096)
    squares = np.concatenate([np.where(index >> level & 1, HIGHEST, LOWEST) for level in range(8)])
    # Silent for half of each frame, which gives the largest variance.
    halves = np.where(np.arange(len(squares)) & 2048, -1 - squares, LOWEST)
    samples = np.column_stack([squares, halves, noise(len(squares), 1, size=HIGHEST)])
    rtl = np.array([report.features for report in reports_of([samples], random_words(3, 4096, 1))])
    np.testing.assert_allclose(rtl, reference.features(samples * 1.0), atol=0.003)
    assert rtl[..., 1].max() > 14.99


def test_signals_of_a_few_counts_reach_the_floor_exactly():
    recordings = [noise(4096, seed=size, size=size) for size in (1, 2, 3, 5, 9)]
    features = np.array([report.features for report in reports_of(recordings)])
    assert (features == 0).any()
    assert ((features > 0) & (features < 1)).any()


@pytest.mark.parametrize("word", [HIGHEST, LOWEST])
def test_twelve_full_scale_leads_saturate_the_score(word):
    svm = Words(np.full((12, 8, 3), word), word)
    (report,) = reports_of([np.where(noise(4096, 12) > 0, HIGHEST, LOWEST)], svm)
    assert report.score * 1024 == word


def test_each_of_twelve_leads_has_its_own_weights():
    svm = random_words(12, 4096, 6)
    (report,) = reports_of([noise(4096, 12) >> np.arange(12) // 2], svm)
    wanted = np.sum(report.features * svm.weights) / 16384 + svm.bias / 1024
    assert report.score == pytest.approx(wanted, abs=1 / 2048)


@pytest.mark.parametrize(("bias", "abnormal"), [(-1, False), (0, False), (1, True)])
def test_a_score_over_zero_is_abnormal(bias, abnormal):
    (report,) = reports_of([noise(4096)], only_bias(bias))
    assert report.flags == Flag.JUDGED | Flag.LAST | Flag.ABNORMAL * abnormal


def test_a_flat_lead_is_flagged_and_abnormal():
    recordings = [noise(4096) for _ in range(5)]
    for lead, level in enumerate((0, HIGHEST, LOWEST)):
        recordings[lead][:, lead] = level
    recordings[3][:, 1] = np.resize([50, -50], 4096)
    # Only the very last feature of this lead, its coarsest energy, is over the floor.
    recordings[4][:, 0] = np.where(np.arange(4096) < 128, 4, 0) + (np.arange(4096) >> 7 == 2)
    reports = reports_of(recordings, only_bias(LOWEST))
    assert np.flatnonzero(reports[4].features[0]).tolist() == [23]
    flagged = Flag.FLAT | Flag.ABNORMAL
    assert [report.flags & flagged for report in reports] == [flagged] * 3 + [0] * 2


def test_after_reset_it_classifies_nothing(simulator):
    (report,) = reports_of([noise(64) * [1, 0, 1]], None, 64, simulator)
    assert report.flags == Flag.LAST | Flag.FLAT
    assert report.features[0].all()


def test_every_recording_ends_with_one_last_burst(simulator):
    recordings = [noise(length, seed=length) for length in (1, 63, 64, 65, 2, 128)]
    reports = reports_of(recordings, random_words(3, 64, 2), 64, simulator)
    cut = Flag.LAST | Flag.INCOMPLETE
    assert [(r.number, r.samples, r.flags & cut) for r in reports] == [
        (0, 1, cut),
        (0, 63, cut),
        (0, 64, Flag.LAST),
        (0, 64, 0),
        (1, 1, cut),
        (0, 2, cut),
        (0, 64, 0),
        (1, 64, Flag.LAST),
    ]


def test_stalls_and_resets_leave_the_output_exact(simulator):
    recordings = [noise(64, size=HIGHEST), noise(5), noise(70, size=20)]
    check_protocol(*loaded(recordings, random_words(3, 64, 7), 64), simulator=simulator)


def test_registers_match_the_description():
    check_registers(CORE, simulator="icarus")


def streams_of(length, svm):
    samples = noise(length, seed=2, size=900)
    return Transfers.of_samples(samples), model.classify(samples, 64, svm)


def test_the_register_port_works_beside_the_stream(simulator):
    svm, other = random_words(3, 64, 1), random_words(3, 64, 4)
    switched_off = [JUDGE.write(0)], streams_of(128, None)[1]
    mapped = {r.write(0, index)[0] for r in WEIGHTS for index in range(MOST_LEVELS * 3)}
    unaligned = {BIAS.address + 1, WEIGHTS[0].address + 1, WEIGHTS[0].address + 2}
    plan = {
        "writes": svm.writes(),
        "streams": streams_of(67, svm),
        "two_frames": streams_of(128, svm),
        "changes": [(other.writes(), streams_of(128, other)[1]), switched_off],
        "unmapped": ({*range(BIAS.address + 4, 4096, 4), *unaligned} - mapped, 0xFFFE),
    }
    BENCH.run_checks(CHECKS, simulator, SMALL, BESIDE_THE_STREAM, **plan)


def test_no_step_or_read_is_wasted():
    """A needless one changes no output, but costs power."""
    svm, levels = random_words(3, 64, 1), level_count(64)
    plan = {"writes": svm.writes(), "streams": streams_of(64, svm)}
    work = BENCH.run_checks(CHECKS, "icarus", SMALL, ["count_the_work"], **plan)
    cycles, reads = work["before_report"]
    pairs = sum(64 >> level for level in range(1, levels + 1))
    # A pair reads its first half and five words of sums. The logarithms take 11 reads.
    assert reads == 3 * (6 * pairs + (11 + 2 * len(reference.STATISTICS)) * levels)
    assert cycles <= 3 * (16 * pairs + 155 * levels)
