"""cocotb checks of the gate's register port while it works, and of its constant tables."""

import random
from dataclasses import replace

import cocotb
import numpy as np
from cocotb.triggers import ClockCycles, RisingEdge, Timer

from cardiocore.models.analyse.frames import MOST_LEVELS, Flag, level_count
from cardiocore.models.analyse.gate import model
from cardiocore.models.analyse.gate.registers import (
    BIAS,
    SCALARS,
    THRESHOLD,
    WEIGHT,
    Setup,
    reset_setup,
)
from cardiocore.models.arrays import Ints
from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.drivers import Apb, Handle, StreamDriver, StreamMonitor, read, start
from cardiocore.tb.harness.launch import arguments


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


def _rows(beats: Transfers) -> list[tuple[int, int, int]]:
    return list(zip(beats.data.tolist(), beats.ids.tolist(), beats.last.tolist(), strict=True))


async def _loaded(dut: Handle) -> tuple[Setup, Apb]:
    setup = random_weights(reset_setup(("a",) * arguments()["LEADS"], arguments()["FRAME"]), 1)
    await start(dut)
    bus = Apb(dut)
    for address, word in setup.writes():
        await bus.write(address, word)
    return setup, bus


def _stream(dut: Handle, setup: Setup, length: int) -> Ints:
    samples = np.random.default_rng(2).integers(-900, 900, (length, len(setup.leads)))
    driver = StreamDriver(dut)
    for beat in _rows(Transfers.of_samples(samples)):
        driver.append(beat)
    return samples


@cocotb.test(timeout_time=2, timeout_unit="ms")
async def accesses_while_streaming_disturb_nothing(dut: Handle) -> None:
    setup, bus = await _loaded(dut)
    expected = _rows(model.gate(_stream(dut, setup, 2 * setup.frame + 3), setup))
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
    before_words, after_words = (
        _rows(model.gate(samples, before)),
        _rows(model.gate(samples, after)),
    )
    for address, word in after.writes():
        await bus.write(address, word)
        assert await bus.read(address) == word
    monitor, burst = StreamMonitor(dut), len(after_words) // 2
    while len(monitor.transfers) < len(after_words):
        await ClockCycles(dut.clk, 100)
    assert monitor.transfers == before_words[:burst] + after_words[burst:]
    assert monitor.transfers[burst][0] & Flag.ABNORMAL


@cocotb.test(timeout_time=2, timeout_unit="ms")
async def unmapped_addresses_read_zero_and_store_nothing(dut: Handle) -> None:
    setup, bus = await _loaded(dut)
    weights = range(MOST_LEVELS * len(setup.leads))
    mapped = {r.address for r in SCALARS} | {WEIGHT.write(0, index)[0] for index in weights}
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


async def _look_up(dut: Handle, output: str, **inputs: int) -> int:
    for name, value in inputs.items():
        getattr(dut, name).value = value
    await Timer(1, "ns")
    return read(getattr(dut, output), signed=output != "first_whole")


@cocotb.test()
async def tables_equal_the_models(dut: Handle) -> None:
    frame = arguments()["FRAME"]
    levels = level_count(frame)
    for highpass, taps in enumerate((model.LOWPASS, model.HIGHPASS)):
        for index, tap in enumerate(taps):
            assert await _look_up(dut, "tap", highpass=highpass, tap_index=index) == tap
    for level in range(levels):
        assert await _look_up(dut, "first_whole", level=level) == model.first_whole_input(level + 1)
        assert await _look_up(dut, "log_offset") == model.log_offset(level + 1, frame)
        for first, last in np.ndindex(16, 16):
            weight = await _look_up(dut, "hurst_weight", first_level=first, last_level=last)
            assert weight == model.hurst_weights(first, last, levels)[level], (first, last, level)
