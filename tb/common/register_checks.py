"""cocotb checks of a frame classifier's register port while it works, and of its use of its RAM.

The bench gives `writes`, which load the core, and the streams that must go in and come out.
"""

import random

from cocotb.triggers import ClockCycles, RisingEdge

from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.control import Apb, Handle, after_reset, read, reset
from cardiocore.tb.harness.drivers import StreamDriver, StreamMonitor, rows_of
from cardiocore.tb.harness.mailbox import arguments, reply


async def _load_and_offer(dut: Handle, stream: Transfers) -> Apb:
    bus = Apb(dut)
    await bus.write_all(arguments()["writes"])
    StreamDriver(dut).extend(stream)
    return bus


@after_reset(timeout_ms=2)
async def accesses_while_streaming_disturb_nothing(dut: Handle) -> None:
    stream, expected = arguments()["streams"]
    bus, monitor = await _load_and_offer(dut, stream), StreamMonitor(dut, stalls=0.3)
    rng, held = random.Random(3), [*dict(arguments()["writes"]).items()]
    while len(monitor.transfers) < len(expected):
        (address, word), access = rng.choice(held), rng.choice(["read", "write", "both"])
        if access != "write":
            assert await bus.read(address) == word
        if access != "read":
            await bus.write(address, word)
    assert monitor.transfers == rows_of(expected)


@after_reset(timeout_ms=4)
async def writes_during_a_stall_apply_to_the_next_frame(dut: Handle) -> None:
    stream, old = arguments()["two_frames"]
    for writes, new in arguments()["changes"]:
        bus = await _load_and_offer(dut, stream)
        await RisingEdge(dut.m_axis_tvalid)
        for address, word in writes:
            await bus.write(address, word)
            assert await bus.read(address) == word
        monitor, half = StreamMonitor(dut), len(new) // 2
        await monitor.wait_for(len(new))
        await ClockCycles(dut.clk, 100)
        assert monitor.transfers == rows_of(old[:half]) + rows_of(new[half:])
        monitor.kill()
        dut.m_axis_tready.value = 0
        await reset(dut)


@after_reset(timeout_ms=2)
async def unmapped_addresses_read_zero_and_store_nothing(dut: Handle) -> None:
    bus, (addresses, word) = await _load_and_offer(dut, Transfers.of([])), arguments()["unmapped"]
    for address in sorted(addresses):
        await bus.write(address, word)
        assert await bus.read(address) == 0, hex(address)
    for address, word in dict(arguments()["writes"]).items():
        assert await bus.read(address) == word, hex(address)


@after_reset(timeout_ms=2)
async def count_the_work(dut: Handle) -> None:
    """The cycles without tready and the RAM's reads until a report begins, and all its reads."""
    stream, expected = arguments()["streams"]
    await _load_and_offer(dut, stream)
    monitor, cycles, reads, before_report = StreamMonitor(dut), 0, 0, None
    while len(monitor.transfers) < len(expected):
        await RisingEdge(dut.clk)
        cycles += not read(dut.s_axis_tready)
        reads += read(dut.u_ram.en) and not read(dut.u_ram.we)
        if before_report is None and read(dut.m_axis_tvalid):
            before_report = cycles, reads
    assert monitor.transfers == rows_of(expected)
    reply(before_report=before_report, reads=reads)


BESIDE_THE_STREAM = (
    "accesses_while_streaming_disturb_nothing",
    "writes_during_a_stall_apply_to_the_next_frame",
    "unmapped_addresses_read_zero_and_store_nothing",
)
