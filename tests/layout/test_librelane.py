"""What can be checked of the LibreLane configurations without OpenROAD. No layout is made."""

import itertools
import json
import os
import re
import subprocess
from pathlib import Path

import pytest

from cardiocore.asic.floorplan import HALO, UTILISATION, macro_size, plan_floor
from cardiocore.asic.flow_files import LIBRELANE_FOLDER
from cardiocore.asic.technology import ihp_technology
from cardiocore.asic.yosys import modules_after
from cardiocore.models.catalogue import core_names, find_core
from cardiocore.toolchain.librelane import LIBRELANE
from cardiocore.toolchain.tools import find_tool

GATE_CELL = "sg13g2_lgcp_1"
each_core = pytest.mark.parametrize("name", core_names())


def config_path(name):
    return LIBRELANE_FOLDER / name / "config.json"


def config_of(name):
    return json.loads(config_path(name).read_text())


def instances(config):
    """Each macro instance's cell."""
    macros = config.get("MACROS") or {}
    return {name: cell for cell, macro in macros.items() for name in macro["instances"]}


@pytest.fixture
def in_pdk():
    """Resolves a `pdk_dir::` path."""
    root = ihp_technology().logic_files[0].parents[3]
    return lambda path: root / path.removeprefix("pdk_dir::")


def load(paths, folder):
    """Empty files stand in for the macros' views, which the loader only looks for."""
    if os.environ.get("CI"):
        LIBRELANE.install()
    for name in core_names():
        for view in re.findall(r'"pdk_dir::([^"]+)"', config_path(name).read_text()):
            empty = folder / "ihp-sg13g2" / view
            empty.parent.mkdir(parents=True, exist_ok=True)
            empty.touch()
    script, report = Path(__file__).with_name("load_with_librelane.py"), folder / "report.json"
    command = [LIBRELANE.find_python(), "-I", script, folder, report, *paths]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return json.loads(report.read_text())


def test_librelanes_loader_accepts_every_config_and_refuses_broken_ones(tmp_path):
    """One test, so that LibreLane is installed and imported once."""
    mistakes = {
        "CLOCK_PEROID": ("CLOCK_PERIOD", "CLOCK_PEROID"),
        "absent.v": ("ecg_gate.v", "absent.v"),
        "orientation": ('"orientation": "N"', '"orientation": "up"'),
        "deprecated": ("PDN_CFG", "FP_PDN_CFG"),
    }
    text = config_path("gate").read_text().replace('"dir::', f'"{LIBRELANE_FOLDER / "gate"}/')
    broken = [tmp_path / f"broken{index}.json" for index in range(len(mistakes))]
    for path, (right, wrong) in zip(broken, mistakes.values(), strict=True):
        path.write_text(text.replace(right, wrong))
    reports = iter(load([*map(config_path, core_names()), *broken], tmp_path))

    for core in map(find_core, core_names()):
        loaded = next(reports)
        assert loaded["complaints"] == [], core.name
        assert loaded["DESIGN_NAME"] == core.top
        assert Path(loaded["SYNTH_EXTRA_MAPPING_FILE"]).name == "keep_resets.v"
        assert loaded["DECAP_CELLS"] == []
        files = [Path(path).name for path in loaded["VERILOG_FILES"]]
        assert files == [path.name for path in core.source_paths()]
        assert instances(loaded) == instances(config_of(core.name))
    for cause, loaded in zip(mistakes, reports, strict=True):
        assert cause in " ".join(loaded["complaints"])


