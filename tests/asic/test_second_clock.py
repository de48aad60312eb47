"""Power and timing where a core has a second clock."""

import numpy as np
import pytest

from cardiocore.asic.activity import simulate_activity
from cardiocore.asic.netlist import Instance, Netlist
from cardiocore.asic.sdc import core_sdc
from cardiocore.asic.structure import find_structure
from cardiocore.asic.synthesis import plan_memories, synthesise
from cardiocore.asic.technology import ihp_technology
from cardiocore.asic.timing import check_timing
from cardiocore.asic.workload import Workload
from cardiocore.models.link.dsss.core import CORE
from cardiocore.tb.harness.design import core_design
from cardiocore.tb.harness.port_trace import PortTrace

CLOCK, FAST, IN, OUT, GATED, NEXT = range(2, 8)


def test_every_pulse_of_a_second_clock_is_counted(toy):
    """A flip-flop that turns over at each pulse, three in each cycle for a tenth of the time."""
    cells = {
        "ICG": {"CK": [FAST], "E": [IN], "GCK": [GATED]},
        "XOR2": {"A": [OUT], "B": [IN], "Y": [NEXT]},
        "DFF": {"CK": [GATED], "D": [NEXT], "Q": [OUT]},
    }
    instances = [Instance(n, toy.technology.cells[n], "top", pins) for n, pins in cells.items()]
    inputs = {"clk": [CLOCK], "fast": [FAST], "a": [IN]}
    netlist = Netlist("top", inputs, {}, 8, instances, ("clk", "fast"))
    levels, nothing = np.array([[1], [1], [0], [0]], np.uint8), np.zeros((4, 0), np.uint8)
    cycles, pulses = np.array([0, 300, 400, 500]), np.array([0, 3, 3, 0])
    trace = PortTrace(cycles, 0, {"a": 1}, {}, levels, nothing, pulses)
    activity = simulate_activity(
        netlist, toy.technology, Workload(trace, 1000, range(1000), 0, 3000)
    )
    assert activity.toggles_hz[[CLOCK, FAST, GATED, OUT]].tolist() == [2000, 1200, 600, 300]
    assert activity.glitches_hz[OUT] == 0
    assert activity.high[[CLOCK, FAST, GATED]] == pytest.approx([0.5, 0.1, 0.05])


def test_the_second_domain_and_the_crossings_are_timed(ihp, tmp_path):
    design, technology = core_design(CORE, CORE.settings()), ihp_technology()
    plan = plan_memories(design, find_structure(design, tmp_path), technology, CORE.clocks)
    netlist = synthesise(plan, tmp_path)
    sdc = core_sdc(CORE).replace("radio_clk -period $period", "radio_clk -period 1.0")
    sdc = sdc.replace("set_max_delay $period", "set_max_delay 0.1")
    slacks = check_timing(netlist, technology, sdc, tmp_path)["slow"].setup
    late = " ".join(end for end, slack in slacks.items() if slack < 0)
    assert all(name in late for name in ("u_modulator__sample", "write_meta", "read_meta")), late
    assert "u_framer" not in late
