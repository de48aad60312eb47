"""The decoder on whole, damaged and nonsensical streams."""

import random
import zlib
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from cardiocore.models.compress import model, recordings
from cardiocore.models.compress.core import CORE
from cardiocore.models.compress.decoder import decode_stream
from cardiocore.models.compress.descriptor import Descriptor, describe
from cardiocore.models.compress.loading import chip_counts
from cardiocore.models.compress.payloads import MODES, Block, End, parse
from cardiocore.models.compress.probabilities import PROBABILITIES
from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.link.packets import Message, PacketType, frame
from cardiocore.models.link.samples import sample_messages
from cardiocore.models.records import Integers, record_of
from cardiocore.models.streams import Transfers
from cardiocore.tb.compress.signals import flat, heartbeats
from cardiocore.tb.harness.trial import prepare_job

STORED = Path(__file__).with_name("version1")
every_mode = pytest.mark.parametrize("mode", MODES)


def without(messages, *lost):
    return b"".join(frame([m], number) for number, m in enumerate(messages) if number not in lost)


def blocks(messages):
    return [(n, p) for n, m in enumerate(messages) if isinstance(p := parse(m), Block)]


def through_the_model(record, **settings):
    job = prepare_job(CORE, record, settings)
    outputs = CORE.model(job)
    (decoded,) = decode_stream(outputs["m_axis"].to_bytes())
    return decoded, CORE.evaluate(job, outputs), job


@every_mode
def test_a_stored_version_1_stream_still_decodes(mode):
    """These files are never written again: they stand for streams that users have kept."""
    (decoded,) = decode_stream((STORED / f"{mode}.bin").read_bytes())
    record = decoded.record
    assert (record.leads, record.rate_hz, len(record)) == (("MLII", "V5"), 360, 1080)
    assert np.argwhere(record.invalid).tolist() == [[n, 1] for n in range(700, 710)]
    assert decoded.mode == mode and not decoded.warnings
    expected = np.loadtxt(STORED / f"{mode}_every_12th_mv.csv", delimiter=",")
    np.testing.assert_allclose(record.mv[::12], expected, atol=1e-4)


def test_the_probabilities_of_format_1_never_change():
    assert zlib.crc32(PROBABILITIES.astype(np.uint8).tobytes()) == 0xFA859C83


def test_a_stream_with_nothing_loaded_takes_the_defaults():
    samples = heartbeats(300, 2)
    (decoded,) = decode_stream(frame(model.encode(samples, "lossless")))
    assert (decoded.record.leads, decoded.record.rate_hz) == (("ch1", "ch2"), 1000)
    np.testing.assert_array_equal(decoded.record.mv, samples / 2000)
    assert decoded.complete and not decoded.warnings


@every_mode
@pytest.mark.parametrize(("rate_hz", "length"), [(360, 1), (257.3, 1500), (2000, 3), (8000, 24001)])
def test_a_record_comes_back_at_its_own_rate_and_length(mode, rate_hz, length):
    record = record_of(heartbeats(length, 2), ["MLII", "Ableitung ä"], rate_hz=rate_hz)
    decoded, evaluation, _ = through_the_model(record, MODE=mode)
    assert (decoded.record.rate_hz, len(decoded.record)) == (rate_hz, length)
    assert decoded.record.leads == record.leads
    np.testing.assert_array_equal(evaluation.output.mv, decoded.record.mv)
    if length == 1500:
        assert evaluation.scores["correlation_percent"] > 99


def test_lossless_returns_a_file_s_own_integers_and_scales():
    values = heartbeats(400) + np.array([0, 60_000, -(1 << 22)])
    integers = Integers(values, (200.0, 1234.567, -3.0), (1024.0, 0.25, -17.0))
    mv = (values - integers.zero) / integers.per_mv
    record = replace(record_of(values, rate_hz=360), mv=mv, integers=integers)
    decoded = through_the_model(record, MODE="lossless")[0].record
    np.testing.assert_array_equal(decoded.integers.values, values)
    np.testing.assert_array_equal(decoded.mv, mv)
    assert (decoded.integers.per_mv, decoded.integers.zero) == (integers.per_mv, integers.zero)


