"""Small circuits on the made-up library, whose power can be worked out by hand."""

import numpy as np
import pytest

from cardiocore.asic.activity import simulate_activity
from cardiocore.asic.flow import total
from cardiocore.asic.netlist import HIGH, LOW, Instance, Netlist
from cardiocore.asic.power import power_by_block
from cardiocore.asic.workload import Workload
from cardiocore.models.errors import RtlError
from cardiocore.tb.harness.port_trace import PortTrace

CLOCK, IN, OUT = 2, 3, 4
CYCLES, HZ = 1000, 1_000_000
ANY = 2
# 1 fJ in each cycle, in µW.
FJ = 1e-3


def power(toy, cells, pattern, expected=ANY):
    """`pattern` is the input, repeated. `cells` are (cell, pins)."""
    technology = toy.technology
    instances = [
        Instance(
            f"u{index}",
            technology.cells[name],
            "top",
            {p: [*np.atleast_1d(n).tolist()] for p, n in pins.items()},
        )
        for index, (name, pins) in enumerate(cells)
    ]
    netlist = Netlist("top", {"clk": [CLOCK], "a": [IN]}, {"y": [OUT]}, 20, instances)
    levels = np.resize(pattern, 2 * CYCLES).astype(np.uint8)
    cycles = np.flatnonzero(np.diff(levels, prepend=9))
    trace = PortTrace(
        input_wires={"a": 1},
        output_wires={"y": 1},
        cycles=cycles,
        inputs=levels[cycles, None],
        outputs=np.full((len(cycles), 1), expected, np.uint8),
        start=0,
    )
    workload = Workload(trace, HZ, range(CYCLES // 2, CYCLES // 2 + CYCLES), 0)
    activity = simulate_activity(netlist, technology, workload)
    blocks = power_by_block(netlist, technology, activity)
    return {part: total(blocks, part) for part in blocks["top"]}, activity


def test_a_flip_flop_that_toggles_every_other_cycle(toy):
    parts, _ = power(toy, [("DFF", {"CK": CLOCK, "D": IN, "Q": OUT})], [0, 0, 1, 1])
    # A toggle charges half of CV²: 1 fJ for a pin, and 5 for the port's 10 fF.
    assert parts == pytest.approx(
        {"leakage": 0.001, "clock": 2 * (20 + 1) * FJ, "logic": (1 + 30 + 5) / 2 * FJ, "sram": 0}
    )


def test_a_gated_clock_costs_only_while_it_runs(toy):
    cells = [
        ("ICG", {"CK": CLOCK, "E": IN, "GCK": 5}),
        ("DFF", {"CK": 5, "D": LOW, "Q": OUT}),
    ]
    parts, _ = power(toy, cells, [1] * 5 + [0] * 45)
    assert parts["clock"] == pytest.approx((2 * 1 + 0.1 * 2 * (20 + 1)) * FJ)


def test_a_glitch_is_counted(toy):
    late = [("BUF", {"A": source, "Y": net}) for source, net in ((IN, 5), (5, 6), (6, 7))]
    parts, activity = power(toy, [*late, ("XOR2", {"A": IN, "B": 7, "Y": OUT})], [0, 1])
    assert activity.toggles_hz[OUT] == activity.glitches_hz[OUT] == 2 * HZ
    assert parts["logic"] == pytest.approx((2 + 3 * (10 + 1) + 2 * (10 + 5)) * FJ)


@pytest.mark.parametrize(("write_not", "picojoules"), [(HIGH, 5), (LOW, 8)])
def test_an_sram_pays_for_each_access(toy, write_not, picojoules):
    pins = {"CK": CLOCK, "CEN": IN, "WEN": write_not, "A": [LOW] * 7, "D": [LOW] * 8}
    parts, _ = power(toy, [("SRAM128X8", pins | {"Q": range(OUT, OUT + 8)})], [0, 0, 1, 1, 1] * 2)
    assert parts["sram"] == pytest.approx(0.4 * picojoules)


def test_an_output_that_is_not_the_rtls_is_a_fault(toy):
    cells = [("NAND2", {"A": IN, "B": HIGH, "Y": OUT})]
    power(toy, cells, [0], expected=1)
    with pytest.raises(RtlError, match="differs from the RTL at y in cycle 700"):
        power(toy, cells, [0] * 700 + [1], expected=1)


def test_a_cell_without_pins_such_as_a_decap_counts_for_its_leakage(toy):
    cells = [("BUF", {"A": IN, "Y": OUT})]
    bare, _ = power(toy, cells, [0, 1])
    filled, _ = power(toy, [*cells, ("DECAP", {}), ("DECAP", {})], [0, 1])
    assert filled == pytest.approx(bare | {"leakage": 0.003})
