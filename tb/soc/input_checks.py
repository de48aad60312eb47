"""ecg_soc_input filled to the last word."""

import cocotb
import numpy as np
from cocotb.triggers import ClockCycles

from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.control import Handle, start
from cardiocore.tb.harness.drivers import StreamDriver, StreamMonitor, Transfer, rows_of


async def _flooded(dut: Handle, *, free_running: bool) -> tuple[list[Transfer], StreamDriver]:
    """Offers a recording that is too long for the queue, and takes nothing out."""
    dut.free_running.value, dut.abandon.value = free_running, 0
    await start(dut)
    depth, leads = int(dut.DEPTH.value), int(dut.LEADS.value)
    rows = rows_of(Transfers.of_samples(np.arange(2 * depth * leads).reshape(-1, leads)))
    driver = StreamDriver(dut)
    for row in rows[:leads]:
        await driver.send(row)
    # The first word moves on to the output, in a cycle without a write.
    await ClockCycles(dut.clk, 2)
    for row in rows[leads:]:
        driver.append(row)
    await ClockCycles(dut.clk, 2 * len(rows))
    return rows, driver


def _capacity(dut: Handle) -> int:
    """Words of the whole sets that fit in the RAM and the output."""
    leads = int(dut.LEADS.value)
    return (int(dut.DEPTH.value) + 1) // leads * leads


async def _drained(dut: Handle, words: int) -> list[Transfer]:
    monitor = StreamMonitor(dut)
    await ClockCycles(dut.clk, 4 * words)
    return monitor.transfers


@cocotb.test()
async def holds_the_source_only_when_no_set_fits(dut: Handle) -> None:
    rows, driver = await _flooded(dut, free_running=False)
    assert driver.sent == _capacity(dut)
    assert await _drained(dut, len(rows)) == rows


@cocotb.test()
async def a_second_end_waits_for_the_first_to_leave(dut: Handle) -> None:
    dut.free_running.value, dut.abandon.value = 0, 0
    await start(dut)
    leads = int(dut.LEADS.value)
    recordings = (np.arange(sets * leads).reshape(-1, leads) + sets for sets in (2, 1, 1, 3))
    rows = [row for samples in recordings for row in rows_of(Transfers.of_samples(samples))]
    driver = StreamDriver(dut)
    for row in rows:
        driver.append(row)
    await ClockCycles(dut.clk, 4 * len(rows))
    assert driver.sent == 3 * leads - 1
    assert await _drained(dut, 2 * len(rows)) == rows


@cocotb.test()
async def free_running_keeps_the_last_place_for_the_set_that_ends(dut: Handle) -> None:
    rows, driver = await _flooded(dut, free_running=True)
    leads = int(dut.LEADS.value)
    assert driver.sent == len(rows)
    assert await _drained(dut, len(rows)) == rows[: _capacity(dut) - leads] + rows[-leads:]
