"""Libraries as vendors write them (the made-up one, with one change), and odd wiring."""

import re

import numpy as np
import pytest

from cardiocore.asic.activity import Activity
from cardiocore.asic.cell_models import special_cells
from cardiocore.asic.cells import probability, truth_table, variables
from cardiocore.asic.netlist import HIGH, LOW, Instance, Netlist, Terminal
from cardiocore.asic.power import cell_power
from cardiocore.asic.structure import check_wiring, find_structure, generic_gates
from cardiocore.asic.technology import load_technology
from cardiocore.fpga.families import find_family
from cardiocore.fpga.flow import synthesise
from cardiocore.models.errors import InputError
from cardiocore.tb.harness.design import Design

CLOCK, SELECT_NOT, DATA = 2, 3, 4
READ = 'when : "!CEN & WEN";'
NO_IDLE = (r'internal_power \(\) \{ when : "CEN";\n.*\n.*\n \}', "")
NO_FALL = (r'fall_power \(scalar\) \{ values \("0"\); \}', "")
NO_NOMINAL = ("nom_voltage : 1;", "")
NO_CONDITIONS = ("default_operating_conditions : usual;", "")
NO_WIDTH = (r"bit_width : \d+;", "")
ASCENDING = (r"bit_from : (\d); bit_to : 0; downto : true;", r"bit_from : 0; bit_to : \1;")
CHAIN = "wire [2:0] c = {c[1:0] & {a, b}, a}; assign y = c[2];"


def table(picojoules, when, edges=("rise", "fall")):
    values = "".join(f'{e}_power (scalar) {{ values ("{picojoules}000"); }}' for e in edges)
    return f'internal_power () {{ when : "{when}"; {values} }}'


@pytest.fixture
def edited(toy, tmp_path):
    def write(*changes):
        text = toy.corners["typical"].read_text()
        for old, new in changes:
            text, count = re.subn(old, new, text)
            assert count
        (tmp_path / "edited.lib").write_text(text)
        return tmp_path / "edited.lib"

    return write


@pytest.fixture
def load(toy, edited, tmp_path):
    def technology(*changes, keys=""):
        (tmp_path / "map.toml").write_text(keys + toy.cell_map.read_text())
        return load_technology({"typical": [edited(*changes)]}, tmp_path / "map.toml")

    return technology


def sram(technology, address=(LOW,) * 7):
    pins = {"CK": [CLOCK], "CEN": [SELECT_NOT], "WEN": [HIGH], "A": [*address], "D": [DATA] * 8}
    instance = Instance("u", technology.cells["SRAM128X8"], "top", pins | {"Q": [*range(5, 13)]})
    return Netlist("top", {"clk": [CLOCK]}, {}, 13, [instance])


def sram_power(technology, address=(LOW,) * 7):
    """At 1 MHz with a read in one cycle of 100, so 5 pJ a read makes 0.05 µW."""
    toggles, high = np.zeros(13), np.zeros(13)
    toggles[[CLOCK, DATA]], high[[HIGH, SELECT_NOT]] = (2e6, 1e6), (1, 0.99)
    activity = Activity(toggles, 0 * toggles, high, {"u": (1e4, 0)})
    return cell_power(sram(technology, address), technology, activity)


def test_a_condition_may_name_the_bits_of_a_bus():
    assert variables("RET1N & !CEN & GWEN & !EMA[2]") == ("CEN", "EMA[2]", "GWEN", "RET1N")
    assert truth_table("A[0]' \\\n A[1]") == (False, False, True, False)
    mask = " & ".join(f"!WEN[{bit}]" for bit in range(64))
    levels = {f"WEN[{bit}]": np.zeros(1) for bit in range(63)}
    assert probability(mask, levels) == 0.5


@pytest.mark.parametrize(
    ("changes", "address", "microwatts"),
    [
        ([], [LOW, *[HIGH] * 6], 0.05),
        ([], [HIGH, *[LOW] * 6], 0.2),
        ([ASCENDING], [HIGH] * 6 + [LOW], 0.05),
    ],
)
def test_a_tied_bit_counts_as_tied(load, changes, address, microwatts):
    if_low = (READ, 'when : "!CEN & WEN & !A[0]";')
    if_high = (r'(?=internal_power \(\) \{ when : "CEN")', table(10, "!CEN & WEN & A[0]"))
    technology = load(if_low, if_high, *changes)
    assert sram_power(technology, address).internal == pytest.approx(microwatts)


