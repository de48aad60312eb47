import numpy as np
import pytest

from cardiocore.models.analyse.fqrs import reference
from cardiocore.models.analyse.fqrs.core import CORE
from cardiocore.models.analyse.fqrs.report import Morphology, parse_reports
from cardiocore.models.analyse.fqrs.scoring import count_cases, rates
from cardiocore.models.analyse.fqrs.stress import Case, MedianBeat, insert
from cardiocore.models.analyse.qrs.report import Flag
from cardiocore.models.errors import InputError
from cardiocore.models.records import read_record
from cardiocore.models.streams import Transfers
from cardiocore.tb.common.bench import RECORD, CoreBench
from cardiocore.tb.harness.protocol import check_protocol

BENCH = CoreBench(CORE, seed=5, gaps=0.2, stalls=0.5)
PERIOD_MS, ONSET_MS = 701, 300

# Each complex is drawn through its corners, as ms: µV, from 0: 0.
QRS = {10: -100, 40: 1200, 65: -300, 85: 0}
NOTCHED_R = {20: 600, 26: 500, 42: 1200, 65: -300, 85: 0}
FRAGMENTED = {15: 600, 20: 500, 35: 1200, 60: -800, 70: -300, 75: -400, 90: 0}
SHAPES = [
    ("qRs", Morphology.PLAIN, QRS),
    ("Rs", Morphology.PLAIN, {35: 1200, 60: -300, 80: 0}),
    ("rS", Morphology.PLAIN, {20: 250, 50: -1200, 80: 0}),
    ("QS", Morphology.PLAIN, {35: -1200, 70: 0}),
    ("rSR'", Morphology.RSR, {15: 250, 40: -700, 70: 900, 100: 0}),
    ("RSR'S'", Morphology.RSR, {20: 900, 40: -600, 60: 700, 80: -800, 100: 0}),
    ("Rs", Morphology.NOTCHED_R, NOTCHED_R),
    ("R", Morphology.NOTCHED_R, {25: 1200, 40: 600, 48: 750, 75: 0}),
    ("rS", Morphology.NOTCHED_S, {15: 250, 40: -1200, 55: -600, 61: -700, 85: 0}),
    ("QS", Morphology.NOTCHED_Q, {20: -600, 26: -500, 45: -1200, 75: 0}),
    ("RS", Morphology.NOTCHED_S, {25: 1200, 45: -90, 50: 60, 65: -900, 85: 0}),
    ("RS", Morphology.FRAGMENTED, FRAGMENTED),
]


def drawn(corners, beats=4, period_ms=PERIOD_MS):
    """In µV. The period is no multiple of 3 or 4, so the beats fall on every phase of a slot."""
    beat = np.interp(np.arange(period_ms) - ONSET_MS, [0, *corners], [0, *corners.values()])
    return np.tile(beat, beats)


def job_of(uv):
    return BENCH.job(np.rint(2 * uv).astype(int))


def reports_of(recordings, simulator="verilator"):
    return [parse_reports(o) for o in BENCH.beat_reports([*map(job_of, recordings)], simulator)]


def morphologies(complexes):
    return [found.morphology for found in complexes]


def scores_of(record, **settings):
    return BENCH.trial(record, settings, stalled=True).evaluation.scores


@pytest.fixture(scope="module")
def shapes():
    return reports_of([drawn(corners) for _, _, corners in SHAPES])


@pytest.mark.parametrize("index", range(len(SHAPES)), ids=[f"{p}-{m.name}" for p, m, _ in SHAPES])
def test_each_morphology_is_named_and_its_corners_are_placed(shapes, index):
    (pattern, morphology, corners), (reports, complexes) = SHAPES[index], shapes[index]
    assert [(c.pattern, c.morphology) for c in complexes] == [(pattern, morphology)] * 4
    *times, duration = corners
    for r_ms, found in zip(reports.beats.time_ms % PERIOD_MS - ONSET_MS, complexes, strict=True):
        assert [r_ms + turn.time_ms for turn in found.turns] == times
        heights = [turn.height_uv for turn in found.turns]
        assert heights == pytest.approx([corners[time] for time in times], abs=30)
        assert r_ms + found.onset_ms == pytest.approx(0, abs=7)
        assert r_ms + found.end_ms == pytest.approx(duration, abs=7)
        assert found.notch_count == len(found.notches)
    wanted = reference.describe(drawn(corners), reports.beats.time_ms)
    assert morphologies(wanted) == [morphology] * 4


@pytest.mark.parametrize("width_ms", [2, 3, 10])
def test_a_notch_counts_from_30_to_40_uv_however_narrow(width_ms):
    def notched(depth):
        return drawn({15: 600, 15 + width_ms: 600 - depth, 42: 1200, 65: -300, 85: 0}, beats=6)

    (_, shallow), (_, deep) = reports_of([notched(25), notched(45)])
    assert morphologies(shallow) == [Morphology.PLAIN] * 6
    assert morphologies(deep) == [Morphology.NOTCHED_R] * 6


