"""Time every command, the edit loop, and the bulk mode against a bare C++ loop."""

import platform
import shutil
import tempfile
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from cardiocore.models.errors import InputError, MissingToolError
from cardiocore.models.evaluation import Scores, Table
from cardiocore.models.records import (
    STANDARD_LEADS,
    Record,
    choose_leads,
    example_source,
    lead_names,
    read_record,
    select_leads,
)
from cardiocore.scripts.commands import options
from cardiocore.scripts.output.checks import Check, checked, report_checks
from cardiocore.scripts.output.guard import files_of_source
from cardiocore.scripts.output.result import new_result, record_facts, write_csv, write_result
from cardiocore.scripts.output.terminal import BAD_INPUT, Progress, say, say_table
from cardiocore.scripts.report.reporting import reporting
from cardiocore.scripts.speed.cases import CASES, LARGE_SECONDS, SMALL_SECONDS
from cardiocore.scripts.speed.ratios import RATIOS, measure_ratio
from cardiocore.scripts.speed.workspace import CommandError, Workspace
from cardiocore.tb.soc.speed import measure_speed
from cardiocore.toolchain.tools import Tool, locate

_MODES, _RATIOS = "modes", "ratios"
_PARTS = (*dict.fromkeys(case.group for case in CASES), _MODES, _RATIOS)
_FILES = {"commands": "commands.csv", _RATIOS: "ratios.csv"}


def _program(text: str) -> Path:
    if not (found := shutil.which(Path(text).expanduser())):
        raise ArgumentTypeError(f"{text!r} is not a program")
    return Path(found).absolute()


def _large_record(source: str | None, example: Record) -> Record:
    """Its standard leads too, which `run` needs, after the leads that `soc` would take."""
    if source:
        standard = (lead for lead in lead_names(source) if lead in STANDARD_LEADS)
        leads = [*dict.fromkeys([*choose_leads(source), *standard])]
        return read_record(source, leads, seconds=LARGE_SECONDS)
    repeats = (LARGE_SECONDS // SMALL_SECONDS, 1)
    mv, invalid = np.tile(example.mv, repeats), np.tile(example.invalid, repeats)
    name = f"pydicom's example, {repeats[0]} times over"
    return replace(example, name=name, mv=mv, invalid=invalid, integers=None)


def _attempt(name: str, measure: Callable[[], Scores], checks: list[Check]) -> dict[str, Scores]:
    """Its figures under its name, or none and a check that says why."""
    try:
        return {name: measure()}
    except (CommandError, MissingToolError) as error:
        failed = isinstance(error, CommandError) and error.status != BAD_INPUT
        checks.append(Check("run", name, "failed" if failed else "skipped", f"{name}: {error}"))
        return {}


def _say_rows(title: str, rows: Mapping[str, Scores]) -> None:
    if rows:
        keys = next(iter(rows.values()))
        say()
        header = [title, *(key.replace("_seconds", ", s").replace("_", " ") for key in keys)]
        say_table(header, ([n, *(round(x, 2) for x in row.values())] for n, row in rows.items()))


def _table(rows: Mapping[str, Scores]) -> Table:
    return [{"name": name, **row} for name, row in rows.items()]


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("record", nargs="?", metavar="RECORD", help=f"the large input: {options.RECORD}")
    purpose = f"time only this; repeatable. One of {', '.join(_PARTS)}"
    add("--only", choices=_PARTS, action="append", metavar="PART", help=purpose)
    purpose = "another checkout's `cardiocore`, to give the ratios against"
    add("--against", type=_program, metavar="PROGRAM", help=purpose)
    purpose = "of the modes and the ratios (default: 3)"
    add("--rounds", type=options.whole(1, 100), default=3, metavar="N", help=purpose)
    options.add_output_options(parser)


def execute(arguments: Namespace) -> int:
    parts, source, theirs = arguments.only or _PARTS, arguments.record, arguments.against
    if _RATIOS in (arguments.only or ()) and not theirs:
        raise InputError("--only ratios needs --against, with another checkout's `cardiocore`")
    example = read_record(example_source())
    large = _large_record(source, example)
    record = select_leads(large, choose_leads(source or example_source()))
    folder, inputs = arguments.out or Path("out/bench"), files_of_source(source) if source else ()
    checks: list[Check] = []
    commands: dict[str, Scores] = {}
    ratios: dict[str, Scores] = {}
    modes: Scores = {}
    with (
        reporting("bench", folder, inputs, _FILES.values(), core="soc") as staging,
        tempfile.TemporaryDirectory(prefix="cardiocore-") as scratch,
    ):
        workspace = Workspace(Path(scratch), {"small": example, "large": large})
        cases = [case for case in CASES if case.group in parts]
        for number, case in enumerate(cases, 1):
            say(f"{number} of {len(cases)}: {case.name} ({case.command})", error=True)
            commands |= _attempt(case.name, partial(workspace.time, case), checks)
        for ratio in RATIOS if theirs and _RATIOS in parts else ():
            with Progress(f"timing {ratio.name} against {theirs}") as progress:
                both = partial(measure_ratio, workspace, theirs, ratio, arguments.rounds, progress)
                ratios |= _attempt(ratio.name, both, checks)
        if _MODES in parts:
            with Progress("timing the modes of soc") as progress:
                three = partial(measure_speed, record, arguments.rounds, progress)
                modes = _attempt(_MODES, three, checks).get(_MODES, {})
        scores = modes | {f"{name}_seconds": row["seconds"] for name, row in commands.items()}
        scores |= {f"{name}_speedup": row["speedup"] for name, row in ratios.items()}
        tables = {"commands": _table(commands), _RATIOS: _table(ratios)}
        facts = record_facts(record) | {"machine": platform.machine(), "rounds": arguments.rounds}
        simulator = "verilator" if isinstance(locate("verilator"), Tool) else None
        result = new_result("bench", simulator, core="soc", **facts, scores=scores, **tables)
        result = checked(result | {"against": theirs and str(theirs)}, arguments.require, checks)
        for name in filter(tables.get, tables):
            write_csv(staging / _FILES[name], tables[name])
        write_result(staging, result)
    say(f"small: pydicom's example ({example.seconds:.4g} s)")
    say(f"large: {record.name} ({record.seconds:.4g} s)")
    _say_rows("command", commands)
    _say_rows(f"median of {arguments.rounds} round(s)", ratios)
    if modes:
        say(f"\nsoc on the large input, the median of {arguments.rounds} round(s)")
        say_table([], modes.items())
    for check in checks:
        if check.status == "skipped":
            say(f"not run: {check.message}")
    return report_checks(result)
