"""Drives a core with cocotbext-axi and cocotbext-uart alone: none of our drivers or monitors."""

import random
from itertools import cycle
from types import SimpleNamespace

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotbext.axi import (
    ApbBus,
    ApbMaster,
    AxiStreamBus,
    AxiStreamFrame,
    AxiStreamSink,
    AxiStreamSource,
)
from cocotbext.uart import UartSink, UartSource

from cardiocore.tb.harness import mailbox

PERIOD_NS = 10


class Apb3Bus(ApbBus):
    """`pstrb` came with APB4."""

    _signals = [name for name in ApbBus._signals if name != "pstrb"]  # noqa: RUF012


def stream(kind, dut, name):
    end = kind(AxiStreamBus.from_prefix(dut, name), dut.clk, dut.rst, byte_lanes=1)
    runs = ([random.random() < 0.4] * random.choice((1, 1, 2, 40)) for _ in range(200))
    end.set_pause_generator(cycle([paused for run in runs for paused in run]))
    return end


@cocotb.test(timeout_time=5, timeout_unit="ms")
async def stream_with_pauses(dut):
    plan, reply = mailbox.arguments(), {"m_axis": [], "registers": []}
    dut.rst.value = 1
    Clock(dut.clk, PERIOD_NS, "ns").start(start_high=False)
    await ClockCycles(dut.clk, 2)
    source, sink = stream(AxiStreamSource, dut, "s_axis"), stream(AxiStreamSink, dut, "m_axis")
    if plan["writes"]:
        bus = ApbMaster(Apb3Bus.from_entity(dut), dut.clk, dut.rst)
        bus.bus.pstrb = SimpleNamespace()  # the master drives it even where there is none
    if "rx" in plan:
        sender, receiver = UartSource(dut.rx, plan["baud"]), UartSink(dut.tx, plan["baud"])
    await ClockCycles(dut.clk, 1)
    dut.rst.value = 0

    for address, value in plan["writes"]:
        await bus.write(address, value.to_bytes(bus.byte_lanes, "little"))
    for address in plan["reads"]:
        reply["registers"].append(int.from_bytes(await bus.read(address, bus.byte_lanes), "little"))
    for data, ids in plan["recordings"]:
        await source.send(AxiStreamFrame(data, tid=ids))
    if "rx" in plan:
        await sender.write(plan["rx"])
        while receiver.count() < len(plan["rx"]):
            await ClockCycles(dut.clk, 100)
    while sink.queue_occupancy_bytes < plan["due"]:
        await ClockCycles(dut.clk, 100)
    await source.wait()
    await ClockCycles(dut.clk, 500)

    assert sink.idle(), "a frame was begun after the last that is due"
    while not sink.empty():
        frame = sink.recv_nowait(compact=False)
        reply["m_axis"].append([list(frame.tdata), frame.tid or [0] * len(frame)])
    mailbox.reply(**reply, tx=list(receiver.read_nowait()) if "rx" in plan else None)
