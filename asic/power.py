"""Power from Liberty's energies and the nets' switching, and its cross-check with OpenSTA."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from cardiocore.asic.activity import Activity
from cardiocore.asic.buffering import clock_nets, with_clock_tree
from cardiocore.asic.cell_map import is_active_low, pin_of
from cardiocore.asic.cells import Cell, Energy, Pin, mean_at, probability
from cardiocore.asic.netlist import HIGH, LOW, TOP_BLOCK, Kind, Loading, Netlist, net_loading
from cardiocore.asic.technology import Macro, Technology
from cardiocore.asic.templating import render
from cardiocore.asic.timing import run_opensta
from cardiocore.models.arrays import Floats
from cardiocore.models.errors import ToolError

PARTS = ("leakage", "clock", "logic", "sram")
UW_PER_PJ_HZ = 1e-6
# The share of time that each pin of a cell is high, for each instance.
Levels = Mapping[str, Floats]
TOGGLES_A_CYCLE = 0.1
_KINDS = ("internal", "switching", "leakage")


@dataclass(frozen=True)
class CellPower:
    """In µW, by instance. `clocking` is the part of `internal` that clock edges alone cost."""

    leakage: Floats
    internal: Floats
    clocking: Floats
    # By net: what charging it costs.
    switching: Floats


def _by_state(values: Sequence[tuple[str | None, Floats]], levels: Levels) -> Floats:
    """Each value weighs as its condition's probability. One with none takes what is left."""
    chances = [(probability(when, levels), value) for when, value in values if when]
    covered = sum((chance for chance, _ in chances), np.zeros(1))
    usual = [value for when, value in values if not when] or [value for _, value in values]
    rest = np.maximum(1 - covered, 0) if any(not when for when, _ in values) else 1e-12
    total = sum(chance * value for chance, value in chances) + rest * np.mean(usual, axis=0)
    return total / (covered + rest)


def _toggle_pj(
    energies: Sequence[Energy], slew: Floats, load: Floats, levels: Levels, *, sparse: bool
) -> Floats:
    """With `sparse`, a state that has no table costs nothing. Otherwise the others stand in."""
    by_supply = defaultdict(list)
    for energy in energies:
        by_supply[energy.supply].append((energy.when, mean_at(energy.edges, slew, load)))
    for values in by_supply.values():
        if sparse and all(when for when, _ in values):
            values.append((None, np.zeros(len(slew))))
    return sum((_by_state(values, levels) for values in by_supply.values()), np.zeros(len(slew)))


def _pin_uw(
    kind: Kind, pin: Pin, activity: Activity, loading: Loading, levels: Levels, *, sparse: bool
) -> Floats:
    """An output's toggles are put down to its inputs in proportion to theirs."""
    total = np.zeros(len(kind.members))
    sources = dict.fromkeys(energy.source if pin.is_output else None for energy in pin.energies)
    for nets in kind.nets[pin.name].T if sources else ():
        load = loading.load_pf[nets]
        energies, weights = [], []
        for source in sources:
            causes = kind.source(source) if source else nets
            its = [e for e in pin.energies if e.source == source or not pin.is_output]
            energies.append(_toggle_pj(its, loading.slew_ns[causes], load, levels, sparse=sparse))
            weights.append(activity.toggles_hz[causes] + 1e-12)
        total += activity.toggles_hz[nets] * np.average(energies, axis=0, weights=weights)
    return total * UW_PER_PJ_HZ


def _access_uw(
    kind: Kind, macro: Macro, accesses: Floats, activity: Activity, loading: Loading, levels: Levels
) -> Floats:
    """A macro's clock pin. Its controls are far from independent, so accesses are counted."""
    its, clocks = macro.family, kind.source(macro.family.clock)
    reads, writes = accesses.T
    idle = np.maximum(activity.toggles_hz[clocks] / 2 - reads - writes, 0)
    energies, total = macro.cell.pins[its.clock].energies, np.zeros(len(clocks))
    for cycles_hz, active in ((reads, (1, 0, 1)), (writes, (1, 1, 0)), (idle, (0, 0, 0))):
        controls = {
            pin_of(control): np.full(len(clocks), float(on != is_active_low(control)))
            for control, on in zip((its.select, its.write, its.read), active, strict=True)
        }
        # An idle clock may be free, but an access never is.
        state, slew = {**levels, **controls}, loading.slew_ns[clocks]
        edge = _toggle_pj(energies, slew, 0 * total, state, sparse=not any(active))
        total += 2 * cycles_hz * edge
    return total * UW_PER_PJ_HZ


def _levels(kind: Kind, activity: Activity) -> Levels:
    """A condition may name one bit of a bus, or all of it."""
    levels = {}
    for name, pin in kind.cell.pins.items():
        high = activity.high[kind.nets[name]]
        levels[name] = high.mean(axis=1)
        levels |= {pin.bit_name(bit): high[:, bit] for bit in range(pin.width)}
    return levels