@pytest.mark.parametrize(
    ("changes", "extra_uw"),
    [
        *((changes, 0) for changes in ([], [NO_IDLE], [NO_FALL], [NO_IDLE, NO_FALL])),
        # A rise and a fall may have a group each.
        ([(NO_IDLE[0], table(1, "CEN", ["rise"]) + table(3, "CEN", ["fall"]))], 0.99 * 4),
        ([(r"bus \(D\) \{ bus_type : bits8;", rf"\g<0> {table(1, '!CEN')}")], 8 * 0.01),
    ],
)
def test_a_macros_pins_cost_only_in_the_states_that_have_a_table(load, changes, extra_uw):
    assert sram_power(load(*changes)).internal == pytest.approx(0.05 + extra_uw)


def test_a_macro_leaks_its_usual_amount_outside_its_special_states(load):
    technology = load(("area : 3000;", r'\g<0> leakage_power () { when : "!WEN"; value : 1; }'))
    assert sram_power(technology).leakage == pytest.approx(0.001)


@pytest.mark.parametrize(
    "changes",
    [
        [NO_NOMINAL, (" voltage : 1;", " voltage : 2;")],
        [NO_CONDITIONS, (NO_NOMINAL[0], "voltage_map (VDD, 2); voltage_map (VSS, 0);")],
        [
            NO_CONDITIONS,
            (NO_NOMINAL[0], "voltage_map (VDD, 2); voltage_map (VIO, 3.3);"),
            ("area : 4;", r"\g<0> pg_pin (P) { pg_type : primary_power; voltage_name : VDD; }"),
        ],
    ],
)
def test_the_supply_is_found_without_nom_voltage(load, changes):
    # Two toggles a microsecond, of 2 fF at 2 V.
    assert sram_power(load(*changes)).switching[CLOCK] == pytest.approx(0.008)


@pytest.mark.parametrize(
    ("changes", "left", "right"),
    [
        ([NO_WIDTH], 6, 0),
        ([ASCENDING, NO_WIDTH], 0, 6),
        ([("bit_from : 6; bit_to : 0", "bit_from : 8; bit_to : 2")], 8, 2),
    ],
)
def test_a_buss_rightmost_bit_is_its_least_significant(load, changes, left, right):
    technology = load(*changes)
    netlist = sram(technology, [HIGH, *[LOW] * 6])
    ends = [Terminal(netlist.instances[0], "A", bit).path for bit in (6, 0)]
    assert ends == [f"u/A[{left}]", f"u/A[{right}]"]
    assert technology.macros["SRAM128X8"].words == 128
    assert "1'b0, 1'b1})" in netlist.verilog()
    assert f"[{left}:{right}] A," in special_cells(netlist, technology)


@pytest.fixture
def uart_on(cardiocore, toy, edited):
    """Runs `asic uart --quick` on the edited library, with FIFOs of these depths."""

    def run(*changes, tx=2, rx=2):
        library = ("--liberty", edited(*changes), "--cell-map", toy.cell_map)
        depths = (f"--set=TX_DEPTH={tx}", f"--set=RX_DEPTH={rx}")
        return cardiocore("asic", "uart", "--quick", *depths, *library)

    return run


def test_ascending_buses_without_widths_close_timing(uart_on):
    ran = uart_on(ASCENDING, NO_WIDTH, tx=64)
    assert (ran.status, ran.result["cell_counts"]["SRAM128X8"]) == (0, 1)


def test_fmax_allows_for_a_path_that_has_half_a_cycle(uart_on):
    sram_output = r'(?s)(bus \(Q\).*?)rising_edge(.*?)"100"'
    ran = uart_on((sram_output, r'\1falling_edge\2"8000"'), rx=128)
    slack = ran.result["scores"]["setup_slack_ns"]
    assert (ran.status, slack < -2) == (1, True)
    assert ran.result["fmax_mhz"] == pytest.approx(1000 / (20 - 2 * slack))


