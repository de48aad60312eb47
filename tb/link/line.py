"""Draws any waveform on the rx pin, clock by clock."""

import math
from collections.abc import Sequence
from itertools import groupby

from cocotb.triggers import FallingEdge, RisingEdge, Timer

from cardiocore.tb.harness.control import Handle
from cardiocore.tb.harness.mailbox import CLOCK_PERIOD_NS
from cardiocore.tb.harness.serial_drivers import frame_bits

CLOCKS_PER_BIT = 8
FRAME_CLOCKS = 10 * CLOCKS_PER_BIT


def stretch(bits: Sequence[int], clocks: float = CLOCKS_PER_BIT, phase: float = 0) -> list[int]:
    """The level at each clock, of bits that began `phase` clocks before the first."""
    length = math.ceil(len(bits) * clocks - phase)
    return [bits[min(int((n + phase) / clocks), len(bits) - 1)] for n in range(length)]


def levels(
    data: bytes, parity: str = "none", clocks: float = CLOCKS_PER_BIT, phase: float = 0
) -> list[int]:
    """Frames back to back."""
    return stretch([bit for byte in data for bit in frame_bits(byte, parity)], clocks, phase)


async def draw(dut: Handle, waveform: Sequence[int], rest: int = FRAME_CLOCKS // 4) -> None:
    """Drive `waveform`, then let the line rest high for `rest` clocks."""
    await FallingEdge(dut.clk)
    for level, run in groupby([*waveform, *[1] * rest]):
        dut.rx.value = level
        await Timer(len(list(run)) * CLOCK_PERIOD_NS, "ns")
    await RisingEdge(dut.clk)
