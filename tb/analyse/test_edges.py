"""The beat path where its signal begins, ends or is missing."""

from dataclasses import replace

import numpy as np
import pytest

from cardiocore.models.analyse.delineate.core import CORE as DELINEATE
from cardiocore.models.analyse.fqrs.core import CORE as FQRS
from cardiocore.models.analyse.qrs.core import CORE as QRS
from cardiocore.models.analyse.qrs.report import Flag, parse_reports
from cardiocore.models.classify.beatclass import report as labels
from cardiocore.models.classify.beatclass.core import CORE as BEATCLASS
from cardiocore.models.monitor.rules.core import CORE as RULES
from cardiocore.models.records import record_of
from cardiocore.models.records.chip import MISSING
from cardiocore.models.streams import Transfers
from cardiocore.tb.analyse.beat_signals import beat_times, real_beats, real_lead, triangle_train
from cardiocore.tb.common.bench import CoreBench


def outputs_with_gaps(core, recordings, simulator="verilator"):
    """Of samples that go in as they are, MISSING too."""
    bench = CoreBench(core, seed=5, gaps=0.1, stalls=0.3)
    jobs = [replace(bench.job(r), inputs={"s_axis": Transfers.of(r)}) for r in recordings]
    return bench.beat_reports(jobs, simulator)


def detected(recordings, simulator="verilator"):
    return [parse_reports(output.data) for output in outputs_with_gaps(QRS, recordings, simulator)]


def classified(recordings):
    return [labels.parse_reports(o.data) for o in outputs_with_gaps(BEATCLASS, recordings)]


def evaluated(core, recording):
    return CoreBench(core).trial(recording).evaluation


def without(signal, *spans):
    signal = signal.copy()
    for start, stop in spans:
        signal[start:stop] = MISSING
    return signal


def invalid(signal, *spans):
    """As a reader leaves a gap: flagged, and bridged by a line."""
    signal, flags = signal.copy(), np.zeros((len(signal), 1), bool)
    for start, stop in spans:
        signal[start:stop] = np.linspace(signal[start], signal[stop], stop - start)
        flags[start:stop] = True
    return replace(record_of(signal), invalid=flags)


@pytest.mark.parametrize("lead", ["II", "V2"])
def test_a_step_at_the_start_is_no_beat(lead):
    beats = real_beats(lead)[1:6] - real_beats(lead)[1] + 560
    plain = real_lead(lead)[real_beats(lead)[1] - 560 :][: beats[-1] + 400]
    ms = np.arange(len(plain))
    shapes_ms = (0, 1, 1e9), (3, 17, 1e9), (40, 1, 900), (100, 8, 1e9), (300, 1, 1e9)
    steps = [
        plain + np.rint(counts * np.clip((ms - at) / rise, 0, 1) * np.exp(-ms / decay)).astype(int)
        for at, rise, decay in shapes_ms
        for counts in (1900, -1900, 9000)
    ]
    for reports in detected(steps):
        np.testing.assert_allclose(reports.beats.time_ms, beats, atol=40)


def test_a_beat_is_cut_within_100_ms_of_the_start_and_300_of_the_end():
    cases = [(80, 280), (120, 320)]
    trains = [np.array([first, 1000, 2000]) for first, _ in cases]
    signals = [triangle_train(t, 2000 + after) for t, (_, after) in zip(trains, cases, strict=True)]
    cut = [reports.beats.has(Flag.CUT).tolist() for reports in detected(signals)]
    assert cut == [[True, False, True], [False, False, False]]


def test_a_beat_that_the_end_cuts_has_no_label_and_raises_no_event():
    last = real_beats("V2")[10]
    signals = [real_lead("V2")[: last + after] for after in (-8, 4, 12, 24, 60, 400)]
    letters = [reports.beats.letters for reports in classified(signals)]
    assert [found[:10] for found in letters] == [["N"] * 10] * len(signals)
    assert [found[10:] for found in letters[2:]] == [[""], [""], [""], ["N"]]
    assert not any(letter for found in letters[:2] for letter in found[10:])
    for signal in signals[:4]:
        events = evaluated(RULES, signal).tables["events"]
        assert [event for event in events if event["time_s"] > (last - 300) / 1000] == []


def test_a_gap_has_no_beat_no_silence_and_no_rate():
    times = beat_times(60, 20_000)
    signal = triangle_train(times, 20_000)
    signal[11_000:] += 3000
    (reports,) = detected([without(signal, (4700, 11_000))])
    beats, statuses = reports.beats, reports.where(~reports.has(Flag.BEAT))
    np.testing.assert_allclose(beats.time_ms, times[(times < 4700) | (times > 11_000)], atol=4)
    assert np.flatnonzero(beats.has(Flag.CUT)).tolist() == [4, 5]
    assert beats.interval_ms[4:7].tolist() == [1000, 0, 1000]
    assert beats.rate_bpm[4:7].tolist() == [60, 0, 60]
    lost = statuses.has(Flag.LOST)
    assert statuses.time_ms[lost].tolist() == list(range(5116, 11_300, 1024))
    assert (statuses.has(Flag.NO_SIGNAL) == lost).all()
    assert not statuses.rate_bpm[lost].any()
    assert statuses.interval_ms.max() <= 1000


