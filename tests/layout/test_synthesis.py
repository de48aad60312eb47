"""LibreLane's own synthesis steps on each configuration, and the core's bench on the netlist."""

import itertools
import json
import os
import re
import shutil
import subprocess
from collections import Counter
from pathlib import Path

import pytest

from cardiocore.asic.cell_models import cell_models
from cardiocore.asic.flow_files import LIBRELANE_FOLDER
from cardiocore.asic.netlist import from_yosys
from cardiocore.asic.technology import ihp_technology
from cardiocore.asic.templating import render
from cardiocore.asic.yosys import run_yosys
from cardiocore.models.catalogue import core_names
from cardiocore.models.records import example_source
from cardiocore.toolchain.librelane import LIBRELANE, NEWER_YOSYS, YOSYS, environment_with

# These run at the pace of a serial line, so a second is nearly a million cycles.
SERIAL_CORES = ("uart", "acquire", "dsss", "soc")


def stand_in_pdk(config, root):
    """IHP's Liberty file, the macros' ports, and empty files for every other view."""
    technology, pdk = ihp_technology(), root / "ihp-sg13g2"
    settings = pdk / "libs.tech" / "librelane"
    views = re.findall(r'"pdk_dir::([^"]+)"', config.read_text())
    for view in (*views, "empty", settings / "sg13g2_stdcell" / "config.tcl"):
        (pdk / view).parent.mkdir(parents=True, exist_ok=True)
        (pdk / view).touch()
    for path in pdk.glob("libs.ref/*/verilog/*.v"):
        if macro := technology.macros.get(path.stem):
            ports = render("special_cells.v.j2", gate=None, macros=[macro]).partition(");")[0]
            # As with IHP's, Yosys cannot read it without this macro.
            path.write_text(f"`ifndef FUNCTIONAL\nunreadable\n`endif\n{ports}); endmodule")
    shutil.copy(Path(__file__).with_name("pdk_stand_in.tcl"), settings / "config.tcl")
    (pdk / "cells.lib").symlink_to(technology.logic_files[0])
    return root


def synthesise(name, yosys, folder, *options, config=None):
    """On the PDK's own settings if PDK_ROOT has them. Gives the run's folder."""
    ihp_technology()
    if os.environ.get("CI"):
        LIBRELANE.install()
        yosys.install()
    config, run = config or LIBRELANE_FOLDER / name / "config.json", folder / "run"
    root = Path(os.environ["PDK_ROOT"]).expanduser().absolute()
    if not (root / "ihp-sg13g2" / "libs.tech" / "librelane").is_dir():
        root = stand_in_pdk(config, folder / "pdk")
    run.mkdir()
    command = [LIBRELANE.find_python(), "-I", "-m", "librelane", "--condensed", *options]
    command += ["--manual-pdk", "--pdk-root", root, "--pdk", "ihp-sg13g2", "--force-run-dir", run]
    command += ["--from", "Yosys.Synthesis", "--to", "Checker.NetlistAssignStatements", config]
    environment = environment_with(yosys, folder)
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, (done.stdout + done.stderr)[-3000:]
    return run


def steps(run):
    return sorted(run.glob("*-yosys-*synthesis"))


def cell_counts(step, report):
    stated = json.loads((step / "reports" / f"{report}.json").read_text())
    return Counter(stated["design"]["num_cells_by_type"])


def resets_at_risk(run):
    """The flip-flops with a reset that overrides their enable, that `clockgate` got to see."""
    before = sum((cell_counts(step, "pre_techmap") for step in steps(run)), Counter())
    at_risk = sum(count for kind, count in before.items() if kind.startswith("$_SDFFE_"))
    return at_risk - sum(cell_counts(step, "stat")["sg13g2_sdfrbpq_1"] for step in steps(run))


def final_netlist(run):
    (path,) = steps(run)[-1].glob("*.nl.v.json")
    top = path.name.removesuffix(".nl.v.json")
    return from_yosys(top, json.loads(path.read_text())["modules"][top], ihp_technology().cells, ())


