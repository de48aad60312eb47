"""The whole chip with its beat path, seen from its pins."""

from dataclasses import replace

import numpy as np
import pytest

from cardiocore.models.analyse.rules.table import RULES, Kind
from cardiocore.models.errors import InputError
from cardiocore.models.link.packets import PacketType, deframe, frame, split_messages
from cardiocore.models.preproc.baseline.model import remove_baseline
from cardiocore.models.preproc.notch.model import cancel_hum
from cardiocore.models.records import record_of
from cardiocore.models.soc.core import CORE
from cardiocore.models.soc.receive import receive
from cardiocore.tb.analyse.beat_signals import beat_times, real_beat_train
from cardiocore.tb.harness.bulk import Pacing
from cardiocore.tb.harness.trial import bit_exact_outputs, prepare_job, run_trial

LEADS = ["I", "II", "V2"]
# The patient whose beat is repeated has had an infarction.
NO_TRENDS = {
    f"{rule.name}_{side}": value
    for rule in RULES
    if rule.kind == Kind.TREND
    for side, value in (("LOW", -32768), ("HIGH", 32767))
}
# The events that are expected do not then depend on a trained model.
NO_LABELS = {"BEAT_MODEL": "none"}
EARLY_MS = 18_200


def three_leads(times_ms, length_ms):
    """Only lead II has the beats at those times."""
    beats = real_beat_train(times_ms, length_ms)
    return np.column_stack([np.roll(beats, 300) // 2, beats, -np.roll(beats, 500)])


def but_for_missed_beats(warnings):
    """To the host, a lead of `three_leads` is flat while only the others beat."""
    return [line for line in warnings if " is flat from " not in line]


def test_event_mode_sends_every_beat_but_the_waveform_only_around_the_event():
    times_ms = beat_times(60, 30_000)
    times_ms[18] = EARLY_MS
    record = record_of(three_leads(times_ms, 30_000), LEADS)
    trial = run_trial(CORE, record, NO_TRENDS | NO_LABELS | {"EVENT_MODE": 1})
    assert trial.mismatch is None
    received = receive(trial.outputs["tx"].to_bytes())
    ((listing,), (decoded,)) = received.listings, received.recordings
    assert (but_for_missed_beats(received.warnings), decoded.lost_samples) == ([], ())
    assert [event.name for event in listing.events] == ["early"]
    assert [beat.time_ms for beat in listing.beats] == pytest.approx(times_ms, abs=12)
    assert [beat.rr_ms for beat in listing.beats[1:]] == pytest.approx(np.diff(times_ms), abs=4)
    assert [bool(beat.measures) for beat in listing.beats] == list(times_ms == EARLY_MS)

    before, after = decoded.omitted_samples
    assert (before.start, after.stop) == (0, 30_000)
    assert EARLY_MS - 9200 < before.stop <= EARLY_MS - 4000
    assert EARLY_MS + 2048 <= after.start < EARLY_MS + 7200
    everything = receive(frame(split_messages(trial.outputs["compress"]))).recordings[0]
    sent = slice(before.stop, after.start)
    assert np.array_equal(decoded.samples[sent], everything.samples[sent])

    scores = trial.evaluation.scores
    assert scores["min_events_with_waveform_percent"] == 100
    assert scores["waveform_sent_percent"] == pytest.approx((sent.stop - sent.start) / 300)
    assert scores["stream_bytes"] < scores["waveform_alone_bytes"] < scores["streaming_bytes"]
    assert scores["correlation_percent"] > 99


def test_the_gate_adds_events_and_silences_none():
    # One threshold makes every frame abnormal, and the other none.
    record = record_of(three_leads(beat_times(60, 3000), 8500), LEADS)
    settings = NO_TRENDS | NO_LABELS | {"EVENT_MODE": 1, "GATE_EVENTS": 1, "PRESET": "published"}
    found = {}
    for threshold in (32767, -32768):
        trial = run_trial(CORE, record, settings | {"THRESHOLD": threshold})
        assert trial.mismatch is None
        found[threshold] = [
            (row["event"], row["time_s"]) for row in trial.evaluation.tables["events"]
        ]
    assert ("asystole", 7.164) in found[-32768]
    added = {("abnormal frame", 4.095), ("abnormal frame", 8.191)}
    assert set(found[32767]) == set(found[-32768]) | added != set(found[-32768])


def test_a_pc_gets_back_the_samples_the_peaks_and_the_heart_rate():
    times_ms = beat_times(100, 3000)
    samples = three_leads(times_ms, 3000)
    trial = run_trial(CORE, record_of(samples, LEADS), {"FROM_UART": 1, "SEND_SAMPLES": 1})
    assert trial.mismatch is None
    received = receive(trial.outputs["tx"].to_bytes())
    assert but_for_missed_beats(received.warnings) == []
    assert np.array_equal(received.recordings[0].samples, remove_baseline(cancel_hum(samples)))
    beats = received.listings[0].beats
    assert [beat.time_ms for beat in beats] == pytest.approx(times_ms, abs=12)
    assert [beat.rate_bpm for beat in beats] == [None, 100, 100, 100]


def test_recordings_back_to_back_keep_their_own_beats_on_the_chosen_lead():
    parts = three_leads(beat_times(120, 1400), 1800), np.ones((1, 3), int)
    settings = {"BEAT_LEAD": 0, "SEND_BEATS": 0, "LABEL_EVENTS": 0}
    jobs = [prepare_job(CORE, record_of(part, LEADS), settings) for part in (*parts, parts[0])]
    outputs = bit_exact_outputs(CORE, jobs, "verilator", Pacing(7, source_gaps=0.3))
    stream = outputs["tx"].to_bytes()
    first, second, third = receive(stream).listings
    assert [beat.time_ms for beat in first.beats] == pytest.approx([800, 1300], abs=12)
    assert all(beat.label for beat in first.beats)
    assert (second.beats, third) == ([], first)
    assert PacketType.BEAT not in {packet.type for packet in deframe(stream).packets}


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"BEAT_LEAD": 3}, "the leads are I, II, V2"),
        ({"EVENT_MODE": 1, "BEATS": 0}, "EVENT_MODE needs the beat path"),
        ({"EVENT_MODE": 1, "SEND_SAMPLES": 1}, "undoes EVENT_MODE"),
        ({"GATE_EVENTS": 1, "SEND_GATE": 0}, "would hide"),
        ({"PR_LOW": 300}, "over PR_HIGH"),
    ],
)
def test_settings_that_contradict_each_other_are_refused(settings, message):
    with pytest.raises(InputError, match=message):
        prepare_job(CORE, record_of(np.zeros((10, 3)), LEADS), settings)


def test_missing_samples_are_held_and_raise_no_signal_with_no_rate_over_them():
    samples = three_leads(beat_times(60, 11_000), 11_000)
    invalid = np.zeros(samples.shape, bool)
    invalid[3000:8000, 1] = invalid[1000:1300, 2] = True
    record = replace(record_of(samples, LEADS), invalid=invalid)
    trial = run_trial(CORE, record, NO_TRENDS | NO_LABELS | {"EVENT_MODE": 1})
    assert trial.mismatch is None
    (listing,) = receive(trial.outputs["tx"].to_bytes()).listings
    assert {event.name for event in listing.events} == {"no signal"}
    assert [beat.time_ms // 1000 for beat in listing.beats] == [0, 1, 2, 8, 9, 10]
    assert listing.scores()["mean_rate_bpm"] == pytest.approx(60, abs=0.2)
    front = trial.outputs["front"].to_samples(3)
    assert np.abs(front[3000:8000, 1] - samples[2999, 1]).max() < 40
