"""Time the bulk mode against the per-cycle mode and a bare C++ loop."""

import platform
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

import numpy as np

from cardiocore.models.records import Record, choose_leads, example_source, read_record
from cardiocore.scripts.commands import options
from cardiocore.scripts.output.checks import checked, report_checks
from cardiocore.scripts.output.result import new_result, record_facts, write_result
from cardiocore.scripts.output.terminal import Progress, say
from cardiocore.scripts.report.reporting import reporting, say_scores
from cardiocore.tb.soc.speed import ROUNDS, measure_speed
from cardiocore.toolchain.tools import find_tool

# The 10 s example is played this often, to make two minutes, as a PTBDB record has.
_EXAMPLE_REPEATS = 12


def _record(source: str | None) -> Record:
    chosen = source or example_source()
    record = read_record(chosen, choose_leads(chosen))
    if source:
        return record
    repeats = (_EXAMPLE_REPEATS, 1)
    mv, invalid = np.tile(record.mv, repeats), np.tile(record.invalid, repeats)
    name = f"pydicom's example, {_EXAMPLE_REPEATS} times over"
    return replace(record, name=name, mv=mv, invalid=invalid, integers=None)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("record", nargs="?", metavar="RECORD", help=options.RECORD)
    options.add_output_options(parser)


def execute(arguments: Namespace) -> int:
    find_tool("verilator")
    record = _record(arguments.record)
    with reporting("bench", arguments.out or Path("out/bench"), (), (), core="soc") as staging:
        with Progress("timing soc") as progress:
            scores = measure_speed(record, progress)
        facts = record_facts(record) | {"machine": platform.machine()}
        result = new_result("bench", "verilator", core="soc", **facts, scores=scores)
        result = checked(result, arguments.require)
        write_result(staging, result)
    say(f"soc on {record.name} ({record.seconds:.4g} s), the median of {ROUNDS} rounds")
    say_scores(result)
    return report_checks(result)
