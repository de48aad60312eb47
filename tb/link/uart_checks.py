"""ecg_uart against waveforms that no good transmitter makes."""

import random
from itertools import product

import cocotb
from cocotb.handle import HierarchyObject, ValueObjectBase
from cocotb.triggers import ClockCycles, RisingEdge

from cardiocore.models.link.hardware import BAUD, LINE_BUSY, LINE_ERRORS, PARITY
from cardiocore.models.link.packets import Message, Packet, deframe, frame
from cardiocore.models.link.uart.reference import PARITIES, far_clocks_per_bit
from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.control import Apb, Handle, after_reset, read, reset
from cardiocore.tb.harness.drivers import StreamDriver, StreamMonitor
from cardiocore.tb.harness.serial_drivers import frame_bits
from cardiocore.tb.link.line import FRAME_CLOCKS, draw, levels, stretch

FRAMING, PARITY_ERROR, OVERRUN, BREAK, GLITCH = (1 << bit for bit in range(5))
# Between them they put an edge, and none, on both sides of the stop bit.
AWKWARD = bytes([0x00, 0xFF, 0x55, 0x80, 0x01, 0xAA])


class Bench:
    def __init__(self, dut: Handle) -> None:
        self.dut, self.bus, self.monitor = dut, Apb(dut), StreamMonitor(dut)

    async def outcome(self, waveform: list[int], rest: int = 20) -> tuple[bytes, int]:
        """The bytes and the flags that `waveform` causes."""
        await draw(self.dut, waveform, rest)
        flags = await self.bus.read(LINE_ERRORS.address)
        await self.bus.write(LINE_ERRORS.address, flags)
        received = bytes(self.monitor.data)
        self.monitor.transfers.clear()
        return received, flags


@after_reset(Bench)
async def three_percent_raises_no_flag_at_any_phase(uart: Bench) -> None:
    for clocks, parity, phases in ((8, "none", 4), (8, "even", 8), (9, "odd", 2), (10, "odd", 2)):
        await uart.bus.write(BAUD.address, clocks)
        await uart.bus.write(PARITY.address, PARITIES.index(parity))
        for far in (far_clocks_per_bit(clocks, -3), far_clocks_per_bit(clocks, 3)):
            for step in range(phases):
                waveform = levels(AWKWARD, parity, far, step / phases)
                assert await uart.outcome(waveform) == (AWKWARD, 0), (parity, far, step)


@after_reset(Bench)
async def short_pulse_on_an_idle_line_is_a_glitch_and_no_byte(uart: Bench) -> None:
    for clocks, width in ((8, 1), (8, 2), (8, 3), (40, 4), (40, 19)):
        await uart.bus.write(BAUD.address, clocks)
        waveform = [0] * width + [1] * clocks + levels(b"\xa5", clocks=clocks)
        assert await uart.outcome(waveform) == (b"\xa5", GLITCH), width


@after_reset(Bench)
async def one_clock_spike_in_a_frame_is_flagged_and_does_no_harm(uart: Bench) -> None:
    clean = levels(b"\x0f")
    # Beside an edge, a spike only moves that edge.
    for clock in (n for n in range(1, len(clean) - 1) if clean[n - 1] == clean[n + 1]):
        spiked = [level ^ (n == clock) for n, level in enumerate(clean)]
        assert await uart.outcome(spiked) == (b"\x0f", GLITCH), clock


@after_reset(Bench)
async def pulse_under_half_a_bit_never_corrupts_a_byte_unflagged(uart: Bench) -> None:
    for width, first in product((2, 3), range(24, 32)):
        waveform = levels(b"\xff")
        waveform[first : first + width] = [0] * width
        assert (await uart.outcome(waveform))[1] == GLITCH, (width, first)


@after_reset(Bench)
async def long_pulse_between_two_samples_is_a_glitch(uart: Bench) -> None:
    await uart.bus.write(BAUD.address, 32)
    waveform = levels(b"\xff", clocks=32)
    waveform[90:102] = [0] * 12
    assert await uart.outcome(waveform) == (b"\xff", GLITCH)


