"""What a sheet must not show: leads made from a dead one or for another patient, stale values."""

import re
from dataclasses import replace

import numpy as np
import pytest

from cardiocore.models.analyse.rules.report import Flag
from cardiocore.models.analyse.rules.table import Word
from cardiocore.models.compress.descriptor import Descriptor, Gap
from cardiocore.models.compress.model import encode
from cardiocore.models.link.packets import PacketType, frame, word_message
from cardiocore.models.monitor.rules.model import apply_rules
from cardiocore.models.monitor.rules.registers import configure
from cardiocore.models.preproc.baseline.reference import remove_baseline
from cardiocore.models.records import STANDARD_LEADS
from cardiocore.models.soc.beat_log import beat_messages
from cardiocore.models.soc.receive import receive
from cardiocore.models.streams import ABSENT
from cardiocore.scripts.centre.alerts import Watcher
from cardiocore.scripts.centre.lead_watch import LeadWatch
from cardiocore.scripts.centre.rows import Level
from cardiocore.tb.analyse.beat_reports import reports_of

SENT = ("I", "II", "V2")
LIMBS = ["I", "II", "III", "aVR", "aVL", "aVF"]
QT, DASHES = Word.QTC - 1, ["—"] * 5
AT = ("patient", "sheet", "001", "--at")


def coded(samples, **described):
    level = np.rint(remove_baseline(samples)).astype(np.int64)
    return encode(level, descriptor=replace(Descriptor(SENT), **described).to_bytes())


def dead(chip, leads, start_s, stop_s, seconds=30):
    samples = chip.samples(SENT, seconds)
    samples[1000 * start_s : 1000 * stop_s, leads] = 500
    return coded(samples)


def drawn(sheet):
    """The leads with any sample in the columns' 2.5 s."""
    rows = sheet.twelve.record.invalid[round(1000 * (sheet.column_start_s - sheet.start_s)) :]
    return np.array(STANDARD_LEADS)[~rows[:2500].all(axis=0)].tolist()


def beats(count, every_beat=True, changes=None):
    """One every 0.8 s. `changes` are by a beat's number."""
    reports = reports_of([{QT: 380} | (changes or {}).get(n, {}) for n in range(count)])
    return list(beat_messages(apply_rules(reports, configure({})), every_beat, Flag(0)))


def measured(sheet):
    """The rate, PR, QRS, QT and QTc."""
    return re.findall(r"\d+|—", sheet.measurements)


@pytest.mark.parametrize(("lead", "left"), [(0, [*SENT]), (1, [*SENT]), (2, [*LIMBS, "V2"])])
def test_nothing_is_drawn_from_a_flat_lead(sheet_of, chip, stored, lead, left):
    sheet_of(dead(chip, lead, 8, 22))
    (start, detail), (stop, _) = stored.query("SELECT time_ms, detail FROM alerts")
    assert stored.alerts() == ["lead fault", "lead fault over"]
    assert (start, stop) == pytest.approx((8000, 22_000), abs=500)
    assert detail.startswith(f"lead {SENT[lead]} is flat from")
    sheet = sheet_of([], *AT, 15)
    assert drawn(sheet) == left
    assert sheet.cautions[0] == f"In these seconds lead {SENT[lead]} is flat from 10.0 to 20.0 s."
    for time_s in (3, 27):
        assert drawn(sheet_of([], *AT, time_s)) == list(STANDARD_LEADS)


def test_an_asystole_keeps_its_alert_and_its_flat_lines_and_has_no_rate(sheet_of, chip, stored):
    sheet = sheet_of([*beats(10), chip.event(14_000, "SILENCE"), *dead(chip, [0, 1, 2], 8, 30)])
    assert stored.alerts() == ["asystole", *["lead fault"] * 3]
    assert (drawn(sheet), sheet.marks) == (list(SENT), [(14, "asystole")])
    assert "bpm" not in sheet.measurements + sheet_of([], *AT, 7).measurements


@pytest.mark.parametrize("flag", [0x02, 0x20])
def test_nothing_is_drawn_from_a_flagged_lead(sheet_of, chip, flag):
    flags = [chip.summary(10_000), chip.electrodes(flag), chip.summary(15_000), chip.electrodes(0)]
    sheet_of(messages := [*flags, chip.summary(16_000), *chip.waveform(seconds=30)])
    assert drawn(sheet_of([], *AT, 13)) == list(SENT)
    assert drawn(sheet_of([], *AT, 8)) == drawn(sheet_of([], *AT, 20)) == list(STANDARD_LEADS)
    assert "lead II is flagged by the chip from 10.0 to 17.5 s" in receive(frame(messages)).warnings


def test_a_flag_that_rose_before_a_late_join_counts_from_the_start(chip):
    wire = frame([chip.summary(9000), chip.electrodes(0x04), *chip.waveform()], 500)
    assert "lead V2 is flagged by the chip from 0.0 s on" in receive(wire).warnings


