"""Reads a Liberty file."""

import gzip
import re
from collections.abc import Sequence
from pathlib import Path
from statistics import mode
from typing import Any

import numpy as np
from liberty.parser import parse_liberty

from cardiocore.asic.cells import Arc, Cell, Energy, FlipFlop, Library, Pin, Table, WireLoad
from cardiocore.models.arrays import Floats
from cardiocore.models.errors import InputError

# A group of liberty-parser's.
Group = Any

LARGEST_BYTES = 200_000_000
_PREFIXES = {"f": 1e-15, "p": 1e-12, "n": 1e-9, "u": 1e-6, "m": 1e-3, "": 1.0}
_LOAD_AXES = ("total_output_net_capacitance", "equal_or_opposite_output_net_capacitance")
_OPAQUE_GROUPS = ("latch", "latch_bank", "ff_bank", "statetable", "memory", "bus", "bundle")


def liberty_text(path: Path) -> str:
    """The file, unzipped, with no byte-order mark and with plain line ends."""
    try:
        with path.open("rb") as file:
            zipped = file.read(2) == b"\x1f\x8b"
        with gzip.open(path) if zipped else path.open("rb") as file:
            content = file.read(LARGEST_BYTES + 1)
    except (OSError, EOFError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"cannot read the Liberty file {path}: {cause}") from None
    if len(content) > LARGEST_BYTES:
        raise InputError(f"{path} is over the limit of {LARGEST_BYTES // 10**6} MB")
    text = content.decode("utf-8-sig", "replace").replace("\r\n", "\n")
    if not re.search(r"\blibrary\s*\(", text):
        raise InputError(f"{path} is not a Liberty (.lib) file: it has no library group")
    return text


def _plain(value: object) -> str:
    return str(value).strip('"').strip()


def _text(group: Group, key: str) -> str | None:
    values = group.get_attributes(key)
    return _plain(values[0]) if values else None


def _number(group: Group, key: str, default: float = 0.0) -> float:
    return float(_text(group, key) or default)


def _numbers(rows: Sequence[object]) -> Floats:
    return np.array(re.findall(r"[^\s,\\\"]+", " ".join(map(str, rows))), dtype=np.float64)


def _unit(text: str) -> float:
    """`100ps` as 1e-10."""
    match = re.fullmatch(r"([\d.]+)\s*([fpnum]?)[sfwv]", text.lower())
    if match is None:
        raise ValueError(f"{text!r} is no unit")
    return float(match[1]) * _PREFIXES[match[2]]


def _gate_pins(cell: Group) -> tuple[str, str, str] | None:
    if not (_text(cell, "clock_gating_integrated_cell") or "").startswith("latch_posedge"):
        return None
    pins = [
        _plain(pin.args[0])
        for role in ("clock", "enable", "out")
        for pin in cell.get_groups("pin")
        if _text(pin, f"clock_gate_{role}_pin") == "true"
    ]
    return (pins[0], pins[1], pins[2]) if len(pins) == 3 else None


def _supply(library: Group) -> float:
    """In the library's unit, or 0 if it is not stated."""
    default = _text(library, "default_operating_conditions")
    conditions = [
        _number(group, "voltage")
        for group in library.get_groups("operating_conditions")
        if [default] == [_plain(name) for name in group.args]
    ]
    if stated := _number(library, "nom_voltage") or max(conditions, default=0):
        return stated
    rails = {_plain(n): float(_plain(v)) for n, v in library.get_attributes("voltage_map")}
    used = [
        rails.get(_text(pin, "voltage_name") or "", 0)
        for cell in library.get_groups("cell")
        for pin in cell.get_groups("pg_pin")
        if _text(pin, "pg_type") == "primary_power"
    ]
    if used:
        return mode(used)
    supplies = {volts for volts in rails.values() if volts > 0}
    return supplies.pop() if len(supplies) == 1 else 0


def _state(power: Group) -> tuple[str | None, str | None]:
    return _text(power, "related_pg_pin"), _text(power, "when")


def _indices(bus_type: Group) -> range:
    left, right = (int(_number(bus_type, end)) for end in ("bit_from", "bit_to"))
    step = 1 if left >= right else -1
    indices = range(right, left + step, step)
    if (width := _number(bus_type, "bit_width", len(indices))) != len(indices):
        name = _plain(bus_type.args[0])
        raise ValueError(f"type {name} has bit_width {width:g}, but bits {left} to {right}")
    return indices