def cell_power(netlist: Netlist, technology: Technology, activity: Activity) -> CellPower:
    loading = net_loading(netlist, technology)
    leakage, internal, clocking = (np.zeros(len(netlist.instances)) for _ in range(3))
    for kind in netlist.kinds():
        cell, members = kind.cell, kind.members
        levels = _levels(kind, activity)
        macro = technology.macros.get(cell.name)
        states = [(when, np.full(1, uw)) for when, uw in cell.leakage_by_state.items()]
        if macro and states and cell.leakage:
            # A macro may list only its special states, such as retention.
            states.append(("", np.full(1, cell.leakage)))
        leakage[members] = _by_state(states, levels) if states else cell.leakage
        for pin in cell.pins.values():
            is_clock = pin.name == technology.clock_pin(cell)
            if is_clock and macro:
                counts = [activity.accesses_hz[netlist.instances[i].name] for i in members]
                used = _access_uw(kind, macro, np.array(counts), activity, loading, levels)
            else:
                sparse = macro is not None and not pin.is_output
                used = _pin_uw(kind, pin, activity, loading, levels, sparse=sparse)
                clocking[members] += used * is_clock
            internal[members] += used
    joules = loading.load_pf * technology.library.volts**2 / 2
    return CellPower(leakage, internal, clocking, joules * activity.toggles_hz * UW_PER_PJ_HZ)


def _through_tree(tree: Netlist, known: int, activity: Activity) -> Activity:
    """The clock buffers' nets switch as their inputs do."""
    source = np.arange(tree.net_count)
    for net, driver in tree.drivers().items():
        if net >= known:
            source[net] = driver.instance.pins[driver.instance.cell.inputs[0].name][0]
    while source.max() >= known:
        source = source[source]
    counts = (activity.toggles_hz, activity.glitches_hz, activity.high)
    toggles, glitches, high = (values[source] for values in counts)
    return Activity(toggles, glitches, high, activity.accesses_hz)


def power_by_block(
    netlist: Netlist, technology: Technology, activity: Activity
) -> dict[str, dict[str, float]]:
    """µW for each of PARTS, with the estimated clock tree. A net is charged to its driver."""
    tree = with_clock_tree(netlist, technology)
    power = cell_power(tree, technology, _through_tree(tree, netlist.net_count, activity))
    clocks = clock_nets(netlist, technology) | set(range(netlist.net_count, tree.net_count))
    blocks: dict[str, dict[str, float]] = defaultdict(lambda: dict.fromkeys(PARTS, 0.0))
    for net in {net for nets in tree.inputs.values() for net in nets} - {LOW, HIGH}:
        blocks[TOP_BLOCK]["clock" if net in clocks else "logic"] += power.switching[net]
    for index, instance in enumerate(tree.instances):
        parts = blocks[instance.block]
        nets = [net for pin in instance.cell.outputs for net in instance.pins[pin.name]]
        rest = power.internal[index] - power.clocking[index] + power.switching[nets].sum()
        is_macro = instance.cell.name in technology.macros
        parts["leakage"] += power.leakage[index]
        parts["clock"] += power.clocking[index]
        parts["sram" if is_macro else "logic" if clocks.isdisjoint(nets) else "clock"] += rest
    return dict(blocks)


@dataclass(frozen=True)
class HotPower:
    corner: str
    volts: float
    celsius: float
    blocks: Mapping[str, Mapping[str, float]]


def _on_cells(netlist: Netlist, cells: Mapping[str, Cell]) -> Netlist:
    return replace(
        netlist, instances=[replace(i, cell=cells[i.cell.name]) for i in netlist.instances]
    )


def hot_power(netlist: Netlist, technology: Technology, activity: Activity) -> HotPower | None:
    """The same switching on the tables of the hottest corner, if one is hotter than the typical."""
    if (corner := technology.hot_corner) is None:
        return None
    used = {technology.clock_buffer.name, *(instance.cell.name for instance in netlist.instances)}
    hot = technology.at(corner, used)
    blocks = power_by_block(_on_cells(netlist, hot.cells), hot, activity)
    return HotPower(corner, hot.library.volts, hot.library.celsius, blocks)


@dataclass(frozen=True)
class Comparison:
    """One kind of the standard cells' power. `recounted_uw` is ours, counted as OpenSTA counts."""

    kind: str
    ours_uw: float
    recounted_uw: float
    opensta_uw: float

    @property
    def gap_percent(self) -> float:
        return _gap(self.ours_uw, self.opensta_uw)

    @property
    def unexplained_percent(self) -> float:
        """The smaller gap, since another version of OpenSTA may count as Liberty means."""
        return min(self.gap_percent, _gap(self.recounted_uw, self.opensta_uw), key=abs)