def test_a_dead_lead_is_told_while_the_stream_runs_however_its_bytes_come(chip):
    wire = frame(dead(chip, 1, 8, 60, seconds=60)[:-1])
    watcher = Watcher()
    (alert,) = [a for byte in wire[: len(wire) // 2] for a in watcher.feed(bytes([byte]))]
    assert alert.level == Level.TECHNICAL
    watcher = Watcher()
    assert watcher.feed(wire) + watcher.finish() == [alert]
    assert receive(wire).warnings[-1].startswith("lead II is flat from")


def test_another_patient_s_beats_get_no_rebuilt_leads(sheet_of, chip, stored):
    samples = chip.samples(SENT, 30)
    samples[10_000:20_000] = samples[:10_000, ::-1]
    sheet_of(coded(samples))
    told = stored.query("SELECT name, time_ms FROM alerts")
    assert told == [("beat mismatch", 10_000), ("beat mismatch over", 20_000)]
    sheet = sheet_of([], *AT, 15)
    assert (drawn(sheet), sheet.twelve.roles["V5"]) == ([*LIMBS, "V2"], "withheld")
    assert "rebuilt leads are withheld" in sheet.cautions[0]
    assert drawn(own := sheet_of([], *AT, 25)) == list(STANDARD_LEADS)
    assert not own.cautions


def test_a_file_that_an_earlier_release_stored_gains_only_its_new_alerts(
    sheet_of, chip, stored, monkeypatch
):
    messages = [*dead(chip, 1, 2, 12, seconds=12), chip.event(1000)]
    with monkeypatch.context() as patch:
        patch.setattr(LeadWatch, "add", lambda self, arrival: ())
        sheet_of(messages)
    for _ in range(2):
        sheet_of(messages)
        assert stored.alerts() == ["pause", "lead fault"]


@pytest.mark.parametrize("every_beat", [True, False])
def test_the_rate_is_that_of_the_beats_on_the_sheet(sheet_of, chip, every_beat):
    sheet_of([*beats(25, every_beat), chip.summary(28_000), *chip.waveform(seconds=30)])
    intervals = ["160", "90", "380", "410"] if every_beat else DASHES[1:]
    assert measured(sheet_of([], *AT, 12)) == ["75", *intervals]
    assert measured(sheet_of([], *AT, 19)) == ["—", *intervals]
    assert measured(sheet_of([], *AT, 25)) == DASHES


def test_an_interval_is_the_median_of_the_sheet_s_beats_if_most_have_it(sheet_of, chip):
    changes = {n: {Word.QRS: 140, Word.PR: ABSENT if n % 3 else 300} for n in range(14, 37)}
    sheet_of([*beats(37, changes=changes | {3: {Word.QRS: 400}}), *chip.waveform(seconds=30)])
    assert measured(sheet_of([], *AT, 5)) == ["75", "160", "90", "380", "410"]
    assert measured(sheet_of([], *AT, 24)) == ["75", "—", "140", "380", "410"]


@pytest.mark.parametrize(("pause_ms", "rate"), [(3400, "51"), (3600, "—")])
def test_a_pause_stops_the_rate_where_it_leaves_the_mean_rate(sheet_of, chip, pause_ms, rate):
    sheet = sheet_of([*beats(8, changes={4: {Word.RR: pause_ms}}), *chip.waveform()])
    assert measured(sheet)[:2] == [rate, "160"]


def test_nothing_is_measured_while_the_beats_lead_has_no_signal(sheet_of, chip):
    invalid = coded(chip.samples(SENT), gaps=(Gap(4000, 1000, 7),))
    assert "—" not in measured(sheet_of([*beats(12), *dead(chip, 2, 4, 7, seconds=10)]))
    for waveform in (invalid, dead(chip, 1, 4, 7, seconds=10)):
        assert measured(sheet_of([*beats(12), *waveform])) == DASHES


def test_the_filters_are_those_that_the_stream_tells_of(sheet_of, chip):
    found, cleared = (word_message(PacketType.STATUS, [*[0] * 8, hz]) for hz in (60, 0))
    told = [chip.summary(12_000), found, chip.summary(29_000), cleared]
    sheet_of([*told, *chip.waveform(seconds=30)])
    assert "notch: not known" in sheet_of([], *AT, 5).filters
    assert sheet_of([], *AT, 25).filters == (
        "Baseline cut-off: not known. Mains notch: 60 Hz. Denoising: not known. Coding: lossy."
    )
    assert sheet_of(chip.waveform(seconds=2, mode="lossless")).filters.endswith(": lossless.")


@pytest.mark.parametrize(
    ("gap", "shown"),
    [
        (Gap(14_000, 6000, 7), "4.0 to 14.0 s, the last unbroken"),
        (Gap(8000, 5000, 7), "0.0 to 10.0 s, from the longest unbroken"),
        (Gap(14_000, 20, 7), "10.0 to 20.0 s, the last unbroken"),
        (Gap(14_000, 6000, 4), "10.0 to 20.0 s, the last unbroken"),
    ],
)
def test_the_sheet_keeps_off_a_gap_in_every_lead(sheet_of, chip, gap, shown):
    assert shown in sheet_of(coded(chip.samples(SENT, 20), gaps=(gap,))).facts
