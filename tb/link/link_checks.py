"""ecg_link at its pins, with a host on the line and a register file on the master port."""

import random
from collections.abc import Iterable

import cocotb
import numpy as np
from cocotb.triggers import ClockCycles, RisingEdge

from cardiocore.models.arrays import Ints
from cardiocore.models.link.commands import Reply, read_messages, read_replies, write_messages
from cardiocore.models.link.hardware import BAUD, FAULT_REGISTERS, LINE_ERRORS, LINK_REGISTERS
from cardiocore.models.link.packets import Message, PacketType, Reception, deframe, enclose, frame
from cardiocore.models.link.samples import sample_messages
from cardiocore.models.link.uart.reference import far_clocks_per_bit
from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.control import Apb, Handle, after_reset, read, reset
from cardiocore.tb.harness.drivers import StreamDriver, StreamMonitor, Transfer, rows_of
from cardiocore.tb.harness.serial_drivers import SerialMonitor
from cardiocore.tb.link.line import FRAME_CLOCKS, draw, levels

WRITE, READ = PacketType.REGISTER_WRITE, PacketType.REGISTER_READ
# The master port reaches the link's own slave below this address, as in the soc.
ELSEWHERE = 0x1000


def sample_rows(samples: Ints, *, ends: bool = True) -> list[Transfer]:
    return [(data, tid, last & ends) for data, tid, last in rows_of(Transfers.of_samples(samples))]


class Bench:
    def __init__(self, dut: Handle) -> None:
        self.dut, self.leads = dut, int(dut.LEADS.value)
        self.buffer_bytes = int(dut.PACKET_DEPTH.value)
        self.memory: dict[int, int] = {}
        self.accesses: list[tuple[int, int | None]] = []
        self.faults = 0
        dut.m_pready.value = 0
        cocotb.start_soon(self._serve_master())
        cocotb.start_soon(self._count_faults())

    async def _count_faults(self) -> None:
        while True:
            await self.dut.fault.rising_edge
            self.faults += 1

    async def _serve_master(self) -> None:
        dut, edge, rng = self.dut, RisingEdge(self.dut.clk), random.Random(0)
        request = (dut.m_psel, dut.m_paddr, dut.m_pwrite, dut.m_pwdata)
        while True:
            await dut.m_psel.rising_edge
            await edge
            assert not read(dut.m_penable)
            _, address, writing, value = held = [read(signal) for signal in request]
            self.accesses.append((address, value if writing else None))
            if address < ELSEWHERE and writing:
                await Apb(dut).write(address, value)
            elif address < ELSEWHERE:
                value = await Apb(dut).read(address)
            elif writing:
                self.memory[address] = value
            else:
                value = self.memory.get(address, 0)
            for ready in [0] * rng.randrange(3) + [1]:
                dut.m_pready.value = ready
                dut.m_prdata.value = value if ready else value ^ 0xFFFF
                await edge
                assert read(dut.m_penable)
                assert [read(signal) for signal in request] == held
            dut.m_pready.value = 0

    def noise(self, sets: int) -> Ints:
        return np.random.default_rng(sets).integers(-32768, 32768, (sets, self.leads))

    async def send(self, wire: bytes, clocks: float = 8) -> None:
        await draw(self.dut, levels(wire, clocks=clocks), rest=2 * FRAME_CLOCKS)

    async def exchange(self, wire: bytes, clocks: int = 8) -> Reception:
        """Send, and listen until tx is quiet."""
        listener = SerialMonitor(self.dut, "tx", clocks, "none")
        await self.send(wire, clocks)
        heard = -1
        while heard != len(listener.transfers):
            heard = len(listener.transfers)
            await ClockCycles(self.dut.clk, 20 * clocks)
        listener.kill()
        return deframe(bytes(byte for byte, _, _ in listener.transfers))

    async def expect_counts(self, **wanted: int) -> None:
        """On the outputs and in the registers; those not named are zero."""
        for register in FAULT_REGISTERS:
            name = register.name.lower()
            assert read(getattr(self.dut, name)) == wanted.get(name, 0), name
            assert await Apb(self.dut).read(register.address) == wanted.get(name, 0), name


def packets(messages: Iterable[Message]) -> list[bytes]:
    return [frame([message], number) for number, message in enumerate(messages)]


@after_reset(Bench)
async def registers_have_their_reset_values(link: Bench) -> None:
    for register in LINK_REGISTERS:
        assert await Apb(link.dut).read(register.address) == register.reset, register.name
    assert await Apb(link.dut).read(0x810) == 0


