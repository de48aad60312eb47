"""`coverage` and `mutate` on a checkout whose one bench has known holes, and on a user's folder."""

import json
import shutil
from pathlib import Path

import pytest

from cardiocore.scripts.cli import main
from cardiocore.scripts.commands import mutate
from cardiocore.tb.audit import checkout, mutant_run
from cardiocore.tb.audit.checkout import Checkout
from cardiocore.tb.audit.mutants import mutants_of
from cardiocore.tb.audit.runner import Runner
from cardiocore.tb.audit.sampling import sample_mutants
from cardiocore.tb.common.block import MESSAGES_IN, MESSAGES_OUT, Block
from cardiocore.toolchain.tools import SIMULATORS, find_tool

HERE = Path(__file__).parent
RTL = "rtl/toy/ecg_counter.v"
BENCH = "tb/toy/test_counter.py"
COUNTER = Block("counter", ("toy/ecg_counter.v",), {}, (MESSAGES_IN, MESSAGES_OUT), lambda b: b)
BENCH_TEXT = f"""
import sys
from pathlib import Path
import pytest
from cardiocore.models.errors import MissingRecordError, ToolError
from cardiocore.tb.harness.launch import Design, run_cocotb

sys.path.append({str(HERE)!r})
SOURCE = Path("{RTL}").absolute()

def count(simulator):
    run_cocotb(Design("ecg_counter", [SOURCE]), "counter_checks", simulator=simulator)

def test_reads_the_source():
    assert "count - 4'd1" in SOURCE.read_text()

@pytest.mark.xfail(strict=True)
def test_a_known_fault():
    raise AssertionError("the commands must leave this test out")
"""

WRONG_STEP = "else if (up) count <= count - 4'd1;"
NEVER_DOWN = "else if (down) count <= count + 4'd1;"
NEVER_ZERO = "assign zero = 0;"


class Toy:
    def __init__(self, root, monkeypatch, capsys):
        self.root, self._monkeypatch, self._capsys = root, monkeypatch, capsys
        self.checkout = Checkout(root, [COUNTER])
        self.write(RTL, (HERE / "ecg_counter.v").read_text())

    def write(self, file, text):
        (self.root / file).parent.mkdir(parents=True, exist_ok=True)
        (self.root / file).write_text(text)

    def bench(self, body):
        self.write(BENCH, f"{BENCH_TEXT}\ndef test_counts():\n    {body}\n")

    def mutants(self, *lines):
        possible = {mutant.after: mutant for mutant in mutants_of(RTL, self.checkout.text(RTL))}
        chosen = [possible[line] for line in lines]
        self._monkeypatch.setattr(mutate, "sample_mutants", lambda *_: chosen)

    def explain(self, before, after):
        entry = {"file": RTL, "before": before, "after": after, "reason": "nothing counts down"}
        self.write(Checkout.survivors_file, json.dumps([entry]))

    def run(self, *words):
        shutil.rmtree(self.root / "out", ignore_errors=True)
        status = main([*words, "--jobs", "1", "--out", str(self.root / "out")])
        return status, self._capsys.readouterr().err

    def output(self, name):
        return self.checkout.text(f"out/{name}")

    @property
    def result(self):
        return json.loads(self.output("result.json"))


@pytest.fixture(autouse=True)
def empty_store(tmp_path, monkeypatch):
    for simulator in SIMULATORS:
        find_tool(simulator)
    monkeypatch.setattr(checkout, "cache_dir", lambda: tmp_path / "a cache")


@pytest.fixture
def toy(tmp_path, monkeypatch, capsys):
    toy = Toy(tmp_path / "a checkout", monkeypatch, capsys)
    monkeypatch.setattr(checkout, "_our_checkout", lambda: toy.checkout)
    return toy


