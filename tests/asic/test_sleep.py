"""No clock gate of any core loses a thing, from any state."""

import shutil
from dataclasses import replace

import pytest

from cardiocore.asic.clock_gate import GATE_SOURCE
from cardiocore.asic.sleep import register_changed_in_sleep
from cardiocore.asic.yosys import modules_after
from cardiocore.models.catalogue import core_names, find_core
from cardiocore.tb.formal.sby import FORMAL_ROOT
from cardiocore.tb.harness.design import core_design


def design_of(name, variant):
    core = find_core(name)
    return core_design(core, core.settings(variant))


@pytest.mark.parametrize(
    ("name", "variant"),
    [
        pytest.param(name, variant, id="-".join([name, *(f"{k}={v}" for k, v in variant.items())]))
        for name in core_names()
        for variant in ({}, *find_core(name).variants)
    ],
)
def test_no_register_would_change_in_sleep(name, variant, tmp_path):
    assert register_changed_in_sleep(design_of(name, variant), tmp_path) is None


def test_the_formal_jobs_read_a_gate_as_a_wire(tmp_path):
    for path in (GATE_SOURCE, FORMAL_ROOT / "shared" / "read.ys"):
        shutil.copy(path, tmp_path)
    (tmp_path / "none.sv").touch()
    gate = modules_after(["script read.ys", "prep -top ecg_clock_gate"], tmp_path)["ecg_clock_gate"]
    assert gate["ports"]["gated_clk"]["bits"] == gate["ports"]["clk"]["bits"]


def test_a_block_that_sleeps_through_a_sample_is_found(tmp_path):
    design = design_of("qrs", {})
    top = next(path for path in design.sources if path.name == "ecg_qrs.v")
    faulty = tmp_path / "faulty.v"
    faulty.write_text(top.read_text().replace("(awake)", "(awake && !s_axis_tlast)"))
    sources = [faulty if path == top else path for path in design.sources]
    assert register_changed_in_sleep(replace(design, sources=sources), tmp_path) is not None
