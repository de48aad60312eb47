"""A made-up library with round figures, in other units than IHP's and with active-low SRAM pins.

At 1 V, every input is 2 fF and every wire 0. A gate's output takes 10 fJ a toggle, a flip-flop's
clock pin 20 and its output 30. The SRAM takes 5 pJ a read and 8 a write. Each cell leaks 1 nW.
"""

from dataclasses import dataclass
from pathlib import Path

import pytest

from cardiocore.asic.structure import find_structure
from cardiocore.asic.synthesis import plan_memories
from cardiocore.asic.technology import ihp_technology, load_technology
from cardiocore.models.catalogue import find_core
from cardiocore.tb.harness.design import core_design

CELL_MAP = """
[[sram]]
cells = "SRAM*"
clock = "CK"
select = "!CEN"
write = "!WEN"
address = "A"
data_in = "D"
data_out = "Q"
"""


def tables(value, *kinds):
    return "".join(f'{kind} (scalar) {{ values ("{value}"); }}\n' for kind in kinds)


def energy(rise, fall, facts=""):
    edges = tables(rise, "rise_power") + tables(fall, "fall_power")
    return f"internal_power () {{ {facts}\n{edges} }}\n"


def arc(source, picoseconds, kind=""):
    times = tables(picoseconds, "cell_rise", "cell_fall", "rise_transition", "fall_transition")
    return f'timing () {{ related_pin : "{source}"; {kind}\n{times} }}\n'


def checks(picoseconds):
    return "".join(
        f'timing () {{ related_pin : "CK"; timing_type : {check}_rising;\n'
        f"{tables(picoseconds, 'rise_constraint', 'fall_constraint')} }}\n"
        for check in ("setup", "hold")
    )


def port(name, bits, body):
    head = f"bus ({name}) {{ bus_type : bits{bits};" if bits > 1 else f"pin ({name}) {{"
    return f"{head} {body} }}\n"


def pin(name, body="", bits=1):
    return port(name, bits, f"direction : input; capacitance : 2;\n{body}")


def output(name, body, bits=1):
    return port(name, bits, f"direction : output;\n{body}")


def cell(name, area, *body):
    return f"cell ({name}) {{ area : {area}; cell_leakage_power : 1000;\n{''.join(body)} }}\n"


def gate(name, function, inputs, delay):
    arcs = "".join(arc(a, delay) + energy(12, 8, f'related_pin : "{a}";') for a in inputs)
    return cell(name, 4, *map(pin, inputs), output("Y", f'function : "{function}";\n{arcs}'))


def toy_liberty(delay):
    clocked = arc("CK", delay, "timing_type : rising_edge;")
    buses = "".join(
        f"type (bits{n}) {{ base_type : array; data_type : bit; bit_width : {n};\n"
        f"bit_from : {n - 1}; bit_to : 0; downto : true; }}\n"
        for n in (7, 8)
    )
    cells = [
        gate("INV", "!A", "A", delay),
        gate("BUF", "A", "A", delay),
        gate("NAND2", "!(A&B)", "AB", delay),
        gate("NOR2", "!(A|B)", "AB", delay),
        gate("XOR2", "A^B", "AB", delay),
        cell("DECAP", 8),
        cell(
            "DFF",
            20,
            'ff (IQ, IQN) { clocked_on : "CK"; next_state : "D"; }\n',
            pin("CK", "clock : true;\n" + energy(20, 20)),
            pin("D", checks(50)),
            output("Q", 'function : "IQ";\n' + clocked + energy(30, 30, 'related_pin : "CK";')),
        ),
        cell(
            "ICG",
            16,
            'clock_gating_integrated_cell : "latch_posedge";\n',
            pin("CK", "clock : true; clock_gate_clock_pin : true;"),
            pin("E", "clock_gate_enable_pin : true;\n" + checks(50)),
            output("GCK", "clock_gate_out_pin : true;\n" + arc("CK", delay, POSITIVE)),
        ),
        cell(
            "SRAM128X8",
            3000,
            pin(
                "CK",
                "clock : true;\n"
                + energy(5000, 0, 'when : "!CEN & WEN";')
                + energy(8000, 0, 'when : "!CEN & !WEN";')
                + energy(0, 0, 'when : "CEN";'),
            ),
            *(pin(name, checks(50)) for name in ("CEN", "WEN")),
            pin("A", checks(50), 7),
            pin("D", checks(50), 8),
            output("Q", clocked, 8),
        ),
    ]
    return f"library (toy) {{\n{HEADER}{buses}{''.join(cells)}}}\n"


POSITIVE = "timing_sense : positive_unate;"
HEADER = """delay_model : table_lookup; time_unit : "1ps"; voltage_unit : "1V";
leakage_power_unit : "1pW"; capacitive_load_unit (1, ff); nom_voltage : 1;
operating_conditions (usual) { process : 1; voltage : 1; temperature : 25; }
default_operating_conditions : usual;
""" + "".join(
    f"{kind}_threshold_pct_{edge} : {percent};\n"
    for kind, percent in (("input", 50), ("output", 50), ("slew_lower", 20), ("slew_upper", 80))
    for edge in ("rise", "fall")
)


@dataclass
class Toy:
    corners: dict[str, Path]
    cell_map: Path

    @property
    def options(self):
        files = (word for c, path in self.corners.items() for word in ("--liberty", f"{c}={path}"))
        return [*files, "--cell-map", self.cell_map]

    @property
    def technology(self):
        return load_technology({c: [path] for c, path in self.corners.items()}, self.cell_map)


@pytest.fixture(scope="session")
def toy(tmp_path_factory):
    folder = tmp_path_factory.mktemp("toy library")
    (folder / "toy.toml").write_text(CELL_MAP)
    corners = {corner: folder / f"{corner}.lib" for corner in ("slow", "typical", "fast")}
    for path, delay in zip(corners.values(), (150, 100, 60), strict=True):
        path.write_text(toy_liberty(delay))
    return Toy(corners, folder / "toy.toml")


@pytest.fixture(scope="session")
def masked(tmp_path_factory):
    """The same library, with an active-low write mask on its SRAM."""
    folder, data = tmp_path_factory.mktemp("masked"), pin("D", checks(50), 8)
    (folder / "toy.toml").write_text(f'{CELL_MAP}mask = "!BWEN"')
    (folder / "toy.lib").write_text(
        toy_liberty(100).replace(data, data + pin("BWEN", checks(50), 8))
    )
    return Toy({"typical": folder / "toy.lib"}, folder / "toy.toml")


@pytest.fixture
def ihp():
    return ihp_technology()


@pytest.fixture(scope="session")
def planned(tmp_path_factory):
    def plan(name, technology, **settings):
        core = find_core(name)
        design = core_design(core, core.settings(settings))
        structure = find_structure(design, tmp_path_factory.mktemp(name))
        return plan_memories(design, structure, technology, core.clocks)

    return plan