def test_lossless_says_when_it_must_round():
    record = replace(record_of(heartbeats(50), rate_hz=250), integers=None)
    decoded, _, job = through_the_model(record, MODE="lossless")
    np.testing.assert_array_equal(decoded.record.mv, record.mv)
    assert "rounded to 0.5 µV" in job.warnings[0]


def test_lossless_refuses_more_than_sixteen_bits():
    with pytest.raises(InputError, match="lead I runs from -1 to 65535"):
        prepare_job(CORE, record_of(np.array([-1, 65535])), {"MODE": "lossless"})


def test_names_too_long_for_the_descriptor_are_refused():
    with pytest.raises(InputError, match="descriptor holds 511"):
        describe(record_of(flat(1, 2), ["a" * 300, "b" * 300]))


def test_a_usual_descriptor_takes_seven_bytes():
    assert len(describe(record_of(flat(120_000), ["I", "II", "V2"]))[0]) == 7


def test_the_source_s_invalid_samples_stay_flagged():
    record = record_of(heartbeats(2000))
    record.invalid[:3, 0] = record.invalid[500:900, 1:] = record.invalid[-1] = True
    np.testing.assert_array_equal(through_the_model(record)[0].record.invalid, record.invalid)
    record.invalid[1000:1100:2] = True
    np.testing.assert_array_equal(through_the_model(record)[0].record.invalid, record.invalid)
    record.invalid[1100:1500:2] = True
    decoded, evaluation, job = through_the_model(record)
    assert "only the 125 longest of 253" in job.warnings[0]
    assert decoded.record.warnings == tuple(job.warnings)
    assert decoded.record.invalid[500:900, 1:].all()
    np.testing.assert_array_equal(evaluation.output.invalid, record.invalid)


@every_mode
@pytest.mark.parametrize("rate_hz", [1000, 360])
def test_any_one_packet_can_be_lost(mode, rate_hz):
    length = 2 * rate_hz if mode == "lossless" else 9 * rate_hz
    source = chip_counts(record_of(heartbeats(length, noise=25), rate_hz=rate_hz))
    messages = model.encode(source.samples, mode, descriptor=source.descriptor)
    (whole,) = decode_stream(frame(messages))
    coded = dict(blocks(messages))
    assert len(coded) > 3
    for lost in range(len(messages) - 1):
        (hit,) = decode_stream(without(messages, lost))
        assert hit.lost_packets == (range(lost, lost + 1),)
        valid = ~hit.record.invalid
        np.testing.assert_array_equal(hit.record.mv[valid], whole.record.mv[valid])
        listed = [n for span in hit.lost_samples for n in span]
        assert listed == np.flatnonzero(~valid[:, 0]).tolist()
        reach = coded[lost].count + MODES[mode].flush if lost in coded else 0
        assert hit.invalid[:, 0].sum() <= reach


