"""What the streams' bench cannot see: the time between sets, and the registers in a recording."""

import numpy as np
from cocotb.simtime import get_sim_time
from cocotb.triggers import ClockCycles, FallingEdge

from cardiocore.models.acquire.acquire.core import ELECTRODES, GAIN, PERIOD, SETS_MISSED
from cardiocore.tb.harness.control import Apb, Handle, after_reset, read
from cardiocore.tb.harness.mailbox import CLOCK_PERIOD_NS


def _record(dut: Handle) -> None:
    dut.adc_miso.value = dut.adc_loose.value = 0
    dut.m_axis_tready.value = dut.fault_axis_tready.value = dut.adc_run.value = 1


async def _set_starts(dut: Handle, count: int) -> list[int]:
    cycles: list[int] = []
    while len(cycles) < count:
        await FallingEdge(dut.adc_cs_n)
        await FallingEdge(dut.clk)
        if read(dut.m_axis_tid) == 0:
            cycles.append(round(get_sim_time("ns") / CLOCK_PERIOD_NS))
    return cycles


@after_reset()
async def sets_come_every_millisecond(dut: Handle) -> None:
    _record(dut)
    starts = np.array(await _set_starts(dut, 11))
    assert starts[10] - starts[0] == 9216
    assert np.ptp(starts - 921.6 * np.arange(11)) < 1


@after_reset()
async def a_stall_misses_whole_sets_and_counts_them(dut: Handle) -> None:
    await Apb(dut).write(PERIOD.address, 2000)
    _record(dut)
    (first,) = await _set_starts(dut, 1)
    dut.m_axis_tready.value = 0
    await ClockCycles(dut.clk, 620)
    dut.m_axis_tready.value = 1
    assert await _set_starts(dut, 1) == [first + 4 * 200]
    assert await Apb(dut).read(SETS_MISSED.address) == 3


@after_reset()
async def the_flags_can_be_read_while_it_records(dut: Handle) -> None:
    await Apb(dut).write(PERIOD.address, 1600)
    _record(dut)
    dut.adc_loose.value = 0b010
    await ClockCycles(dut.clk, 160 * 130)
    # With miso low, every lead is at the bottom of the range.
    assert await Apb(dut).read(ELECTRODES.address) == 0b0111_0010


@after_reset()
async def no_gain_past_sixteen_is_taken(dut: Handle) -> None:
    await Apb(dut).write(GAIN.address, 7)
    assert await Apb(dut).read(GAIN.address) == 4
