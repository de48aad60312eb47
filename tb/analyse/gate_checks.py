"""cocotb checks of the gate's register port while it works."""

import random
from dataclasses import replace

import cocotb
import numpy as np
from cocotb.triggers import ClockCycles, RisingEdge

from cardiocore.models.analyse.frames import MOST_LEVELS, Flag
from cardiocore.models.analyse.gate import model, registers
from cardiocore.models.analyse.gate.registers import BIAS, THRESHOLD, WEIGHT, Setup, reset_setup
from cardiocore.models.arrays import Ints
from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.control import Apb, Handle, read, start
from cardiocore.tb.harness.drivers import StreamDriver, StreamMonitor, rows_of
from cardiocore.tb.harness.mailbox import arguments


def random_weights(setup: Setup, seed: int, largest: int = 400) -> Setup:
    """A weighted setup in which no two registers are likely to hold the same word."""
    rng = np.random.default_rng(seed)
    weights = rng.integers(-largest, largest, (len(setup.leads), setup.levels))
    return replace(
        setup,
        weighted=1,
        abnormal_below=0,
        threshold=int(rng.integers(-500, 500)),
        bias=int(rng.integers(-2000, 2000)),
        weights=tuple(map(tuple, weights.tolist())),
    )


async def _loaded(dut: Handle) -> tuple[Setup, Apb]:
    setup = random_weights(reset_setup(("a",) * arguments()["LEADS"], arguments()["FRAME"]), 1)
    await start(dut)
    bus = Apb(dut)
    await bus.write_all(setup.writes())
    return setup, bus


def _stream(dut: Handle, setup: Setup, length: int) -> Ints:
    samples = np.random.default_rng(2).integers(-900, 900, (length, len(setup.leads)))
    StreamDriver(dut).extend(Transfers.of_samples(samples))
    return samples


@cocotb.test(timeout_time=2, timeout_unit="ms")
async def accesses_while_streaming_disturb_nothing(dut: Handle) -> None:
    setup, bus = await _loaded(dut)
    expected = rows_of(model.gate(_stream(dut, setup, 2 * setup.frame + 3), setup))
    monitor = StreamMonitor(dut, stalls=0.3)
    rng, held = random.Random(3), setup.writes()
    while len(monitor.transfers) < len(expected):
        address, word = rng.choice(held)
        if rng.random() < 0.5:
            await bus.write(address, word)
        else:
            assert await bus.read(address) == word
    assert monitor.transfers == expected


@cocotb.test(timeout_time=2, timeout_unit="ms")
async def a_write_during_a_stall_applies_to_the_next_frame(dut: Handle) -> None:
    before, bus = await _loaded(dut)
    samples = _stream(dut, before, 2 * before.frame)
    await RisingEdge(dut.m_axis_tvalid)
    after = replace(random_weights(before, 4), threshold=THRESHOLD.allowed[0])
    before_words, after_words = (rows_of(model.gate(samples, s)) for s in (before, after))
    for address, word in after.writes():
        await bus.write(address, word)
        assert await bus.read(address) == word
    monitor, burst = StreamMonitor(dut), len(after_words) // 2
    await monitor.wait_for(len(after_words))
    await ClockCycles(dut.clk, 100)
    assert monitor.transfers == before_words[:burst] + after_words[burst:]
    assert monitor.transfers[burst][0] & Flag.ABNORMAL


@cocotb.test(timeout_time=2, timeout_unit="ms")
async def unmapped_addresses_read_zero_and_store_nothing(dut: Handle) -> None:
    setup, bus = await _loaded(dut)
    weights = range(MOST_LEVELS * len(setup.leads))
    mapped = {r.address for r in registers.SCALARS} | {
        WEIGHT.write(0, index)[0] for index in weights
    }
    for address in sorted({*range(0, 4096, 4), BIAS.address + 1, WEIGHT.address + 2} - mapped):
        await bus.write(address, 0xFFFF)
        assert await bus.read(address) == 0, hex(address)
    for address, word in setup.writes():
        assert await bus.read(address) == word, hex(address)


@cocotb.test(timeout_time=2, timeout_unit="ms")
async def a_frame_reads_only_the_words_that_it_needs(dut: Handle) -> None:
    """A needless read changes no output, but costs power."""
    setup, _ = await _loaded(dut)
    words = len(model.gate(_stream(dut, setup, setup.frame), setup).data)
    monitor, reads = StreamMonitor(dut), 0
    while len(monitor.transfers) < words:
        await RisingEdge(dut.clk)
        reads += read(dut.u_ram.en) and not read(dut.u_ram.we)
    levels = range(1, setup.levels + 1)
    details = [(setup.frame >> level) - model.first_whole_input(level) // 2 for level in levels]
    # A detail takes its taps and the energy. The coarsest level has no approximation to pass on.
    filtering = sum(details) * (len(model.HIGHPASS) + 1) + sum(details[:-1]) * len(model.LOWPASS)
    # An energy is read for its logarithm, with a weight in each of two sums, and for the report.
    closing = setup.levels * (1 + 2 * 2 + 1)
    assert reads == len(setup.leads) * (filtering + closing)
