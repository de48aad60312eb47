"""Following a stream as it comes: alerts, losses, parts and excerpts."""

import tracemalloc
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from cardiocore.models.analyse import frames
from cardiocore.models.analyse.rules.report import Flag
from cardiocore.models.compress.decoder import decode_stream
from cardiocore.models.compress.descriptor import Descriptor, Gap, Scale
from cardiocore.models.compress.model import encode
from cardiocore.models.compress.payloads import Block, parse
from cardiocore.models.link.packets import Message, PacketType, enclose, frame, word_message
from cardiocore.models.link.samples import sample_messages
from cardiocore.models.soc.following import follow
from cardiocore.models.soc.receive import receive
from cardiocore.scripts.centre.alerts import Watcher
from cardiocore.scripts.centre.excerpt import cut_excerpt, survey
from cardiocore.scripts.centre.rows import Level

FROM_THE_RTL = (Path(__file__).parents[1] / "soc/release_0_1_0/stream.bin").read_bytes()


def alerts_of(*pieces, leads=()):
    watcher = Watcher(leads)
    return [alert for piece in pieces for alert in watcher.feed(piece)] + watcher.finish()


def told(*pieces):
    return [(alert.part, alert.name) for alert in alerts_of(*pieces)]


def test_alerts_are_the_decoders_events_however_the_bytes_come():
    (listing,) = receive(FROM_THE_RTL).listings
    alerts = alerts_of(FROM_THE_RTL)
    assert listing.events
    assert [(a.time_ms, a.name) for a in alerts] == [(e.time_ms, e.name) for e in listing.events]
    assert alerts_of(*(bytes([byte]) for byte in FROM_THE_RTL)) == alerts


def test_an_alert_comes_with_its_packets_last_byte(chip):
    watcher, wire = Watcher(), frame([chip.event(70_000, "SILENCE", 4100, 4000)])
    assert not watcher.feed(wire[:-1])
    (alert,) = watcher.feed(wire[-1:])
    assert (alert.time_ms, alert.level, alert.name) == (70_000, Level.URGENT, "asystole")


def test_a_late_join_is_no_loss_but_damage_is(chip):
    first, second, third = (frame([chip.event(1000 * n)], 65_534 + n) for n in range(3))
    pause = (1, "pause")
    assert told(first[5:], second, second, third) == [pause, pause]
    assert told(first, second[:5] + second[6:], third) == [pause, (1, "data lost"), pause]


def test_each_recording_of_the_chip_is_a_part(chip):
    first = [chip.event(5000), *chip.waveform(seconds=1)]
    second = [*chip.waveform(seconds=1, number=1)[:1], chip.event(9000)]
    assert told(frame(first + second)) == [(1, "pause"), (2, "pause")]
    without_end = frame(first[:-1]) + frame(second, len(first))
    assert told(without_end) == [(1, "pause"), (2, "data lost"), (2, "pause")]
    assert told(frame(first[:-1]) * 2) == [(1, "pause"), (2, "chip reset"), (2, "pause")]


def test_what_cannot_be_read_is_told_once():
    newer = enclose(bytes([2 << 5 | PacketType.EVENT, 0, 0]))
    wire = frame([Message(PacketType.EVENT, b"\0\x20")] * 3) + newer * 3
    assert told(wire) == [(1, "unreadable")] * 2


def test_a_rising_count_is_told_at_once_and_then_every_few_seconds(chip):
    messages = []
    for n in range(12):
        messages += [chip.summary(1000 * n), word_message(PacketType.STATUS, [n + 1, *[0] * 7])]
    counts = [alert.detail.split()[3] for alert in alerts_of(frame(messages))]
    assert counts == ["1", "5", "10", "12"]


def test_every_change_of_an_electrode_is_told_at_once(chip):
    states = map(chip.electrodes, (0x02, 0x02, 0x04, 0x40, 0))
    news = [f"{a.name}: {a.detail.partition('input ')[2]}" for a in alerts_of(frame(states))]
    assert news == [
        *("fault: 2 as loose", "fault: 3 as loose", "fault over: 2 as loose"),
        *("fault: 3 as saturated", "fault over: 3 as loose", "fault over: 3 as saturated"),
    ]


