"""The packet format, and the payloads of samples and of register access."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.link.commands import Reply, read_messages, read_replies, write_messages
from cardiocore.models.link.packets import (
    Message,
    Packet,
    PacketType,
    deframe,
    enclose,
    frame,
    message_transfers,
    split_messages,
)
from cardiocore.models.link.samples import sample_messages, unpack_samples

quick = settings(derandomize=True, database=None, deadline=None, max_examples=150)
awkward_bytes = st.lists(st.sampled_from(b"\x7e\x7d\x5e\x5d") | st.integers(0, 255)).map(bytes)
message_lists = st.lists(st.builds(Message, st.integers(0, 31), awkward_bytes), max_size=6)

RAMP = np.arange(20).reshape(10, 2) * 100


def numbered(*numbers, tag=b""):
    return b"".join(frame([Message(2, tag + b"%d" % number)], number) for number in numbers)


def numbers_of(reception):
    return [packet.sequence for packet in reception.packets]


def test_version_1_bytes_never_change():
    wire = bytes.fromhex("7e 22 0000 7d5e7d5d 80d22be2 7e  7e 23 0100 ea1051dc 7e")
    assert frame([Message(2, b"\x7e\x7d"), Message(3)]) == wire
    assert deframe(wire).packets == [Packet(2, 0, b"\x7e\x7d"), Packet(3, 1, b"")]
    names = "DESCRIPTOR COMPRESSED END SAMPLES GATE STATUS"
    names += " REGISTER_WRITE REGISTER_READ REGISTER_REPLY"
    assert [PacketType[name] for name in names.split()] == list(range(1, 10))


@quick
@given(message_lists)
def test_clean_stream_comes_back_with_no_problem(messages):
    reception = deframe(frame(messages))
    assert [packet.message for packet in reception.packets] == messages
    assert not reception.problems()
    assert split_messages(message_transfers(messages)) == messages


@quick
@given(message_lists, st.data())
def test_damage_loses_only_the_packets_hit_and_names_them(messages, data):
    sent = [Packet(m.type, n, m.payload) for n, m in enumerate([*messages, Message(3)])]
    wire, spared = b"", []
    for packet in sent:
        piece = frame([packet.message], packet.sequence)
        if packet is not sent[-1] and data.draw(st.booleans()):
            first = data.draw(st.integers(0, len(piece)))
            last = data.draw(st.integers(first, len(piece)))
            piece = piece[:first] + data.draw(awkward_bytes) + piece[last:]
        else:
            spared.append(packet)
        wire += piece
    reception = deframe(wire)
    assert set(spared) <= set(reception.packets) <= set(sent)
    lost = [number for span in reception.lost for number in span]
    assert sorted(lost + numbers_of(reception)) == list(range(len(sent)))


@quick
@given(awkward_bytes)
def test_noise_gives_no_packet_and_is_reported(noise):
    reception = deframe(noise)
    assert not reception.packets
    assert bool(reception.damaged) == bool(noise.strip(b"\x7e"))


def test_every_flipped_bit_costs_exactly_its_packet():
    middle = frame([Message(4, b"\x7e\x00\x7d\x5e\xff")], 1)
    for bit in range(8 * len(middle)):
        hit = (int.from_bytes(middle) ^ 1 << bit).to_bytes(len(middle))
        reception = deframe(numbered(0) + hit + numbered(2))
        assert (numbers_of(reception), reception.lost) == ([0, 2], [range(1, 2)])
        assert reception.damaged


def test_late_join_names_everything_before_it():
    wire = numbered(700, 701)
    for joined in range(2, len(numbered(700)) + 2):
        reception = deframe(wire[joined:])
        assert (numbers_of(reception), reception.lost) == ([701], [range(701)])


def test_cut_off_tail_is_named():
    wire = numbered(0, 1)
    for length in range(len(numbered(0)) + 1, len(wire)):
        reception = deframe(wire[:length])
        assert (numbers_of(reception), reception.lost) == ([0], [range(1, 2)])
        assert "cut short" in reception.problems()[-1]


def test_bytes_after_the_last_packet_are_no_lost_packet():
    reception = deframe(numbered(0) + b"\r\n")
    assert (reception.damaged, reception.lost, reception.cut_short) == (1, [], False)


def test_numbers_wrap_around():
    assert not deframe(frame([Message(1)] * 65540)).problems()
    reception = deframe(numbered(65533, 2))
    assert reception.lost[1:] == [range(65534, 65536), range(2)]
    assert not reception.restarts


@pytest.mark.parametrize(
    ("before", "after", "tag", "lost"),
    [
        ((3, 4), (0, 1), b"", [range(3)]),
        ((40000, 40001), (0, 1), b"", [range(40000)]),
        ((0, 1, 2, 3), (2, 3), b"again", [range(2)]),
        ((0, 1, 2), (0, 1, 2), b"", []),
    ],
)
def test_reset_of_the_sender_is_neither_a_loss_nor_a_duplicate(before, after, tag, lost):
    reception = deframe(numbered(*before) + numbered(*after, tag=tag))
    assert (numbers_of(reception), reception.duplicates) == ([*before, *after], 0)
    assert (reception.restarts, reception.lost) == ([len(before)], lost)


@pytest.mark.parametrize(
    "numbers", [(0, 0, 1), (0, 1, 2, 1, 2, 3), (65535, 0, 1, 65535, 0, 1, 2)], ids=str
)
def test_duplicates_are_left_out(numbers):
    reception = deframe(numbered(*numbers))
    assert numbers_of(reception) == list(dict.fromkeys(numbers))
    assert (reception.duplicates, reception.restarts) == (len(numbers) - len(set(numbers)), [])


def test_newer_version_is_told_apart_from_damage():
    reception = deframe(2 * enclose(b"\x44\x00\x00new"))
    assert (reception.packets, reception.damaged, reception.other_versions) == ([], 0, {2: 2})
    assert reception.problems() == ["2 packet(s) in format version 2; this cardiocore reads 1"]


def test_many_losses_are_reported_on_one_short_line():
    (line,) = deframe(numbered(*range(2, 300, 3))).problems()
    assert line.startswith("200 packet(s) lost: sequence 0-1, 3-4, ")
    assert line.endswith("21-22, ...")


def test_an_unfinished_message_is_refused():
    with pytest.raises(RtlError, match="tlast"):
        split_messages(message_transfers([Message(1, b"ab")])[:2])


def test_version_1_payloads_never_change():
    (samples,) = sample_messages(np.array([[1, -2]]), first_position=0x01020304)
    assert samples == Message(4, bytes.fromhex("82 04030201 0100 feff"))
    assert write_messages([(0x1004, 0xABCD)]) == [Message(7, bytes.fromhex("0410 cdab"))]
    assert read_messages([0x1004, 8]) == [Message(8, bytes.fromhex("0410 0800"))]
    reply = Message(9, bytes.fromhex("0201 08 00 0410 cdab"))
    assert read_replies([samples, reply]) == [Reply(0x102, 8, False, ((0x1004, 0xABCD),))]
    assert read_replies([reply])[0].message == reply
    assert Reply(5, 7, refused=True).message == Message(9, bytes.fromhex("0500 07 01"))


@quick
@given(st.integers(1, 12), st.integers(1, 200), st.sets(st.integers(0, 8)))
def test_lost_messages_never_move_the_others(leads, length, lost):
    samples = np.random.default_rng(0).integers(-32768, 32768, (length, leads))
    messages = sample_messages(samples, 7)
    kept = [m for n, m in enumerate(messages) if n not in lost or m is messages[-1]]
    (recording,) = unpack_samples(kept)
    result, missing = recording.bridged(range(length))
    assert recording.ended
    assert set(np.flatnonzero(missing) // 7) == lost & set(range(len(messages) - 1))
    assert [n for gap in recording.gaps for n in gap] == np.flatnonzero(missing).tolist()
    assert np.array_equal(result[~missing], samples[~missing])


@pytest.mark.parametrize("fault", [lambda p: p[:-2], lambda p: p[:5], lambda p: b"\x0d" + p[1:]])
def test_malformed_message_is_a_bridged_gap(fault):
    messages = sample_messages(RAMP, 3)
    messages[1] = Message(4, fault(messages[1].payload))
    (recording,) = unpack_samples(messages)
    assert recording.gaps == [range(3, 6)]
    assert np.array_equal(recording.bridged(range(10))[0], RAMP)


def test_recordings_stay_apart_even_when_an_end_is_lost():
    two_leads, one_lead = sample_messages(RAMP, 4), sample_messages(RAMP[:, :1], 4)
    found = unpack_samples(two_leads[:2] + two_leads + two_leads[:1] + one_lead[1:])
    assert [(r.leads, r.ended) for r in found] == [(2, False), (2, True), (2, False), (1, True)]


def test_long_lists_are_split_to_fit_the_chips_buffer():
    writes = write_messages((4 * n, n) for n in range(130))
    assert [len(message.payload) for message in writes] == [240, 240, 40]
    assert [len(message.payload) for message in read_messages(range(130))] == [240, 20]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: frame([Message(32)]), "type 32"),
        (lambda: sample_messages(np.zeros((1, 13), int)), "not 13"),
        (lambda: sample_messages(RAMP, 0), "not 0"),
        (lambda: sample_messages(RAMP, 255), "1 to 254 sets"),
        (lambda: sample_messages(RAMP * 100), "32767"),
        (lambda: write_messages([(0, -1)]), "not -1"),
        (lambda: read_messages([65536]), "not 65536"),
        (lambda: read_replies([Message(9, b"abcde")]), "5 bytes"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
