"""ecg_async_fifo between unrelated clocks, with stalls, and resets with the read clock off."""

import random

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge

from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.drivers import Handle, StreamDriver, pauses, read, reset
from cardiocore.tb.harness.mailbox import arguments

WORDS = 60


async def take(dut: Handle, taken: list[int], rng: random.Random) -> None:
    for pause in pauses(0.2, rng):
        dut.m_axis_tready.value = int(not pause)
        await RisingEdge(dut.m_clk)
        if read(dut.m_axis_tvalid) and not pause:
            taken.append(read(dut.m_axis_tdata))


@cocotb.test(timeout_time=2, timeout_unit="ms")
@cocotb.parametrize((("write_ns", "read_ns"), [(10, 74), (62, 6), (22, 26), (10, 10)]))
async def words_cross_once_and_in_order(dut: Handle, write_ns: int, read_ns: int) -> None:
    rng, reader_clock = random.Random(write_ns), Clock(dut.m_clk, read_ns, "ns", impl="gpi")
    dut.s_axis_tvalid.value = dut.m_axis_tready.value = 0
    Clock(dut.clk, write_ns, "ns", impl="gpi").start(start_high=False)
    for turn in range(2):
        await reset(dut)
        await ClockCycles(dut.clk, 20)
        assert not read(dut.s_axis_tready), "it must wait for the reader's reset"
        reader_clock.start(start_high=False)
        await dut.resetting.falling_edge
        words, taken = [rng.randrange(256) for _ in range(WORDS)], list[int]()
        driver = StreamDriver(dut, gaps=0.2, seed=turn)
        reader = cocotb.start_soon(take(dut, taken, rng))
        for word in words:
            await driver.send((word, 0, 0))
        await RisingEdge(dut.clk)
        while not read(dut.empty):
            await RisingEdge(dut.clk)
        assert taken == words

        # These are left inside, for the next reset to drop.
        reader.cancel()
        dut.m_axis_tready.value = 0
        driver.extend(Transfers.of(words))
        await ClockCycles(dut.clk, 600)
        assert driver.sent == WORDS + arguments()["depth"]
        driver.kill()
        reader_clock.stop()
