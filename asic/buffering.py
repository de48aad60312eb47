"""What a netlist needs besides its logic: tie cells, buffer trees, and an estimated clock tree."""

from collections.abc import Sequence
from itertools import groupby

from cardiocore.asic.cells import Cell, truth_table
from cardiocore.asic.netlist import HIGH, LOW, TOP_BLOCK, Netlist, Terminal
from cardiocore.asic.technology import Technology

_MOST_SINKS = 10
# A macro's pins are heavy loads that want fast edges, and its outputs are weak.
_MOST_MACRO_SINKS = 5
_MOST_CLOCK_SINKS = 16


def clock_nets(netlist: Netlist, technology: Technology) -> set[int]:
    gate = technology.map.clock_gate
    gated = [i.pins[gate.output][0] for i in netlist.instances if gate and i.cell.name == gate.cell]
    return {*netlist.clock_roots, *gated}


def _shares(sinks: Sequence[Terminal], most: int) -> list[Sequence[Terminal]]:
    """Even shares of at most `most` sinks."""
    count = -(-len(sinks) // most)
    return [sinks[len(sinks) * k // count : len(sinks) * (k + 1) // count] for k in range(count)]


def _by_block(sinks: Sequence[Terminal]) -> list[list[Terminal]]:
    ordered = sorted(sinks, key=lambda sink: sink.instance.block)
    return [list(group) for _, group in groupby(ordered, lambda sink: sink.instance.block)]


def _feed(
    netlist: Netlist, sinks: Sequence[Terminal], cell: Cell, purpose: str, *source: int
) -> None:
    blocks = {sink.instance.block for sink in sinks}
    net = netlist.add(cell, blocks.pop() if len(blocks) == 1 else TOP_BLOCK, purpose, *source)
    for sink in sinks:
        sink.connect(net)


def _grow_tree(
    netlist: Netlist, net: int, sinks: Sequence[Terminal], cell: Cell, most: int, purpose: str
) -> None:
    """A block with many sinks gets buffers of its own, so that it is charged for them."""
    while len(sinks) > most:
        blocks = _by_block(sinks)
        few = [sink for block in blocks if len(block) <= most // 2 for sink in block]
        many = [block for block in blocks if len(block) > most // 2]
        shares = [share for block in many for share in _shares(block, most)]
        if len(few) + len(shares) > most and len(few) > 1:
            shares, few = [*shares, *_shares(few, most)], []
        sinks = few
        for share in shares:
            _feed(netlist, share, cell, purpose, net)
            sinks.append(Terminal(netlist.instances[-1], cell.inputs[0].name))


def drive_outputs(netlist: Netlist, technology: Technology) -> None:
    """Give each output a net of its own: an `assign` is more than some tools take."""
    taken = {LOW, HIGH, *(net for nets in netlist.inputs.values() for net in nets)}
    for nets in netlist.outputs.values():
        for bit, net in enumerate(nets):
            if net in taken:
                nets[bit] = netlist.add(technology.buffer, TOP_BLOCK, "output", net)
            taken.add(net)


def _tie_cells(technology: Technology, level: bool) -> list[tuple[Cell, str]]:
    """Cells and their outputs at that level, the smallest first. A cell may give both levels."""
    found = [
        (cell, pin.name)
        for name, cell in technology.cells.items()
        if not (cell.inputs or cell.opaque or name in technology.unusable)
        for pin in cell.outputs
        if pin.function and truth_table(pin.function) == (level,)
    ]
    return sorted(found, key=lambda tie: (tie[0].area, tie[0].name))


def tie_constants(netlist: Netlist, technology: Technology) -> None:
    sinks = netlist.sinks()
    for net in (LOW, HIGH):
        for cell, output in _tie_cells(technology, bool(net))[:1]:
            for block in _by_block(sinks[net]):
                for share in _shares(block, _MOST_SINKS):
                    _feed(netlist, share, cell, "tie")
                    pins = netlist.instances[-1].pins
                    pins |= {p.name: [netlist.new_net()] for p in cell.outputs[1:]}
                    for sink in share:
                        sink.connect(pins[output][0])


def limit_fanout(netlist: Netlist, technology: Technology) -> None:
    drivers = {net: terminal.instance.cell for net, terminal in netlist.drivers().items()}
    ties = (net for net, cell in drivers.items() if not cell.inputs)
    spared = {LOW, HIGH, *ties, *clock_nets(netlist, technology)}
    for net, sinks in netlist.sinks().items():
        if net not in spared:
            on_macros = [sink for sink in sinks if sink.instance.cell.name in technology.macros]
            for share in _shares(on_macros, _MOST_MACRO_SINKS):
                _feed(netlist, share, technology.buffer, "macro", net)
    for net, sinks in netlist.sinks().items():
        if net not in spared:
            weak = net in drivers and drivers[net].name in technology.macros
            most = _MOST_MACRO_SINKS if weak else _MOST_SINKS
            _grow_tree(netlist, net, sinks, technology.buffer, most, "fanout")


def delay_ends(netlist: Netlist, technology: Technology, ends: set[str]) -> bool:
    """Put a delay cell before each of these pins and ports. False if it has none of them."""
    pins = [pin for pin in netlist.terminals(outputs=False) if pin.path in ends]
    names = netlist.net_names()
    ports = [net for nets in netlist.outputs.values() for net in nets if names[net] in ends]
    for net in ports:
        delayed = netlist.add(technology.delay, TOP_BLOCK, "hold", net)
        for nets in netlist.outputs.values():
            nets[:] = [delayed if bit == net else bit for bit in nets]
    for pin in pins:
        _feed(netlist, [pin], technology.delay, "hold", pin.net)
    return bool(pins or ports)


def with_clock_tree(netlist: Netlist, technology: Technology) -> Netlist:
    """A copy with buffers on the clocks. It is for area and power; layout builds the real tree."""
    grown = netlist.copy()
    sinks = grown.sinks()
    for net in sorted(clock_nets(netlist, technology)):
        _grow_tree(grown, net, sinks[net], technology.clock_buffer, _MOST_CLOCK_SINKS, "clock")
    return grown
