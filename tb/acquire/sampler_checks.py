"""cocotb check of what the sampler does with a register that is written in mid-recording."""

from cocotb.triggers import ClockCycles

from cardiocore.models.acquire.sampler.reference import kept_positions
from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.control import Apb, Handle, after_reset
from cardiocore.tb.harness.drivers import StreamDriver, StreamMonitor

_SEED, _RATIO = 0x000, 0x004
_LENGTH = 100


@after_reset()
async def a_new_pattern_waits_for_the_next_recording(dut: Handle) -> None:
    bus, source = Apb(dut), StreamDriver(dut, "s_axis")
    sink = StreamMonitor(dut, "m_axis", signed=True)
    source.extend(Transfers.join([Transfers.of(range(_LENGTH))] * 2))
    await ClockCycles(dut.clk, 20)
    await bus.write(_SEED, 0xBEEF)
    for ratio in (6, 0, 1, 12):
        await bus.write(_RATIO, ratio)
    assert (await bus.read(_RATIO), await bus.read(_RATIO + 4)) == (6, 0)
    await ClockCycles(dut.clk, 4 * _LENGTH)
    wanted = [*kept_positions(1, 4, _LENGTH), *kept_positions(0xBEEF, 6, _LENGTH)]
    assert sink.data == wanted
