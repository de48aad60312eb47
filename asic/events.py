"""An event-driven simulator that counts a netlist's switching, glitches included.

A general simulator needs hours for the millions of mostly idle cycles in some seconds of ECG.
This one does work only where a net changes. Gates have inertial delay: a pulse shorter than a
gate's delay dies in it. Each clock edge is followed until nothing moves.
"""

from typing import NamedTuple

import numpy as np
from numba import njit
from numpy.typing import NDArray

from cardiocore.models.arrays import Ints

Bits = NDArray[np.uint8]
Indices = NDArray[np.uint32]

STEP_NS = 0.025
# The longest delay of one cell, in time steps, plus one.
WHEEL = 512
_NONE = -1
# Columns of `Circuit.rams`, and of `State.accesses`.
DOMAIN, SELECT, WRITE, READ, INVERTED, ADDRESS_BITS, DATA_BITS, PINS, CONTENTS, HOLDS = range(10)
READS, WRITES = range(2)


class Circuit(NamedTuple):
    """A gate is known by the net that it drives.

    Domain 0 is the clock, and a second clock is domain 1. Each other is a clock gate's.
    """

    tables: NDArray[np.uint64]
    fanout_start: Indices
    # Rows of (gate, the input's bit in its table's row, delay in time steps).
    fanouts: Indices
    # Rows of (enable net, first and end of the domains behind it, first and end of its flip-flops).
    domains: Indices
    # Rows of (next state's net, state's net).
    flip_flops: Indices
    rams: Indices
    # For each RAM its address, data in, data out and mask nets, from `PINS` on.
    ram_pins: Indices
    inputs: Indices
    outputs: Indices


class State(NamedTuple):
    values: Bits
    # By gate: its inputs, and the value that its output is on its way to.
    rows: Bits
    heading: Bits
    contents: Bits
    toggles: Ints
    # Toggles that were undone before the next clock edge.
    glitches: Ints
    # The sum of the cycles at which a net fell, less those at which it rose.
    high: Ints
    pulses: Ints
    accesses: Ints


class Script(NamedTuple):
    """The ports, in each cycle in which one changes. An output that does not matter is 2.

    `pulses` of a second clock follow the inputs in that cycle, and in each up to the next listed.
    """

    cycles: Ints
    pulses: Ints
    inputs: Bits
    outputs: Bits


@njit(cache=True, nogil=True)
def _word(values: Bits, nets: Indices) -> int:
    word = 0
    for bit in range(len(nets)):
        word |= int(values[nets[bit]]) << bit
    return word


@njit(cache=True, nogil=True)
def _list_running(circuit: Circuit, values: Bits, clock: int, running: Indices) -> int:
    """List the domains that an edge of `clock` reaches. What lies behind a shut gate is free."""
    running[0], done, count = clock, 0, 1
    while done < count:
        for domain in range(circuit.domains[running[done], 1], circuit.domains[running[done], 2]):
            running[count] = domain
            count += values[circuit.domains[domain, 0]]
        done += 1
    return count


@njit(cache=True, nogil=True)
def _clock_edge(
    circuit: Circuit, state: State, running: Indices, flipped: Indices
) -> tuple[int, bool]:
    """List in `flipped` the state nets that change. Return how many, and if a RAM was accessed."""
    values, domains, flip_flops, count = state.values, circuit.domains, circuit.flip_flops, 0
    for domain in running:
        state.pulses[domain] += 1
        for index in range(domains[domain, 3], domains[domain, 4]):
            flipped[count] = flip_flops[index, 1]
            count += values[flip_flops[index, 0]] != values[flip_flops[index, 1]]
    rams, accessed = circuit.rams, False
    for index in range(len(rams)):
        inverted = rams[index, INVERTED]
        if values[rams[index, SELECT]] == inverted & 1 or rams[index, DOMAIN] not in running:
            continue
        write = values[rams[index, WRITE]] != inverted >> 1 & 1
        read = values[rams[index, READ]] != inverted >> 2 & 1
        if write or read:
            accessed = True
            state.accesses[index, WRITES if write else READS] += 1
            bits, data_in = rams[index, DATA_BITS], rams[index, PINS] + rams[index, ADDRESS_BITS]
            address = _word(values, circuit.ram_pins[rams[index, PINS] : data_in])
            start = rams[index, CONTENTS] + bits * address
            for bit in range(bits):
                if write and values[circuit.ram_pins[data_in + 2 * bits + bit]] != inverted >> 3:
                    state.contents[start + bit] = values[circuit.ram_pins[data_in + bit]]
                net = circuit.ram_pins[data_in + bits + bit]
                if (read or not rams[index, HOLDS]) and values[net] != state.contents[start + bit]:
                    flipped[count] = net
                    count += 1
    return count, accessed


