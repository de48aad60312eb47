"""A user's core in a folder of its own, as `cardiocore new` writes it."""

import re
import subprocess
from pathlib import Path

import numpy as np
import pytest

from cardiocore import simulate
from cardiocore.models.catalogue import find_core
from cardiocore.models.records import example_source, read_record
from cardiocore.toolchain.tools import find_tool

SHORT = (example_source(), "--seconds", 0.5, "--sim", "icarus")


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def test_it_is_under_100_lines_and_verilator_has_no_warning(own_core):
    assert sum(path.read_text().count("\n") for path in own_core.iterdir()) < 100
    tool = find_tool("verilator")
    lint = [tool.program, "--lint-only", "-Wall", "--default-language", "1364-2005", "ecg_smooth.v"]
    subprocess.run(lint, cwd=own_core, env=tool.environment(), check=True)


def test_a_filter_is_scored_against_its_input_with_the_delay_taken_out(own_core, cardiocore):
    ran = cardiocore("sim", own_core, *SHORT, "--leads", "ii", "--stalls", 0.3)
    assert (ran.status, ran.result["core"], ran.result["bit_exact"]) == (0, "smooth", True)
    x = read_record(example_source(), ["II"], seconds=0.5).mv[:, 0]
    x, y = x[:-1], np.convolve(x, [0.25, 0.5, 0.25], "same")[:-1]
    scores, spread = ran.result["scores"], 1960 * np.std(y - x)
    assert 100 - scores["r2_percent"] == pytest.approx(100 * np.var(y - x) / np.var(x), rel=0.05)
    assert scores["correlation_percent"] == pytest.approx(100 * np.corrcoef(x, y)[0, 1], abs=0.01)
    assert scores["regression"] == pytest.approx(x @ y / (x @ x), abs=0.002)
    assert scores["upper_limit_uv"] - scores["bias_uv"] == pytest.approx(spread, rel=0.05)
    assert np.abs(read_record(str(ran.folder / "out")).mv[:-1, 0] - y).max() < 0.001
    assert {path.suffix for path in own_core.iterdir()} == {".v", ".py", ".json"}


def test_a_reference_alone_is_enough_and_takes_settings(own_core, cardiocore):
    scaled = "reference=lambda x, leads: leads * np.convolve(x, [1, 2, 1], 'same') / 4"
    edit(own_core / "core.py", "model=model", scaled)
    edit(own_core / "core.py", "from .model import model", "import numpy as np")
    ran = cardiocore("sim", own_core, *SHORT, "--leads", "i,ii")
    assert (ran.status, ran.result["bit_exact"]) == (0, None)
    assert ran.result["scores"]["regression"] == pytest.approx(0.5, abs=0.002)


def test_an_edit_of_the_model_is_seen_at_once_by_every_worker(own_core, cardiocore, data):
    words = ("score", own_core.name, data("mitdb"), "--records", "100,103", *SHORT[1:], "--jobs", 2)
    assert cardiocore(*words).result["bit_exact"] is True
    edit(own_core / "model.py", "+ 2)", "+ 1)")
    ran = cardiocore(*words)
    assert (ran.status, ran.result["failures"]) == (1, 2)


def test_it_may_use_our_cells_and_name_its_top(own_core):
    edit(
        own_core / "core.py", '["ecg_smooth.v"]', '["common/ecg_ram.v", "ecg_smooth.v"], top="fir"'
    )
    edit(own_core / "ecg_smooth.v", "ecg_smooth", "fir")
    core = find_core(str(own_core / "core.py"))
    assert (core.top, [path.parent.name for path in core.source_paths()]) == (
        "fir",
        ["common", own_core.name],
    )


def test_fpga_counts_its_flip_flops(own_core, cardiocore):
    ran = cardiocore("fpga", own_core, "--family", "xc7", "--set", "LEADS=1")
    assert (ran.status, ran.result["scores"]["xc7_ffs"]) == (0, 2 * 16 + 16 + 4 + 2)


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("core.py", "CORE =", "core =", "must name an instance"),
        ("core.py", "delay=1,", "delay=1 1", "core.py:12: SyntaxError"),
        ("core.py", "delay=1", "dealy=1", "no attribute dealy"),
        ("core.py", "delay=1", "delay=-1", "delay must be"),
        ("core.py", "delay=1", "delay=500", "no longer than the delay"),
        ("core.py", 'name="smooth"', 'name="../up"', "a name is"),
        ("core.py", "ecg_smooth.v", "absent.v", "the source absent.v"),
        ("model.py", "import numpy", "import nmupy", "model.py:3: ModuleNotFoundError"),
        ("model.py", "len(x)", "len(y)", "model.py:8: NameError"),
        ("model.py", "[: len(x)]", "", "must return 500 numbers"),
        ("model.py", ">> 2", "/ 4", "returned fractions"),
        ("model.py", ">> 2", "* np.nan", "NaN"),
        ("model.py", "(x: np.ndarray)", "(x, gain)", "takes gain, which is no setting"),
        ("ecg_smooth.v", "module ecg_smooth", "module fir", "define fir, but not ecg_smooth"),
        ("ecg_smooth.v", "`default_nettype none", '`include "a.vh"', "no includes are followed"),
        ("ecg_smooth.v", "[15:0] m_axis_tdata", "[23:0] m_axis_tdata", "m_axis_tdata has 24 bits"),
        ("core.py", "from .model", "from model", "write `from .model import`"),
        ("core.py", "delay=1", "registers=5", "must be a tuple"),
        ("ecg_smooth.v", "endmodule", "", "ecg_smooth.v"),
    ],
)
def test_a_fault_in_the_folder_gets_one_message(own_core, cardiocore, file, old, new, cause):
    edit(own_core / file, old, new)
    ran = cardiocore("sim", own_core, *SHORT)
    assert (ran.status, ran.err.count("cardiocore: "), ran.folder.exists()) == (2, 1, False)
    assert cause in ran.err