def test_coverage_names_the_missed_line_and_counts_a_file_that_no_bench_compiles(toy):
    toy.bench("count('verilator')")
    toy.write("rtl/toy/ecg_spare.v", "// Unused\nmodule ecg_spare;\nendmodule\n")
    status, errors = toy.run("coverage", "--require", "counter.covered==3")
    assert status == 1
    assert "counter.coverage_percent is 75, below 95" in errors
    assert "counter.covered" not in errors
    failed = [check["name"] for check in toy.result["checks"] if check["status"] == "failed"]
    assert failed == ["coverage_percent>=95", "counter.coverage_percent>=95"]
    assert (toy.result["scores"]["lines"], toy.result["scores"]["covered"]) == (6, 3)
    assert toy.output("uncovered.txt").splitlines() == [
        f"{RTL}:15: else if (down) count <= count - 4'd1;",
        "rtl/toy/ecg_spare.v: all 2 lines; no bench runs it on Verilator",
    ]
    assert f"SF:{RTL}\n" in toy.output("coverage.info")
    assert "DA:15,0\nLF:4\nLH:3\n" in toy.output("coverage.info")


def test_mutate_tells_catches_from_survivors_and_hangs_and_reuses_its_outcomes(toy, monkeypatch):
    toy.bench("count('icarus')")
    toy.mutants(WRONG_STEP, NEVER_DOWN, NEVER_ZERO)
    monkeypatch.setattr(mutant_run, "_PATIENCE", 2)
    monkeypatch.setattr(mutant_run, "_SPARE_SECONDS", 1)
    status, errors = toy.run("mutate")
    assert (status, "each survivor needs a test" in errors) == (1, True)
    hung, caught, survivor = toy.result["faults"]
    assert (caught["line"], caught["caught_by"]) == (14, f"{BENCH}::test_counts")
    assert (survivor["caught_by"], survivor["tests_passed"]) == (None, 1)
    assert (hung["caught_by"], hung["tests_undecided"]) == (None, [f"{BENCH}::test_counts hung"])
    assert f"+ {WRONG_STEP}\n  caught by {BENCH}::test_counts" in toy.output("faults.txt")
    assert toy.checkout.text(RTL) == (HERE / "ecg_counter.v").read_text()

    ran, run = [], Runner.run
    monkeypatch.setattr(Runner, "run", lambda *given: ran.append(given[1]) or run(*given))
    toy.mutants(WRONG_STEP, NEVER_DOWN)
    toy.explain(survivor["before"], NEVER_DOWN)
    status, errors = toy.run("mutate")
    assert (status, ran) == (1, [])
    assert "caught_percent is 50, below 90" in errors
    assert "each survivor needs a test" not in errors

    toy.write(RTL, toy.checkout.text(RTL).replace("else if (down)", "else if (down && !zero)"))
    toy.mutants(WRONG_STEP)
    status, errors = toy.run("mutate", "--require", "counter.caught==1")
    assert (status, ran) == (0, [f"{BENCH}::test_counts"] * 2)
    assert f"need not explain `{NEVER_DOWN}`" in errors


def test_a_tool_that_fails_catches_nothing(toy):
    toy.bench(
        "count('icarus'); again = Path('ran').exists(); Path('ran').touch()\n"
        "    if again: raise ToolError('the licence has run out')"
    )
    toy.mutants(NEVER_DOWN)
    assert toy.run("mutate")[0] == 1
    assert toy.result["faults"][0]["tests_undecided"] == [f"{BENCH}::test_counts broke"]


@pytest.mark.parametrize(
    ("body", "status", "message"),
    [
        ("raise MissingRecordError('no mitdb')", 2, "was skipped, so there is no result: no mitdb"),
        ("assert 1 == 2", 1, "fails on the RTL as it is"),
        ("(", 2, "the benches cannot be loaded"),
    ],
)
def test_a_bench_that_does_not_pass_gives_no_score(toy, body, status, message):
    toy.bench(body)
    found, errors = toy.run("coverage")
    assert (found, message in errors) == (status, True)
    assert (toy.root / "out").exists() == (status == 1)
    if status == 1:
        assert (toy.result["scores"], message in toy.result["checks"][0]["message"]) == ({}, True)


def test_a_mutant_that_does_not_compile_is_not_sampled(toy):
    toy.write(
        RTL, "module ecg_counter (input [1:0] a, output [1:0] b);\nassign b = a[1:0];\nendmodule"
    )
    assert len(mutants_of(RTL, toy.checkout.text(RTL))) == 3
    (sampled,) = sample_mutants(toy.checkout, COUNTER, 9, 0)
    assert sampled.after == "assign b = 0;"
    refusal = "cardiocore: counter has only 1 possible mutants, not 2\n"
    assert toy.run("mutate", "--faults", "2") == (2, refusal)