@njit(cache=True, nogil=True)
def advance(
    circuit: Circuit, state: State, script: Script, first: int, end: int
) -> tuple[int, int]:
    """Run cycles `first` to `end`. Return the first (cycle, output) off the script, or (-1, -1).

    The inner loops count where they might branch: a net's next move cannot be predicted.
    """
    values, rows, heading, tables = state.values, state.rows, state.heading, circuit.tables
    toggles, glitches, high = state.toggles, state.glitches, state.high
    fanouts, fanout_start, nets = circuit.fanouts, circuit.fanout_start, len(state.values)
    flipped, running = np.empty(nets + 1, np.uint32), np.empty(len(circuit.domains) + 1, np.uint32)
    odd_since, due = np.full(nets, _NONE, np.int64), np.zeros(nets, np.uint32)
    # The gates that may move at each time step. One fanout adds at most one of them.
    agenda, listed = np.empty((WHEEL, len(fanouts) + 1), np.uint32), np.zeros(WHEEL, np.uint32)
    line = np.searchsorted(script.cycles, first)
    cycle, edge, pulses_left, moved = first - 1, -1, 0, False
    while pulses_left or cycle + 1 < end:
        edge += 1
        clock, scripted = int(pulses_left > 0), False
        if clock:
            pulses_left -= 1
        else:
            cycle += 1
            scripted = moved = bool(line < len(script.cycles) and script.cycles[line] == cycle)
            line += scripted
            pulses_left = script.pulses[line - 1] if line else 0
        reached = running[: _list_running(circuit, values, clock, running)]
        count, accessed = _clock_edge(circuit, state, reached, flipped)
        if not (count or accessed or scripted or clock or pulses_left):
            # At rest: every cycle is like this one until a port changes.
            last = (min(end, script.cycles[line]) if line < len(script.cycles) else end) - 1
            for domain in reached:
                state.pulses[domain] += last - cycle
            cycle = last
            continue
        if scripted:
            for index in range(len(circuit.inputs)):
                flipped[count] = circuit.inputs[index]
                count += values[circuit.inputs[index]] != script.inputs[line - 1, index]
        for index in range(count):
            values[flipped[index]] ^= 1
        moved, step, waiting = moved or count > 0, 0, np.int64(0)
        while count or waiting:
            for index in range(count):
                net = flipped[index]
                toggles[net] += 1
                high[net] += cycle - 2 * cycle * np.int64(values[net])
                undone = np.int64(odd_since[net] == edge)
                glitches[net] += 2 * undone
                odd_since[net] = edge | -undone
                for fanout in range(np.uint64(fanout_start[net]), np.uint64(fanout_start[net + 1])):
                    gate, slot = fanouts[fanout, 0], np.uint32((step + fanouts[fanout, 2]) % WHEEL)
                    row = rows[gate] ^ fanouts[fanout, 1]
                    wanted = np.uint32(tables[gate] >> row) & np.uint32(1)
                    turned = np.uint32(wanted ^ heading[gate])
                    rows[gate], heading[gate] = row, wanted
                    due[gate] ^= (due[gate] ^ slot) * turned
                    agenda[slot, listed[slot]] = gate
                    listed[slot] += turned
                    waiting += turned
            step += 1
            slot, count = np.uint32(step % WHEEL), 0
            for index in range(listed[slot]):
                gate = agenda[slot, index]
                moves = (due[gate] == slot) & (heading[gate] != values[gate])
                values[gate] ^= moves
                flipped[count] = gate
                count += moves
            waiting -= listed[slot]
            listed[slot] = 0
        if moved and line and not pulses_left:
            for index in range(len(circuit.outputs)):
                if values[circuit.outputs[index]] + script.outputs[line - 1, index] == 1:
                    return cycle, index
    return _NONE, _NONE