@after_reset(Bench)
async def largest_packets_at_full_rate_all_arrive(link: Bench) -> None:
    monitor = StreamMonitor(link.dut, signed=True, stalls=0.3)
    sets = (link.buffer_bytes // 2 - 13) // (2 * link.leads)
    first, second = link.noise(3 * sets + 1), link.noise(1)
    messages = sample_messages(first, sets) + sample_messages(second)
    await link.send(frame(messages), far_clocks_per_bit(8, 3))
    await ClockCycles(link.dut.clk, 1000)
    assert monitor.transfers == sample_rows(first) + sample_rows(second)
    await link.expect_counts()
    assert link.faults == 0


@after_reset(Bench)
async def damage_costs_only_its_packet_and_is_reported(link: Bench) -> None:
    monitor = StreamMonitor(link.dut, signed=True)
    samples = link.noise(5)
    wire = packets(sample_messages(samples, 1))
    waveform = levels(wire[1])
    waveform[400:600] = [0] * 200
    await draw(link.dut, levels(wire[0]) + waveform, rest=FRAME_CLOCKS)
    assert monitor.transfers == sample_rows(samples[:1], ends=False)
    await link.send(wire[3] + wire[4])
    assert monitor.transfers == sample_rows(samples[[0, 3, 4]])
    await link.expect_counts(
        packets_damaged=1, packets_lost=2, sample_gaps=1, last_loss_first=1, last_loss_count=2
    )
    assert link.faults == 3
    assert await Apb(link.dut).read(LINE_ERRORS.address)


@after_reset(Bench)
async def wrong_layout_is_refused_whole(link: Bench) -> None:
    monitor = StreamMonitor(link.dut, signed=True)
    samples = link.noise(2)
    first, last = sample_messages(samples, 1)
    kind, layout, rest = first.type, first.payload[0], first.payload[1:]
    wrong = [
        Message(kind, bytes([layout ^ 1]) + rest),
        Message(kind, bytes([layout | 0x40]) + rest),
        Message(kind, first.payload + bytes(2 if link.leads > 1 else 1)),
        Message(kind, first.payload[:5]),
        Message(kind),
        Message(PacketType.STATUS, b"ab"),
    ]
    await link.send(frame([first, *wrong, last]) + enclose(b"\x44\x08\x00"))
    assert monitor.transfers == sample_rows(samples)
    await link.expect_counts(packets_dropped=len(wrong) + 1)
    assert link.faults == len(wrong) + 1


@after_reset(Bench)
async def each_byte_of_the_position_is_checked(link: Bench) -> None:
    StreamMonitor(link.dut)
    # A gap in each byte, each followed by a packet that is in place, the first through a carry.
    jumps = (0xFF, 0x201, 0x1_0203, 0x101_0205)
    pairs = (sample_messages(link.noise(2), 1, first_position=at, ends=False) for at in jumps)
    await link.send(frame([message for pair in pairs for message in pair]))
    await link.expect_counts(sample_gaps=len(jumps))


@after_reset(Bench)
async def full_buffer_drops_whole_packets_and_counts_them(link: Bench) -> None:
    sets = (link.buffer_bytes // 2 - 13) // (2 * link.leads)
    samples = link.noise(3 * sets + 1)
    wire = packets(sample_messages(samples, sets))
    await link.send(b"".join(wire[:3]))
    await link.expect_counts(packets_dropped=1)
    monitor = StreamMonitor(link.dut, signed=True)
    await link.send(wire[3])
    assert monitor.transfers == sample_rows(np.vstack([samples[: 2 * sets], samples[-1:]]))
    await link.expect_counts(
        packets_dropped=1, packets_lost=1, sample_gaps=1, last_loss_first=2, last_loss_count=1
    )


@after_reset(Bench)
async def reset_in_mid_packet_is_a_late_join(link: Bench) -> None:
    monitor = StreamMonitor(link.dut, signed=True)
    samples = link.noise(3)
    wire = packets(sample_messages(samples, 1))
    sending = cocotb.start_soon(link.send(wire[0] + wire[1]))
    await ClockCycles(link.dut.clk, (len(wire[0]) + 5) * FRAME_CLOCKS + 29)
    await reset(link.dut)
    await sending
    await link.send(wire[2])
    assert monitor.transfers == sample_rows(samples[[0, 2]])
    await link.expect_counts(packets_damaged=1, packets_lost=2, sample_gaps=1, last_loss_count=2)


@after_reset(Bench)
async def lost_count_saturates(link: Bench) -> None:
    StreamMonitor(link.dut)
    message = sample_messages(link.noise(1))
    await link.send(b"".join(frame(message, number) for number in (40000, 0, 30001)))
    await link.expect_counts(packets_lost=0xFFFF, last_loss_first=1, last_loss_count=30000)


@after_reset(Bench)
async def requests_are_answered_between_outgoing_messages(link: Bench) -> None:
    writes = [(0x7D7E, 0x7E7D), (0xFFFC, 0x8001), (0x1004, 0x1234)]
    malformed = [Message(WRITE), Message(WRITE, b"\0\x10"), Message(READ, b"\0\x10\0")]
    requests = write_messages(writes) + malformed + read_messages([0x1004, 0x7D7E, 0xFFFC])
    outgoing = [Message(PacketType.GATE, bytes(range(120, 120 + size))) for size in (9, 0, 12, 1)]
    driver = StreamDriver(link.dut, gaps=0.3)
    for message in outgoing:
        driver.extend(Transfers.of([message.type, *message.payload]))

    heard = await link.exchange(frame(requests, 0x1FE))
    assert not heard.problems()
    assert read_replies(heard.packets) == [
        Reply(0x1FE, WRITE),
        *(Reply(0x1FF + n, request.type, refused=True) for n, request in enumerate(malformed)),
        Reply(0x202, READ, values=(writes[2], writes[0], writes[1])),
    ]
    assert [p.message for p in heard.packets if p.type == PacketType.GATE] == outgoing
    assert link.accesses == [*writes, (0x1004, None), (0x7D7E, None), (0xFFFC, None)]
    await link.expect_counts(packets_dropped=3, packets_lost=0x1FE, last_loss_count=0x1FE)


@after_reset(Bench)
async def baud_change_is_answered_at_the_new_rate(link: Bench) -> None:
    listener = SerialMonitor(link.dut, "tx", 12, "none")
    await link.send(frame(write_messages([(BAUD.address, 12)])))
    await link.exchange(frame(read_messages([BAUD.address]), 1), clocks=12)
    heard = deframe(bytes(byte for byte, _, _ in listener.transfers))
    assert not heard.problems()
    wanted = [Reply(0, WRITE), Reply(1, READ, values=((BAUD.address, 12),))]
    assert read_replies(heard.packets) == wanted