def test_the_threshold_is_eased_only_near_the_r_time():
    near = {30: 800, 35: 765, 45: 1200, 70: -300, 90: 0}
    far = {15: 600, 20: 565, 55: 2000, 80: -300, 100: 0}
    (_, eased), (_, full) = reports_of([drawn(near), drawn(far)])
    assert {(c.morphology, c.threshold_uv) for c in eased} == {(Morphology.NOTCHED_R, 40)}
    assert {(c.morphology, c.threshold_uv) for c in full} == {(Morphology.PLAIN, 40)}


def test_noise_cuts_a_slow_complex_short_but_not_near_the_r_time():
    n = np.arange(4 * PERIOD_MS)
    noise = 40 * (n // 6 % 2 - 0.5) * (abs(n % PERIOD_MS - ONSET_MS - 60) > 65)
    slow = drawn({60: 720, 120: 0})
    (_, clean), (_, noisy) = reports_of([slow, slow + noise])
    assert [c.end_ms - c.onset_ms for c in clean] == pytest.approx([120] * 4, abs=3)
    assert [c.end_ms - c.onset_ms for c in noisy] == [75] * 4


def test_the_counts_saturate_and_every_extremum_is_still_sent():
    notches = {8 + 4 * n: 150 * (n // 2) + 400 - 100 * (n % 2) for n in range(18)}
    notches |= {80: 2000, 100: 0}
    waves = {12 + 12 * n: (600, -600)[n % 2] for n in range(7)} | {96: 0}
    (_, notched), (_, waved) = reports_of([drawn(notches), drawn(waves)])
    assert {(len(c.notches), c.notch_count) for c in notched} == {(9, 7)}
    found = {(len(c.turns), c.pattern, c.morphology) for c in waved}
    assert found == {(7, "RSR'S'", Morphology.FRAGMENTED)}


@pytest.mark.parametrize("hz", [50, 49.9, 60, 60.1])
def test_mains_hum_is_no_notch_and_hides_none(hz):
    hum = 100 * np.sin(2 * np.pi * hz * np.arange(9 * PERIOD_MS) / 1000)
    (_, plain), (_, notched) = reports_of([drawn(shape, 9) + hum for shape in (QRS, NOTCHED_R)])
    assert morphologies(plain[3:]) == [Morphology.PLAIN] * 6
    assert morphologies(notched[3:]) == [Morphology.NOTCHED_R] * 6


def test_noise_raises_the_threshold_until_a_beat_is_too_noisy():
    noise = np.random.default_rng(0).normal(size=12 * PERIOD_MS)
    (_, mild), (_, loud) = reports_of([drawn(QRS, 12) + rms * noise for rms in (18, 60)])
    assert morphologies(mild) == [Morphology.PLAIN] * 12
    assert np.median([found.threshold_uv for found in mild]) > 40
    assert {(c.morphology, c.turns) for c in loud} == {(Morphology.TOO_NOISY, ())}


def test_the_threshold_is_exact_at_every_level_of_noise():
    # A rounding fault shows on about one beat in 256.
    beats = drawn(QRS, beats=1000, period_ms=401)
    noise = np.random.default_rng(0).normal(size=len(beats)) * np.linspace(16, 40, len(beats))
    ((_, complexes),) = reports_of([beats + noise])
    assert len({found.threshold_uv for found in complexes}) > 20


def test_an_offset_changes_nothing():
    plain, *shifted = reports_of([drawn(NOTCHED_R) + offset for offset in (0, 15_000, -15_000)])
    assert [complexes for _, complexes in shifted] == [plain[1]] * 2


def test_full_scale_never_wraps():
    n = np.arange(14_000)
    giant = drawn({20: 32_000, 30: 100, 40: 32_700, 70: 0}) - 16_380
    # The hum estimates saturate on the square waves, and then push the samples past full scale.
    squares = [20_000 * np.sign(np.sin(2 * np.pi * hz * n / 1000)) for hz in (50, 60)]
    noise = np.random.default_rng(0).uniform(-16_384, 16_384, 3000)
    recovering = [np.append(square, drawn(QRS, 30)) for square in squares]
    (_, complexes), *_ = reports_of([giant, *recovering, noise])
    assert len(complexes) == 4
    for found in complexes:
        heights = [turn.height_uv for turn in found.turns]
        assert heights == pytest.approx([32_000, 100, 32_700], abs=30)


def test_random_complexes_are_bit_exact_and_reach_every_name():
    rng = np.random.default_rng(1)

    def complex_():
        times = np.cumsum(rng.integers(1, 22, rng.integers(3, 12)))
        heights = rng.normal(size=len(times)) * rng.choice([40, 150, 900], len(times))
        corners = dict(zip(times, [*heights[:-1], 0], strict=True))
        return drawn(corners, 1, 521) + rng.normal(size=521) * rng.choice([0, 3, 12, 40])

    ((_, complexes),) = reports_of([np.concatenate([complex_() for _ in range(300)])])
    assert set(morphologies(complexes)) >= set(Morphology) - {Morphology.NO_WAVE}


def test_a_beat_no_taller_than_the_noise_beside_it_has_no_wave():
    n = np.arange(6 * PERIOD_MS)
    beside = abs(n % PERIOD_MS - ONSET_MS - 20) > 60
    ((_, complexes),) = reports_of([drawn({20: 80, 40: 0}, 6) + 34 * (n // 3 % 2 - 0.5) * beside])
    assert {(c.morphology, c.turns) for c in complexes} == {(Morphology.NO_WAVE, ())}


def test_300_beats_a_minute_lose_no_history():
    beat = drawn(NOTCHED_R, 1)[ONSET_MS - 60 :][:200]
    ((reports, complexes),) = reports_of([np.tile(beat, 30)])
    assert len(reports.beats) >= 28
    turns_ms = {tuple(t.time_ms - c.turns[0].time_ms for t in c.turns) for c in complexes}
    assert turns_ms == {(0, 6, 22, 45)}


def test_beats_at_the_ends_and_tiny_recordings(simulator):
    edge = drawn(NOTCHED_R, 1)[ONSET_MS - 20 : ONSET_MS + 110]
    *tiny, (_, complexes) = reports_of([np.zeros(1), np.ones(5), edge], simulator)
    assert [list(reports.has(Flag.LAST)) for reports, _ in tiny] == [[True]] * 2
    assert morphologies(complexes) == [Morphology.NOTCHED_R]


def test_stalls_and_resets_leave_the_output_exact(simulator):
    beat = drawn(NOTCHED_R, 1)[ONSET_MS - 20 : ONSET_MS + 100]
    check_protocol(CORE, [job_of(beat)], simulator=simulator)


def test_a_real_record_matches_the_reference():
    scores = scores_of(read_record(RECORD, ["V2"]))
    assert scores["beats"] == 52
    assert scores["reference_agreement_percent"] >= 95


def test_notches_in_a_real_record_are_found():
    scores = scores_of(read_record(RECORD, ["V3"]), INSERT="notches")
    assert scores["count_inserted"] >= 15
    assert scores["sensitivity_percent"] >= 90
    assert scores["specificity_percent"] >= 95
    assert scores["position_error_ms"] < 1


@pytest.mark.databases
def test_muscle_noise_is_called_too_noisy_more_often_than_notched():
    scores = scores_of(read_record(RECORD, ["V3"]), MUSCLE_UV=200)
    assert scores["too_noisy_percent"] > 3 * scores["flagged_percent"]


def test_an_inserted_notch_runs_backwards_by_its_size():
    uv = drawn({40: 2000, 80: 0}, 24)
    r_ms = ONSET_MS + 40 + PERIOD_MS * np.arange(24)
    added, cases, median = insert(uv, r_ms, False, np.random.default_rng(0))
    assert median.is_plain(25)
    assert [bool(case.size_uv) for case in cases] == [False, True] * 12
    for case in cases:
        beat = (uv + added)[case.r_ms - 60 : case.r_ms + 60]
        # Poured in from above, water fills the notch to its depth.
        water = np.minimum(np.maximum.accumulate(beat), np.maximum.accumulate(beat[::-1])[::-1])
        assert (water - beat).max() == pytest.approx(case.size_uv, rel=0.06)


def test_a_small_complex_takes_every_notch_too():
    r_ms = ONSET_MS + 40 + PERIOD_MS * np.arange(24)
    _, cases, _ = insert(drawn({40: 400, 80: 0}, 24), r_ms, False, np.random.default_rng(0))
    assert all(case.size_uv for case in cases[1::2])


def test_a_missed_or_noisy_beat_is_wrong_either_way():
    uv = drawn(QRS, 2) + np.random.default_rng(0).normal(0, 60, 2 * PERIOD_MS)
    ((reports, complexes),) = reports_of([uv])
    first, second = reports.beats.time_ms.tolist()
    cases = [Case(first), Case(second, 100, second), Case(5000), Case(6000, 100, 6000)]
    median = MedianBeat(drawn(QRS, 1), ONSET_MS, ONSET_MS + 85)
    scores = rates(count_cases(cases, median, reports.beats.time_ms, complexes))
    assert (scores["sensitivity_percent"], scores["specificity_percent"]) == (0, 0)


def test_a_damaged_report_is_refused():
    whole = CORE.model(job_of(drawn(QRS, 1)))["m_axis"]
    newer = Transfers(whole.data + (np.arange(len(whole)) == 6) * 0x1000, whole.ids, whole.last)
    for damaged, complaint in (
        (whole[:-1], "cut short"),
        (newer, "version 2"),
        (Transfers.of(whole.data[:8]), "not a report"),
    ):
        with pytest.raises(InputError, match=complaint):
            parse_reports(damaged)