@each_core
def test_the_sources_elaborate_and_lint_with_the_macros_that_the_config_places(
    name, in_pdk, tmp_path
):
    """With the options of LibreLane's own Yosys and Verilator steps, and macros from Liberty."""
    config = config_of(name)
    top, macros = config["DESIGN_NAME"], config.get("MACROS", {})
    folder = LIBRELANE_FOLDER / name
    sources = [folder / path.removeprefix("dir::") for path in config["VERILOG_FILES"]]
    defines = [f"-D{define}" for define in config.get("VERILOG_DEFINES", [])]
    commands = [
        *(f'read_liberty -lib "{in_pdk(m["lib"]["*_typ_*"][0])}"' for m in macros.values()),
        f'read_liberty -lib "{ihp_technology().logic_files[0]}"',
        "write_verilog -blackboxes -noattr macros.v",
        *(f'read_verilog -defer -noautowire -sv {" ".join(defines)} "{path}"' for path in sources),
        *(f"chparam -set {p.replace('=', ' ', 1)} {top}" for p in config["SYNTH_PARAMETERS"]),
        f"hierarchy -check -top {top}; rename -top {top}",
        "proc; flatten -noscopeinfo; opt_clean; check -assert",
        # All the rest would only be slow to write out.
        f"select -assert-min 1 t:{GATE_CELL}; delete t:$* t:{GATE_CELL}",
    ]
    cells = modules_after(commands, tmp_path)[top]["cells"]
    assert {instance: cell["type"] for instance, cell in cells.items()} == instances(config)

    supplies = [line.split() for line in config.get("PDN_MACRO_CONNECTIONS", [])]
    for instance in cells:
        escaped = re.sub(r"[][]", r"\\\g<0>", instance)
        pins = [words[3:] for words in supplies if re.fullmatch(words[0], escaped)]
        assert pins == [["VDD!", "VSS!"], ["VDDARRAY!", "VSS!"]]

    verilator = find_tool("verilator")
    # A macro is a black box here, and may be wider and deeper than its memory.
    waived = ["-Wno-DECLFILENAME", "-Wno-UNDRIVEN", "-Wno-UNUSEDSIGNAL"]
    command = [verilator.program, "--lint-only", "-Wall", *waived, "--top-module", top]
    command += [*defines, "macros.v", *sources]
    done = subprocess.run(command, cwd=tmp_path, env=verilator.environment(), capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")


def assert_apart_and_inside(boxes, core):
    for left, bottom, right, top in boxes:
        assert core[0] <= left and core[1] <= bottom and right <= core[2] and top <= core[3]
    for one, other in itertools.combinations(boxes, 2):
        gap = max(one[0] - other[2], other[0] - one[2], one[1] - other[3], other[1] - one[3])
        assert gap >= 2 * HALO


@each_core
def test_macros_lie_apart_within_the_core_and_have_every_corner(name, in_pdk):
    config, boxes = config_of(name), []
    for cell, macro in config.get("MACROS", {}).items():
        assert [in_pdk(path).is_file() for (path,) in macro["lib"].values()] == [True] * 3
        wide, high = macro_size(ihp_technology().macros[cell])
        for x, y in (instance["location"] for instance in macro["instances"].values()):
            boxes.append((x, y, x + wide, y + high))
    assert_apart_and_inside(boxes, config["CORE_AREA"])
    assert_apart_and_inside([config["CORE_AREA"]], config["DIE_AREA"])


@pytest.mark.parametrize("logic_area", [1, 3e4, 2e6])
@pytest.mark.parametrize("count", [0, 1, 9])
def test_a_floorplan_leaves_the_logic_its_room_below_the_macros(count, logic_area):
    sizes = {f"u{n}": (150.5 + 170 * (n % 4), 620.3 - 60 * n) for n in range(count)}
    floor = plan_floor(sizes, logic_area)
    assert floor.locations.keys() == sizes.keys()
    boxes = [(x, y, x + sizes[n][0], y + sizes[n][1]) for n, (x, y) in floor.locations.items()]
    assert_apart_and_inside(boxes, floor.core)
    left, bottom, right, top = floor.core
    ceiling = min((box[1] - HALO for box in boxes), default=top)
    assert (right - left) * (ceiling - bottom) * UTILISATION >= logic_area