@every_mode
def test_a_stream_without_end_is_cut_short(mode):
    source = chip_counts(record_of(heartbeats(3600, noise=25), rate_hz=360))
    messages = model.encode(source.samples, mode, descriptor=source.descriptor)
    (whole,) = decode_stream(frame(messages))
    for kept in (len(messages) - 1, len(messages) // 2):
        (cut,) = decode_stream(frame(messages[:kept]))
        assert not cut.complete and any("cut short" in line for line in cut.warnings)
        assert (len(cut.record) == 3600) == (kept == len(messages) - 1)
        valid = ~cut.record.invalid
        assert valid.mean() > 0.9
        np.testing.assert_array_equal(cut.record.mv[valid], whole.record.mv[: len(valid)][valid])


def test_a_lone_packet_decodes():
    samples = heartbeats(12_000)
    messages = model.encode(samples)
    (whole,) = decode_stream(frame(messages))
    (alone,) = decode_stream(frame(messages[2:3], 2))
    assert any("no descriptor" in line for line in alone.warnings)
    valid = ~alone.invalid
    assert valid[:, 0].sum() > 1000
    np.testing.assert_array_equal(alone.samples[valid], whole.samples[: len(valid)][valid])


def test_packets_of_other_cores_are_passed_over():
    messages = model.encode(heartbeats(5000))
    mixed = [m for message in messages for m in (Message(PacketType.GATE, b"\x13abcdefg"), message)]
    (decoded,) = decode_stream(without(mixed, 2))
    np.testing.assert_array_equal(decoded.samples, decode_stream(frame(messages))[0].samples)
    assert decoded.lost_packets == (range(2, 3),) and not decoded.lost_samples


def with_uncoded(samples, *, coded, recording=0):
    descriptor = Descriptor(("V1", "II", "aVF")).to_bytes()
    first, *middle, end = model.encode(samples, descriptor=descriptor, recording=recording)
    kept = [m for m in middle if coded or m.type != PacketType.COMPRESSED]
    return [first, *sample_messages(samples, 50), *kept, end]


@pytest.mark.parametrize("coded", [False, True])
def test_uncoded_samples_come_back_exactly_under_their_names(coded):
    signals = [heartbeats(420), heartbeats(130, seed=1)]
    messages = [m for n, s in enumerate(signals) for m in with_uncoded(s, coded=coded, recording=n)]
    for decoded, signal in zip(decode_stream(frame(messages)), signals, strict=True):
        assert (decoded.mode, decoded.record.leads) == ("samples", ("V1", "II", "aVF"))
        assert decoded.complete and not decoded.warnings
        np.testing.assert_array_equal(decoded.record.integers.values, signal)


@pytest.mark.parametrize(
    ("lost", "span"), [((0, 1), (0, 50)), ((3,), (100, 150)), ((9,), (400, 420))]
)
def test_a_lost_samples_packet_costs_only_its_samples(lost, span):
    signal = heartbeats(420)
    (hit,) = decode_stream(without(with_uncoded(signal, coded=False), *lost))
    assert (hit.lost_samples, hit.record.leads) == ((range(*span),), ("V1", "II", "aVF"))
    np.testing.assert_array_equal(hit.samples[~hit.invalid], signal[~hit.invalid])


def test_the_coded_copy_stands_in_when_more_of_it_arrived():
    (hit,) = decode_stream(without(with_uncoded(heartbeats(420), coded=True), 3))
    assert (hit.mode, len(hit.record), hit.lost_samples) == ("lossy", 420, ())


def test_samples_may_overtake_the_first_descriptor():
    opening, samples, *rest = with_uncoded(heartbeats(1), coded=False)
    (decoded,) = decode_stream(frame([samples, opening, *rest]))
    assert (len(decoded.record), decoded.warnings) == (1, ())


def test_recordings_stay_apart_when_the_packets_between_them_are_lost():
    first = model.encode(heartbeats(300), "lossless")
    second = model.encode(heartbeats(3000, seed=1), "lossless", recording=1)
    lost = range(len(first) - 2, len(first) + 5)
    one, two = decode_stream(without(first + second, *lost))
    assert [(len(d.record), d.complete) for d in (one, two)] == [(300, False), (3000, True)]
    assert one.lost_packets == two.lost_packets == (lost,)
    assert two.invalid[:300].all()


def test_a_reset_begins_a_new_recording():
    before = model.encode(heartbeats(600), "lossless")[:2]
    after = model.encode(heartbeats(900, seed=1), "lossless")
    one, two = decode_stream(frame(before) + frame(after))
    assert not one.complete and two.complete
    np.testing.assert_array_equal(two.samples, heartbeats(900, seed=1))


@every_mode
def test_a_start_days_into_a_recording_is_not_filled_in(mode):
    messages = model.encode(heartbeats(9000), mode)
    (whole,) = decode_stream(frame(messages))
    shift = 1 << 31
    late = [replace(block, start=block.start + shift).message() for _, block in blocks(messages)]
    (part,) = decode_stream(frame(late[1:]))
    first = part.first_sample - shift
    assert 0 < first <= blocks(messages)[1][1].start
    valid = ~part.invalid
    assert valid.mean() > 0.9
    np.testing.assert_array_equal(part.samples[valid], whole.samples[first:][valid])


def test_wild_positions_counts_and_lengths_claim_little_memory():
    descriptor = Descriptor(source_rate_hz=100_000, source_length=1 << 50).to_bytes()
    messages = model.encode(flat(2), "lossless", descriptor=descriptor)
    block = parse(messages[1])
    scattered = [replace(block, start=n * 30_000_000).message() for n in range(10)]
    end = End(block.origin, (1 << 32) - 1).message()
    parts = decode_stream(frame([messages[0], *scattered, end]))
    assert [len(part.record) for part in parts] == [200] * 10


def test_a_stream_too_large_for_memory_is_refused(monkeypatch):
    monkeypatch.setattr(recordings, "MAX_VALUES", 10_000)
    with pytest.raises(InputError, match="cut the file into parts"):
        decode_stream(frame(model.encode(flat(5000))))


@every_mode
def test_nonsense_with_a_good_crc_gives_finite_records_or_a_refusal(mode):
    source = chip_counts(record_of(heartbeats(500, 2), ["a", "b"], rate_hz=500))
    messages = model.encode(source.samples, mode, descriptor=source.descriptor)
    rng, refused = random.Random(0), 0
    for _ in range(40):
        changed = list(messages)
        index = rng.randrange(len(changed))
        payload = bytearray(changed[index].payload)
        payload[rng.randrange(len(payload))] = rng.randrange(256)
        kept = rng.choice([len(payload), rng.randrange(len(payload))])
        changed[index] = Message(changed[index].type, bytes(payload[:kept]))
        try:
            decoded = decode_stream(frame(changed))
        except InputError as error:
            refused += "unusable" in str(error)
            continue
        assert all(np.isfinite(each.record.mv).all() for each in decoded)
        refused += any("unusable" in line for line in decoded[0].warnings)
    assert refused > 10


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "among 0 intact"),
        (random.Random(0).randbytes(5000), "damaged"),
        (frame([Message(PacketType.GATE, b"12")]), "among 1 intact"),
        (frame(model.encode(flat(5), "lossless")[:1]), "too little arrived"),
        (frame([Message(PacketType.COMPRESSED, b"\xc3" + bytes(5) + b"\x01\0")]), "format 12"),
    ],
    ids=["empty", "noise", "foreign", "descriptor", "later format"],
)
def test_nothing_decodable_is_an_input_error(data, message):
    with pytest.raises(InputError, match=message):
        decode_stream(data)


def test_scores_count_every_byte():
    record = record_of(heartbeats(6000) + 4000)
    _, evaluation, job = through_the_model(record, INPUT="baseline-free")
    assert abs(job.samples.mean()) < 50
    size = len(evaluation.files["stream.bin"])
    assert evaluation.scores["reduction_percent"] == pytest.approx(100 - 100 * size / 36_000)
    error_uv = np.abs(1000 * evaluation.output.mv - job.samples / 2).max()
    assert evaluation.scores["max_error_uv"] == pytest.approx(error_uv)


@pytest.mark.parametrize("spoil", [lambda s: b"", lambda s: s[:-3], lambda s: s + s])
def test_malformed_output_is_an_rtl_error(spoil):
    job = prepare_job(CORE, record_of(heartbeats(900)))
    stream = spoil(CORE.model(job)["m_axis"].to_bytes())
    with pytest.raises(RtlError):
        CORE.evaluate(job, {"m_axis": Transfers.of_bytes(stream)})
