"""One core's LibreLane configuration, for IHP SG13G2."""

import json
import math
import re
import tempfile
from collections.abc import Callable, Mapping
from pathlib import Path

from cardiocore.asic.floorplan import HALO, Floorplan, macro_size, plan_floor
from cardiocore.asic.sdc import core_sdc, sdc_path
from cardiocore.asic.structure import RAM_SOURCE
from cardiocore.asic.synthesis import Plan
from cardiocore.asic.technology import Technology
from cardiocore.asic.yosys import Json, modules_after
from cardiocore.models.core import Core
from cardiocore.models.errors import InputError
from cardiocore.models.streams import MAIN_CLOCK
from cardiocore.toolchain.templating import verilog_literal

FOLDER = Path(__file__).with_name("librelane")
Locate = Callable[[Path], str]
_SRAM = "pdk_dir::libs.ref/sg13g2_sram"
# The cells' fast corner is at -40 °C, and the SRAM's at -55 °C.
_SRAM_CORNERS = {
    "*_slow_*": "slow_1p08V_125C",
    "*_typ_*": "typ_1p20V_25C",
    "*_fast_*": "fast_1p32V_m55C",
}
_SRAM_SUPPLIES = ("VDD!", "VDDARRAY!")
# Cells inside the SRAM that pass Magic's DRC only together with their neighbours.
_SRAM_FRAGMENTS = ["*_CELL_CORNER", "*_CELL_SUB", "RSC_*", "VIA_M1_*", "VIA_M2_*", "lvsres_*"]
_FEWEST_GATED = 4
# For each of Yosys's generic cells, before any mapping.
_FLIP_FLOP_UM2 = 60
_GATE_UM2 = 10
# The logic's area is rounded up to a power of this, so that a small edit leaves the die alone.
_AREA_STEP = 1.2


def _flat_cells(plan: Plan, scratch: Path) -> dict[str, str]:
    """Each cell's type, by the name that flattening gives it."""
    commands = [
        *plan.read(scratch),
        "proc",
        "flatten -noscopeinfo",
        "opt",
        "wreduce",
        "memory",
        "opt -full",
        "techmap",
        "opt -fast",
    ]
    cells = modules_after(commands, scratch)[plan.design.top]["cells"]
    return {name: cell["type"] for name, cell in cells.items()}


def _logic_area(cells: Mapping[str, str]) -> float:
    generic = [kind for kind in cells.values() if kind.startswith("$_")]
    area = sum(_FLIP_FLOP_UM2 if "DFF" in kind else _GATE_UM2 for kind in generic)
    return _AREA_STEP ** math.ceil(math.log(max(area, 1), _AREA_STEP))


def _period_ns(core: Core) -> float:
    stated = re.search(r"^[^#\n]*(?:set +|-)period +(\d+\.?\d*)", core_sdc(core), re.MULTILINE)
    if stated is None:
        raise InputError(f"{sdc_path(core)} states no period as a number")
    return float(stated[1])


def _clock_gating(technology: Technology, locate: Locate) -> Json:
    """In two passes, so that no reset is lost. Each of the two maps says what it does."""
    if (gate := technology.map.clock_gate) is None:
        return {}
    return {
        "SYNTH_CLOCKGATE_MIN_WIDTH": _FEWEST_GATED,
        "SYNTH_CLOCKGATE_POSEDGE_ICG": f"{gate.cell}/{gate.enable}/{gate.clock}/{gate.output}",
        "SYNTH_EXTRA_MAPPING_FILE": locate(FOLDER / "keep_resets.v"),
        # Only an adder's map is applied before optimisation. This one leaves the adders to Yosys.
        "SYNTH_ADDER_TYPE": "RCA",
        "SYNTH_RCA_MAP": locate(FOLDER / "regain_enables.v"),
    }


def _views(macro: str, locate: Locate) -> Json:
    behaviour = "RM_IHPSG13_1P_core_behavioral" + "_bm_bist" * macro.endswith("_bm_bist")
    return {
        "gds": [f"{_SRAM}/gds/{macro}.gds"],
        "lef": [f"{_SRAM}/lef/{macro}.lef"],
        "vh": [
            locate(FOLDER / "functional.vh"),
            *(f"{_SRAM}/verilog/{n}.v" for n in (macro, behaviour)),
        ],
        "lib": {key: [f"{_SRAM}/lib/{macro}_{tag}.lib"] for key, tag in _SRAM_CORNERS.items()},
    }


