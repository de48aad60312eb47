"""The 12-lead sheet: its scale on paper, its leads, and the seconds that it shows."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from matplotlib.figure import Figure
from PIL import Image

from cardiocore.models.compress.descriptor import Descriptor
from cardiocore.models.compress.model import encode
from cardiocore.models.compress.payloads import Block, parse
from cardiocore.models.link.packets import frame
from cardiocore.models.metrics.agreement import agreement
from cardiocore.models.records import STANDARD_LEADS, write_wfdb
from cardiocore.scripts.report.sheet import drawable


def leads_that_are(role, sheet):
    return " ".join(lead for lead, its in sheet.twelve.roles.items() if its == role)


def test_the_paper_is_to_scale_and_rebuilt_leads_stand_out(run, stored):
    # With no average beat, a square wave passes for the patient.
    stored.query("UPDATE registrations SET beat = ''")
    # 1.2 mV for 0.8 s of every 2 s: 12 mm high, 20 mm wide and 50 mm apart.
    square = np.tile(np.repeat([0, 2400, 2400, 0, 0], 400)[:, None], (5, 3))
    named = Descriptor(("I", "II", "V2")).to_bytes()
    Path("stream.bin").write_bytes(frame(encode(square, "lossless", descriptor=named)))
    run("receive", "stream.bin", "--patient", "001", "--sheet", "sheet.PNG")
    with Image.open("sheet.PNG") as image:
        per_mm = image.info["dpi"][0] / 25.4
        pixels = np.asarray(image.convert("RGB")).astype(int)
    assert np.array(pixels.shape[:2]) / per_mm == pytest.approx([210, 297], abs=0.11)

    def region(top, bottom, left, right):
        return pixels[
            tuple(
                slice(round(a * per_mm), round(b * per_mm))
                for a, b in ((top, bottom), (left, right))
            )
        ]

    ink = region(150, 172, 30, 276).max(axis=2) < 120
    levels = np.flatnonzero(ink.mean(axis=1) > 0.3) / per_mm
    assert levels[levels > 10].mean() - levels[levels < 10].mean() == pytest.approx(12, abs=0.15)
    edges = np.flatnonzero(np.diff(ink[round(11 * per_mm)].astype(int)) > 0) / per_mm
    assert np.diff(edges) == pytest.approx([20, 30] * 4 + [20], abs=0.15)
    heavy = np.flatnonzero(region(22.5, 22.6, 20, 150)[0, :, 1] < 190) / per_mm
    assert np.diff(heavy[np.diff(heavy, prepend=-9) > 1]) == pytest.approx(5, abs=0.15)

    def is_blue(column, row):
        label = region(28.5 + 40 * row, 32 + 40 * row, 30 + 62.5 * column, 50 + 62.5 * column)
        return (label[..., 2] - label[..., 0] > 100).mean() > 0.1

    blue = [lead for n, lead in enumerate(STANDARD_LEADS) if is_blue(*divmod(n, 3))]
    assert blue == ["V1", "V3", "V4", "V5", "V6"]

    run("patient", "sheet", "001", "--sheet", "sheet.pdf")
    box = re.search(rb"/MediaBox \[ 0 0 ([\d.]+) ([\d.]+)", Path("sheet.pdf").read_bytes())
    assert [float(points) * 25.4 / 72 for points in box.groups()] == pytest.approx([297, 210])


def test_every_lead_s_time_axis_is_under_its_own_samples(run, stored, monkeypatch):
    stored.query("UPDATE registrations SET beat = ''")
    square = np.tile(np.repeat([0, 2400], [600, 400])[:, None], (20, 3)) * [1, 3, 1]
    square[13_000] = -8000, -24_000, -8000
    named = Descriptor(("I", "II", "V2")).to_bytes()
    Path("stream.bin").write_bytes(frame(encode(square, "lossless", descriptor=named)))
    figures = []
    monkeypatch.setattr(Figure, "savefig", lambda figure, *_, **__: figures.append(figure))
    run("receive", "stream.bin", "--patient", "001")
    run("patient", "sheet", "001", "--at", 13.3)
    (axes,) = figures[-1].axes
    labels = [text.get_position() for text in axes.texts if text.get_text() == "13 s"]
    traces = [line.get_xydata() for line in axes.lines if len(line.get_xdata()) >= 2500]
    assert len(labels) == len(traces) == 13
    for (across, up), trace in zip(labels, traces, strict=True):
        level = np.median(trace[:, 1])
        # The spike at 13 s. A rebuilt lead spreads it over its taps, by up to a millimetre.
        assert across == pytest.approx(trace[np.abs(trace[:, 1] - level).argmax(), 0], abs=1.5)
        assert 10 < level - up < 25


@pytest.mark.parametrize("leads", [("I", "II", "V2"), ("V4", "II", "I")])
def test_leads_are_rebuilt_from_the_chest_lead_that_came(sheet_of, chip, stored, leads):
    sheet = sheet_of(chip.waveform(leads))
    original = chip.samples(STANDARD_LEADS) / 2000
    for column, lead in enumerate(STANDARD_LEADS):
        assert (
            agreement(original[:, column], sheet.twelve.record.mv[:, column])["r2_percent"] > 85
        ), lead
    assert set(leads_that_are("sent", sheet).split()) == set(leads)
    assert leads_that_are("derived", sheet) == "III aVR aVL aVF"
    moved = "V4" in leads
    assert stored.alerts() == ["other leads"] * moved
    assert ["not the registered V2" in line for line in sheet.cautions] == [True] * moved


def test_unnamed_leads_are_taken_from_the_user_or_the_registration(sheet_of, chip):
    unnamed = chip.waveform(seconds=2, named=False)
    assert "taken to be I, II, V2" in sheet_of(unnamed).cautions[0]
    unnamed = chip.waveform(("I", "II", "V5"), seconds=2, named=False)
    assert sheet_of(unnamed, "--leads", "i,ii,v5").twelve.chest == "V5"


def test_nothing_is_rebuilt_without_its_three_leads(sheet_of, chip):
    sheet = sheet_of(chip.waveform(("II", "V1"), seconds=2))
    assert leads_that_are("sent", sheet) == "II V1"
    assert sheet.twelve.record.invalid.all(axis=0).sum() == 10
    assert "the chip sent II, V1" in sheet.cautions[0]


def test_in_event_mode_it_shows_the_gravest_alert_that_has_waveform(run, sheet_of, chip):
    def wanted(message):
        block = parse(message)
        return not isinstance(block, Block) or any(
            block.start < time_ms + 2000 and block.stop > time_ms - 2000
            for time_ms in (20_000, 50_000)
        )

    events = [chip.event(20_000), chip.event(35_000, "SILENCE"), chip.event(50_000, "QTC")]
    sheet = sheet_of([*events, *filter(wanted, chip.waveform(seconds=60))])
    assert sheet.marks == [(20, "pause")]
    assert sheet.cautions[0] == "URGENT alerts at other times of this recording: 1 × asystole."
    assert sheet.column_start_s == pytest.approx(18.75)
    gaps = sheet.twelve.record.invalid
    assert not gaps[round(1000 * (18.75 - sheet.start_s)) :][:2500].any()
    assert gaps[-1].all()

    assert sheet_of([], "patient", "sheet", "001", "--at", 50).marks == [(50, "long QTc")]
    assert "no waveform at 35 s" in run("patient", "sheet", "001", "--at", 35, status=2).err


def test_an_urgent_alert_whose_waveform_never_came_is_on_the_sheet(sheet_of, chip):
    sheet = sheet_of([*chip.waveform(seconds=14)[:-1], chip.event(16_000)])
    assert not sheet.marks
    assert sheet.cautions == ["URGENT alerts at other times of this recording: 1 × pause."]


def test_an_asystole_heads_the_sheet_before_other_urgent_alerts(sheet_of, chip):
    at_once = [chip.event(6000, rule) for rule in ("QTC", "RR", "SILENCE", "RATE_ALARM")]
    sheet = sheet_of([*at_once, chip.event(8000), *chip.waveform()])
    assert "around the alert “asystole”" in sheet.facts
    names = [name for _, name in sheet.marks]
    assert names == ["asystole", "pause", "very fast", "long QTc", "pause"]


def test_every_electrode_that_was_flagged_in_its_seconds_is_on_the_sheet(sheet_of, chip):
    changes = {1: 0x70, 2: 0, 3: 0x20, 4: 0, 5: 0x01, 12: 0x02, 13: 0, 15: 0x02, 16: 0x04, 25: 0}
    messages = []
    for second, flags in changes.items():
        messages += [chip.summary(1000 * second), chip.electrodes(flags)]
    sheet_of([*messages, *chip.waveform(seconds=30)])
    within, before = sheet_of([], "patient", "sheet", "001", "--at", 15).cautions
    assert within == (
        "In these seconds the chip flagged an electrode of lead I as loose (5 to 12 s); "
        "lead II as loose (12 to 16 s); lead V2 as loose (from 16 s on)."
    )
    assert before.startswith("Technical alerts, the last 3 of 4:")
    assert before.endswith("lead II as saturated (4 s).")


def test_an_electrode_that_stays_loose_is_on_the_next_part_s_sheet(sheet_of, chip):
    first, second = (chip.waveform(seconds=2, number=number) for number in (0, 1))
    sheet = sheet_of([*first, chip.electrodes(0x04), *second])
    assert "part 2" in sheet.facts
    assert "from the longest unbroken waveform" in sheet.facts
    assert "lead V2 as loose (from 0 s on)" in sheet.cautions[0]


def test_a_poor_fit_is_told_at_registration_and_on_the_sheet(run, sheet_of, chip, example):
    noise = np.random.default_rng(0).normal(0, 0.1, example.mv.shape)
    noise[:, [lead not in ("V1", "V3", "V4", "V5", "V6") for lead in example.leads]] = 0
    noisy = write_wfdb(replace(example, mv=example.mv + noise, integers=None), Path())
    assert "from V2 fit poorly" in run("patient", "register", "001", noisy, "--again").err
    assert "The rebuilt leads fit poorly" in sheet_of(chip.waveform(seconds=2)).cautions[0]


def test_without_an_alert_it_shows_the_last_full_ten_seconds(sheet_of, chip):
    longer = [chip.summary(12_000), *chip.waveform(seconds=14)]
    sheet = sheet_of([*longer, *chip.waveform(seconds=2, number=1)])
    assert (sheet.start_s, sheet.sent.invalid.any()) == (4, False)
    assert "part 1" in sheet.facts
    assert "part 2" in sheet_of([], "patient", "sheet", "001", "--part", 2).facts


def test_a_letter_that_no_font_has_is_given_as_its_code_point():
    assert drawable("Zo\u00eb \u0416\U0010fffd")[1] == ["Zo\u00eb \u0416<U+10FFFD>"]
