"""cocotb checks of the Haar classifier's register port while it works."""

import random

import cocotb
import numpy as np
from cocotb.triggers import ClockCycles, RisingEdge

from cardiocore.models.analyse.frames import MOST_LEVELS, level_count
from cardiocore.models.arrays import Ints
from cardiocore.models.classify.haarsvm import model
from cardiocore.models.classify.haarsvm.reference import STATISTICS
from cardiocore.models.classify.haarsvm.registers import BIAS, JUDGE, WEIGHTS, Words
from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.control import Apb, Handle, read, start
from cardiocore.tb.harness.drivers import StreamDriver, StreamMonitor, Transfer, rows_of

LEADS, FRAME = 3, 64


def random_words(leads: int, frame: int, seed: int) -> Words:
    """Small enough not to saturate the score."""
    rng = np.random.default_rng(seed)
    shape = (leads, level_count(frame), len(STATISTICS))
    return Words(rng.integers(-900, 900, shape), int(rng.integers(-2000, 2000)))


async def _begin(dut: Handle, length: int) -> tuple[Apb, Words, Ints]:
    await start(dut)
    bus, svm, driver = Apb(dut), random_words(LEADS, FRAME, 1), StreamDriver(dut)
    await bus.write_all(svm.writes())
    samples = np.random.default_rng(2).integers(-900, 900, (length, LEADS))
    driver.extend(Transfers.of_samples(samples))
    return bus, svm, samples


async def _expect(dut: Handle, expected: list[Transfer]) -> None:
    monitor = StreamMonitor(dut)
    while len(monitor.transfers) < len(expected):
        await ClockCycles(dut.clk, 100)
    assert monitor.transfers == expected


@cocotb.test(timeout_time=2, timeout_unit="ms")
async def accesses_while_streaming_disturb_nothing(dut: Handle) -> None:
    bus, svm, samples = await _begin(dut, FRAME + 3)
    expected, monitor = rows_of(model.classify(samples, FRAME, svm)), StreamMonitor(dut, stalls=0.3)
    rng, held = random.Random(3), [*dict(svm.writes()).items()]
    while len(monitor.transfers) < len(expected):
        address, word = rng.choice(held)
        assert await bus.read(address) == word
        await bus.write(address, word)
    assert monitor.transfers == expected


@cocotb.test(timeout_time=2, timeout_unit="ms")
async def writes_during_a_stall_apply_to_the_next_frame(dut: Handle) -> None:
    bus, before, samples = await _begin(dut, 2 * FRAME)
    await RisingEdge(dut.m_axis_tvalid)
    after = random_words(LEADS, FRAME, 4)
    await bus.write_all(after.writes())
    old, new = (rows_of(model.classify(samples, FRAME, svm)) for svm in (before, after))
    await _expect(dut, old[: len(old) // 2] + new[len(new) // 2 :])


@cocotb.test(timeout_time=2, timeout_unit="ms")
async def classifying_can_be_switched_off_between_frames(dut: Handle) -> None:
    bus, svm, samples = await _begin(dut, 2 * FRAME)
    await RisingEdge(dut.m_axis_tvalid)
    await bus.write(*JUDGE.write(0))
    old, new = (rows_of(model.classify(samples, FRAME, loaded)) for loaded in (svm, None))
    await _expect(dut, old[: len(old) // 2] + new[len(new) // 2 :])


@cocotb.test(timeout_time=2, timeout_unit="ms")
async def unmapped_addresses_read_zero_and_store_nothing(dut: Handle) -> None:
    bus, svm, _ = await _begin(dut, 0)
    mapped = {r.write(0, index)[0] for r in WEIGHTS for index in range(MOST_LEVELS * LEADS)}
    unaligned = {BIAS.address + 1, WEIGHTS[0].address + 1, WEIGHTS[0].address + 2}
    for address in sorted({*range(BIAS.address + 4, 4096, 4), *unaligned} - mapped):
        await bus.write(address, 0xFFFE)
        assert await bus.read(address) == 0, hex(address)
    for address, word in dict(svm.writes()).items():
        assert await bus.read(address) == word, hex(address)


@cocotb.test(timeout_time=2, timeout_unit="ms")
async def a_frame_takes_its_stated_cycles_and_reads(dut: Handle) -> None:
    """A needless step or read changes no output, but costs power."""
    _, svm, samples = await _begin(dut, FRAME)
    cycles = reads = 0
    while not read(dut.m_axis_tvalid):
        await RisingEdge(dut.clk)
        cycles += not read(dut.s_axis_tready)
        reads += read(dut.u_ram.en) and not read(dut.u_ram.we)
    levels = level_count(FRAME)
    pairs = sum(FRAME >> level for level in range(1, levels + 1))
    # A pair reads its first half and five words of sums. The logarithms take 11 reads.
    assert reads == LEADS * (6 * pairs + (11 + 2 * len(STATISTICS)) * levels)
    assert cycles <= LEADS * (16 * pairs + 155 * levels)
    await _expect(dut, rows_of(model.classify(samples, FRAME, svm)))