def test_gaps_anywhere_leave_every_beat_core_exact():
    random = np.random.default_rng(2)
    starts = random.integers(0, 9000, (4, 3))
    spans = [[(at, at + random.choice([1, 70, 700])) for at in row] for row in starts]
    spans += [[(0, 1500), (8990, 9000)], [(0, 9000)], [(3000, 3030)]]
    signals = [without(real_lead("V2")[:9000], *some) for some in spans]
    lost = [reports.has(Flag.LOST).any() for reports in detected(signals)]
    assert lost == [any(stop - start > 63 for start, stop in some) for some in spans]
    for core in (DELINEATE, FQRS, BEATCLASS):
        outputs_with_gaps(core, signals)


def test_icarus_knows_a_gap_too():
    (reports,) = detected([without(real_lead()[:300], (0, 50))], "icarus")
    assert reports.has(Flag.LOST).tolist() == [True]


def test_no_rate_is_sent_or_averaged_over_a_silence():
    times = np.append(beat_times(75, 6000), beat_times(75, 22_000, 16_000))
    record = record_of(triangle_train(times, 22_000))
    assert evaluated(QRS, record).scores["mean_rate_bpm"] == pytest.approx(75)
    checked = evaluated(RULES, record)
    assert checked.scores["mean_rate_bpm"] == pytest.approx(75)
    assert {beat["rate_bpm"] for beat in checked.tables["beats"]} == {None, 75}
    rated = [row["time_s"] for row in checked.tables["trends"] if row["rate_bpm"]]
    assert [time_s for time_s in rated if 7.3 < time_s < 16.8] == []
    assert {event["event"] for event in checked.tables["events"]} == {"asystole", "pause"}


@pytest.mark.parametrize("span", [(6100, 12_300), (0, 6000), (9000, 9600), (14_000, 19_999)])
def test_invalid_samples_raise_no_signal_and_nothing_else(span):
    found = evaluated(RULES, invalid(triangle_train(beat_times(75, 20_000), 20_000, 0.3), span))
    scores, events = found.scores, found.tables["events"]
    whole = evaluated(RULES, record_of(triangle_train(beat_times(75, 20_000), 20_000, 0.3)))
    usual = {event["event"] for event in whole.tables["events"]}
    assert {event["event"] for event in events} - usual == {"no signal"}
    told_s = [event["time_s"] for event in events if event["event"] == "no signal"]
    assert span[0] / 1000 <= told_s[0] <= span[0] / 1000 + 1.1
    assert scores["mean_rate_bpm"] == pytest.approx(75)
    assert scores["reference_agreement_percent"] == 100
    assert "samples are missing" in found.warnings[0]


def test_a_heart_that_has_stopped_is_found_4_s_after_a_gap():
    for beats_until in (0, 3000):
        signal = triangle_train(beat_times(75, beats_until), 14_000)
        events = evaluated(RULES, invalid(signal, (1500 + beats_until, 7000))).tables
        first_s = next(row["time_s"] for row in events["events"] if row["event"] == "asystole")
        assert 11 < first_s < 12.1


def test_a_dropout_too_short_to_hide_a_beat_is_bridged():
    signal = triangle_train(beat_times(75, 10_000), 10_000)
    scores = evaluated(QRS, invalid(signal, (4000, 4100))).scores
    assert (scores["beats"], scores["no_signal_percent"]) == (12, 0)


def test_dropouts_do_not_hide_a_heart_that_has_stopped():
    signal = triangle_train(beat_times(75, 5400), 16_000)
    dropouts = [(at, at + 150) for at in range(6000, 15_500, 1500)]
    events = evaluated(RULES, invalid(signal, *dropouts)).tables["events"]
    assert 9.3 < next(row["time_s"] for row in events if row["event"] == "asystole") < 11.5
    (reports,) = detected([without(signal, *dropouts)])
    assert reports.interval_ms[-1] == pytest.approx(16_000 - 6000 - 7 * 128, abs=100)


def test_a_recording_that_opens_at_a_rail_has_its_usual_labels():
    signal = real_lead("II")[200:12_000]
    railed = [np.where(np.arange(len(signal)) < 20, rail, signal) for rail in (32767, -32767)]
    found = classified([*railed, signal + 28_000])
    assert {letter for each in found for letter in each.where(each.labelled).letters} == {"N"}
