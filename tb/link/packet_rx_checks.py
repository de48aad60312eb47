"""ecg_packet_rx, a byte a cycle, against the host's deframer."""

import random

import cocotb
from cocotb.triggers import ClockCycles, RisingEdge

from cardiocore.models.link.packets import ESCAPE, FLAG, Message, Packet, deframe, enclose, frame
from cardiocore.tb.harness.control import Handle, after_reset, read, reset
from cardiocore.tb.harness.drivers import StreamDriver, StreamMonitor, Transfer


class Bench:
    def __init__(self, dut: Handle, *, gaps: float = 0, stalls: float = 0) -> None:
        self.dut, self.depth = dut, int(dut.DEPTH.value)
        self.packets: list[Packet] = []
        self.lost: list[int] = []
        self.damaged = self.dropped = 0
        self._bytes: list[int] = []
        self._remaining: list[int] = []
        self.driver = StreamDriver(dut, gaps=gaps)
        self.monitor = StreamMonitor(dut, stalls=stalls, callback=self._collect)
        cocotb.start_soon(self._watch_events())

    def _collect(self, transfer: Transfer) -> None:
        self._bytes.append(transfer[0])
        self._remaining.append(read(self.dut.m_remaining))
        assert read(self.dut.m_type) == self._bytes[0]
        if transfer[2]:
            assert self._remaining == list(reversed(range(len(self._bytes))))
            kind, *payload = self._bytes
            self.packets.append(Packet(kind, read(self.dut.m_sequence), bytes(payload)))
            self._bytes, self._remaining = [], []

    async def _watch_events(self) -> None:
        dut, edge = self.dut, RisingEdge(self.dut.clk)
        while True:
            await edge
            self.damaged += read(dut.damaged)
            self.dropped += read(dut.dropped)
            if read(dut.lost):
                first = read(dut.lost_first)
                self.lost += [n % 65536 for n in range(first, first + read(dut.lost_count))]

    async def send(self, wire: bytes) -> None:
        for byte in wire:
            await self.driver.send((byte, 0, 0))

    async def deliver(self, wire: bytes) -> None:
        """Send, and wait until no more comes out."""
        await self.send(wire)
        while True:
            taken = len(self.monitor.transfers)
            await ClockCycles(self.dut.clk, 16)
            if taken == len(self.monitor.transfers) and not read(self.dut.m_axis_tvalid):
                return


def random_message(rng: random.Random, longest: int) -> Message:
    alphabet = [0x7E, 0x7D, 0x5E, 0x5D, *rng.randbytes(6)]
    return Message(rng.randrange(32), bytes(rng.choices(alphabet, k=rng.randint(0, longest))))


def damage(packet: bytes, rng: random.Random) -> bytes:
    at = rng.randrange(len(packet))
    before, byte, after = packet[:at], packet[at], packet[at + 1 :]
    return rng.choice(
        [
            before + bytes([byte ^ 1 << rng.randrange(8)]) + after,
            before + after,
            before + rng.choice([FLAG, ESCAPE, b"\0"]) + packet[at:],
            packet[:-1] + ESCAPE + FLAG,
            before,
            after,
            b"",
            rng.randbytes(20) + packet,
            # Good CRCs, on too little for a packet.
            enclose(b"\x24\x00"[: at % 3]),
            FLAG + ESCAPE + FLAG,
        ]
    )


@after_reset()
async def agrees_with_the_host_under_every_kind_of_damage(dut: Handle) -> None:
    rx, rng, wire = Bench(dut, gaps=0.1, stalls=0.2), random.Random(1), b""
    for number in range(200):
        packet = frame([random_message(rng, 8)], number)
        piece = damage(packet, rng) if number % 2 == 0 else packet
        wire += piece
        await (rx.deliver if rx.depth < 64 or number % 4 == 3 else rx.send)(piece)
    host = deframe(wire)
    assert rx.packets == host.packets
    assert rx.lost == [number for span in host.lost for number in span]
    assert (rx.damaged, rx.dropped) == (host.damaged, 0)
    assert len(rx.packets) >= 100
    assert len(rx.lost) > 50


@after_reset(Bench)
async def longest_payload_passes_and_a_longer_one_is_dropped(rx: Bench) -> None:
    longest = min(255, rx.depth - 8)
    messages = [Message(4, random.Random(n).randbytes(n)) for n in (longest + 1, longest, 520, 0)]
    for number, message in enumerate(messages):
        await rx.deliver(frame([message], number))
    assert [packet.message for packet in rx.packets] == messages[1::2]
    assert (rx.damaged, rx.dropped, rx.lost) == (0, 2, [0, 2])


@after_reset()
async def flood_loses_whole_packets_and_names_each(dut: Handle) -> None:
    rx, rng = Bench(dut, stalls=0.8), random.Random(2)
    messages = [random_message(rng, max(8, rx.depth // 10)) for _ in range(80)]
    await rx.deliver(frame(messages[:-1]))
    await rx.deliver(frame(messages[-1:], 79))
    assert all(packet.message == messages[packet.sequence] for packet in rx.packets)
    assert sorted(rx.lost + [packet.sequence for packet in rx.packets]) == list(range(80))
    assert 0 < rx.dropped == len(rx.lost) < 79


@after_reset(Bench)
async def numbers_wrap_and_a_restart_is_no_loss(rx: Bench) -> None:
    numbers = [65533, 1, 2, 2, 0, 1]
    for number in numbers:
        await rx.deliver(frame([Message(1)], number))
    assert [packet.sequence for packet in rx.packets] == numbers
    assert rx.lost == [*range(65533), 65534, 65535, 0]


@after_reset(Bench)
async def other_version_is_dropped_rather_than_damaged(rx: Bench) -> None:
    await rx.deliver(b"".join(enclose(bytes([version << 5 | 4, 0, 0])) for version in range(8)))
    assert (rx.packets, rx.damaged, rx.dropped) == ([Packet(4, 0, b"")], 0, 7)


@after_reset()
async def reset_forgets_stored_and_partial_packets(dut: Handle) -> None:
    message = Message(2, b"\x7e\x7d")
    wire, driver = frame([message] * 2), StreamDriver(dut)
    for cut in range(len(wire)):
        for byte in wire[:cut]:
            await driver.send((byte, 0, 0))
        await reset(dut)
        await ClockCycles(dut.clk, 12)
        assert not read(dut.m_axis_tvalid)
    rx = Bench(dut)
    await rx.deliver(frame([message]))
    assert (rx.packets, rx.damaged, rx.lost) == ([Packet(2, 0, message.payload)], 0, [])