def test_slow_edges_get_a_warning_and_one_cell_may_tie_both_levels(uart_on):
    high = 'pin (HI) { direction : output; function : "1"; }'
    low = 'pin (LO) { direction : output; function : "0"; }'
    added = f"default_max_transition : 10;\ncell (TIE) {{ area : 3; {high}{low} }}\n"
    ran = uart_on((r"(?=cell \(INV\))", added))
    assert (ran.status, "pass the library's max_transition" in ran.err) == (0, True)
    netlist = (ran.folder / "netlist.v").read_text()
    assert "1'b" not in netlist
    ready = re.search(r"\.A\((\w+)\), \.Y\(pready\)", netlist)[1]
    assert f".HI({ready})" in netlist


def test_the_maps_dont_use_bars_a_clock_gate_and_the_librarys_does_not(load):
    assert load(keys='dont_use = ["IC*"]').map.clock_gate is None
    assert load(("area : 16;", r"\g<0> dont_use : true;")).map.clock_gate.cell == "ICG"


def test_a_cell_in_a_comment_is_not_defined_twice(load):
    assert load((r"cell \(INV\)", '/* cell (INV) */ cell ("INV")')).cells["INV"]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ([(READ, 'when : "!CEN & & (";')], "in cell SRAM128X8, '!CEN & & (' is not a Boolean"),
        ([('"!A"', '"~A"')], "in cell INV, '~A' is not a Boolean"),
        ([NO_NOMINAL, NO_CONDITIONS], "edited.lib states no supply voltage"),
        ([(r"area : \d+;", "")], "edited.lib gives no area for INV"),
        ([("area : 3000;", "")], "no area for SRAM128X8"),
        ([("bit_width : 7", "bit_width : 9")], "bits7 has bit_width 9, but bits 6 to 0"),
        ([('next_state : "D"', 'next_state : "(D&!SE)|(SI&SE)"')], "no plain rising-edge flip"),
        ([('clocked_on : "CK"', 'clocked_on : "!CK"')], "no plain rising-edge flip"),
        ([("area : 20;", r"\g<0> dont_use : true;")], "no plain rising-edge flip"),
        ([("NOR2", "NAND2")], "defines NAND2 twice"),
    ],
)
def test_a_library_that_would_give_wrong_figures_is_refused(load, changes, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        load(*changes)


@pytest.mark.parametrize("corner", ["typical", "slow"])
def test_a_folder_of_several_corners_is_refused(cardiocore, toy, corner):
    files = toy.corners
    options = ("--liberty", f"{corner}={files['slow'].parent}", "--liberty", files["typical"])
    ran = cardiocore("asic", "uart", "--quick", *options)
    assert (ran.status, ran.err.count("\n"), ran.folder.exists()) == (2, 1, False)
    places = f"in {files['fast']} and in {files['slow']}"
    assert f"{corner} corner defines INV twice, {places}" in ran.err


def small_design(folder, body):
    (folder / "mine.v").write_text(
        "module inv(input a, output y); assign y = !a; endmodule\n"
        f"module top(input clk, a, b, output y); {body} endmodule"
    )
    return Design("top", [folder / "mine.v"])


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("assign y = a; assign y = b;", "top.y has more than one driver"),
        ("assign y = 0; assign y = 1;", "top.y has more than one driver"),
        ("inv u(a, y); inv v(b, y);", "has more than one driver"),
        ("reg r; always @(posedge clk) r <= a; always @(posedge clk) r <= b;", "top.r has more"),
        ("assign y = !(y && a);", "top has a combinational loop through y$"),
        ("inv u(y & a, y);", "top has a combinational loop through"),
    ],
)
def test_bad_wiring_is_refused(tmp_path, body, cause):
    with pytest.raises(InputError, match=cause):
        check_wiring(small_design(tmp_path, body))


@pytest.mark.parametrize("body", ["wire w; assign y = w;", CHAIN, "inv u(a, y);"])
def test_a_chain_or_an_undriven_net_is_no_bad_wiring(tmp_path, body):
    check_wiring(small_design(tmp_path, body))


def test_what_only_a_simulator_does_is_dropped(tmp_path):
    body = 'assign y = a; always @(posedge clk) begin if (a ^ b) $display("w"); assert (a | b); end'
    design = small_design(tmp_path, body)
    assert not generic_gates(design, find_structure(design, tmp_path), tmp_path)
    assert not synthesise(design, find_family("ice40"), tmp_path).cells
