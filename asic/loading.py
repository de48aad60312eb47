"""Each net's load and slew at the typical corner, with wires from the library's wire model."""

from dataclasses import dataclass

import numpy as np

from cardiocore.asic.cells import mean_at
from cardiocore.asic.netlist import Netlist
from cardiocore.asic.technology import Technology
from cardiocore.models.arrays import Floats

# As in constraints/.
_INPUT_SLEW_NS = 0.15
_OUTPUT_LOAD_PF = 0.01
# A cell's output slew depends little on its input's, so a few rounds settle them all.
_ROUNDS = 5


@dataclass(frozen=True)
class Loading:
    """By net. A slew is the mean over the driver's arcs and edges."""

    load_pf: Floats
    slew_ns: Floats


def net_loading(netlist: Netlist, technology: Technology) -> Loading:
    kinds = netlist.kinds()
    load, fanout = np.zeros(netlist.net_count), np.zeros(netlist.net_count)
    for kind in kinds:
        for pin in kind.cell.inputs:
            np.add.at(load, kind.nets[pin.name], pin.capacitance)
            np.add.at(fanout, kind.nets[pin.name], 1)
    for nets in netlist.outputs.values():
        np.add.at(load, nets, _OUTPUT_LOAD_PF)
        np.add.at(fanout, nets, 1)
    if technology.wire_load:
        load += technology.wire_load.at(fanout)

    slew = np.full(netlist.net_count, _INPUT_SLEW_NS)
    for _ in range(_ROUNDS):
        for kind in kinds:
            for pin in (pin for pin in kind.cell.outputs if pin.arcs):
                for nets in kind.nets[pin.name].T:
                    by_arc = [
                        mean_at(arc.slews, slew[kind.source(arc.source)], load[nets])
                        for arc in pin.arcs
                    ]
                    slew[nets] = np.maximum(np.mean(by_arc, axis=0), 0)
    return Loading(load, slew)
