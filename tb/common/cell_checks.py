"""The FIFO, arbiter, saturation and CRC cells, inside cells.v."""

import random
import zlib
from collections import deque

import cocotb
import numpy as np
from cocotb.triggers import ClockCycles, RisingEdge, Timer
from cocotb.types import LogicArray

from cardiocore.models.common.fixed import saturate
from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.control import Handle, after_reset, read, reset
from cardiocore.tb.harness.drivers import StreamDriver, StreamMonitor

cell_test = after_reset(low=["ports_tvalid"])


@cell_test
async def fifo_keeps_order_under_gaps_and_stalls(dut: Handle) -> None:
    words = [(word, 0, 0) for word in random.Random(0).randbytes(600)]
    driver, monitor = StreamDriver(dut, gaps=0.3), StreamMonitor(dut, stalls=0.3)
    for word in words:
        await driver.send(word)
    await ClockCycles(dut.clk, 1000)
    assert monitor.transfers == words


@cell_test
async def fifo_holds_one_more_than_its_depth_until_reset(dut: Handle) -> None:
    depth, driver = int(dut.DEPTH.value), StreamDriver(dut)
    for held in range(1, depth + 2):
        await driver.send((held, 0, 0))
        await ClockCycles(dut.clk, 3)
        assert (read(dut.level), read(dut.full)) == (held - 1, held > depth)
        assert (read(dut.m_axis_tvalid), read(dut.m_axis_tdata)) == (1, 1)
        assert read(dut.s_axis_tready) == (held <= depth)
    await reset(dut)
    await ClockCycles(dut.clk, 3)
    assert (read(dut.level), read(dut.full), read(dut.m_axis_tvalid)) == (0, 0, 0)


@cell_test
async def fifo_moves_a_word_every_two_cycles(dut: Handle) -> None:
    driver, monitor = StreamDriver(dut), StreamMonitor(dut)
    driver.extend(Transfers.of(range(100)))
    await ClockCycles(dut.clk, 2 * 100 + 4)
    assert len(monitor.transfers) == 100


async def merge(dut: Handle, messages: list[list[bytes]], gaps: float) -> list[bytes]:
    """Offer each port's messages, and return those that come out."""
    rng, edge = random.Random(0), RisingEdge(dut.clk)
    monitor = StreamMonitor(dut, "merged", stalls=0.2)
    queues = [
        deque((byte, n == len(message)) for message in port for n, byte in enumerate(message, 1))
        for port in messages
    ]
    offered: list[tuple[int, bool] | None] = [None] * len(queues)
    for _ in range(20_000):
        for port, queue in enumerate(queues):
            if offered[port] is None and queue and rng.random() >= gaps:
                offered[port] = queue.popleft()
        if not any(queues) and not any(offered):
            break
        high_first = offered[::-1]
        dut.ports_tvalid.value = "".join("1" if word else "0" for word in high_first)
        dut.ports_tlast.value = "".join(f"{word[1]:b}" if word else "X" for word in high_first)
        dut.ports_tdata.value = "".join(
            f"{word[0]:08b}" if word else "X" * 8 for word in high_first
        )
        await edge
        ready = read(dut.ports_tready)
        offered = [None if ready >> port & 1 else word for port, word in enumerate(offered)]
    dut.ports_tvalid.value = 0
    await edge
    monitor.kill()
    data = bytes(monitor.data)
    ends = [n for n, word in enumerate(monitor.transfers, 1) if word[2]]
    return [data[first:end] for first, end in zip([0, *ends], ends, strict=False)]


def port_messages(dut: Handle) -> list[list[bytes]]:
    """Twenty for each port, which the first byte names."""
    rng = random.Random(1)
    ports = range(int(dut.PORTS.value))
    return [[bytes([p]) + rng.randbytes(rng.randrange(5)) for _ in range(20)] for p in ports]


@cell_test
async def arbiter_never_splits_a_message(dut: Handle) -> None:
    messages = port_messages(dut)
    merged = await merge(dut, messages, gaps=0.8)
    assert sorted(merged, key=lambda message: message[0]) == [m for port in messages for m in port]


@cell_test
async def arbiter_serves_busy_ports_in_turn_after_a_reset_in_mid_message(dut: Handle) -> None:
    dut.merged_tready.value, dut.ports_tlast.value, dut.ports_tvalid.value = 1, 0, 1
    await ClockCycles(dut.clk, 3)
    dut.ports_tvalid.value = 0
    await reset(dut)
    messages = port_messages(dut)
    merged = await merge(dut, messages, gaps=0)
    assert merged == [message for turn in zip(*messages, strict=True) for message in turn]


@cocotb.test()
async def saturate_matches_its_model_around_every_power_of_two(dut: Handle) -> None:
    top = 1 << (len(dut.wide) - 1)
    corners = [sign << bit for sign in (-1, 1) for bit in range(len(dut.wide))]
    values = np.unique(np.clip(np.add.outer(corners, np.arange(-32, 33)), -top, top - 1))
    for value, wanted in zip(values, saturate(values, len(dut.narrow)), strict=True):
        dut.wide.value = LogicArray.from_signed(int(value), len(dut.wide))
        await Timer(1, "ns")
        assert read(dut.narrow, signed=True) == wanted, value


@cell_test
async def crc_is_zlibs_and_knows_an_intact_message(dut: Handle) -> None:
    edge = RisingEdge(dut.clk)
    for message in (b"", b"123456789", random.Random(0).randbytes(100)):
        dut.clear.value, dut.enable.value = 1, 1
        await edge
        dut.clear.value = 0
        checked = message + zlib.crc32(message).to_bytes(4, "little")
        for count, byte in enumerate(checked, 1):
            dut.data.value = byte
            for enable in (1, 0):
                dut.enable.value = enable
                await edge
            assert read(dut.crc) == zlib.crc32(checked[:count])
            assert read(dut.intact) == (count == len(checked))
