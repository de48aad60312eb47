"""cocotb tests that use the registers of a one-lead lossy `ecg_compress` while it runs."""

from cocotb.triggers import ClockCycles

from cardiocore.models.arrays import Ints
from cardiocore.models.compress import model
from cardiocore.models.compress.loading import BUSY, DESCRIPTOR, QUALITY, coder_writes
from cardiocore.models.link.packets import FLAG, frame
from cardiocore.tb.compress.signals import full_scale
from cardiocore.tb.harness.control import Apb, Handle, after_reset
from cardiocore.tb.harness.drivers import StreamDriver, StreamMonitor

_SETTLE_CYCLES = 1500


async def _send(driver: StreamDriver, samples: Ints, *, ends: bool) -> None:
    for index, sample in enumerate(samples[:, 0], 1):
        await driver.send((sample, 0, int(ends and index == len(samples))))


@after_reset(timeout_ms=2)
async def quality_applies_from_the_next_packet(dut: Handle) -> None:
    samples, pause = full_scale(240, 1) // 64, 60
    bus, driver, monitor = Apb(dut), StreamDriver(dut), StreamMonitor(dut)
    await bus.write(*QUALITY.write(63))
    await _send(driver, samples[:pause], ends=False)
    await ClockCycles(dut.clk, _SETTLE_CYCLES)
    # No packet holds the link while it waits for samples.
    assert bytes(monitor.data).count(FLAG) % 2 == 0
    assert await bus.read(BUSY.address) == 1

    await bus.write(*QUALITY.write(5))
    await _send(driver, samples[pause:], ends=True)
    while await bus.read(BUSY.address):
        await ClockCycles(dut.clk, 200)
    await ClockCycles(dut.clk, 20)
    expected = model.encode(samples, quality=lambda first: 63 if first <= pause else 5)
    assert expected != model.encode(samples, quality=63)
    assert bytes(monitor.data) == frame(expected)


@after_reset(timeout_ms=2)
async def bus_and_sender_share_the_longest_descriptor(dut: Handle) -> None:
    descriptor = bytes((7 * index + index // 256) % 256 for index in range(511))
    bus = Apb(dut)
    await bus.write_all(coder_writes(descriptor, {}))
    for unmapped in (0x00C, 0x001, 0x400, 0x7FC, 0x802):
        await bus.write(unmapped, 0xFFFF)
        assert await bus.read(unmapped) == 0

    samples = full_scale(4, 1)
    monitor = StreamMonitor(dut, stalls=0.5)
    await _send(StreamDriver(dut), samples[:1], ends=False)
    index = 0
    while bytes(monitor.data).count(FLAG) < 2:
        index = (index + 37) % len(descriptor)
        assert await bus.read(DESCRIPTOR.write(0, index)[0]) == descriptor[index]
    assert bytes(monitor.data) == frame(model.encode(samples, descriptor=descriptor)[:1])
