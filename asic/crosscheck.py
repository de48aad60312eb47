"""Our power calculator beside OpenSTA's, on an ungated netlist, since OpenSTA ignores gating.

OpenSTA 2.0 replaces a pin's given activity with its own guess, so both get one even activity.
"""

import re
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from cardiocore.asic.activity import Activity
from cardiocore.asic.cells import Cell, Energy, Pin
from cardiocore.asic.logic import probability
from cardiocore.asic.netlist import Netlist
from cardiocore.asic.opensta import run_opensta
from cardiocore.asic.power import cell_power
from cardiocore.asic.synthesis import Plan, synthesise
from cardiocore.asic.technology import Technology
from cardiocore.asic.templating import render
from cardiocore.models.arrays import Floats
from cardiocore.models.errors import ToolError

TOGGLES_A_CYCLE = 0.1
_KINDS = ("internal", "switching", "leakage")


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


def _even_activity(netlist: Netlist, clock_hz: float) -> Activity:
    toggles = np.full(netlist.net_count, TOGGLES_A_CYCLE * clock_hz)
    toggles[netlist.clock_roots] = 2 * clock_hz
    accesses = {instance.name: (0.0, 0.0) for instance in netlist.instances}
    return Activity(toggles, 0 * toggles, np.full(netlist.net_count, 0.5), accesses)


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


def _with_habits(pin: Pin, cell: Cell, clock: str | None) -> Pin:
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
    """The same netlist on cells whose energy tables have OpenSTA's habits built in."""
    cells = {}
    for cell in (kind.cell for kind in netlist.kinds()):
        clock = technology.clock_pin(cell)
        pins = {name: _with_habits(pin, cell, clock) for name, pin in cell.pins.items()}
        cells[cell.name] = replace(cell, pins=pins)
    instances = [replace(i, cell=cells[i.cell.name]) for i in netlist.instances]
    return replace(netlist, instances=instances)


def cross_check(plan: Plan, sdc: str, folder: Path) -> list[Comparison]:
    """Macros are left out: OpenSTA 2.0 reads a scalar energy in pJ as joules."""
    technology = plan.technology
    netlist = synthesise(plan, folder, gated=False)
    theirs, clock_hz = _opensta(netlist, technology, sdc, folder)
    activity = _even_activity(netlist, clock_hz)
    ours = _ours(netlist, technology, activity)
    recounted = _ours(_as_opensta_reads(netlist, technology), technology, activity)
    cells = [instance.cell.name not in technology.macros for instance in netlist.instances]
    totals = np.column_stack([uw[cells].sum(axis=0) for uw in (ours, recounted, theirs)])
    return [Comparison(kind, *row) for kind, row in zip(_KINDS, totals.tolist(), strict=True)]
