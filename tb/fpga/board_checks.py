"""cocotb tests of a board, from a host that keeps its own time at 115200 baud."""

import cocotb
import numpy as np
from cocotb.triggers import FallingEdge, Timer

from cardiocore.models.link.commands import read_messages, read_replies, write_messages
from cardiocore.models.link.packets import Message, PacketType, deframe, frame
from cardiocore.models.link.samples import sample_messages
from cardiocore.models.preproc.baseline.model import remove_baseline
from cardiocore.models.preproc.notch.model import cancel_hum
from cardiocore.models.soc.receive import receive
from cardiocore.models.soc.registers import FROM_UART, LEAD_COUNT
from cardiocore.tb.harness.control import Handle, read
from cardiocore.tb.harness.serial_drivers import frame_bits

BIT_NS = round(1e9 / 115_200)
# As in bench_ulx3s.v.
_LEVELS = 2
_PATIENCE_BYTES = 400


class Host:
    def __init__(self, dut: Handle) -> None:
        self.heard = bytearray()
        self._dut = dut
        cocotb.start_soon(self._listen())

    async def _listen(self) -> None:
        while True:
            await FallingEdge(self._dut.tx)
            bits = []
            for wait_ns in (BIT_NS // 2, *[BIT_NS] * 9):
                await Timer(wait_ns, "ns")
                bits.append(read(self._dut.tx))
            byte = sum(bit << index for index, bit in enumerate(bits[1:9]))
            assert bits == frame_bits(byte, "none")
            self.heard.append(byte)

    async def exchange(self, messages: list[Message], last: PacketType) -> bytes:
        """Send, and give all that comes back up to a packet of type `last`."""
        self.heard.clear()
        for byte in frame(messages):
            for level in frame_bits(byte, "none"):
                self._dut.rx.value = level
                await Timer(BIT_NS, "ns")
        for _ in range(_PATIENCE_BYTES):
            await Timer(10 * BIT_NS, "ns")
            if any(packet.type == last for packet in deframe(bytes(self.heard)).packets):
                return bytes(self.heard)
        raise AssertionError(f"no {last.name} packet came, only {self.heard.hex()}")


@cocotb.test()
async def a_host_sends_a_recording_and_the_button_resets(dut: Handle) -> None:
    dut.rx.value, dut.button.value = 1, 0
    await Timer(1, "ns")
    assert (read(dut.tx), read(dut.led)) == (1, 0)
    host = Host(dut)
    await Timer(BIT_NS, "ns")
    assert read(dut.led) == 1

    samples = np.random.default_rng(0).integers(-2000, 2000, (12, 3))
    messages = [*write_messages([FROM_UART.write(1)]), *sample_messages(samples)]
    received = receive(await host.exchange(messages, PacketType.END))
    assert received.reception.problems() == []
    cleaned = remove_baseline(cancel_hum(samples), "sym4", _LEVELS)
    assert np.array_equal(received.recordings[0].samples, cleaned)

    for pressed in (1, 0):
        dut.button.value = pressed
        await Timer(BIT_NS, "ns")
        assert read(dut.led) != pressed
    asked = [LEAD_COUNT.address, FROM_UART.address]
    heard = await host.exchange(read_messages(asked), PacketType.REGISTER_REPLY)
    (reply,) = read_replies(deframe(heard).packets)
    assert reply.values == ((LEAD_COUNT.address, 3), (FROM_UART.address, 0))
