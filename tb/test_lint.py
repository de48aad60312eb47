"""Every core passes Verilator -Wall as Verilog-2005, and Icarus and Yosys accept it."""

import pytest

from cardiocore.models.catalogue import core_names, find_core
from cardiocore.models.core import RTL_ROOT
from cardiocore.tb.harness.design import core_design
from cardiocore.toolchain.templating import verilog_literal
from cardiocore.toolchain.tools import find_tool

CORES = [find_core(name) for name in core_names()]
each_variant = pytest.mark.parametrize(
    "design",
    [
        pytest.param(
            core_design(core, core.settings(variant)),
            id="-".join([core.name, *(f"{name}={value}" for name, value in variant.items())]),
        )
        for core in CORES
        for variant in ({}, *core.variants)
    ],
)


def complaints(name, *arguments):
    done = find_tool(name).run(*arguments, cwd=RTL_ROOT)
    return done.stderr or (done.stdout if done.returncode else "")


def files(design):
    return [str(path.relative_to(RTL_ROOT)) for path in design.sources]


def literals(design):
    return [(name, verilog_literal(value)) for name, value in design.parameters.items()]


@each_variant
def test_verilator_has_no_warning(design):
    flags = ["--lint-only", "-Wall", "--default-language", "1364-2005", "--top-module", design.top]
    parameters = [f"-G{name}={value}" for name, value in literals(design)]
    assert complaints("verilator", *flags, *parameters, *files(design)) == ""


@each_variant
def test_icarus_takes_it_as_verilog_2005(design):
    flags = ["-g2005", "-t", "null", "-s", design.top]
    parameters = [f"-P{design.top}.{name}={value}" for name, value in literals(design)]
    assert complaints("icarus", *flags, *parameters, *files(design)) == ""


@each_variant
def test_yosys_finds_no_latch_initial_value_or_loop(design):
    parameters = " ".join(f"-set {name} {value}" for name, value in literals(design))
    script = [
        f"read_verilog -defer {' '.join(files(design))}",
        f"chparam {parameters} $abstract\\{design.top}",
        f"hierarchy -check -top {design.top}",
        "proc; flatten; opt_clean; check -assert",
        "select -assert-none t:$dlatch a:init",
    ]
    assert complaints("yosys", "-qq", "-p", "; ".join(script)) == ""


@pytest.mark.parametrize("define", ["SIMULATION", "SYNTHESIS", "ECG_GATE_AS_LATCH"])
def test_the_clock_gate_has_no_warning_in_any_form(define):
    flags = ["--lint-only", "-Wall", "--default-language", "1364-2005", f"-D{define}"]
    assert complaints("verilator", *flags, "common/ecg_clock_gate.v") == ""


def test_every_rtl_file_belongs_to_a_core():
    described = {path for core in CORES for path in core.source_paths()}
    assert set(RTL_ROOT.glob("*/*.v")) == described


def test_an_instance_of_notch_may_leave_out_mains_hz(tmp_path):
    signals = ("data", "valid", "ready", "last", "id")
    streams = [f"{side}_axis_t{signal}" for side in "sm" for signal in signals]
    ports = ", ".join(f".{port}()" for port in ("clk", "rst", *streams))
    (tmp_path / "top.v").write_text(f"module top; ecg_notch u_notch ({ports}); endmodule\n")
    sources = map(str, [tmp_path / "top.v", *find_core("notch").source_paths()])
    assert complaints("verilator", "--lint-only", "--top-module", "top", *sources) == ""


@pytest.mark.parametrize("path", sorted(RTL_ROOT.glob("*/*.v")), ids=lambda path: path.stem)
def test_a_file_states_its_licence_and_bans_implicit_nets_only_within_itself(path):
    lines = path.read_text().splitlines()
    assert lines[0] == "// SPDX-License-Identifier: Apache-2.0"
    assert next(line for line in lines if not line.startswith("//")) == "`default_nettype none"
    assert lines[-1] == "`default_nettype wire"
