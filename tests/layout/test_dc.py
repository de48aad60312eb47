"""The Design Compiler scripts under tclsh, with stand-ins for the tool's commands.

This checks their Tcl, their guards and the files that they name. It cannot show that Design
Compiler takes the commands and their options.
"""

import shutil
import subprocess
from pathlib import Path

import pytest

from cardiocore.asic.clock_gate import GATE_SOURCE
from cardiocore.asic.flow_files import DC_FOLDER
from cardiocore.asic.structure import RAM_SOURCE
from cardiocore.asic.technology import CORNERS
from cardiocore.models.catalogue import core_names, find_core
from cardiocore.models.errors import MissingToolError
from cardiocore.toolchain.tools import find_tool


@pytest.fixture
def dc_shell(tmp_path):
    """Runs a script with a library of empty files. Gives the process, and each command's words."""
    # The conda environment that has Yosys has Tcl too.
    if not (tclsh := shutil.which("tclsh", path=find_tool("yosys").search_path)):
        raise MissingToolError("tclsh was not found")
    lines = [(DC_FOLDER / "setup.tcl").read_text(), "set ram_wrapper {my ram.v}"]
    lines.append("set gate_wrapper {my gate.v}")
    (tmp_path / "my ram.v").touch()
    (tmp_path / "my gate.v").touch()
    for corner in CORNERS:
        for kind in ("cells", "macros"):
            (tmp_path / f"{kind}_{corner}.db").touch()
            lines.append(f"set {kind}({corner}) {kind}_{corner}.db")

    def run(script, setup="", **environment):
        (tmp_path / "library.tcl").write_text("\n".join([*lines, setup]))
        command = [tclsh, Path(__file__).with_name("dc_stand_in.tcl"), DC_FOLDER / script]
        variables = {"DC_SETUP": "library.tcl", "CORE": "gate", **environment}
        done = subprocess.run(command, cwd=tmp_path, env=variables, capture_output=True, text=True)
        return done, [line.split("\t") for line in done.stdout.splitlines()]

    return run


def analysed(calls):
    (files,) = (words[-1] for words in calls if words[0] == "analyze")
    return files


@pytest.mark.parametrize("name", core_names())
def test_synthesis_reads_a_core_constrains_it_and_writes_a_netlist(name, dc_shell):
    core = find_core(name)
    done, calls = dc_shell("synthesise.tcl", CORE=name)
    assert (done.returncode, done.stderr) == (0, "")
    assert analysed(calls).startswith("{my ram.v} ")
    for source in core.source_paths():
        assert (str(source.resolve()) in analysed(calls)) == (
            source not in (RAM_SOURCE, GATE_SOURCE)
        )
    assert "{my gate.v}" in analysed(calls)
    steps = ["analyze", "elaborate", "link", "create_clock", "compile_ultra", "write_sdf"]
    first = list(dict.fromkeys(words[0] for words in calls))
    assert [command for command in first if command in steps] == steps
    assert ["current_design", core.top] in calls
    assert ["set_min_library", "macros_slow.db", "-min_version", "macros_fast.db"] in calls
    assert f"out/dc/{name}/{core.top}.v" in [w[-1] for w in calls if w[0] == "write_file"]


def test_small_memories_need_no_wrapper(dc_shell):
    done, calls = dc_shell("synthesise.tcl", "set ram_wrapper {}", CORE="uart")
    assert done.returncode == 0
    assert str(RAM_SOURCE.resolve()) in analysed(calls)


def test_without_a_wrapper_the_clock_gates_are_wires_and_it_says_so(dc_shell):
    done, calls = dc_shell("synthesise.tcl", "set gate_wrapper {}")
    assert (done.returncode, "no block will sleep" in done.stderr) == (0, True)
    assert str(GATE_SOURCE.resolve()) in analysed(calls)


def test_the_setup_chooses_the_clock_gate_and_avoids_cells(dc_shell):
    _, calls = dc_shell("synthesise.tcl", "set clock_gate ICG2; set avoided_cells {*/DEL*}")
    assert "integrated:ICG2" in next(w for w in calls if w[0] == "set_clock_gating_style")
    assert ["get_lib_cells", "*/DEL*"] in calls


def test_power_reads_the_netlist_and_the_switching_at_the_typical_corner(dc_shell, tmp_path):
    (tmp_path / "ecg_gate.v").touch()
    (tmp_path / "run.saif").touch()
    done, calls = dc_shell("power.tcl", OUT=".", SAIF="run.saif", SAIF_INSTANCE="bench/dut")
    assert (done.returncode, done.stderr) == (0, "")
    assert ["set_app_var", "link_library", "* cells_typical.db macros_typical.db"] in calls
    assert ["read_saif", "-input", "run.saif", "-instance_name", "bench/dut"] in calls
    assert (tmp_path / "power.rpt").exists()


@pytest.mark.parametrize(
    ("script", "setup", "environment", "cause"),
    [
        ("synthesise.tcl", "", {"CORE": "gates"}, "set CORE to one of: "),
        ("synthesise.tcl", "", {"DC_SETUP": ""}, "set cells(slow) in "),
        ("synthesise.tcl", "", {"DC_SETUP": "absent.tcl"}, "no file absent.tcl"),
        ("synthesise.tcl", "set cells(fast) absent.db", {}, "no file absent.db"),
        ("synthesise.tcl", "set macros(fast) {}", {}, "as many fast files as slow"),
        ("synthesise.tcl", "set ram_wrapper {}", {}, "bits: set ram_wrapper"),
        ("power.tcl", "", {}, "set SAIF to a file"),
        ("power.tcl", "", {"SAIF": "library.tcl", "SAIF_INSTANCE": "a"}, "no file out/dc/gate/"),
    ],
)
def test_a_wrong_setup_stops_with_one_message(script, setup, environment, cause, dc_shell):
    done, _ = dc_shell(script, setup, **environment)
    assert done.returncode == 2
    (message,) = done.stderr.splitlines()
    assert cause in message


@pytest.mark.parametrize("command", ["analyze", "link", "compile_ultra"])
def test_a_failed_command_stops_synthesis(command, dc_shell):
    done, calls = dc_shell("synthesise.tcl", FAILING=command)
    assert (done.returncode, done.stderr) == (1, f"Error: {command} failed\n")
    assert calls[-1][0] == command


def test_synthesis_reads_a_users_core_from_the_folder_that_asic_wrote(
    dc_shell, own_core, cardiocore, monkeypatch
):
    monkeypatch.delenv("PDK_ROOT", raising=False)
    ran = cardiocore("asic", own_core, "--quick", "--set", "LEADS=2", out="an estimate")
    done, calls = dc_shell("synthesise.tcl", CORE=str(ran.folder))
    assert (done.returncode, done.stderr) == (0, "")
    assert analysed(calls) == f"{{my ram.v}} {{{own_core / 'ecg_smooth.v'}}}"
    assert ["elaborate", "ecg_smooth", "-parameters", "LEADS=2"] in calls
    assert "create_clock" in [words[0] for words in calls]
