"""`cardiocore bench`: what it times and what it writes, but never how long anything takes."""

import csv
import json
import pkgutil
import subprocess
import sys
from dataclasses import replace

import pytest

from cardiocore.scripts import cli
from cardiocore.scripts.commands import bench
from cardiocore.scripts.speed import phases
from cardiocore.scripts.speed.cases import CASES, SIMULATE, Case
from cardiocore.scripts.speed.ratios import RATIOS
from cardiocore.toolchain.tools import find_tool

PHASE_KEYS = [f"{phase}_seconds" for phase in phases.PHASES]
# Stands in for another checkout: it notes its arguments, and claims a simulation of 1000 s.
OTHER_PROGRAM = """#!/bin/sh
echo "$@" >> "$(dirname "$0")/calls"
mkdir -p theirs && echo '{"files": [], "sim_seconds": 1000}' > theirs/result.json
"""


def test_every_command_is_timed_with_words_that_it_takes():
    lines = {line for case in CASES for line in (case.command, *case.before)}
    lines |= {f"{ratio.command} RECORD {ratio.settings}" for ratio in RATIOS}
    for line in lines:
        if "--help" not in line and not line.startswith(SIMULATE):
            cli._parsed(line.split())
    timed = {case.command.split()[0] for case in CASES}
    assert timed == {*cli._COMMANDS, SIMULATE, "--help"} - {"bench"}


def test_the_phases_name_code_that_exists():
    for mark in (mark for marks in phases.MARKS.values() for mark in marks):
        pkgutil.resolve_name(
            mark if mark != "model_in_turn" else f"cardiocore.models.core:Core.{mark}"
        )


def test_a_program_s_time_goes_to_the_phase_that_it_is_in(tmp_path):
    program, out = tmp_path / "program.py", tmp_path / "phases.json"
    program.write_text("import time\ndef model_in_turn(): time.sleep(1)\nmodel_in_turn(); exit(3)")
    assert subprocess.run([sys.executable, "-m", phases.__name__, out, program]).returncode == 3
    used = {phase for phase, seconds in json.loads(out.read_text()).items() if seconds}
    assert "model" in used
    assert not used & {"build", "simulation", "report"}


def test_each_case_is_timed_or_not_run_or_failed(cardiocore, monkeypatch):
    excerpt = "sim notch small/1.hea --seconds 1"
    cases = [
        Case("sim", "timed", excerpt, cache="as found"),
        Case("sim", "lacking", "sim notch mitdb/no_such_record"),
        Case("sim", "broken", f"{excerpt} --require cycles<0"),
        Case("cores", "unchosen", "cores"),
    ]
    monkeypatch.setattr(bench, "CASES", cases)
    ran = cardiocore("bench", "--only", "sim", "--require", "timed_seconds>0")
    statuses = {check["name"]: check["status"] for check in ran.result["checks"]}
    assert statuses == {
        "lacking": "skipped",
        "broken": "failed",
        "require timed_seconds>0": "passed",
    }
    assert (ran.status, "not run: lacking: " in ran.out) == (1, True)
    (row,) = ran.result["commands"]
    assert list(row) == ["name", "seconds", *PHASE_KEYS]
    assert sum(row[key] for key in PHASE_KEYS) == pytest.approx(row["seconds"])
    assert row["simulation_seconds"] > 0
    with (ran.folder / "commands.csv").open() as file:
        assert [line["name"] for line in csv.DictReader(file)] == ["timed"]


def test_a_ratio_is_of_the_other_program_without_our_settings(cardiocore, monkeypatch, tmp_path):
    other = tmp_path / "other's cardiocore"
    other.write_text(OTHER_PROGRAM)
    other.chmod(0o755)
    ratio = replace(RATIOS[-1], seconds=1, whole=False, settings="--set HUM_MV=1")
    monkeypatch.setattr(bench, "RATIOS", [ratio])
    ran = cardiocore("bench", "--only", "ratios", "--against", other, "--rounds", 1)
    (row,) = ran.result["ratios"]
    assert ran.result["scores"] == {"sim_notch_speedup": pytest.approx(1000 / row["seconds"])}
    calls = (tmp_path / "calls").read_text().splitlines()
    assert calls == ["sim notch large/1.hea --seconds 1 --out theirs"] * 2


@pytest.mark.parametrize("words", [["--only", "ratios"], ["--against", "no/such/program"]])
def test_ratios_need_a_program(cardiocore, words):
    ran = cardiocore("bench", *words)
    assert (ran.status, "--against" in ran.err, ran.folder.exists()) == (2, True, False)


def test_the_modes_give_the_released_keys(cardiocore, saved):
    find_tool("verilator")
    ran = cardiocore("bench", saved("short", slice(1000)), "--only", "modes", "--rounds", 1)
    assert list(ran.result["scores"]) == [
        *(f"{mode}_cycles_per_second" for mode in ("bulk", "per_cycle", "bare")),
        *("bulk_over_per_cycle", "bulk_of_bare_percent", "multiple_of_real_time"),
    ]
