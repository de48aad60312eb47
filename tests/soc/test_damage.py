"""Fuzzing of the host's decoders: damage never gives a wrong sample or beat without a flag."""

import tracemalloc
from collections import namedtuple
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cardiocore.models.analyse.gate.core import CORE as GATE
from cardiocore.models.analyse.gate.model import gate
from cardiocore.models.analyse.gate.presets import configure as configure_gate
from cardiocore.models.analyse.rules.report import Flag
from cardiocore.models.analyse.rules.table import Word
from cardiocore.models.compress import decoder, lossy, recordings
from cardiocore.models.compress.descriptor import Descriptor, Gap, Scale
from cardiocore.models.compress.model import encode
from cardiocore.models.compress.payloads import Block, parse
from cardiocore.models.compress.probabilities import PROBABILITIES
from cardiocore.models.errors import InputError
from cardiocore.models.link.packets import (
    MAX_PAYLOAD,
    Message,
    PacketType,
    deframe,
    enclose,
    frame,
    word_message,
    word_messages,
)
from cardiocore.models.link.samples import sample_messages
from cardiocore.models.monitor.rules.model import apply_rules
from cardiocore.models.monitor.rules.registers import configure
from cardiocore.models.soc.beat_log import beat_messages, read_beat_log
from cardiocore.models.soc.model import Selector
from cardiocore.models.soc.receive import describe_received, receive
from cardiocore.tb.analyse.beat_reports import labelled, reports_of
from cardiocore.tb.compress.signals import flat, heartbeats

quick = settings(derandomize=True, database=None, deadline=None, max_examples=50)
# The coding mode and the samples of each kind of stream.
KINDS = {
    "lossy": ("lossy", 20_000),
    "published": ("published", 6000),
    "lossless": ("lossless", 1500),
    "samples": ("lossless", 1200),
    "events": ("lossy", 50_000),
}
LEADS = (("I", "II"), ("V1", "V5"))


Stream = namedtuple("Stream", "messages packets clean")


def spread(first, *kinds):
    """Each kind's messages evenly through the stream, between the coder's first and last."""
    placed = [((n + 0.5) / len(kind), m) for kind in kinds for n, m in enumerate(kind)]
    return [first, *(message for _, message in sorted(placed, key=lambda pair: pair[0]))]


@cache
def stream(kind, patient):
    mode, length = KINDS[kind]
    samples = heartbeats(length + 100 * patient, 2, seed=patient, noise=25)
    descriptor = Descriptor(LEADS[patient], (Scale(2000 + patient),) * 2, gaps=(Gap(5, 2, 1),))
    coded = encode(samples, mode, descriptor=descriptor.to_bytes())
    if kind == "events":
        coded = list(Selector(2048, 7161, 2, False).select(coded, {12 + patient, 38}))
    beats = [labelled("NV"[patient])] * 14 + [{Word.RATE: 130}] + [{}] * (46 + patient)
    flags = Flag.EVENT_MODE if kind == "events" else Flag(0)
    frames = gate(samples[:9000], configure_gate(GATE.settings({"LEADS": 2}), ["I", "II"]))
    messages = spread(
        coded[0],
        coded[1:-1],
        sample_messages(samples, 60) if kind == "samples" else [],
        list(beat_messages(apply_rules(reports_of(beats), configure({})), False, flags)),
        word_messages(PacketType.GATE, frames),
        [word_message(PacketType.STATUS, [0] * 7)],
    )
    messages.append(coded[-1])
    packets = [frame([message], number) for number, message in enumerate(messages)]
    return Stream(messages, packets, receive(b"".join(packets)))


def received_or_none(wire):
    try:
        received = receive(wire)
    except InputError:
        return None
    assert all(np.isfinite(decoded.record.mv).all() for decoded in received.recordings)
    return received


def is_part_of(decoded, clean):
    (whole,) = clean.recordings
    rows, leads = np.nonzero(~decoded.invalid)
    if len(rows) and decoded.first_sample + rows[-1] >= len(whole.samples):
        return False
    named = decoded.record.leads == whole.record.leads
    unnamed = any("no descriptor" in line for line in decoded.warnings)
    there = whole.samples[decoded.first_sample + rows, leads]
    return (named or unnamed) and np.array_equal(decoded.samples[rows, leads], there)


