"""The far end of a core's I and Q pins in per-cycle mode: their oscillator, and a monitor."""

from cocotb.clock import Clock
from cocotb.triggers import RisingEdge
from cocotb_bus.monitors import Monitor

from cardiocore.models.streams import IqPins
from cardiocore.tb.harness.control import Handle, read
from cardiocore.tb.harness.drivers import Transfer

# The shortest that the simulators can make, which is five pulses in a cycle of clk.
_PERIOD_NS = 2


async def oscillate(dut: Handle, pins: IqPins) -> None:
    """For ever, but only while the core asks for it."""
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
