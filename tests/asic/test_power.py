"""Power: of small circuits on the made-up library, worked out by hand, and beside OpenSTA's."""

from functools import partial

import numpy as np
import pytest

from cardiocore.asic.activity import simulate_activity
from cardiocore.asic.flow import total
from cardiocore.asic.flow_files import core_sdc
from cardiocore.asic.netlist import HIGH, LOW, Instance, Netlist
from cardiocore.asic.power import _pin_uw, cross_check, hot_power, power_by_block
from cardiocore.asic.synthesis import synthesise
from cardiocore.asic.technology import load_technology
from cardiocore.asic.workload import Workload
from cardiocore.models.catalogue import find_core
from cardiocore.models.errors import RtlError
from cardiocore.tb.harness.port_trace import PortTrace

CLOCK, IN, OUT, FAST, GATED, NEXT = range(2, 8)
CYCLES, HZ = 1000, 1_000_000
ANY = 2
# 1 fJ in each cycle, in µW.
FJ = 1e-3


def power(toy, cells, pattern, expected=ANY):
    """`pattern` is the input, repeated. `cells` are (cell, pins)."""
    technology = toy.technology
    instances = []
    for index, (name, pins) in enumerate(cells):
        nets = {pin: np.atleast_1d(bits).tolist() for pin, bits in pins.items()}
        instances.append(Instance(f"u{index}", technology.cells[name], "top", nets))
    netlist = Netlist("top", {"clk": [CLOCK], "a": [IN]}, {"y": [OUT]}, 20, instances)
    levels = np.resize(pattern, 2 * CYCLES).astype(np.uint8)
    cycles = np.flatnonzero(np.diff(levels, prepend=9))
    outputs = np.full((len(cycles), 1), expected, np.uint8)
    trace = PortTrace(cycles, 0, {"a": 1}, {"y": 1}, levels[cycles, None], outputs)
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
    cells = [("ICG", {"CK": CLOCK, "E": IN, "GCK": 5}), ("DFF", {"CK": 5, "D": LOW, "Q": OUT})]
    parts, _ = power(toy, cells, [1] * 5 + [0] * 45)
    assert parts["clock"] == pytest.approx((2 * 1 + 0.1 * 2 * (20 + 1)) * FJ)


def test_a_gate_behind_a_shut_gate_costs_nothing(toy):
    cells = [
        ("ICG", {"CK": 5, "E": HIGH, "GCK": 6}),
        ("ICG", {"CK": CLOCK, "E": IN, "GCK": 5}),
        ("ICG", {"CK": 5, "E": LOW, "GCK": 7}),
        ("DFF", {"CK": 6, "D": LOW, "Q": OUT}),
    ]
    _, activity = power(toy, cells, [1] * 5 + [0] * 45)
    assert activity.toggles_hz[[CLOCK, 5, 6, 7]] / HZ == pytest.approx([2, 0.2, 0.2, 0])


def test_hot_power_is_the_same_switching_on_the_hottest_corners_tables(toy, tmp_path):
    """That corner is at 2 V and leaks five times as much, and here it is the fast one."""
    typical = toy.corners["typical"]
    hot = typical.read_text().replace("nom_voltage : 1;", "nom_voltage : 2; nom_temperature : 85;")
    (tmp_path / "hot.lib").write_text(hot.replace("power : 1000;", "power : 5000;"))
    corners = {"slow": [toy.corners["slow"]], "typical": [typical], "fast": [tmp_path / "hot.lib"]}
    technology, pins = load_technology(corners, None), {"A": [IN], "Y": [OUT]}
    _, activity = power(toy, [("BUF", pins)], [0, 1])
    netlist = Netlist("top", {"clk": [CLOCK], "a": [IN]}, {"y": [OUT]}, 20)
    netlist.instances.append(Instance("u", technology.cells["BUF"], "top", pins))
    found = hot_power(netlist, technology, activity)
    assert (found.corner, found.volts, found.celsius) == ("fast", 2, 85)
    logic = (10 + 4 * (1 + 5)) * FJ
    assert found.blocks["top"] == pytest.approx(
        {"leakage": 0.005, "clock": 0, "logic": logic, "sram": 0}
    )
    assert hot_power(netlist, toy.technology, activity) is None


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


def test_a_write_leaves_the_masked_bits_alone(masked):
    def shown_after_writing(level):
        pins = {"CK": CLOCK, "CEN": LOW, "WEN": IN, "A": [LOW] * 7, "D": [level] * 8}
        pins |= {"BWEN": [LOW] * 4 + [HIGH] * 4, "Q": range(10, 18)}
        return power(masked, [("SRAM128X8", pins)], [0, 1])[1].high[10:18]

    assert (shown_after_writing(HIGH) - shown_after_writing(LOW)).tolist() == [1] * 4 + [0] * 4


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
    workload = Workload(trace, 1000, range(1000), 0, 3000)
    activity = simulate_activity(netlist, toy.technology, workload)
    assert activity.toggles_hz[[CLOCK, FAST, GATED, OUT]].tolist() == [2000, 1200, 600, 300]
    assert activity.glitches_hz[OUT] == 0
    assert activity.high[[CLOCK, FAST, GATED]] == pytest.approx([0.5, 0.1, 0.05])


def test_the_cross_check_sees_a_fault_in_the_calculator(ihp, planned, tmp_path, monkeypatch):
    core, plan = find_core("uart"), planned("uart", ihp, TX_DEPTH=2, RX_DEPTH=2)
    check = partial(cross_check, synthesise(plan, tmp_path), ihp, core_sdc(core), tmp_path)
    internal, *_ = check()
    assert abs(internal.unexplained_percent) < 5
    monkeypatch.setattr("cardiocore.asic.power._pin_uw", lambda *a, **k: _pin_uw(*a, **k) / 2)
    internal, *_ = check()
    assert internal.unexplained_percent < -45
