"""An MCP3204 and its front end as a cocotb-bus driver, which holds the core to the data sheet."""

from cocotb.triggers import FallingEdge, RisingEdge
from cocotb.types import Logic
from cocotb_bus.drivers import Driver

from cardiocore.models.errors import RtlError
from cardiocore.models.streams import AdcPins, signed
from cardiocore.tb.harness.control import Handle, read
from cardiocore.tb.harness.drivers import Transfer

_START_AND_SINGLE_ENDED = 0b11
_COMMAND_BITS, _RESULT_BITS = 5, 12


class AdcDriver(Driver):
    """Each transfer is one conversion. The pins are looked at between the core's clock edges."""

    def __init__(self, dut: Handle, name: str) -> None:
        super().__init__()
        self.sent = 0
        self._clock = dut.clk
        names = ("run", "cs_n", "sclk", "mosi", "miso", "gain", "loose")
        self._pins = {pin: getattr(dut, f"{name}_{pin}") for pin in names}

    def kill(self) -> None:
        self._thread.cancel()
        self._pins["run"].value = 0

    async def _until(self, pin: str, level: int) -> None:
        while read(self._pins[pin]) != level:
            await FallingEdge(self._clock)
            if pin == "sclk" and level and read(self._pins["cs_n"]):
                raise RtlError("the ADC's chip select rose before its conversion was over")

    async def _pulse(self, then: int | str) -> int:
        """One period of sclk: takes mosi as it rises, and moves miso on as it falls."""
        before = read(self._pins["mosi"])
        await self._until("sclk", 1)
        if read(self._pins["mosi"]) != before:
            raise RtlError("mosi changed as sclk rose")
        await self._until("sclk", 0)
        self._pins["miso"].value = Logic(then)
        return before

    async def _driver_send(self, transaction: Transfer, sync: bool = True) -> None:
        word, lead, last = transaction
        self._pins["run"].value = 1
        self._pins["loose"].value = (word >> AdcPins.LOOSE_BIT & 1) << lead
        await self._until("cs_n", 0)
        if read(self._pins["sclk"]):
            raise RtlError("sclk was high as the ADC was selected")
        if last and word >> AdcPins.CLOSES_SET_BIT:
            self._pins["run"].value = 0
        command = 0
        for _ in range(_COMMAND_BITS):
            command = command << 1 | await self._pulse("Z")
        if (command >> 3, command & 3) != (_START_AND_SINGLE_ENDED, lead):
            raise RtlError(f"the ADC got the command {command:05b} when lead {lead} was due")
        volts = 2.048 + signed(word) * 0.5e-6 * 125 * 2 ** (
            read(self._pins["gain"]) >> 3 * lead & 7
        )
        # The nudge keeps a voltage that lies on a step from rounding below it.
        code = min(max(int(4096 * volts / 4.096 + 1e-6), 0), 4095)
        for bit in f"0{code:0{_RESULT_BITS}b}Z":
            await self._pulse(bit)
        await self._until("cs_n", 1)
        await RisingEdge(self._clock)
        self.sent += 1
