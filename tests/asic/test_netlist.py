"""Checks of a netlist: the proof, timing, `sim --netlist`, and its SAIF."""

import re
from contextlib import nullcontext
from dataclasses import replace
from itertools import chain

import pytest

from cardiocore.asic import proof
from cardiocore.asic.cell_models import cell_models
from cardiocore.asic.flow_files import core_sdc
from cardiocore.asic.netlist_bench import run_gate_level
from cardiocore.asic.synthesis import synthesise
from cardiocore.asic.timing import check_timing
from cardiocore.asic.workload import repeated
from cardiocore.models.catalogue import find_core
from cardiocore.models.errors import RtlError
from cardiocore.models.records import example_source
from cardiocore.scripts.scoring.request import Request
from cardiocore.scripts.signoff.asic_run import Traffic

SIM = ("sim", "uart", example_source(), "--seconds", 0.02)
FILES = ("--netlist", "netlist.v", "--cells", "cells.v")


@pytest.fixture(scope="module")
def uart(toy, planned, tmp_path_factory):
    plan = planned("uart", toy.technology, TX_DEPTH=2, RX_DEPTH=2)
    folder = tmp_path_factory.mktemp("netlist")
    netlist = synthesise(plan, folder)
    return plan, netlist, cell_models(netlist, plan.technology, folder)


@pytest.fixture
def files(uart, tmp_path):
    (tmp_path / "netlist.v").write_text(uart[1].verilog())
    (tmp_path / "cells.v").write_text(uart[2])
    return tmp_path


def is_the_rtls(gate):
    return gate.name.endswith("__u_gate")


def with_a_wrong_gate(plan, netlist):
    """The last gate before a bit of the received byte's way out."""
    broken, cells = netlist.copy(), plan.technology.cells
    driver = broken.drivers()[broken.outputs["m_axis_tdata"][3]].instance
    while driver.cell.name not in ("NAND2", "NOR2"):
        source = "D" if driver.cell.flip_flop else "A"
        driver = broken.drivers()[driver.pins[source][0]].instance
    other = cells["NAND2" if driver.cell.name == "NOR2" else "NOR2"]
    broken.instances[broken.instances.index(driver)] = replace(driver, cell=other)
    return broken


def with_a_stuck_clock_gate(plan, netlist):
    broken = netlist.copy()
    gates = (i for i in broken.instances if i.cell.name == "ICG" and i.block == "u_tx")
    next(gates).pins["E"] = [1]
    return broken


def with_a_gate_that_sleeps_through(plan, netlist, reason="s_axis_tvalid"):
    """The core's own gate, which no longer wakes while this input is high."""
    broken, cells = netlist.copy(), plan.technology.cells
    gate = next(
        i
        for i in broken.instances
        if i.pins.get("CK") == netlist.clock_roots and "GCK" in i.pins and is_the_rtls(i)
    )
    shut = broken.add(cells["INV"], "top", "fault", gate.pins["E"][0])
    gate.pins["E"] = [broken.add(cells["NOR2"], "top", "fault", shut, broken.inputs[reason][0])]
    return broken


@pytest.mark.parametrize("reason", [None, "s_axis_tvalid", "rst", "psel"])
def test_the_sign_off_bench_finds_a_gate_that_misses_a_wake_up(uart, files, reason):
    plan, netlist, _ = uart
    request = Request("uart", "icarus", {"TX_DEPTH": 2, "RX_DEPTH": 2}, seconds=0.01)
    stimulus = Traffic.read(request, example_source()).stimulus
    short = stimulus.core.prepare(repeated(stimulus.job.record, 0.006), stimulus.job.settings)
    models = files / "netlist.v", files / "cells.v"
    if reason:
        models[0].write_text(with_a_gate_that_sleeps_through(plan, netlist, reason).verilog())
    with pytest.raises(RtlError) if reason else nullcontext():
        assert run_gate_level(replace(stimulus, bench_job=short), *models, lambda _: None).cycles


@pytest.mark.parametrize(
    "corrupt", [with_a_wrong_gate, with_a_stuck_clock_gate, with_a_gate_that_sleeps_through]
)
def test_the_proof_finds_one_wrong_cell(uart, tmp_path, corrupt):
    plan, netlist, _ = uart
    assert proof.prove(plan, corrupt(plan, netlist), tmp_path) == "differs"


def test_the_rtls_gates_become_the_librarys_with_inferred_ones_behind(uart):
    plan, netlist, _ = uart
    gates = [i for i in netlist.instances if i.cell.name == "ICG"]
    written = {i.pins["GCK"][0] for i in gates if is_the_rtls(i)}
    assert any(i.pins["CK"][0] in written for i in gates if not is_the_rtls(i))
    assert not any(block.endswith(("u_sleep", "gate")) for block in plan.structure.blocks)


