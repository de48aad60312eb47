"""The cocotb side of a bulk run: configure the core, then look once a block until it is quiet."""

import faulthandler
from contextlib import suppress
from pathlib import Path

import cocotb
from cocotb.triggers import ReadWrite

from cardiocore.models.errors import RtlError
from cardiocore.tb.harness import mailbox
from cardiocore.tb.harness.control import Apb, Handle, most_transfers_per_input, read, reset

_SPARE_TRANSFERS = 1 << 16
_GIVEN = mailbox.arguments()


class _BrokenRuleError(Exception):
    """Its arguments are the port, the rule, the cycle and the values."""


def _keep_watch() -> None:
    """Ends the process unless it is called again in time, even if the simulator never returns."""
    if seconds := _GIVEN["patience_s"]:
        faulthandler.dump_traceback_later(seconds, exit=True)


def _count(dut: Handle, port: str) -> int:
    return read(getattr(dut, f"{port}_count"))


async def _access(dut: Handle, address: int, value: int | None = None, what: str = "") -> int:
    """A read, or a write of `value`."""
    _keep_watch()
    await ReadWrite()
    bus, begun = Apb(dut), read(dut.cycle)
    try:
        if value is None:
            return await bus.read(address)
        await bus.write(address, value)
        return value
    except RtlError as error:
        access = "reading" if value is None else f"writing {value:#x} to"
        access = f"{access} {what or f'register {address:#x}'}"
        if str(dut.pready.value) == "0":
            waited = f"{access} never finished in {read(dut.cycle) - begun} cycles"
            raise _BrokenRuleError("APB", "withheld pready", begun + 1, waited) from None
        raise _BrokenRuleError("APB", "drove X", read(dut.cycle), f"{access}: {error}") from None


def _check_endless(dut: Handle, port: str, taken: int) -> None:
    most = most_transfers_per_input(spreads=hasattr(dut, f"{port}_pulses"))
    if (count := _count(dut, port)) > most * taken + _SPARE_TRANSFERS:
        values = f"{count} transfers out for {taken} in"
        raise _BrokenRuleError(port, "does not stop", read(dut.cycle) - 1, values)


def _check_taken(dut: Handle, port: str, offered: int) -> None:
    if (count := _count(dut, port)) < offered:
        quiet = read(dut.now) - read(dut.cycles)
        values = f"it took {count} of {offered} transfers, then no port moved for {quiet} cycles"
        if hasattr(dut, f"{port}_tready"):
            values += f", with tvalid 1 and tready {getattr(dut, f'{port}_tready').value}"
        raise _BrokenRuleError(port, "hangs", read(dut.cycle) - quiet, values)


async def _stream(dut: Handle, sinks_start: int, cut: int = 0) -> None:
    """Reset, configure and stream: to the end, or for `cut` cycles."""
    await reset(dut)
    for address, value in _GIVEN["writes"]:
        await _access(dut, address, value)
    # Each port comes with the transfers expected on it, or 0 if that is not known.
    inputs, outputs = _GIVEN["inputs"], _GIVEN["outputs"]
    wanted, done = inputs | outputs, 0
    dut.sinks_wake.value, dut.cut.value, dut.running.value = sinks_start, cut, 1
    while not done:
        _keep_watch()
        await dut.block.value_change
        await ReadWrite()
        if any(Path().glob("*.fault")):
            raise _BrokenRuleError
        if any(read(getattr(dut, name)) >= least for name, least in _GIVEN["until"].items()):
            return
        for port in outputs:
            _check_endless(dut, port, sum(_count(dut, port) for port in inputs))
        moved = sum(min(_count(dut, port), count) for port, count in wanted.items())
        mailbox.report_progress(moved / max(1, sum(wanted.values())))
        done = read(dut.done)
    dut.running.value = 0
    for port, offered in {} if cut else inputs.items():
        _check_taken(dut, port, offered)


async def _check_registers_reset(dut: Handle, changes: list[tuple[str, int, int]]) -> None:
    await reset(dut)
    first = [await _access(dut, at, what=f"{name} after a reset") for name, at, _ in changes]
    for _, address, value in changes:
        await _access(dut, address, value)
    await reset(dut)
    for (name, address, _), value in zip(changes, first, strict=True):
        if (found := await _access(dut, address, what=f"{name} after a reset")) != value:
            values = f"{name} reads {value:#x} after one reset, and {found:#x} after another"
            raise _BrokenRuleError("APB", "kept a value through reset", read(dut.cycle), values)


@cocotb.test()
async def stream_in_bulk(dut: Handle) -> None:
    spans = []
    _keep_watch()
    try:
        if _GIVEN["changes"]:
            await _check_registers_reset(dut, _GIVEN["changes"])
        for number, interruption in enumerate(_GIVEN["resets"] or [None]):
            if interruption:
                cycle, jammed = interruption
                await _stream(dut, sinks_start=cycle if jammed else 0, cut=cycle)
            await _stream(dut, _GIVEN["sinks_start"])
            start = read(dut.cycle) - read(dut.now)
            spans.append((start, start + read(dut.cycles)))
            for port in _GIVEN["outputs"]:
                Path(f"{port}.out").rename(f"{port}.{number}.out")
                with suppress(FileNotFoundError):
                    Path(f"{port}.cycles").rename(f"{port}.{number}.cycles")
        mailbox.reply(spans=spans, reads=[await _access(dut, at) for at in _GIVEN["reads"]])
    except _BrokenRuleError as error:
        mailbox.reply(error=error.args)