def _gap(ours: float, theirs: float) -> float:
    return 100 * (ours - theirs) / max(abs(theirs), 1e-12)


def _opensta(
    netlist: Netlist, technology: Technology, sdc: str, folder: Path
) -> tuple[Floats, float]:
    """Each instance's µW of each kind, and the constraints' clock, at which that holds."""
    commands = render("power.tcl.j2", toggles=TOGGLES_A_CYCLE)
    said = run_opensta(netlist, technology, "typical", sdc, commands, folder)
    watts = {name: rest.split() for name, rest in re.findall(r"^@power (\S+) (.+)$", said, re.M)}
    period = re.search(r"^@period (\S+)", said, re.MULTILINE)
    if not period or len(watts) != len(netlist.instances):
        raise ToolError("OpenSTA reported no power")
    found = np.array([watts[i.name][: len(_KINDS)] for i in netlist.instances], dtype=float)
    return 1e6 * found, 1e9 / float(period[1])


def _ours(netlist: Netlist, technology: Technology, activity: Activity) -> Floats:
    power = cell_power(netlist, technology, activity)
    switching = [
        sum(power.switching[instance.pins[pin.name]].sum() for pin in instance.cell.outputs)
        for instance in netlist.instances
    ]
    return np.column_stack([power.internal, switching, power.leakage])


def _weight(energy: Energy, cell: Cell, certain: bool) -> float:
    if energy.when:
        return float(probability(energy.when, dict.fromkeys(cell.pins, np.full(1, 0.5)))[0])
    return 1.0 if certain or len(cell.inputs) == 1 else 0.5


def _as_opensta_counts(pin: Pin, cell: Cell, clock: str | None) -> Pin:
    """OpenSTA 2.0 charges a rise and a fall for every toggle, and adds up all of a pin's tables.

    Our calculator adds up those of different supplies, and averages over an output's sources.
    """
    sources = len({energy.source for energy in pin.energies}) if pin.is_output else 1
    energies = []
    for index, energy in enumerate(pin.energies):
        factor = 2 * sources * _weight(energy, cell, (energy.source or pin.name) == clock)
        edges = [replace(table, values=factor * table.values) for table in energy.edges]
        energies.append(replace(energy, supply=str(index), when=None, edges=edges))
    return replace(pin, energies=energies)


def _as_opensta_reads(netlist: Netlist, technology: Technology) -> Netlist:
    """The same netlist on cells whose energy tables are scaled to count as OpenSTA does."""
    cells = {}
    for cell in (kind.cell for kind in netlist.kinds()):
        clock = technology.clock_pin(cell)
        pins = {name: _as_opensta_counts(pin, cell, clock) for name, pin in cell.pins.items()}
        cells[cell.name] = replace(cell, pins=pins)
    return _on_cells(netlist, cells)


def _ungated(netlist: Netlist, technology: Technology) -> Netlist:
    """The same cells but for the clock gates, all on one running clock. It computes nonsense."""
    ungated, clocks = netlist.copy(), clock_nets(netlist, technology) - {*netlist.clock_roots}
    gates = {driver.instance.name for net, driver in netlist.drivers().items() if net in clocks}
    ungated.instances = [instance for instance in ungated.instances if instance.name not in gates]
    for sink in ungated.terminals(outputs=False):
        if sink.net in clocks:
            sink.connect(netlist.clock_roots[0])
    return ungated


def cross_check(gated: Netlist, technology: Technology, sdc: str, folder: Path) -> list[Comparison]:
    """Our calculator beside OpenSTA's, on an ungated netlist, since OpenSTA ignores gating.

    OpenSTA 2.0 replaces a pin's given activity with its own guess, so both get one even activity.
    Macros are left out, as it reads a scalar energy in pJ as joules.
    """
    netlist = _ungated(gated, technology)
    theirs, clock_hz = _opensta(netlist, technology, sdc, folder)
    toggles = np.full(netlist.net_count, TOGGLES_A_CYCLE * clock_hz)
    toggles[netlist.clock_roots] = 2 * clock_hz
    toggles[[net for net, pin in netlist.drivers().items() if not pin.instance.cell.inputs]] = 0
    accesses = {instance.name: (0.0, 0.0) for instance in netlist.instances}
    activity = Activity(toggles, 0 * toggles, np.full(netlist.net_count, 0.5), accesses)
    ours = _ours(netlist, technology, activity)
    recounted = _ours(_as_opensta_reads(netlist, technology), technology, activity)
    cells = [instance.cell.name not in technology.macros for instance in netlist.instances]
    totals = np.column_stack([uw[cells].sum(axis=0) for uw in (ours, recounted, theirs)])
    return [Comparison(kind, *row) for kind, row in zip(_KINDS, totals.tolist(), strict=True)]
