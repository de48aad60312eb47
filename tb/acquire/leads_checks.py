"""cocotb checks of the bus of `leads` while samples stream, and of its timing."""

import random

import cocotb
from cocotb.triggers import ClockCycles, RisingEdge

from cardiocore.models.acquire.leads.model import PLACE, SCALARS, TERMS, WEIGHTS
from cardiocore.tb.harness import mailbox
from cardiocore.tb.harness.drivers import Apb, Handle, StreamDriver, StreamMonitor, read, start

_UNMAPPED = (0x010, 0x1FC, 0x201, WEIGHTS[0].address + 4 * 15, PLACE.address + 0x40, 0x600, 0xA00)
_PATIENCE_CYCLES = 20_000


async def _loaded(dut: Handle) -> Apb:
    await start(dut)
    bus = Apb(dut)
    await bus.write_all(mailbox.arguments()["writes"])
    return bus


def _streaming(dut: Handle) -> StreamMonitor:
    StreamDriver(dut, gaps=0.3).extend(mailbox.arguments()["transfers"])
    return StreamMonitor(dut, signed=True, stalls=0.3)


@cocotb.test(timeout_time=10 * _PATIENCE_CYCLES, timeout_unit="ns")
async def stream_beside_the_bus(dut: Handle) -> None:
    """Read and write at every point of the work, without changing a register."""
    bus, rng, plan = await _loaded(dut), random.Random(0), mailbox.arguments()
    monitor = _streaming(dut)
    while len(monitor.transfers) < 4 * len(plan["transfers"]):
        address, word = rng.choice(plan["writes"])
        await bus.write(*rng.choice([(address, word), (rng.choice(_UNMAPPED), 0xFFFF)]))
        await ClockCycles(dut.clk, rng.randint(1, 4))
        assert await bus.read(address) == word
        assert await bus.read(rng.choice(_UNMAPPED)) == 0
        await ClockCycles(dut.clk, rng.randint(1, 9))
    mailbox.reply(transfers=monitor.transfers)


@cocotb.test(timeout_time=10 * _PATIENCE_CYCLES, timeout_unit="ns")
async def stream_while_registers_change(dut: Handle) -> None:
    bus, rng = await _loaded(dut), random.Random(0)
    monitor = _streaming(dut)
    while len(monitor.transfers) < 4 * len(mailbox.arguments()["transfers"]):
        register = rng.choice([*SCALARS, TERMS])
        # Only once the first set has filled the RAM of fetched samples, which powers up as X.
        if len(monitor.transfers) > 12:
            await bus.write(*register.write(rng.getrandbits(register.bits)))
        await ClockCycles(dut.clk, rng.randint(1, 30))
    mailbox.reply(transfers=monitor.transfers)


@cocotb.test(timeout_time=10 * _PATIENCE_CYCLES, timeout_unit="ns")
async def measure_timing(dut: Handle) -> None:
    """Flat out: the cycle at which each set starts to come out, and the words taken by then."""
    await _loaded(dut)
    dut.s_axis_tdata.value = dut.s_axis_tlast.value = 0
    dut.s_axis_tvalid.value = dut.m_axis_tready.value = 1
    cycle = taken = 0
    starts: list[tuple[int, int]] = []
    while len(starts) < 2:
        await RisingEdge(dut.clk)
        cycle, taken = cycle + 1, taken + read(dut.s_axis_tready)
        if read(dut.m_axis_tvalid) and read(dut.m_axis_tid) == 0:
            starts.append((cycle, taken))
    mailbox.reply(cycles=starts[1][0] - starts[0][0], delay=starts[0][1] // 3 - 1)
