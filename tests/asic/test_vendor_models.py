"""`sim --netlist` on models with timing checks, delays and primitives, as vendors write them."""

import os
import re
import subprocess
from pathlib import Path

import pytest

from cardiocore.asic.buffering import with_clock_tree
from cardiocore.asic.synthesis import synthesise
from cardiocore.asic.technology import ihp_technology
from cardiocore.models.records import example_source
from cardiocore.tb.harness.gate_level import untimed_copies
from cardiocore.toolchain.programs import run
from cardiocore.toolchain.tools import find_tool

CELLS, PRIMITIVES = (Path(__file__).with_name(f"vendor_{n}.v") for n in ("cells", "primitives"))
SECONDS = 0.005


def ihp_models(pattern):
    """Empty where PDK_ROOT has only Liberty files."""
    return sorted(Path(os.environ.get("PDK_ROOT", "")).glob(f"ihp-sg13g2/libs.ref/{pattern}"))


IHP_CELLS = ihp_models("sg13g2_stdcell/verilog/*.v")


@pytest.fixture(scope="module", params=["toy", *["ihp"] * bool(IHP_CELLS)])
def laid_out(request, toy, planned, tmp_path_factory):
    """uart on SRAM, with a tree of clock buffers. Gives the netlist, the models and a decap."""
    is_toy, folder = request.param == "toy", tmp_path_factory.mktemp("netlist")
    technology = toy.technology if is_toy else ihp_technology()
    plan = planned("uart", technology, TX_DEPTH=128, RX_DEPTH=2)
    netlist = with_clock_tree(synthesise(plan, folder), technology)
    (macro,) = {i.cell.name for i in netlist.instances} & set(technology.macros)
    if is_toy:
        return netlist, [CELLS, PRIMITIVES], "DECAP"
    sram = [ihp_models(f"*/verilog/{name}.v")[0] for name in (macro, "*1P_core_behavioral_bm_bist")]
    return netlist, [*IHP_CELLS, *sram], "sg13g2_decap_4"


def simulate(cardiocore, netlist, models, decap, simulator):
    Path("netlist.v").write_text(netlist.verilog().replace("endmodule", f"{decap} f ();endmodule"))
    words = ["sim", "uart", example_source(), "--seconds", SECONDS, "--clock", 2_000_000]
    words += [word for path in models for word in ("--cells", path)]
    return cardiocore(*words, "--netlist", "netlist.v", "--sim", simulator)


def test_a_right_netlist_passes_on_a_vendors_models(cardiocore, laid_out, simulator):
    ran = simulate(cardiocore, *laid_out, simulator)
    assert ran.status == 0, ran.out + ran.err
    assert ran.result["bit_exact"]
    # The models' own `timescale must not stretch it.
    duration_ns = re.search(r"\(DURATION (\d+)\)", (ran.folder / "activity.saif").read_text())[1]
    assert int(duration_ns) == pytest.approx(SECONDS * 1e9, rel=0.5)


def test_a_wrong_netlist_fails_on_a_vendors_models(cardiocore, laid_out, simulator):
    netlist = laid_out[0].copy()
    (macro,) = (i for i in netlist.instances if {"A_DIN", "CEN"} & set(i.pins))
    macro.pins["A_DIN" if "A_DIN" in macro.pins else "D"].reverse()
    ran = simulate(cardiocore, netlist, *laid_out[1:], simulator)
    assert (ran.status, ran.result["bit_exact"]) == (1, False)
    assert "differs from its model" in ran.result["mismatch"]


def comparison(name, ports):
    """Flips one input at a time, and counts the steps at which the primitive's output is known."""
    inputs = [port.split()[-1] for port in ports.split(",")[1:]]
    moving = ["1'b0" if port in ("v", "notifier") else f"in[{n}]" for n, port in enumerate(inputs)]
    return f"""module compare_{name};
        reg [{len(inputs) - 1}:0] in;
        wire theirs, ours;
        integer seed = 1, known = 0, wrong = 0;
        native_{name} u_theirs (theirs, {", ".join(moving)});
        {name} u_ours (ours, {", ".join(moving)});
        initial begin
            #1 in = 0;
            repeat (3000) begin
                #1 in = in ^ 1 << {{$random(seed)}} % {len(inputs)};
                #1 if ($time > 200 && theirs !== 1'bx) begin
                    known = known + 1;
                    wrong = wrong + (ours !== theirs);
                end
            end
            $display("{name} %0d %0d", known, wrong);
        end
    endmodule
    """


@pytest.mark.parametrize("path", [PRIMITIVES, *IHP_CELLS[1:]], ids=lambda path: path.name)
def test_a_primitive_as_a_module_does_what_icarus_does_with_its_table(path, tmp_path):
    heads = re.findall(r"primitive (\S+) \((.*)\)", path.read_text())
    # IHP's `_err` primitives react to X alone.
    heads = [(name, ports) for name, ports in heads if "_err" not in name]
    native = path.read_text().replace("\nprimitive ", "\nprimitive native_").replace("_udp_", "_")
    (tmp_path / "bench.v").write_text(native + "".join(comparison(*head) for head in heads))
    icarus = find_tool("icarus")
    run(icarus, ["-g2012", "bench.v", *untimed_copies([path])], tmp_path).check()
    said = subprocess.check_output(["vvp", "a.out"], cwd=tmp_path, env=icarus.environment())
    rows = map(str.split, said.decode().splitlines())
    found = {name: (int(known) > 1000, int(wrong)) for name, known, wrong in rows}
    assert found == {name: (True, 0) for name, _ in heads}


def test_the_copies_keep_their_names_and_line_numbers():
    def modules(path):
        lines = enumerate(path.read_text().splitlines())
        return path.name, [n for n, line in lines if line.startswith(("module", "primitive"))]

    paths = [CELLS, PRIMITIVES]
    assert [*map(modules, untimed_copies(paths))] == [*map(modules, paths)]


def test_a_table_that_cannot_be_read_is_named(cardiocore, tmp_path):
    (tmp_path / "netlist.v").write_text("module ecg_uart; endmodule")
    (tmp_path / "udp.v").write_text(PRIMITIVES.read_text().replace("? 1 0 : ?", "? 1 : ?"))
    ran = cardiocore("sim", "uart", example_source(), "--netlist", "netlist.v", "--cells", "udp.v")
    assert (ran.status, ran.folder.exists()) == (2, False)
    assert "udp.v: the primitive toy_latch has a row that cannot be read: ?1:?:0" in ran.err
