"""The cocotb side of a bulk run: configure the core, then wake once a block until it is quiet."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import cocotb
from cocotb.triggers import ReadWrite

from cardiocore.models.errors import RtlError
from cardiocore.tb.harness import mailbox
from cardiocore.tb.harness.control import Apb, Handle, most_beats_per_input, read, reset

_SPARE_BEATS = 1 << 16


def _count(dut: Handle, port: str) -> int:
    return read(getattr(dut, f"{port}_count"))


def _check_outputs(dut: Handle, outputs: Iterable[str], taken: int) -> None:
    for port in outputs:
        if read(getattr(dut, f"{port}_fault")):
            raise RtlError(f"{port} drove X, or changed a beat before it was taken")
        most = most_beats_per_input(spreads=hasattr(dut, f"{port}_pulses"))
        if _count(dut, port) > most * taken + _SPARE_BEATS:
            raise RtlError(f"{port} does not stop: {_count(dut, port)} beats out for {taken} in")


async def _stream(dut: Handle, given: dict[str, Any], sinks_wake: int, cut: int = 0) -> None:
    """Reset, configure and stream: to the end, or for `cut` cycles."""
    await reset(dut)
    for address, value in given["writes"]:
        await Apb(dut).write(address, value)
    # Each port comes with the beats expected on it, or 0 if that is not known.
    inputs, outputs = given["inputs"], given["outputs"]
    wanted, done = inputs | outputs, 0
    dut.sinks_wake.value, dut.cut.value, dut.running.value = sinks_wake, cut, 1
    while not done:
        await dut.block.value_change
        await ReadWrite()
        taken = sum(_count(dut, port) for port in inputs)
        _check_outputs(dut, outputs, taken)
        moved = sum(min(_count(dut, port), beats) for port, beats in wanted.items())
        mailbox.report_progress(moved / max(1, sum(wanted.values())))
        done = read(dut.done)
    dut.running.value = 0
    for port, beats in inputs.items():
        if not cut and _count(dut, port) < beats:
            raise RtlError(f"the core hangs: {port} took {_count(dut, port)} of {beats} beats")


async def _check_registers_reset(dut: Handle, changes: list[tuple[str, int, int]]) -> None:
    bus = Apb(dut)

    async def after_reset(name: str, address: int) -> int:
        try:
            return await bus.read(address)
        except RtlError as error:
            raise RtlError(f"after a reset, reading {name}: {error}") from None

    await reset(dut)
    first = [await after_reset(name, address) for name, address, _ in changes]
    for _, address, value in changes:
        await bus.write(address, value)
    await reset(dut)
    for (name, address, _), value in zip(changes, first, strict=True):
        if (found := await after_reset(name, address)) != value:
            raise RtlError(f"{name} reads {value:#x} after one reset, and {found:#x} after another")


@cocotb.test()
async def stream_in_bulk(dut: Handle) -> None:
    given = mailbox.arguments()
    bus = Apb(dut)
    try:
        if given["changes"]:
            await _check_registers_reset(dut, given["changes"])
        for number, interruption in enumerate(given["resets"] or [None]):
            if interruption:
                cycle, jammed = interruption
                await _stream(dut, given, sinks_wake=cycle if jammed else 0, cut=cycle)
            await _stream(dut, given, given["sinks_wake"])
            for port in given["outputs"]:
                Path(f"{port}.out").rename(f"{port}.{number}.out")
        mailbox.reply(cycles=read(dut.cycles), reads=[await bus.read(a) for a in given["reads"]])
    except RtlError as error:
        mailbox.reply(error=str(error))