def bench(cardiocore, name, run, *options):
    cells = run / "cells.v"
    cells.write_text(cell_models(final_netlist(run), ihp_technology(), run))
    (netlist,) = run.glob("final/nl/*.v")
    words = ("sim", name, example_source(), "--seconds", 0.5 if name in SERIAL_CORES else 4.2)
    return cardiocore(*words, "--netlist", netlist, "--cells", cells, "--stalls", 0.2, *options)


def check_netlist(name, yosys, cardiocore, tmp_path, config=None):
    run = synthesise(name, yosys, tmp_path, config=config)
    assert f"Yosys {yosys.version} " in next(run.glob("final/nl/*.v")).read_text()
    assert resets_at_risk(run) == 0
    netlist = final_netlist(run)
    flip_flops = [i for i in netlist.instances if i.cell.flip_flop]
    assert [i.name for i in flip_flops if "SCE" in i.pins] == []
    gated = [i for i in flip_flops if i.pins["CLK"][0] not in netlist.clock_roots]
    assert len(gated) > len(flip_flops) / 2
    if name == "qrs":
        on_clk = [i for i in netlist.instances if i.pins.get("CLK") == netlist.clock_roots]
        assert {i.cell.name for i in on_clk} == {"sg13g2_lgcp_1"} and len(on_clk) <= 2

    resolved = json.loads((run / "resolved.json").read_text())
    assert (resolved["DECAP_CELLS"], bool(resolved["FILL_CELLS"])) == ([], True)

    ran = bench(cardiocore, name, run)
    assert (ran.status, ran.result["bit_exact"]) == (0, True), ran.out + ran.err


def test_qrs_keeps_its_resets_and_its_clock_gates(cardiocore, tmp_path):
    check_netlist("qrs", YOSYS, cardiocore, tmp_path)


@pytest.mark.parametrize("name", [name for name in core_names() if name != "qrs"])
def test_every_other_core_keeps_its_resets_and_its_clock_gates(name, cardiocore, tmp_path):
    check_netlist(name, YOSYS, cardiocore, tmp_path)


def test_a_users_core_keeps_them_with_the_files_that_asic_wrote(own_core, cardiocore, tmp_path):
    config = cardiocore("asic", own_core, "--quick", out="estimate").folder / "librelane.json"
    check_netlist(own_core, YOSYS, cardiocore, tmp_path, config)


def test_a_newer_yosys_keeps_them_too(cardiocore, tmp_path):
    check_netlist("qrs", NEWER_YOSYS, cardiocore, tmp_path)


def test_without_our_map_librelane_loses_resets_and_the_bench_says_so(cardiocore, tmp_path):
    (tmp_path / "nothing.v").touch()
    no_map = f"SYNTH_EXTRA_MAPPING_FILE={tmp_path / 'nothing.v'}"
    run = synthesise("qrs", YOSYS, tmp_path, "--override-config", no_map)
    assert resets_at_risk(run) > 0
    # The random values at power-up may happen to be those that a reset would leave.
    assert any(bench(cardiocore, "qrs", run, "--seed", seed).status == 1 for seed in range(4))


@pytest.mark.parametrize("kind", ["".join(k) for k in itertools.product("P", "PN", "01", "PN")])
def test_the_maps_keep_what_each_kind_of_flip_flop_does(kind, tmp_path):
    """Three cycles reach both states, and leave each under every input."""
    for name in ("keep_resets.v", "regain_enables.v"):
        shutil.copy(LIBRELANE_FOLDER / name, tmp_path)
    (tmp_path / "gold.v").write_text(
        "module gold (input C, R, E, D, output Q);\n"
        f"\\$_SDFFE_{kind}_ u (.C(C), .R(R), .E(E), .D(D), .Q(Q));\nendmodule\n"
    )
    commands = [
        "read_verilog -icells gold.v; copy gold mapped",
        "read_verilog -lib regain_enables.v",
        "techmap -map keep_resets.v mapped; select -assert-count 1 mapped/t:sg13g2_sdfrbpq_1",
        "techmap -map regain_enables.v mapped; select -assert-none mapped/t:*SDFF* mapped/t:sg13*",
        "async2sync; miter -equiv -flatten -make_assert gold mapped miter",
        "sat -verify -prove-asserts -seq 3 -set-init-zero miter",
    ]
    run_yosys(commands, tmp_path)
