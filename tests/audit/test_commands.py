"""`coverage` and `mutate` on a checkout of one small core, whose bench has known holes."""

import json
import shutil
from pathlib import Path

import pytest

from cardiocore.scripts.cli import main
from cardiocore.scripts.commands import coverage, mutate
from cardiocore.tb.audit import mutant_run as hunt
from cardiocore.tb.audit import store
from cardiocore.tb.audit.checkout import Checkout
from cardiocore.tb.audit.explanations import EXPLANATIONS_FILE
from cardiocore.tb.audit.faults import faults_in
from cardiocore.tb.audit.pool import Pool
from cardiocore.tb.audit.sampling import draw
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

    def faults(self, *lines):
        possible = {fault.after: fault for fault in faults_in(RTL, self.checkout.text(RTL))}
        self._monkeypatch.setattr(mutate, "draw", lambda *_: [possible[line] for line in lines])

    def explain(self, before, after):
        entry = {"file": RTL, "before": before, "after": after, "reason": "nothing counts down"}
        self.write(EXPLANATIONS_FILE, json.dumps([entry]))

    def run(self, *words):
        shutil.rmtree(self.root / "out", ignore_errors=True)
        status = main([*words, "--jobs", "1", "--out", str(self.root / "out")])
        return status, self._capsys.readouterr().err

    def output(self, name):
        return self.checkout.text(f"out/{name}")

    @property
    def result(self):
        return json.loads(self.output("result.json"))


@pytest.fixture
def toy(tmp_path, monkeypatch, capsys):
    for simulator in SIMULATORS:
        find_tool(simulator)
    toy = Toy(tmp_path / "a checkout", monkeypatch, capsys)
    monkeypatch.setattr(store, "cache_dir", lambda: tmp_path / "a cache")
    for command in (coverage, mutate):
        monkeypatch.setattr(command, "this_checkout", lambda: toy.checkout)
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


def test_mutate_tells_catches_from_survivors_and_hangs_and_reuses_its_verdicts(toy, monkeypatch):
    toy.bench("count('icarus')")
    toy.faults(WRONG_STEP, NEVER_DOWN, NEVER_ZERO)
    monkeypatch.setattr(hunt, "_PATIENCE", 2)
    monkeypatch.setattr(hunt, "_SPARE_SECONDS", 1)
    status, errors = toy.run("mutate")
    assert (status, "each survivor needs a test" in errors) == (1, True)
    hung, caught, survivor = toy.result["faults"]
    assert (caught["line"], caught["caught_by"]) == (14, f"{BENCH}::test_counts")
    assert (survivor["caught_by"], survivor["tests_passed"]) == (None, 1)
    assert (hung["caught_by"], hung["tests_undecided"]) == (None, [f"{BENCH}::test_counts hung"])
    assert f"+ {WRONG_STEP}\n  caught by {BENCH}::test_counts" in toy.output("faults.txt")
    assert toy.checkout.text(RTL) == (HERE / "ecg_counter.v").read_text()

    ran, run = [], Pool.run
    monkeypatch.setattr(Pool, "run", lambda *given: ran.append(given[1]) or run(*given))
    toy.faults(WRONG_STEP, NEVER_DOWN)
    toy.explain(survivor["before"], NEVER_DOWN)
    status, errors = toy.run("mutate")
    assert (status, ran) == (1, [])
    assert "caught_percent is 50, below 90" in errors
    assert "each survivor needs a test" not in errors

    toy.write(RTL, toy.checkout.text(RTL).replace("else if (down)", "else if (down && !zero)"))
    toy.faults(WRONG_STEP)
    status, errors = toy.run("mutate", "--require", "counter.caught==1")
    assert (status, ran) == (0, [f"{BENCH}::test_counts"] * 2)
    assert f"need not explain `{NEVER_DOWN}`" in errors


def test_a_tool_that_fails_catches_nothing(toy):
    toy.bench(
        "count('icarus'); again = Path('ran').exists(); Path('ran').touch()\n"
        "    if again: raise ToolError('the licence has run out')"
    )
    toy.faults(NEVER_DOWN)
    assert toy.run("mutate")[0] == 1
    assert toy.result["faults"][0]["tests_undecided"] == [f"{BENCH}::test_counts broke"]


@pytest.mark.parametrize(
    ("body", "status", "message"),
    [
        ("raise MissingRecordError('no mitdb')", 2, "was skipped, so there is no result: no mitdb"),
        ("assert 1 == 2", 1, "fails on the RTL as it is"),
        ("(", 2, "pytest cannot load the benches"),
    ],
)
def test_a_bench_that_does_not_pass_gives_no_score(toy, body, status, message):
    toy.bench(body)
    found, errors = toy.run("coverage")
    assert (found, message in errors) == (status, True)
    assert (toy.root / "out").exists() == (status == 1)
    if status == 1:
        assert (toy.result["scores"], message in toy.result["checks"][0]["message"]) == ({}, True)


def test_a_fault_that_does_not_compile_is_not_drawn(toy):
    toy.write(
        RTL, "module ecg_counter (input [1:0] a, output [1:0] b);\nassign b = a[1:0];\nendmodule"
    )
    assert len(faults_in(RTL, toy.checkout.text(RTL))) == 3
    assert [fault.after for fault in draw(toy.checkout, COUNTER, 1, 0)] == ["assign b = 0;"]
    assert toy.run("mutate", "--faults", "2") == (
        2,
        "cardiocore: counter has only 1 possible faults, not 2\n",
    )


@pytest.mark.parametrize("text", ["[", "{}", '[{"file": "a", "before": "b", "after": "c"}]'])
def test_a_malformed_explanation_is_refused(toy, text):
    toy.write(EXPLANATIONS_FILE, text)
    status, errors = toy.run("mutate")
    assert (status, errors.startswith(f"cardiocore: {EXPLANATIONS_FILE}")) == (2, True)


@pytest.mark.parametrize("command", ["coverage", "mutate"])
def test_an_unknown_core_is_refused(toy, command):
    message = "cardiocore: there is no core 'qrs'; the cores are counter\n"
    assert toy.run(command, "qrs") == (2, message)