def test_in_a_library_without_a_gate_they_are_wires(toy, planned, tmp_path):
    technology = replace(toy.technology, map=replace(toy.technology.map, clock_gate=None))
    plan = planned("uart", technology, TX_DEPTH=2, RX_DEPTH=2)
    netlist = synthesise(plan, tmp_path)
    assert {i.pins["CK"][0] for i in netlist.instances if "CK" in i.pins} == {*netlist.clock_roots}
    assert proof.prove(plan, netlist, tmp_path) == "proved"


def test_the_proof_goes_on_when_flip_flops_cannot_be_paired(uart, tmp_path, monkeypatch):
    plan, netlist, _ = uart
    renamed = netlist.copy()
    renamed.instances = [replace(i, name=f"u{n}") for n, i in enumerate(renamed.instances)]
    assert proof.prove(plan, renamed, tmp_path) == "proved"
    monkeypatch.setattr(proof, "LONGEST_PROOF_S", 0.001)
    assert proof.prove(plan, renamed, tmp_path) == "unfinished"


def test_the_second_domain_and_the_crossings_are_timed(ihp, planned, tmp_path):
    netlist = synthesise(planned("dsss", ihp), tmp_path)
    sdc = core_sdc(find_core("dsss"))
    sdc = sdc.replace("radio_clk -period $period", "radio_clk -period 1.0")
    sdc = sdc.replace("set_max_delay $period", "set_max_delay 0.1")
    slacks = check_timing(netlist, ihp, sdc, tmp_path)["slow"].setup
    late = " ".join(end for end, slack in slacks.items() if slack < 0)
    assert all(name in late for name in ("u_modulator__sample", "write_meta", "read_meta")), late
    assert "u_framer" not in late


def test_the_bench_finds_one_wrong_cell(cardiocore, uart, files):
    (files / "netlist.v").write_text(with_a_wrong_gate(*uart[:2]).verilog())
    ran = cardiocore(*SIM, *FILES, "--sim", "icarus")
    assert (ran.status, ran.result["bit_exact"]) == (1, False)
    assert f"--netlist {files}/netlist.v --cells {files}/cells.v" in ran.result["mismatch"]
    assert "failure.fst" in ran.result["files"]


def test_an_x_from_the_cells_comes_with_advice(cardiocore, uart, files):
    (files / "cells.v").write_text(uart[2].replace("<= D;", "<= 1'bx;"))
    ran = cardiocore(*SIM, *FILES, "--sim", "icarus")
    assert (ran.status, "drove X" in ran.result["mismatch"]) == (1, True)
    assert "--sim verilator powers the flip-flops up with random values" in ran.out


def read_saif(path):
    text = path.read_text()
    assert text.count("(") == text.count(")")
    nets = re.findall(r"\((\S+) \(T0 (\d+)\) \(T1 (\d+)\).*\(TC (\d+)\)", text)
    duration = int(re.search(r"\(DURATION (\d+)\)", text)[1])
    return duration, {name: tuple(map(int, counts)) for name, *counts in nets}


def test_both_simulators_write_the_same_saif(cardiocore, uart, files):
    found, netlist, names = {}, uart[1], uart[1].net_names()
    driven = {names[net] for net in chain(netlist.drivers(), *netlist.inputs.values())}
    for simulator in ("verilator", "icarus"):
        ran = cardiocore(*SIM, *FILES, "--sim", simulator, "--clock", 2_000_000)
        assert (ran.status, ran.result["bit_exact"]) == (0, True)
        found[simulator] = duration, nets = read_saif(ran.folder / "activity.saif")
        assert 20e6 < duration < 22e6
        assert nets["clk"] == pytest.approx((duration / 2, duration / 2, duration / 250), rel=0.001)
        assert {name.replace("\\", "") for name in nets} == driven
    # What powers up with random values differs, and only until its first write.
    for name in ("tx", "rx", "m_axis_tvalid", r"s_axis_tdata\[2\]"):
        assert found["icarus"][1][name] == pytest.approx(found["verilator"][1][name], rel=0.02)
    toggles = [sum(counts[2] for counts in nets.values()) for _, nets in found.values()]
    assert toggles[0] == pytest.approx(toggles[1], rel=0.02)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--cells", "cells.v"], "--cells needs a --netlist"),
        (["--netlist", "absent.v"], "cannot read the netlist absent.v"),
        (["--netlist", "cells.v"], "has no module ecg_uart"),
        (["--netlist", "netlist.v", "--cells", "toy.lib"], "--cells takes simulation models"),
        (["--netlist", "netlist.v", "--sim", "icarus"], "Unknown module type"),
        ([*FILES, "--rtl", "netlist.v"], "takes no --rtl"),
    ],
)
def test_bad_input_is_refused(cardiocore, toy, files, words, cause):
    (files / "toy.lib").write_text(toy.corners["typical"].read_text())
    ran = cardiocore(*SIM, *words)
    assert (ran.status, ran.folder.exists()) == (2, False)
    assert cause in ran.err
