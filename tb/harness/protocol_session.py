"""The cocotb side of the per-cycle mode: drivers, monitors and a scoreboard on a core's ports."""

import random
import time
from functools import reduce
from typing import Any

import cocotb
from cocotb.triggers import ClockCycles, RisingEdge
from cocotb_bus.scoreboard import Scoreboard

from cardiocore.models.errors import RtlError
from cardiocore.models.settings import Register
from cardiocore.models.streams import AdcPins, IqPins, Port, SerialPin, Stream
from cardiocore.tb.harness import mailbox
from cardiocore.tb.harness.control import Apb, Handle, most_transfers_per_input, reset, start
from cardiocore.tb.harness.drivers import StreamDriver, StreamMonitor, rows_of, transfers_of
from cardiocore.tb.harness.pin_drivers import AdcDriver, IqMonitor, oscillate
from cardiocore.tb.harness.serial_drivers import SerialDriver, SerialMonitor

Plan = dict[str, Any]
AnyDriver = StreamDriver | SerialDriver | AdcDriver
AnyMonitor = StreamMonitor | SerialMonitor | IqMonitor
_POLL_CYCLES = 64


class Attempt:
    """Everything that is attached to the core between two resets."""

    def __init__(self, dut: Handle, plan: Plan, seed: int) -> None:
        self._dut, self._plan = dut, plan
        self.drivers = [self._driver(port, seed) for port in plan["inputs"]]
        self.monitors = {port.name: self._monitor(port, seed) for port in plan["outputs"]}
        self.offered = sum(map(len, plan["offered"].values()))
        scoreboard = Scoreboard(dut)
        for name, transfers in plan["expected"].items():
            scoreboard.add_interface(self.monitors[name], rows_of(transfers))

    def _driver(self, port: Port, seed: int) -> AnyDriver:
        driver: AnyDriver
        if isinstance(port, SerialPin):
            driver = SerialDriver(self._dut, port.name, **self._plan["line"])
        elif isinstance(port, AdcPins):
            driver = AdcDriver(self._dut, port.name)
        else:
            driver = StreamDriver(self._dut, port.name, gaps=self._plan["gaps"], seed=seed)
        for transfer in rows_of(self._plan["offered"][port.name]):
            driver.append(transfer)
        return driver

    def _monitor(self, port: Stream | SerialPin | IqPins, seed: int) -> AnyMonitor:
        if isinstance(port, IqPins):
            return IqMonitor(self._dut, port)
        if isinstance(port, SerialPin):
            line = self._plan["line"]
            return SerialMonitor(self._dut, port.name, line["clocks_per_bit"], line["parity"])
        *instances, prefix = (port.path or port.name).split(".")
        owner, stalls = reduce(getattr, instances, self._dut), self._plan["stalls"]
        return StreamMonitor(
            owner, prefix, signed=port.signed, stalls=stalls, seed=seed, passive=bool(port.path)
        )

    @property
    def taken(self) -> int:
        return sum(driver.sent for driver in self.drivers)

    def _patience(self) -> int:
        complete = self.taken == self.offered and all(
            len(self.monitors[name].transfers) >= count
            for name, count in self._plan["wanted"].items()
        )
        return self._plan["last_wait_cycles" if complete else "quiet_cycles"]

    async def run(self, until_taken: int | None = None) -> int:
        """Run until so many transfers went in, or the core is quiet. Returns those cycles."""
        cycles = last_move = moved = 0
        step = _POLL_CYCLES if until_taken is None else 1
        most = most_transfers_per_input(spreads=bool(self._plan["iq_pins"]))
        while cycles - last_move < self._patience():
            if until_taken is not None and self.taken >= until_taken:
                break
            await ClockCycles(self._dut.clk, step)
            cycles += step
            received = sum(len(monitor.transfers) for monitor in self.monitors.values())
            if received > most * (self.taken + 64):
                raise RtlError(f"the output does not stop: {received} transfers for {self.taken}")
            if self.taken + received != moved:
                moved, last_move = self.taken + received, cycles
        return last_move


async def _configured_attempt(dut: Handle, plan: Plan, seed: int) -> Attempt:
    for port in plan["outputs"]:
        if isinstance(port, Stream) and not port.path:
            getattr(dut, f"{port.name}_tready").value = 0
    await Apb(dut).write_all(plan["writes"])
    return Attempt(dut, plan, seed)


@cocotb.test()
async def stream_every_cycle(dut: Handle) -> None:
    plan = mailbox.arguments()
    rng = random.Random(plan["seed"])
    await start(dut)
    if plan["iq_pins"]:
        cocotb.start_soon(oscillate(dut, plan["iq_pins"]))
    for transfers in plan["resets_after"]:
        attempt = await _configured_attempt(dut, plan, rng.getrandbits(32))
        await attempt.run(until_taken=transfers)
        await ClockCycles(dut.clk, rng.randint(1, 100))
        for part in (*attempt.drivers, *attempt.monitors.values()):
            part.kill()
        await reset(dut)
    attempt = await _configured_attempt(dut, plan, rng.getrandbits(32))
    started = time.perf_counter()
    cycles = await attempt.run()
    seconds = time.perf_counter() - started
    if attempt.taken < attempt.offered:
        raise RtlError(f"the core hangs: it took {attempt.taken} of {attempt.offered} transfers")
    outputs = {name: transfers_of(monitor.transfers) for name, monitor in attempt.monitors.items()}
    mailbox.reply(cycles=cycles, sim_seconds=seconds, outputs=outputs)


@cocotb.test()
async def registers_match_the_description(dut: Handle) -> None:
    bus, rng = Apb(dut), random.Random(0)
    words = [(r, index) for r in mailbox.arguments()["registers"] for index in range(r.count)]
    patterns = [
        (r, index, (r.allowed[0], r.allowed[-1], rng.choice(r.allowed)))
        for r, index in words
        if r.access == "rw"
    ]

    async def expect(register: Register, index: int, value: int, when: str) -> None:
        address, word = register.write(value, index)
        found = await bus.read(address)
        # A signed register may read back with or without its sign extended.
        if register.signed:
            found %= 1 << register.bits
        if found != word:
            name = register.name if register.count == 1 else f"{register.name}[{index}]"
            raise RtlError(f"{name} reads {found:#x} {when}, not {word:#x}")

    await start(dut)
    for _ in ("from power-up", "after the writes"):
        await RisingEdge(dut.clk)
        for register, index in words:
            if register.reset is not None and register.access != "wo":
                await expect(register, index, register.reset, "after reset")
        # All are written before any is read, so that two sharing an address show up.
        for turn in range(3):
            await bus.write_all(r.write(values[turn], index) for r, index, values in patterns)
            for register, index, values in patterns:
                await expect(register, index, values[turn], "after a write")
        for register, index, (*_earlier, kept) in patterns:
            await bus.write_to_another(*register.write(~kept, index))
            await expect(register, index, kept, "after a read, and a write to another core")
        await reset(dut)
