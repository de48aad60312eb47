"""Puts a flip-flop in place of each pin of a mapped core.

A core may have more port bits than a package has pins, and in use its ports meet logic, not pads.
So its inputs come from one shift register, and each output ends in a flip-flop: the paths through
the ports then count toward Fmax. This follows synthesis, so that nothing is optimised away.
"""

from collections.abc import Iterator
from itertools import count

from cardiocore.fpga.families import FlipFlop
from cardiocore.fpga.synthesis import Module
from cardiocore.models.errors import InputError
from cardiocore.models.streams import MAIN_CLOCK

SERIAL_PIN = "port_registers_in"
_CLOCK_PINS = {"CLK", "CLKA", "CLKB", "CLKR", "CLKW", "CLOCK", "RCLK", "WCK", "WCLK"}

# A net's number, or a constant such as "0".
Bit = int | str


def _clocks(module: Module) -> set[str]:
    clocked = {
        bit
        for cell in module["cells"].values()
        for pin, bits in cell["connections"].items()
        if pin in _CLOCK_PINS or (pin == "C" and cell["type"].startswith("SB_DFF"))
        for bit in bits
    }
    return {MAIN_CLOCK} | {
        name
        for name, port in module["ports"].items()
        if port["direction"] == "input" and not clocked.isdisjoint(port["bits"])
    }


def _new_nets(module: Module) -> Iterator[int]:
    bits = (bit for net in module["netnames"].values() for bit in net["bits"])
    return count(max(bit for bit in bits if isinstance(bit, int)) + 1)


def with_port_registers(module: Module, flip_flop: FlipFlop) -> Module:
    """The only pins left are the clocks, any `inout`, and the shift register's input."""
    if MAIN_CLOCK not in module["ports"]:
        raise InputError(f"the top module has no port {MAIN_CLOCK}")
    clocks, nets = _clocks(module), _new_nets(module)
    cells = dict(module["cells"])

    def register(name: str, source: Bit, target: Bit) -> None:
        cells[f"port_register.{name}"] = {
            "type": flip_flop.cell,
            "parameters": dict(flip_flop.parameters),
            "port_directions": {flip_flop.clock: "input", flip_flop.data: "input", "Q": "output"},
            "connections": {
                flip_flop.clock: module["ports"][MAIN_CLOCK]["bits"],
                flip_flop.data: [source],
                "Q": [target],
            },
        }

    previous: Bit = next(nets)
    pins = {SERIAL_PIN: {"direction": "input", "bits": [previous]}}
    for name, port in module["ports"].items():
        if name in clocks or port["direction"] == "inout":
            pins[name] = port
            continue
        for index, bit in enumerate(port["bits"]):
            if port["direction"] == "input":
                register(f"{name}[{index}]", previous, bit)
                previous = bit
            elif isinstance(bit, int):
                register(f"{name}[{index}]", bit, next(nets))
    return {**module, "ports": pins, "cells": cells}
