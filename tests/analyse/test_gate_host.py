"""The gate's reference, reports, presets and evaluation. Words here come from the model."""

import numpy as np
import pytest

from cardiocore.models.analyse.gate import model, reference
from cardiocore.models.analyse.gate.core import CORE
from cardiocore.models.analyse.gate.presets import configure
from cardiocore.models.analyse.gate.registers import WEIGHT, WEIGHTED
from cardiocore.models.analyse.gate.report import parse_report, parse_reports
from cardiocore.models.analyse.gate.scoring import evaluate_reports
from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.records import record_of
from cardiocore.models.streams import Transfers

LEADS = ("I", "II", "V2")
# One lead, two levels: weighted, last and abnormal; frame 7; score -1.5; Hurst 0.75.
BURST = [0x1135, 7, 64, 0xFA00, 0x0300, 0x0180, 0x0A00]


def noise(length, leads=3):
    return np.random.default_rng(0).integers(-500, 500, (length, leads))


def test_white_noise_has_its_variance_on_every_level():
    counts = np.random.default_rng(0).normal(0, 32, (400 * 4096, 1))
    logs = reference.log_energies(counts)
    np.testing.assert_allclose(np.log2(np.mean(2**logs, axis=0)), 10, atol=0.1)


def test_the_reference_sees_no_frame_edges():
    # sym4 is blind to a cubic, but not to the kink that padding would put at either end.
    cubic = 30000 * np.linspace(-1, 1, 4096)[:, None] ** 3
    assert not reference.log_energies(cubic).any()


def test_the_logarithm_is_good_to_two_units():
    numbers = np.unique(np.geomspace(1, 2**28 - 1, 5000).astype(np.int64))
    error = 256 * np.log2(numbers) - model.log2(numbers)
    assert error.min() >= 0
    assert error.max() < 2


@pytest.mark.parametrize("words", [BURST, np.array(BURST).astype(np.int16)])
def test_a_version_1_burst_reads_without_settings(words):
    report = parse_report(words)
    assert (report.number, report.frame, report.score, report.hurst) == (7, 64, -1.5, 0.75)
    assert (report.abnormal, report.last, report.weighted) == (True, True, True)
    assert (report.incomplete, report.flat) == (False, False)
    assert report.log_energies.tolist() == [[1.5, 10]]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([], "3 words or more"),
        ([0x2135, *BURST[1:]], "version 2"),
        (BURST[:-1], "6 words, not 7"),
        ([0x1126, 0, 64], "64 samples of 64"),
    ],
)
def test_a_malformed_burst_is_named(words, cause):
    with pytest.raises(InputError, match=cause):
        parse_report(words)


def test_trained_weights_follow_the_lead_names():
    forward, backward = configure({}, LEADS), configure({}, LEADS[::-1])
    assert forward.weighted
    assert not forward.warnings
    assert (forward.weights, forward.bias) == (backward.weights[::-1], backward.bias)
    assert configure({}, ("I", "II", "V5")).weights[2] != forward.weights[2]


def test_the_weights_are_written_before_they_are_used():
    writes = configure({}, LEADS).writes()
    assert writes[-1] == WEIGHTED.write(1)
    assert sum(address >= WEIGHT.address for address, _ in writes) == 24


def test_an_unknown_lead_gets_no_weight():
    setup = configure({}, ("vx", "II"))
    assert setup.weights == ((0,) * 8, *configure({}, ("II",)).weights)
    assert "not vx" in setup.warnings[0]


@pytest.mark.parametrize(("settings", "leads"), [({}, ("vx", "MLII")), ({"FRAME": 512}, LEADS)])
def test_the_trained_preset_falls_back_and_says_so(settings, leads):
    setup = configure(settings, leads)
    assert setup.writes() == configure({**settings, "PRESET": "published"}, leads).writes()
    assert setup.hurst_lead == 1
    assert "PRESET=published" in setup.warnings[0]


def test_turning_the_weights_off_restores_the_hurst_threshold():
    assert configure({"WEIGHTED": 0}, LEADS) == configure({"PRESET": "published"}, LEADS)


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"FIRST_LEVEL": 7}, "make no line"),
        ({"FRAME": 256, "LAST_LEVEL": 5}, "has 4 levels"),
        ({"HURST_LEAD": 3}, r"2 \(V2\)"),
        ({"PRESET": "published", "WEIGHTED": 1}, "needs weights"),
    ],
)
def test_impossible_settings_are_refused(settings, cause):
    with pytest.raises(InputError, match=cause):
        configure(CORE.settings(settings), LEADS)


def test_a_lost_report_leaves_the_others_in_place():
    samples, setup = noise(3 * 4096 + 500), configure({}, LEADS)
    first, _, third, partial = parse_reports(model.gate(samples, setup))
    evaluation = evaluate_reports([first, third, partial], samples, setup)
    rows = evaluation.tables["frames"]
    times = [(row["start_s"], row["end_s"]) for row in rows]
    assert times == [(0, 4.096), (8.192, 12.288), (12.288, 12.788)]
    assert rows[2].keys() == rows[0].keys()
    assert (rows[2]["incomplete"], rows[2]["abnormal"], rows[2]["hurst"]) == (1, None, None)
    assert evaluation.scores["max_hurst_error"] < 0.01


def test_frames_are_counted_past_the_wrap_of_their_number():
    samples, setup = noise(64 * 65538, 1), configure({"FRAME": 64}, ("II",))
    beats = model.gate(samples, setup)[-4 * len(BURST) :]
    rows = evaluate_reports(parse_reports(beats), samples, setup).tables["frames"]
    assert [row["frame"] for row in rows] == [65534, 65535, 65536, 65537]


def test_a_short_record_is_not_classified():
    job = CORE.prepare(record_of(noise(1)), CORE.settings())
    evaluation = CORE.evaluate(job, CORE.model(job))
    assert evaluation.scores["judged_frames"] == 0
    assert np.isnan(evaluation.scores["abnormal_percent"])
    assert "needs 4.096 s" in evaluation.warnings[0]


def test_the_evaluation_reads_the_words_it_is_given():
    job = CORE.prepare(record_of(noise(4096)), CORE.settings())
    words = CORE.model(job)["m_axis"].data
    words[4] += 512
    error = CORE.evaluate(job, {"m_axis": Transfers.of(words)}).scores["max_hurst_error"]
    assert error == pytest.approx(0.5, abs=0.01)


@pytest.mark.parametrize("spoil", [slice(0), slice(-1), slice(-3), slice(1, None)])
def test_missing_words_are_an_rtl_error(spoil):
    job = CORE.prepare(record_of(noise(5000)), CORE.settings())
    with pytest.raises(RtlError):
        CORE.evaluate(job, {"m_axis": CORE.model(job)["m_axis"][spoil]})