@after_reset(Bench)
async def a_bit_is_the_majority_of_three_clocks_whatever_is_beside_them(uart: Bench) -> None:
    for noise in product((0, 1), repeat=5):
        waveform = levels(b"\xff")
        # Data bit 3 begins at clock 32, and is sampled three clocks in.
        waveform[33:38] = noise
        received, _ = await uart.outcome(waveform)
        assert received == (b"\xff" if sum(noise[1:4]) >= 2 else b"\xf7"), noise


@after_reset(Bench)
async def long_pulse_is_a_bit_if_sampled_and_otherwise_a_glitch(uart: Bench) -> None:
    clocks, width = 16, 4
    await uart.bus.write(BAUD.address, clocks)
    sampled = 4 * clocks + (clocks - 1) // 2
    for first in range(sampled - width - 1, sampled + 3):
        waveform = levels(b"\xff", clocks=clocks)
        waveform[first : first + width] = [0] * width
        wanted = (b"\xf7", 0) if first <= sampled < first + width else (b"\xff", GLITCH)
        assert await uart.outcome(waveform) == wanted, first


@after_reset(Bench)
async def bad_parity_drops_that_byte_alone(uart: Bench) -> None:
    for parity in PARITIES[1:]:
        await uart.bus.write(PARITY.address, PARITIES.index(parity))
        for flipped in range(1, 10):
            bad = frame_bits(0x35, parity)
            bad[flipped] ^= 1
            waveform = stretch(bad) + levels(b"\x42", parity)
            assert await uart.outcome(waveform) == (b"\x42", PARITY_ERROR), flipped


@after_reset(Bench)
async def low_stop_bit_is_a_framing_error(uart: Bench) -> None:
    # With odd parity, the parity bit of 0x00 is all that tells it from a break.
    for parity, byte in (("none", 0x01), ("none", 0x80), ("even", 0x03), ("odd", 0x00)):
        await uart.bus.write(PARITY.address, PARITIES.index(parity))
        for low_bits in (1, 5):
            bad = [*frame_bits(byte, parity)[:-1], *[0] * low_bits, 1]
            waveform = levels(b"\x11", parity) + stretch(bad) + levels(b"\x22", parity)
            assert await uart.outcome(waveform) == (b"\x11\x22", FRAMING), (parity, byte)


@after_reset(Bench)
async def break_is_flagged_and_gives_no_byte(uart: Bench) -> None:
    for code, parity in enumerate(PARITIES):
        await uart.bus.write(PARITY.address, code)
        after = stretch([1]) + levels(b"\x00\x7e", parity)
        for bits in (len(frame_bits(0, parity)), 37):
            assert await uart.outcome(stretch([0] * bits) + after) == (b"\x00\x7e", BREAK)
        cut_frame = stretch([0, 1, 1] + [0] * 22)
        assert await uart.outcome(cut_frame + after) == (b"\x00\x7e", FRAMING | BREAK)


@after_reset(Bench)
async def flags_stay_until_a_one_is_written_to_each(uart: Bench) -> None:
    await draw(uart.dut, [0] + [1] * 8 + [0] * 2 * FRAME_CLOCKS + [1] * 8 + levels(b"\x55"))
    for cleared, left in ((0, GLITCH | BREAK), (FRAMING | BREAK, GLITCH), (GLITCH, 0)):
        await uart.bus.write(LINE_ERRORS.address, cleared)
        assert await uart.bus.read(LINE_ERRORS.address) == left


@after_reset()
async def overrun_keeps_the_oldest_bytes_and_is_flagged(dut: Handle) -> None:
    # The FIFO, its output and the shift register.
    room = int(dut.RX_DEPTH.value) + 2
    await draw(dut, levels(bytes(range(room))))
    assert await Apb(dut).read(LINE_ERRORS.address) == 0
    await draw(dut, levels(b"\xf0\xf1"))
    uart = Bench(dut)
    assert await uart.outcome([], rest=4 * room) == (bytes(range(room - 1)) + b"\xf1", OVERRUN)
    assert await uart.outcome(levels(AWKWARD)) == (AWKWARD, 0)


@after_reset()
async def room_in_mid_frame_lets_no_half_shifted_byte_out(dut: Handle) -> None:
    queued = bytes(range(int(dut.RX_DEPTH.value) + 1))
    waveform = levels(queued + b"\xa5\x3c")
    await draw(dut, waveform[:-40], rest=0)
    assert await Bench(dut).outcome(waveform[-40:]) == (queued + b"\x3c", OVERRUN)