@pytest.mark.parametrize("text", ["[", "{}", '[{"file": "a", "before": "b", "after": "c"}]'])
def test_a_malformed_explanation_is_refused(toy, text):
    toy.write(Checkout.survivors_file, text)
    status, errors = toy.run("mutate")
    assert status == 2
    assert errors.startswith(f"cardiocore: {toy.root / Checkout.survivors_file}")


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


@pytest.mark.parametrize("command", ["coverage", "mutate"])
def test_what_cannot_be_measured_is_refused(cardiocore, own_core, command):
    edit(own_core / "model.py", "return (", "return 1 / 0 + (")
    for names, cause in [
        (["nothing"], "there is no core 'nothing'"),
        (["uart", own_core], "name no other core with it"),
        ([own_core], "model.py:8: ZeroDivisionError"),
    ]:
        ran = cardiocore(command, *names, *["--faults", "1"] * (command == "mutate"))
        assert (ran.status, cause in ran.err) == (2, True)


def test_the_starter_core_passes_both_and_stays_as_it_is(cardiocore, own_core):
    before = {path: path.read_bytes() for path in own_core.iterdir()}
    ran = cardiocore("coverage", own_core, "--require", "smooth.coverage_percent==100")
    assert (ran.status, [*ran.result["rtl"]]) == (0, ["ecg_smooth.v"])
    ran = cardiocore("mutate", own_core, "--faults", "3", out="mutants")
    assert (ran.status, ran.result["scores"]["caught"]) == (0, 3)
    assert {path: path.read_bytes() for path in own_core.iterdir()} == before


def test_users_rtl_is_mutated_as_long_as_the_bench_can_build_it(own_core):
    (own_core / "ecg_smooth.v").rename(own_core / "top.sv")
    edit(own_core / "core.py", "ecg_smooth.v", "top.sv")
    edit(own_core / "top.sv", "always @", "wire [2:0] narrow = x0;\n  always_ff @")
    folder, (core,) = checkout.chosen([str(own_core)])
    assert [mutant.file for mutant in sample_mutants(folder, core, 2, 0)] == ["top.sv"] * 2


OWN_TEST = """
from pathlib import Path
from cardiocore.models.catalogue import find_core
from cardiocore.models.records import record_of
from cardiocore.tb.harness.trial import run_trial

def test_a_magic_sample():
    trial = run_trial(find_core(str(Path(__file__).parent)), record_of([[0], [12345], [0]], ["I"]))
    assert trial.outputs["m_axis"].data[1] == 7
"""


def test_what_a_users_bench_misses_shows_until_a_test_of_theirs_reaches_it(
    cardiocore, own_core, monkeypatch
):
    rare, rtl = "if (take && x0 == 12345) m_axis_tdata <= 3'd7;", own_core / "ecg_smooth.v"
    spare = "module spare(input clk, output reg q);\nalways @(posedge clk) q <= !q;\nendmodule"
    edit(rtl, "  end\nendmodule", f"    {rare}\n  end\nendmodule\n{spare}")
    edit(own_core / "core.py", 'sources=["', 'sources=["common/ecg_fifo.v", "')
    dropped = [
        m for m in mutants_of(rtl.name, rtl.read_text()) if m.after == "if (take && x0 == 12345) ;"
    ]
    monkeypatch.setattr("cardiocore.tb.audit.sampling.mutants_of", lambda *_: dropped)

    def missed():
        ran = cardiocore("coverage", own_core)
        assert (ran.status, [*ran.result["rtl"]]) == (1, [rtl.name])
        lines = (ran.folder / "uncovered.txt").read_text().splitlines()
        return [line.partition(": ")[2] for line in lines]

    assert missed() == [rare, *spare.splitlines()]
    ran = cardiocore("mutate", own_core, out="mutants")
    assert (ran.status, f"a reason in {own_core / 'survivors.json'}" in ran.err) == (1, True)
    (own_core / "test_mine.py").write_text(OWN_TEST)
    assert missed() == spare.splitlines()
    ran = cardiocore("mutate", own_core, out="mutants")
    assert ran.result["faults"][0]["caught_by"] == "test_mine.py::test_a_magic_sample"
