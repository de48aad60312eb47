"""Our power calculator beside OpenSTA's, on an ungated netlist, since OpenSTA ignores gating.

OpenSTA 2.0 replaces a pin's given activity with its own guess, so both get one even activity.
"""

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from cardiocore.asic.activity import Activity
from cardiocore.asic.cells import Cell, Energy, mean_at
from cardiocore.asic.loading import net_loading
from cardiocore.asic.logic import probability
from cardiocore.asic.netlist import CLOCK_PORT, Netlist
from cardiocore.asic.opensta import run_opensta
from cardiocore.asic.power import UW_PER_PJ_HZ, cell_power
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
        return min(self.gap_percent, _gap(self.recounted_uw, self.opensta_uw), key=abs)


def _gap(ours: float, theirs: float) -> float:
    return 100 * (ours - theirs) / max(abs(ours), abs(theirs), 1e-12)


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
    toggles[netlist.inputs[CLOCK_PORT]] = 2 * clock_hz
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


def _recounted(netlist: Netlist, technology: Technology, activity: Activity) -> Floats:
    """Internal power with OpenSTA 2.0's two habits.

    It charges a rise and a fall for every toggle. And it adds up all of a pin's tables, the
    default one included, where Liberty means one of them to apply.
    """
    loading, internal = net_loading(netlist, technology), np.zeros(len(netlist.instances))
    for kind in netlist.kinds():
        clock = technology.clock_pin(kind.cell)
        for pin in kind.cell.pins.values():
            nets = kind.source(pin.name)
            for energy in pin.energies:
                source = energy.source or pin.name
                slew = loading.slew_ns[kind.source(source)]
                pj = 2 * mean_at(energy.edges, slew, loading.load_pf[nets])
                weight = _weight(energy, kind.cell, source == clock)
                internal[kind.members] += weight * pj * activity.toggles_hz[nets] * UW_PER_PJ_HZ
    return internal


def cross_check(plan: Plan, sdc: str, folder: Path) -> list[Comparison]:
    """Macros are left out: OpenSTA 2.0 reads a scalar energy in pJ as joules."""
    technology = plan.technology
    netlist = synthesise(plan, folder, gated=False)
    theirs, clock_hz = _opensta(netlist, technology, sdc, folder)
    activity = _even_activity(netlist, clock_hz)
    ours = _ours(netlist, technology, activity)
    recounted = np.column_stack([_recounted(netlist, technology, activity), ours[:, 1:]])
    cells = [instance.cell.name not in technology.macros for instance in netlist.instances]
    totals = np.column_stack([uw[cells].sum(axis=0) for uw in (ours, recounted, theirs)])
    return [Comparison(kind, *row) for kind, row in zip(_KINDS, totals.tolist(), strict=True)]
