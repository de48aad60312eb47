import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cardiocore.models.errors import InputError, RtlError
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

quick = settings(derandomize=True, database=None, deadline=None, max_examples=150)
awkward_bytes = st.lists(st.sampled_from(b"\x7e\x7d\x5e\x5d") | st.integers(0, 255)).map(bytes)
message_lists = st.lists(st.builds(Message, st.integers(0, 31), awkward_bytes), max_size=6)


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


@pytest.mark.parametrize("before", [3, 40000])
def test_reset_of_the_sender_is_no_loss(before):
    reception = deframe(numbered(before, before + 1, 0, 1))
    assert (reception.restarts, reception.lost) == ([2], [range(before)])


def test_packets_lost_just_after_a_reset_are_named():
    reception = deframe(numbered(0, 1, 2, 3) + numbered(2, 3, tag=b"again"))
    assert (reception.restarts, reception.lost, reception.duplicates) == ([4], [range(2)], 0)


def test_same_stream_after_a_reset_is_kept():
    reception = deframe(2 * numbered(0, 1, 2))
    assert (numbers_of(reception), reception.restarts) == ([0, 1, 2, 0, 1, 2], [3])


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


def test_unsendable_type_and_unfinished_message_are_refused():
    with pytest.raises(InputError, match="type 32"):
        frame([Message(32)])
    with pytest.raises(RtlError, match="tlast"):
        split_messages(message_transfers([Message(1, b"ab")])[:2])
