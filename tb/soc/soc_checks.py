"""cocotb tests of `soc` that need its register port and its UART at once."""

from cocotb.triggers import ClockCycles

from cardiocore.models.link.commands import read_messages, read_replies, write_messages
from cardiocore.models.link.packets import deframe, frame
from cardiocore.models.soc.registers import REGISTERS
from cardiocore.tb.harness.control import Apb, Handle, after_reset
from cardiocore.tb.harness.serial_drivers import SerialDriver, SerialMonitor

_BY_NAME = {register.name: register for register in REGISTERS}
_BYTE_CYCLES = 80


@after_reset()
async def neither_master_disturbs_the_other(dut: Handle) -> None:
    far_writes = [_BY_NAME["DESCRIPTOR"].write(17 * index, index) for index in range(6)]
    wire = frame([*write_messages(far_writes), *read_messages(a for a, _ in far_writes)])
    driver, monitor = SerialDriver(dut, "rx", 8, "none"), SerialMonitor(dut, "tx", 8, "none")
    for byte in wire:
        driver.append((byte, 0, 0))

    bus, near, value = Apb(dut), _BY_NAME["THRESHOLD"].address, 0
    while driver.sent < len(wire) or len(monitor.transfers) < 40:
        value += 1
        await bus.write(near, value)
        assert await bus.read(near) == value
        assert value < 5000, "the link never got the bus"
    await ClockCycles(dut.clk, 30 * _BYTE_CYCLES)

    packets = deframe(bytes(byte for byte, _, _ in monitor.transfers)).packets
    assert read_replies(packets)[-1].values == tuple(far_writes)
