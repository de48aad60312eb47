"""The wires of a core's top module, as its description implies them."""

from collections.abc import Iterable
from dataclasses import dataclass

from cardiocore.models.core import Core
from cardiocore.models.streams import MAIN_CLOCK, AdcPins, IqPins, Port, SerialPin, Stream

_BUS_BITS = 16


@dataclass(frozen=True)
class Wire:
    """An output means something only while `valid`, a Verilog expression, holds."""

    name: str
    bits: int
    is_input: bool
    valid: str = "1'b1"
    clock: str = MAIN_CLOCK


def _port_wires(port: Port, is_input: bool) -> list[Wire]:
    if isinstance(port, SerialPin):
        return [Wire(port.name, 1, is_input)]
    if isinstance(port, AdcPins):
        return [Wire(f"{port.name}_{pin}", bits, inward) for pin, bits, inward in port.PINS]
    if isinstance(port, IqPins):
        valid = f"{port.name}_valid"
        arms = [Wire(f"{port.name}_{arm}", port.bits, False, valid, port.clock) for arm in "iq"]
        return [*arms, Wire(valid, 1, False, clock=port.clock), Wire(port.request, 1, False)]
    payload = {"tdata": port.bits, "tid": port.id_bits, "tlast": int(port.last)}
    valid = f"{port.name}_tvalid"
    wires = [Wire(f"{port.name}_{n}", bits, is_input, valid) for n, bits in payload.items() if bits]
    wires += [Wire(valid, 1, is_input), Wire(f"{port.name}_tready", 1, not is_input)]
    return [] if port.path else wires


def pin_wires(inputs: Iterable[Port]) -> list[Wire]:
    """Those of a core's inputs that are not streams."""
    pins = [port for port in inputs if not isinstance(port, Stream)]
    return [wire for port in pins for wire in _port_wires(port, True)]


def core_wires(core: Core) -> list[Wire]:
    """All but the clocks."""
    bus = [
        *(Wire(name, 1, True) for name in ("psel", "penable", "pwrite")),
        Wire("paddr", core.address_bits, True),
        Wire("pwdata", _BUS_BITS, True),
        Wire("prdata", _BUS_BITS, False, "psel && penable && pready && !pwrite"),
        Wire("pready", 1, False, "psel && penable"),
    ]
    return [
        Wire("rst", 1, True),
        *(wire for port in core.inputs for wire in _port_wires(port, True)),
        *(wire for port in core.outputs for wire in _port_wires(port, False)),
        *(bus if core.registers else []),
    ]
