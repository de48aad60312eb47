"""ecg_dsss with an oscillator that starts late, and a host that watches RADIO_BUSY."""

import cocotb
from cocotb.triggers import ClockCycles

from cardiocore.models.link.dsss.hardware import RADIO, RADIO_BUSY, RADIO_SPACING
from cardiocore.tb.harness.control import Apb, Handle, after_reset, read, reset
from cardiocore.tb.harness.drivers import StreamDriver
from cardiocore.tb.harness.pin_drivers import IqMonitor, oscillate

# Of a frame with one byte.
SAMPLES = 19 * 128 + 2


@after_reset(timeout_ms=1)
async def asks_for_its_clock_only_to_reset_and_to_send(dut: Handle) -> None:
    bus, driver, monitor = Apb(dut), StreamDriver(dut), IqMonitor(dut, RADIO)
    await ClockCycles(dut.clk, 50)
    assert (read(dut.radio_clk_request), read(dut.radio_valid)) == (1, 0)
    oscillator = cocotb.start_soon(oscillate(dut, RADIO))
    await ClockCycles(dut.clk, 20)
    assert not read(dut.radio_clk_request)
    oscillator.cancel()

    await driver.send((0x55, 0, 1))
    await ClockCycles(dut.clk, (RADIO_SPACING.reset or 0) - 20)
    assert (read(dut.radio_clk_request), await bus.read(RADIO_BUSY.address)) == (0, 1)
    await dut.radio_clk_request.rising_edge
    await ClockCycles(dut.clk, 200)
    cocotb.start_soon(oscillate(dut, RADIO))
    while await bus.read(RADIO_BUSY.address):
        pass
    assert sum(samples for _, samples, _ in monitor.transfers) == SAMPLES
    await ClockCycles(dut.clk, 2)
    assert not read(dut.radio_clk_request)

    await driver.send((0x55, 0, 1))
    await dut.radio_valid.rising_edge
    await reset(dut)
    await dut.clk.falling_edge
    assert not read(dut.radio_valid)
