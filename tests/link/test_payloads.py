import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cardiocore.models.errors import InputError
from cardiocore.models.link.commands import Reply, read_messages, read_replies, write_messages
from cardiocore.models.link.packets import Message
from cardiocore.models.link.samples import sample_messages, unpack_samples

RAMP = np.arange(20).reshape(10, 2) * 100


def test_version_1_payloads_never_change():
    (samples,) = sample_messages(np.array([[1, -2]]), first_position=0x01020304)
    assert samples == Message(4, bytes.fromhex("82 04030201 0100 feff"))
    assert write_messages([(0x1004, 0xABCD)]) == [Message(7, bytes.fromhex("0410 cdab"))]
    assert read_messages([0x1004, 8]) == [Message(8, bytes.fromhex("0410 0800"))]
    reply = Message(9, bytes.fromhex("0201 08 00 0410 cdab"))
    assert read_replies([samples, reply]) == [Reply(0x102, 8, False, ((0x1004, 0xABCD),))]
    assert read_replies([reply])[0].message == reply
    assert Reply(5, 7, refused=True).message == Message(9, bytes.fromhex("0500 07 01"))


@settings(derandomize=True, database=None, deadline=None)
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
