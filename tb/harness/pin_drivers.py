"""The far ends of a core's ADC pins and of its I and Q pins, in per-cycle mode."""

from cocotb.clock import Clock
from cocotb.triggers import FallingEdge, RisingEdge
from cocotb.types import Logic
from cocotb_bus.drivers import Driver
from cocotb_bus.monitors import Monitor

from cardiocore.models.errors import RtlError
from cardiocore.models.streams import AdcPins, IqPins, signed
from cardiocore.tb.harness.control import Handle, read
from cardiocore.tb.harness.drivers import Transfer

_START_AND_SINGLE_ENDED = 0b11
_COMMAND_BITS, _RESULT_BITS = 5, 12
# The shortest period that the simulators can make, which is five pulses in a cycle of clk.
_PERIOD_NS = 2


class AdcDriver(Driver):
    """An MCP3204 and its front end, which hold the core to the data sheet.

    Each transfer is one conversion. The pins are looked at between the core's clock edges.
    """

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
        gain = 125 * 2 ** (read(self._pins["gain"]) >> 3 * lead & 7)
        volts = 2.048 + signed(word) * 0.5e-6 * gain
        # The nudge keeps a voltage that lies on a step from rounding below it.
        code = min(max(int(4096 * volts / 4.096 + 1e-6), 0), 4095)
        for bit in f"0{code:0{_RESULT_BITS}b}Z":
            await self._pulse(bit)
        await self._until("cs_n", 1)
        await RisingEdge(self._clock)
        self.sent += 1


async def oscillate(dut: Handle, pins: IqPins) -> None:
    """Runs the clock of the I and Q pins, while the core asks for it."""
    request = getattr(dut, pins.request)
    clock = Clock(getattr(dut, pins.clock), _PERIOD_NS, "ns", impl="gpi")
    while True:
        while str(request.value) != "1":
            await request.value_change
        clock.start(start_high=False)
        await request.falling_edge
        clock.stop()


class IqMonitor(Monitor):
    """Takes samples into `transfers`, as `IqPins` describes but without the times."""

    def __init__(self, dut: Handle, pins: IqPins) -> None:
        super().__init__()
        self.name = pins.name
        self.transfers: list[Transfer] = []
        self._dut, self._pins = dut, pins
        self.add_callback(self.transfers.append)

    def kill(self) -> None:
        self._thread.cancel()

    async def _monitor_recv(self) -> None:
        pins, samples, held = self._pins, 0, 0
        edge = RisingEdge(getattr(self._dut, pins.clock))
        i, q, valid = (getattr(self._dut, f"{pins.name}_{pin}") for pin in ("i", "q", "valid"))
        while True:
            await edge
            sending = read(valid)
            if held == pins.transfer_samples or (held and not sending):
                self._recv((samples, held, int(not sending)))
                samples = held = 0
            if sending:
                samples |= (read(q) << pins.bits | read(i)) << 2 * pins.bits * held
                held += 1