class _Reader:
    def __init__(self, library: Group) -> None:
        self._library = library
        load_unit = "".join(map(_plain, library.get("capacitive_load_unit", ["1", "pf"])))
        volt = _unit(_text(library, "voltage_unit") or "1V")
        self._ns = _unit(_text(library, "time_unit") or "1ns") / 1e-9
        self._pf = _unit(load_unit) / 1e-12
        self._pj = self._pf * volt**2
        self._uw = _unit(_text(library, "leakage_power_unit") or "1nW") / 1e-6
        self._volts = volt * _supply(library)
        self._named = {(g.group_name, _plain(g.args[0])): g for g in library.groups if g.args}

    def library(self) -> Library:
        library = self._library
        cells = [self._cell(group) for group in library.get_groups("cell")]
        for cell in cells:
            cell.check_expressions()
        by_name = {cell.name: cell for cell in cells}
        wires = {wire.name: wire for wire in map(self._wire_load, library.get_groups("wire_load"))}
        celsius = _number(library, "nom_temperature", 25)
        usual_wire = _text(library, "default_wire_load")
        return Library(_plain(library.args[0]), self._volts, celsius, by_name, wires, usual_wire)

    def _wire_load(self, group: Group) -> WireLoad:
        per_length = _number(group, "capacitance") * self._pf
        points = sorted(tuple(_numbers(p)[:2]) for p in group.get_attributes("fanout_length"))
        fanouts, lengths = np.array(points or [(0, 0)]).T
        slope = _number(group, "slope") * per_length
        return WireLoad(_plain(group.args[0]), fanouts, lengths * per_length, slope)

    def _table(self, group: Group, templates: str, scale: float) -> Table:
        template = self._named.get((templates, _plain(group.args[0]) if group.args else ""))
        values = _numbers(group["values"]) * scale
        if template is None or len(values) == 1:
            return Table(np.zeros(1), np.zeros(1), values[:1, None])
        numbers = [n for n in (1, 2, 3) if f"variable_{n}" in template]
        axes = [_numbers(group.get(f"index_{n}") or template[f"index_{n}"]) for n in numbers]
        values = values.reshape([len(axis) for axis in axes])
        if values.ndim == 3:
            # The third axis is the load on another output, taken as the least.
            values, axes = values[:, :, 0], axes[:2]
        elif values.ndim == 1:
            values, axes = values[:, None], [*axes, np.zeros(1)]
        if _text(template, "variable_1") in _LOAD_AXES:
            values, axes = values.T, axes[::-1]
        return Table(axes[0] * self._ns, axes[1] * self._pf, values)

    def _tables(self, group: Group, templates: str, scale: float, *kinds: str) -> list[Table]:
        return [self._table(g, templates, scale) for kind in kinds for g in group.get_groups(kind)]

    def _arcs(self, timings: Sequence[Group]) -> list[Arc]:
        found: dict[str, tuple[list[Table], list[Table]]] = {}
        for timing in timings:
            if _text(timing, "timing_type") in ("clear", "preset"):
                continue
            times = (timing, "lu_table_template", self._ns)
            delays = self._tables(*times, "cell_rise", "cell_fall")
            slews = self._tables(*times, "rise_transition", "fall_transition")
            for source in (_text(timing, "related_pin") or "").split() if delays and slews else ():
                found.setdefault(source, ([], []))[0].extend(delays)
                found[source][1].extend(slews)
        return [Arc(source, *tables) for source, tables in found.items()]

    def _energies(self, group: Group, peers: Sequence[Group]) -> list[Energy]:
        """An edge that none of `peers` has a table for costs nothing."""
        energy = (group, "power_lut_template", self._pj)
        edges = self._tables(*energy, "rise_power", "fall_power", "power", "power")
        if len(edges) == 1 and not all(
            any(peer.get_groups(kind) for peer in peers) for kind in ("rise_power", "fall_power")
        ):
            edges.append(Table(np.zeros(1), np.zeros(1), np.zeros((1, 1))))
        supply, when = _state(group)
        sources: list[str | None] = [*(_text(group, "related_pin") or "").split()]
        return [Energy(source, supply, when, edges) for source in sources or [None] if edges]

    def _pin(self, group: Group, name: str) -> Pin:
        # A bus states some things for itself, and some for its bits, which are all alike.
        layers = [group, *group.get_groups("pin")]

        def inner(kind: str) -> list[Group]:
            return next(filter(None, (layer.get_groups(kind) for layer in layers)), [])

        def attribute(key: str) -> str | None:
            return next(filter(None, (_text(layer, key) for layer in layers)), None)

        is_output, powers = attribute("direction") == "output", inner("internal_power")
        energies = []
        for power in powers:
            # An output may rise for one cause and fall for another.
            peers = [peer for peer in powers if is_output or _state(peer) == _state(power)]
            energies += self._energies(power, peers)
        bus_type = self._named.get(("type", attribute("bus_type") or ""))
        indices = _indices(bus_type) if bus_type else ()
        width, capacitance = len(indices) or 1, float(attribute("capacitance") or 0) * self._pf
        function, arcs = attribute("function"), self._arcs(inner("timing"))
        return Pin(name, is_output, width, capacitance, function, arcs, energies, indices)

    def _cell(self, group: Group) -> Cell:
        self._named |= {("type", _plain(kind.args[0])): kind for kind in group.get_groups("type")}
        listed = (*group.get_groups("pin"), *group.get_groups("bus"))
        ports = [port for port in listed if _text(port, "direction") != "internal"]
        pins = [self._pin(port, _plain(name)) for port in ports for name in port.args]
        states: dict[str, float] = {}
        for state in group.get_groups("leakage_power"):
            when = _text(state, "when") or ""
            states[when] = states.get(when, 0) + _number(state, "value") * self._uw
        usual = states.pop("", _number(self._library, "default_cell_leakage_power") * self._uw)
        flip_flop = None
        for ff in group.get_groups("ff")[:1]:
            clock, next_state = (_text(ff, key) or "" for key in ("clocked_on", "next_state"))
            flip_flop = FlipFlop(_plain(ff.args[0]), _plain(ff.args[1]), clock, next_state)
        return Cell(
            _plain(group.args[0]),
            _number(group, "area"),
            _number(group, "cell_leakage_power") * self._uw or usual,
            {pin.name: pin for pin in pins},
            states,
            flip_flop,
            any(group.get_groups(kind) for kind in _OPAQUE_GROUPS)
            or any("three_state" in port for port in ports)
            or any(pin.is_output and pin.function is None for pin in pins),
            _text(group, "dont_use") == "true",
            _gate_pins(group),
        )


def read_liberty(path: Path) -> Library:
    text = liberty_text(path)
    try:
        return _Reader(parse_liberty(text)).library()
    # The parser's errors share no base class.
    except Exception as error:
        cause = " ".join(str(error).split())[:200] or type(error).__name__
        raise InputError(f"{path} is not a Liberty file that can be read: {cause}") from None