@after_reset(Bench)
async def reset_in_mid_frame_frees_both_directions(uart: Bench) -> None:
    for clocks in range(6, FRAME_CLOCKS, 9):
        await StreamDriver(uart.dut).send((0x00, 0, 0))
        sending = cocotb.start_soon(draw(uart.dut, levels(b"\x5a"), rest=FRAME_CLOCKS))
        await ClockCycles(uart.dut.clk, clocks)
        assert read(uart.dut.tx) == 0 or clocks > 72
        await reset(uart.dut)
        await RisingEdge(uart.dut.clk)
        assert read(uart.dut.tx) == 1
        await sending
        # The rest of the frame may look like a byte.
        await uart.outcome([])
        assert await uart.bus.read(LINE_BUSY.address) == 0
        assert await uart.outcome(levels(b"\xc3")) == (b"\xc3", 0)


@after_reset(Bench)
async def frames_leave_back_to_back_with_exact_bit_times(uart: Bench) -> None:
    driver = StreamDriver(uart.dut)
    for clocks, parity in ((8, "none"), (8, "even"), (11, "odd")):
        await uart.bus.write(BAUD.address, clocks)
        await uart.bus.write(PARITY.address, PARITIES.index(parity))
        wanted = levels(AWKWARD, parity, clocks) + [1] * 20
        driver.extend(Transfers.of_bytes(AWKWARD, ends=False))
        await uart.dut.tx.falling_edge
        seen = []
        for _ in wanted:
            await RisingEdge(uart.dut.clk)
            seen.append(read(uart.dut.tx))
        assert seen == wanted


@after_reset(Bench)
async def busy_bits_last_as_long_as_the_frames(uart: Bench) -> None:
    # The first poll ends a cycle after the byte went in, before it has left the FIFO.
    StreamDriver(uart.dut).append((0xFF, 0, 0))
    polls = [await uart.bus.read(LINE_BUSY.address) for _ in range(FRAME_CLOCKS // 2 + 2)]
    assert polls == [1] * (len(polls) - 1) + [0]
    await draw(uart.dut, levels(b"\xff")[:40], rest=0)
    assert await uart.bus.read(LINE_BUSY.address) == 2


def _signals(module: Handle, path: str = "") -> dict[str, str]:
    """The value of every register, net and memory below `module`."""
    found: dict[str, str] = {}
    for name, child in module._items():
        if isinstance(child, HierarchyObject):
            found |= _signals(child, f"{path}{name}.")
        elif isinstance(child, ValueObjectBase):
            found[path + name] = str(child.value)
    return found


@after_reset(Bench)
async def nothing_toggles_while_the_line_is_idle(uart: Bench) -> None:
    await StreamDriver(uart.dut).send((0x5A, 0, 0))
    assert await uart.outcome(levels(b"\xc3")) == (b"\xc3", 0)
    await ClockCycles(uart.dut.clk, 2)
    resting = _signals(uart.dut)
    assert {"u_rx.timer", "u_tx.timer"} <= resting.keys()
    for _ in range(FRAME_CLOCKS):
        await RisingEdge(uart.dut.clk)
        assert _signals(uart.dut) == resting


@after_reset(Bench)
async def unusable_rate_and_unmapped_address_change_nothing(uart: Bench) -> None:
    await uart.bus.write(BAUD.address, 20)
    for address, value in ((BAUD.address, 0), (BAUD.address, 7), (0x800, 99), (0x804, 1)):
        await uart.bus.write(address, value)
    addresses = (BAUD.address, PARITY.address, 0x010, 0x800)
    assert [await uart.bus.read(address) for address in addresses] == [20, 0, 0, 0]


@after_reset(Bench)
async def late_join_at_any_bit_finds_the_next_packet(uart: Bench) -> None:
    messages = [Message(4, random.Random(0).randbytes(16)), Message(3)]
    waveform = levels(frame(messages))
    for joined in range(2 * FRAME_CLOCKS + 3, 3 * FRAME_CLOCKS, 8):
        received, _ = await uart.outcome(waveform[joined:])
        heard = deframe(received)
        assert (heard.packets, heard.lost) == ([Packet(3, 1, b"")], [range(1)]), joined
