"""The far end of a UART line, as a cocotb-bus driver and monitor."""

from cocotb.triggers import RisingEdge
from cocotb_bus.drivers import Driver
from cocotb_bus.monitors import Monitor

from cardiocore.tb.harness.control import Handle, read
from cardiocore.tb.harness.drivers import Transfer


def frame_bits(byte: int, parity: str) -> list[int]:
    """Start bit, data from the least significant bit, parity if any, stop bit."""
    check = [] if parity == "none" else [(byte.bit_count() + (parity == "odd")) % 2]
    return [0, *((byte >> bit) & 1 for bit in range(8)), *check, 1]


class SerialDriver(Driver):
    def __init__(
        self, dut: Handle, name: str, clocks_per_bit: float, parity: str, idle_bits: int = 0
    ) -> None:
        super().__init__()
        self.sent = 0
        self._pin, self._edge = getattr(dut, name), RisingEdge(dut.clk)
        self._clocks_per_bit, self._parity = clocks_per_bit, parity
        self._idle = [1] * idle_bits
        self._clocks_left = 0.0

    def kill(self) -> None:
        self._thread.cancel()
        self._pin.value = 1

    async def _driver_send(self, transaction: Transfer, sync: bool = True) -> None:
        for level in frame_bits(transaction[0], self._parity) + self._idle:
            self._pin.value = level
            self._clocks_left += self._clocks_per_bit
            while self._clocks_left >= 1:
                await self._edge
                self._clocks_left -= 1
        self.sent += 1


class SerialMonitor(Monitor):
    """Takes bytes into `transfers`; a transfer's id is 1 if its frame was bad."""

    def __init__(self, dut: Handle, name: str, clocks_per_bit: float, parity: str) -> None:
        super().__init__()
        self.name = name
        self.transfers: list[Transfer] = []
        self._pin, self._edge = getattr(dut, name), RisingEdge(dut.clk)
        self._clocks_per_bit, self._parity = clocks_per_bit, parity
        self.add_callback(self.transfers.append)

    def kill(self) -> None:
        self._thread.cancel()

    async def _monitor_recv(self) -> None:
        while True:
            await self._edge
            if read(self._pin):
                continue
            bits, clocks = [], 0
            for index in range(len(frame_bits(0, self._parity))):
                while clocks < int((index + 0.5) * self._clocks_per_bit):
                    await self._edge
                    clocks += 1
                bits.append(read(self._pin))
            byte = sum(bit << index for index, bit in enumerate(bits[1:9]))
            self._recv((byte, int(bits != frame_bits(byte, self._parity)), 0))