def _macro_settings(macros: Mapping[str, str], floor: Floorplan, locate: Locate) -> Json:
    placed: Json = {
        kind: _views(kind, locate) | {"instances": {}} for kind in sorted(macros.values())
    }
    for name, location in floor.locations.items():
        placed[macros[name]]["instances"][name] = {"location": location, "orientation": "N"}
    # Each is a regular expression, and OpenROAD puts a backslash before a name's brackets.
    patterns = [re.sub(r"[][]", "..", name) for name in floor.locations]
    return {
        "MACROS": placed,
        "FP_MACRO_HORIZONTAL_HALO": HALO,
        "FP_MACRO_VERTICAL_HALO": HALO,
        "VDD_NETS": ["VPWR"],
        "GND_NETS": ["VGND"],
        "PDN_CFG": locate(FOLDER / "power_grid.tcl"),
        "PDN_MACRO_CONNECTIONS": [
            f"{pattern} VPWR VGND {pin} VSS!" for pattern in patterns for pin in _SRAM_SUPPLIES
        ],
        "PRIMARY_GDSII_STREAMOUT_TOOL": "klayout",
        # Otherwise Magic stops on an SRAM's GDS in which it finds no boundary layer.
        "MAGIC_MACRO_STD_CELL_SOURCE": "PDK",
        "MAGIC_GDS_FLATGLOB": _SRAM_FRAGMENTS,
    }


def _json(config: Json) -> str:
    def on_one_line(numbers: re.Match[str]) -> str:
        return json.dumps(json.loads(numbers[0]))

    return re.sub(r"\[\n[\s\d.,]+\]", on_one_line, json.dumps(config, indent=2)) + "\n"


def librelane_config(core: Core, plan: Plan, wrapper: Path, sdc: Path, locate: Locate) -> str:
    """`wrapper` is the selectable `ecg_ram` on macros. `locate` says how to name a file."""
    technology, design = plan.technology, plan.design
    with tempfile.TemporaryDirectory() as scratch:
        cells = _flat_cells(plan, Path(scratch))
    macros = {name: kind for name, kind in cells.items() if kind in technology.macros}
    sizes = {name: macro_size(technology.macros[kind]) for name, kind in macros.items()}
    floor = plan_floor(sizes, _logic_area(cells))
    sources = [wrapper if macros and path == RAM_SOURCE else path for path in design.sources]
    defines = sorted({tiling.shape.define for tiling in plan.tilings.values() if tiling.banks})
    config = {
        "//": "Generated by cardiocore. docs/guides/layout.md says what has been checked.",
        "meta": {
            "version": 2,
            "flow": "Classic",
            "substituting_steps": {"+Yosys.Synthesis": "Yosys.Resynthesis"},
        },
        "PDK": "ihp-sg13g2",
        "STD_CELL_LIBRARY": "sg13g2_stdcell",
        "DESIGN_NAME": design.top,
        "VERILOG_FILES": [*map(locate, sources)],
        **({"VERILOG_DEFINES": ["FUNCTIONAL", *defines]} if macros else {}),
        "SYNTH_PARAMETERS": [f"{k}={verilog_literal(v)}" for k, v in design.parameters.items()],
        **_clock_gating(technology, locate),
        "CLOCK_PORT": [*core.clocks] if core.iq_pins else MAIN_CLOCK,
        "CLOCK_PERIOD": _period_ns(core),
        # LibreLane itself propagates the clock of an SDC that does not mention propagation.
        "PNR_SDC_FILE": locate(sdc),
        "SIGNOFF_SDC_FILE": locate(sdc),
        "SETUP_VIOLATION_CORNERS": ["*"],
        "FP_SIZING": "absolute",
        "DIE_AREA": floor.die,
        "CORE_AREA": floor.core,
        # The PDK's default fills free rows with decap cells, which leak far more than the logic.
        "DECAP_CELLS": [],
        **(_macro_settings(macros, floor, locate) if macros else {}),
    }
    return _json(config)
