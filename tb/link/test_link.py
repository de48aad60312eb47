import random

import numpy as np
import pytest

from cardiocore.models.link.hardware import LINK_SOURCES, PACKER_SOURCES
from cardiocore.models.link.packets import Message, frame, message_transfers, split_messages
from cardiocore.models.link.samples import packer_sets, sample_messages
from cardiocore.models.streams import Stream, Transfers
from cardiocore.tb.common.bench import noise
from cardiocore.tb.common.block import MESSAGES_IN, MESSAGES_OUT, Block, check_module
from cardiocore.tb.harness.bulk import run_bulk
from cardiocore.tb.harness.protocol import check_protocol

# Icarus takes a small buffer, which takes less time to fill, and no FIFOs, as in the soc.
PARAMETERS = {
    "verilator": {"LEADS": 3},
    "icarus": {"LEADS": 2, "PACKET_DEPTH": 64, "TX_DEPTH": 0, "RX_DEPTH": 0},
}


def framed(stream):
    messages = enumerate(split_messages(stream))
    return Transfers.join([Transfers.of_bytes(frame([one], number)) for number, one in messages])


TX_SOURCES = ("common/ecg_crc32.v", "link/ecg_packet_tx.v")
TRANSMITTER = Block("packet_tx", TX_SOURCES, {}, (MESSAGES_IN, MESSAGES_OUT), framed)


def packer(leads, depth):
    def packed(stream):
        recordings = np.split(stream.data, np.flatnonzero(stream.last)[:-1] + 1)
        sets = packer_sets(leads, depth)
        parts = (sample_messages(words.reshape(-1, leads), sets) for words in recordings)
        return message_transfers(message for part in parts for message in part)

    values = {"LEADS": leads, "DEPTH": depth}
    return Block("sample_packer", PACKER_SOURCES, values, (Stream("s_axis"), MESSAGES_OUT), packed)


def test_transmitter_matches_the_host_under_stalls_and_resets(simulator):
    rng = random.Random(0)
    awkward = b"\x7e\x7d\x5e\x5d\x00\xff"
    messages = [Message(n % 32, bytes(rng.choices(awkward, k=n % 7))) for n in range(130)]
    jobs = [TRANSMITTER.job(message_transfers(part)) for part in (messages[:10], messages[10:])]
    check_protocol(TRANSMITTER, jobs, simulator=simulator)


def test_sequence_number_wraps():
    messages = [Message(3)] * 65540
    run = run_bulk(TRANSMITTER, [TRANSMITTER.job(message_transfers(messages))])
    assert run.outputs["m_axis"].to_bytes() == frame(messages)


@pytest.mark.parametrize(("tool", "depth"), [("verilator", 512), ("icarus", 512), ("icarus", 16)])
def test_receiver_loses_only_what_was_hit(tool, depth):
    names = ("common/ecg_ram.v", "common/ecg_crc32.v", "link/ecg_packet_rx.v")
    check_module("cardiocore.tb.link.packet_rx_checks", names, {"DEPTH": depth}, tool)


@pytest.mark.parametrize(
    ("tool", "leads", "depth"),
    [("verilator", 3, 128), ("icarus", 3, 128), ("icarus", 1, 512), ("icarus", 12, 32)],
)
def test_packer_matches_the_host_under_stalls_and_resets(tool, leads, depth):
    block, sets = packer(leads, depth), packer_sets(leads, depth)
    lengths = (sets + 1, 1, 1, sets, 2 * sets + 2)
    jobs = [block.job(Transfers.of_samples(noise(length, leads, length))) for length in lengths]
    check_protocol(block, jobs, simulator=tool)


def test_packer_starts_no_message_that_it_cannot_finish():
    samples = noise(70_000, 3, 70_000)
    block, stream = packer(3, 128), Transfers.of_samples(samples)
    stream.last[:] = False
    sent = split_messages(run_bulk(block, [block.job(stream)]).outputs["m_axis"])
    assert sent == sample_messages(samples)[:-1]


@pytest.mark.parametrize("leads", [1, 3])
def test_packer_skips_whole_messages_and_keeps_count(leads):
    engine = PACKER_SOURCES[:-1]
    check_module("cardiocore.tb.link.packer_checks", engine, {"LEADS": leads, "DEPTH": 32})


@pytest.mark.parametrize("leads", [1, 12])
def test_unpacker_takes_exactly_the_lengths_of_whole_sets(leads):
    checks = "cardiocore.tb.link.unpacker_checks"
    check_module(checks, ["link/ecg_sample_unpacker.v"], {"LEADS": leads})


def test_link_at_its_pins(simulator):
    check_module("cardiocore.tb.link.link_checks", LINK_SOURCES, PARAMETERS[simulator], simulator)


def test_coinciding_faults_are_all_counted():
    check_module("cardiocore.tb.link.fault_checks", ["link/ecg_link_faults.v"])