def assert_true_to(received, clean):
    assert all(is_part_of(decoded, clean) for decoded in received.recordings)
    (whole,) = clean.listings
    for listing in received.listings:
        for beat in listing.beats:
            (sent,) = (each for each in whole.beats if each.time_ms == beat.time_ms)
            assert beat in (sent, replace(sent, rr_ms=None))
        assert all(event in whole.events for event in listing.events)
        assert all(status in whole.statuses for status in listing.statuses)


@st.composite
def spoilt(draw, parts, new):
    """`parts`, which are bytes or a list of packets, with a few cuts, insertions and moves."""
    for _ in range(draw(st.integers(0, 3))):
        start, to = (draw(st.integers(0, len(parts))) for _ in range(2))
        stop = start + draw(st.sampled_from([1, 1, 2, 5, 40, 600, 1 << 20]))
        rest, span = parts[:start] + parts[stop:], parts[start:stop]
        moved, repeated = rest[:to] + span + rest[to:], parts[:to] + span + parts[to:]
        inserted, changed = (parts[:to] + draw(new) + parts[to + gone :] for gone in (0, 1))
        parts = [rest, moved, repeated, inserted, changed][draw(st.integers(0, 4))]
    return parts


kinds = st.sampled_from(list(KINDS))
noise = st.lists(st.sampled_from(b"\x7e\x7d\x00\xff") | st.integers(0, 255), max_size=4).map(bytes)


@pytest.mark.parametrize("kind", KINDS)
def test_the_streams_are_clean_to_begin_with(kind):
    clean = stream(kind, 0).clean
    assert (clean.warnings, len(clean.listings[0].beats)) == ([], 61)
    assert bool(clean.recordings[0].omitted_samples) == (kind == "events")


@quick
@given(kinds, st.data())
def test_damage_on_the_line_gives_only_true_samples_and_beats(kind, data):
    sent = stream(kind, 0)
    packets = data.draw(spoilt(sent.packets, noise.map(lambda some: [some])))
    if received := received_or_none(data.draw(spoilt(b"".join(packets), noise))):
        assert_true_to(received, sent.clean)
        if received.reception.packets != sent.clean.reception.packets:
            assert received.warnings


@quick
@given(kinds, kinds, st.data())
def test_a_splice_is_split_or_flagged(first_kind, second_kind, data):
    """The second chip's numbers go on from the first's, or lie ahead, or start again."""
    first, second = stream(first_kind, 0), stream(second_kind, 1)
    kept = data.draw(st.integers(1, len(first.packets) - 1))
    described = [n for n, m in enumerate(second.messages) if m.type == PacketType.DESCRIPTOR]
    skipped = data.draw(st.integers(0, described[-1]))
    number = data.draw(st.sampled_from([kept, kept + 3, skipped]))
    received = received_or_none(
        b"".join(first.packets[:kept]) + frame(second.messages[skipped:], number)
    )
    for decoded in received.recordings if received else ():
        if not (is_part_of(decoded, first.clean) or is_part_of(decoded, second.clean)):
            assert number == kept
            assert any("two recordings" in line for line in decoded.warnings)


@quick
@given(kinds, st.data())
def test_nonsense_behind_a_good_crc_is_read_or_refused_in_bounded_memory(kind, data):
    messages = list(stream(kind, 0).messages)
    extremes = st.sampled_from([b"\xff" * 4, b"\xff\xff\xff\x7f", bytes(4), b"\xff" * 9, b"\x01"])
    for _ in range(data.draw(st.integers(1, 3))):
        index = data.draw(st.integers(0, len(messages) - 1))
        kind, payload = messages[index].type, messages[index].payload
        at = data.draw(st.integers(-24, 12) | st.integers(0, len(payload))) % (len(payload) + 1)
        new = data.draw(extremes | noise)
        payload = payload[:at] + new + payload[at + data.draw(st.sampled_from([len(new), 0, 99])) :]
        messages[index] = Message(data.draw(st.just(kind) | st.integers(0, 13)), payload)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(decoder, "_SPARE_VALUES", 100_000)
        received = received_or_none(frame(messages))
    if received:
        assert describe_received(received).scores["packets"] == len(messages)
        assert sum(decoded.samples.size for decoded in received.recordings) < 600_000