@pytest.mark.parametrize(
    ("name", "cause"),
    [("smooth", "already has"), ("my-fir", "a name is"), ("qrs", "taken"), ("ram", "taken")],
)
def test_new_overwrites_nothing_and_refuses_a_bad_name(own_core, cardiocore, name, cause):
    edit(own_core / "model.py", "+ 2)", "+ 1)")
    before = {path: path.read_bytes() for path in own_core.iterdir()}
    ran = cardiocore("new", name, out=str(own_core))
    assert (ran.status, cause in ran.err) == (2, True)
    assert {path: path.read_bytes() for path in own_core.iterdir()} == before


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('always @(posedge clk) if (take && s_axis_tlast) $error("too soon");', "too soon"),
        ('reg [7:0] rom[0:1]; initial $readmemh("rom.hex", rom);', "as constants"),
    ],
)
def test_what_the_simulator_reports_fails_the_run(own_core, cardiocore, simulator, line, cause):
    edit(own_core / "ecg_smooth.v", "endmodule", f"{line}\nendmodule")
    ran = cardiocore("sim", own_core, *SHORT, "--sim", simulator)
    assert (ran.status, cause in ran.err + ran.out) == (1, True)


def test_a_combinational_loop_does_not_hang_icarus(own_core, cardiocore, monkeypatch):
    monkeypatch.setattr("cardiocore.tb.harness.bulk._PATIENCE_S", 1)
    edit(own_core / "ecg_smooth.v", "endmodule", "wire ring = !rst && take && !ring;\nendmodule")
    assert "combinational loop" in cardiocore("sim", own_core, *SHORT).result["mismatch"]


def test_simulate_reads_the_models_data_files_again(own_core):
    taps = "np.loadtxt(__file__.replace('model.py', 'taps.txt'), int)"
    edit(own_core / "model.py", "[1, 2, 1]", "TAPS")
    edit(own_core / "model.py", "as np", f"as np\nTAPS = {taps}")
    for text, exact in (("1 2 1", True), ("1 5 1", False)):
        (own_core / "taps.txt").write_text(text)
        assert (
            simulate(own_core, example_source(), seconds=0.1, simulator="icarus").bit_exact is exact
        )


@pytest.fixture
def peak(tmp_path):
    """The guide's example of a core that is no filter."""
    page = (Path(__file__).parents[2] / "docs/guides/own-core.md").read_text()
    texts = re.findall(r"```\w+\n(.*?)```", page.partition("## Any other core")[2], re.DOTALL)
    for name, text in zip(("core.py", "ecg_peak.v"), texts, strict=True):
        (tmp_path / name).write_text(text)
    return tmp_path


def test_the_guides_subclass_passes(peak, cardiocore):
    highest = read_record(example_source(), ["II"], seconds=0.5).mv.max()
    assert cardiocore("sim", peak, *SHORT).result["scores"]["peak_mv"] == pytest.approx(
        highest, abs=1e-3
    )
    assert cardiocore("verify", peak, "--sim", "icarus").status == 0


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('outputs["m_axis"]', 'outputs["out"]', "core.py:26: KeyError"),
        ("return Evaluation(", "return (", "must return an Evaluation"),
        ('return {"m_axis": T', 'return {"out": T', "must name its outputs: m_axis"),
        ('return {"m_axis"', 'return {}\n        {"m_axis"', "must name its outputs: m_axis"),
        (".max()", ".max() + 0.5", "whole numbers"),
    ],
)
def test_a_mistake_in_a_subclass_gets_one_message(peak, cardiocore, old, new, cause):
    edit(peak / "core.py", old, new)
    ran = cardiocore("sim", peak, *SHORT)
    assert (ran.status, cause in ran.err) == (2, True)
