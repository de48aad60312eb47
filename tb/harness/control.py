"""Clock, reset and the register bus, from inside the simulator."""

from collections.abc import Awaitable, Callable, Iterable, Sequence
from functools import wraps
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import RisingEdge

from cardiocore.models.errors import RtlError
from cardiocore.tb.harness.mailbox import CLOCK_PERIOD_NS

# A cocotb handle: its attributes are whatever the design declares.
Handle = Any
_Check = Callable[[Handle], Awaitable[None]]

_LOW_AT_REST = ("psel", "penable", "s_axis_tvalid", "m_axis_tready", "adc_run")
_IDLE_LEVELS = {**dict.fromkeys(_LOW_AT_REST, 0), "rx": 1}
_LONGEST_WAIT_CYCLES = 20_000


def most_transfers_per_input(*, spreads: bool) -> int:
    """More output than this means a core that will never stop. A radio `spreads` each bit."""
    return 1024 if spreads else 64


def read(signal: Handle, *, signed: bool = False) -> int:
    """A signal's value. X or Z is a failure."""
    bits = str(signal.value)
    try:
        value = int(bits, 2)
    except ValueError:
        raise RtlError(f"{signal._name} is {bits}") from None
    return value - (1 << len(bits)) if signed and bits[0] == "1" else value


async def reset(dut: Handle) -> None:
    """One cycle of reset, which must be enough."""
    dut.rst.value = 1
    await RisingEdge(dut.clk)
    dut.rst.value = 0


async def start(dut: Handle) -> None:
    """Put the usual inputs at rest, start the clock, and reset."""
    for name, level in _IDLE_LEVELS.items():
        if hasattr(dut, name):
            getattr(dut, name).value = level
    dut.rst.value = 1
    Clock(dut.clk, CLOCK_PERIOD_NS, "ns", impl="gpi").start(start_high=False)
    await reset(dut)


def after_reset(
    bench: type | None = None, *, low: Sequence[str] = (), timeout_ms: int | None = None
) -> Callable[[_Check], object]:
    """A `cocotb.test` that runs after `start`, with the inputs `low` at 0, on `bench(dut)`."""

    def decorate(check: _Check) -> object:
        @wraps(check)
        async def test(dut: Handle) -> None:
            for name in low:
                getattr(dut, name).value = 0
            await start(dut)
            await check(bench(dut) if bench else dut)

        return cocotb.test(timeout_time=timeout_ms, timeout_unit="ms")(test)

    return decorate


class Apb:
    """An APB master."""

    def __init__(self, dut: Handle) -> None:
        self._dut = dut

    async def write(self, address: int, value: int) -> None:
        await self._access(address, value)

    async def write_all(self, writes: Iterable[tuple[int, int]]) -> None:
        for address, value in writes:
            await self._access(address, value)

    async def read(self, address: int) -> int:
        return await self._access(address, None)

    async def write_to_another(self, address: int, value: int) -> None:
        """As this core sees a write to a neighbour on the bus, which shares all but `psel`."""
        dut = self._dut
        dut.paddr.value, dut.pwrite.value, dut.pwdata.value = address, 1, value
        for enabled in (0, 1):
            dut.penable.value = enabled
            await RisingEdge(dut.clk)
        dut.penable.value = 0

    async def _access(self, address: int, value: int | None) -> int:
        dut, edge = self._dut, RisingEdge(self._dut.clk)
        dut.psel.value, dut.penable.value, dut.paddr.value = 1, 0, address
        dut.pwrite.value, dut.pwdata.value = int(value is not None), value or 0
        await edge
        dut.penable.value = 1
        for _ in range(_LONGEST_WAIT_CYCLES):
            await edge
            if read(dut.pready):
                dut.psel.value = dut.penable.value = 0
                return read(dut.prdata) if value is None else value
        raise RtlError(f"the access to register {address:#x} never finished")