@pytest.mark.parametrize("byte", [b"a", b"\x7e", b"\x7d"])
def test_the_longest_payload_passes_and_one_more_byte_is_refused(byte):
    longest, head = Message(2, byte * MAX_PAYLOAD), b"\x22\x01\x00"
    wire = frame([longest]) + enclose(head + byte * (MAX_PAYLOAD + 1)) + frame([longest], 2)
    reception = deframe(wire)
    assert [packet.message for packet in reception.packets] == [longest, longest]
    assert reception.problems() == [
        "1 packet(s) lost: sequence 1",
        "1 damaged run(s) of bytes skipped, 1 of them over the limit of 1024 bytes a payload",
    ]
    with pytest.raises(InputError, match="1025 bytes is over the limit of 1024"):
        frame([Message(2, byte * (MAX_PAYLOAD + 1))])


@pytest.mark.parametrize("byte", [b"a", b"\x7e", b"\x7d"])
def test_an_endless_run_takes_no_memory(byte):
    wire = frame([Message(3)]) + byte * 2_000_000 + frame([Message(3)], 1)
    tracemalloc.start()
    reception = deframe(wire)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (len(reception.packets), peak < 100_000) == (2, True)


def test_a_stream_past_the_limits_is_refused_before_it_is_decoded(monkeypatch):
    opening, block, *_ = encode(flat(4000), "lossless")
    monkeypatch.setattr(decoder, "_signal", None)
    with pytest.raises(InputError, match="1001 recordings, and the limit is 1000"):
        receive(frame([opening, block] * 1001))
    monkeypatch.setattr(recordings, "_unpack", None)
    claim = replace(parse(block), count=4095, code=b"").message()
    with pytest.raises(InputError, match="more than 100000000 values"):
        receive(frame([claim] * 8200))


def test_a_coefficient_that_no_coder_can_send_is_refused():
    opening, block, *rest = encode(flat(100))
    bits, count = lossy.encode(
        np.full((64, 3), 1 << 20), 0, 4000, np.full(3, 100), PROBABILITIES, None
    )
    wild = Block(parse(block).origin, 0, count, np.packbits(bits).tobytes()).message()
    with pytest.raises(InputError, match="which no coder can send"):
        receive(frame([opening, wild, *rest[-2:]]))


def test_a_descriptor_loaded_early_for_the_next_recording_splits_nothing():
    old, new = (Descriptor(leads).to_bytes() for leads in LEADS)
    *first, closing, end = encode(heartbeats(1500, 2, noise=25), "lossless", descriptor=old)
    closing = replace(parse(closing), descriptor=new).message()
    second = encode(flat(9, 2), "lossless", descriptor=new, recording=1)
    received = receive(frame(first[:2]) + frame([*first[3:], closing, end, *second], 3))
    assert tuple(decoded.record.leads for decoded in received.recordings) == LEADS
    assert not any("recording" in line for line in received.warnings)


def summaries():
    return list(beat_messages(apply_rules(reports_of([{}] * 70), configure({})), False, Flag(0)))


def test_a_summary_that_is_missing_or_repeated_under_good_numbers_gives_no_wrong_interval():
    first, second, third, *_ = summaries()
    for messages in ([first, third], [first, second, second]):
        listings, lines = read_beat_log(deframe(frame(messages)))
        intervals = {beat.rr_ms for listing in listings for beat in listing.beats}
        assert (intervals, len(lines)) == ({None, 800}, 1)


def test_beats_out_of_order_in_a_summary_are_refused():
    one, two, *rest = summaries()[1].words()
    swapped = word_message(PacketType.SUMMARY, [two, one, *rest])
    _, (line,) = read_beat_log(deframe(frame([swapped])))
    assert "out of order" in line


def test_a_reset_begins_a_new_listing_even_if_its_times_lie_ahead():
    first, second, *_ = summaries()
    listings, _ = read_beat_log(deframe(frame([first], 9) + frame([second], 4)))
    assert len(listings) == 2
