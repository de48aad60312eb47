"""A bench with holes: it never counts down, and it waits for `zero` without a time limit."""

import cocotb
from cocotb.triggers import ClockCycles, FallingEdge

from cardiocore.tb.harness.control import read, start


@cocotb.test()
async def counts_up(dut):
    dut.up.value = dut.down.value = 0
    await start(dut)
    await ClockCycles(dut.clk, 2)
    while not read(dut.zero):
        await FallingEdge(dut.clk)
    dut.up.value = 1
    await ClockCycles(dut.clk, 3)
    await FallingEdge(dut.clk)
    assert read(dut.count) == 3