def test_an_electrode_is_told_by_the_name_of_its_lead(chip):
    first, third, none = map(chip.electrodes, (0x01, 0x05, 0))
    wire = frame([first, *chip.waveform(("I", "II", "V4"), seconds=1), third, none])
    news = [f"{a.name}: {a.detail.partition(' of ')[2]}" for a in alerts_of(wire)]
    assert news == [
        *("fault: input 1 as loose", "fault: lead V4 as loose"),
        *("fault over: input 1 as loose", "fault over: lead V4 as loose"),
    ]
    assert receive(wire).warnings == [
        *(f"the chip flagged an electrode of lead {lead} as loose" for lead in ("I", "V4")),
        "lead I is flagged by the chip from 0.0 s on",
    ]


@pytest.mark.parametrize(("flags", "times_ms"), [(0, []), (Flag.GATE_EVENTS, [63, 127])])
def test_abnormal_frames_are_alerts_only_if_the_chip_counts_them(chip, flags, times_ms):
    head = frames.first_word(1, 2, frames.Flag.ABNORMAL)
    first, second = (word_message(PacketType.GATE, [head, n, 64, 0, 0, 0, 0]) for n in (0, 1))
    alerts = alerts_of(frame([first, chip.summary(100, flags), second]))
    assert [alert.time_ms for alert in alerts] == times_ms


def test_noise_without_a_flag_takes_no_memory():
    watcher = Watcher()
    tracemalloc.start()
    for _ in range(100):
        watcher.feed(bytes(100_000))
    held = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert held < 100_000


def excerpt_of(wire, start_s):
    (coverage,) = survey(follow([wire])).values()
    return cut_excerpt(follow([wire]), coverage, start_s, 10)


@pytest.mark.parametrize("mode", ["lossy", "published", "lossless", "samples"])
def test_an_excerpt_equals_that_part_of_the_whole_decoded(chip, mode):
    samples = chip.samples(["I", "II"], 40)
    described = Descriptor(("I", "II"), (Scale(200, 5, 3),) * 2, gaps=(Gap(33_000, 100, 2),))
    if mode == "samples":
        messages = sample_messages(samples)
    else:
        messages = encode(samples, mode, descriptor=described.to_bytes())
    lost = len(messages) * 3 // 4
    while messages[lost].type == PacketType.DESCRIPTOR:
        lost += 1
    wire = frame(messages[:lost]) + frame(messages[lost + 1 :], lost + 1)
    (whole,), excerpt = decode_stream(wire), excerpt_of(wire, 26.123)
    rows = slice(26_123, 36_123)
    assert 0 < excerpt.invalid.mean() < 0.8
    assert np.array_equal(excerpt.invalid, whole.record.invalid[rows])
    assert np.allclose(excerpt.mv[~excerpt.invalid], whole.record.mv[rows][~excerpt.invalid])


def test_an_excerpt_from_the_fortieth_day_is_as_one_from_the_first(chip):
    later = 4096 * 1000 * 850
    blocks = [b for m in chip.waveform(seconds=20) if isinstance(b := parse(m), Block)]
    early = excerpt_of(frame(block.message() for block in blocks), 5)
    moved = frame(replace(block, start=block.start + later).message() for block in blocks)
    late = excerpt_of(moved, later / 1000 + 5)
    assert not late.invalid.any()
    assert np.allclose(late.mv, early.mv)


def test_each_gap_is_one_technical_alert(chip):
    events = [chip.event(ms, "SIGNAL") for ms in (1020, 2044, 3068, 9212)]
    assert [(a.time_ms, a.level, a.name) for a in alerts_of(frame(events))] == [
        (ms, Level.TECHNICAL, "no signal") for ms in (1020, 9212)
    ]
