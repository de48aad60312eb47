"""Change single lines of the RTL, and check that the benches catch each such mutant."""

import math
from argparse import ArgumentParser, Namespace
from collections.abc import Collection, Mapping, Sequence
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

from cardiocore.models.core import Core
from cardiocore.models.errors import InputError
from cardiocore.models.metrics.beats import percent
from cardiocore.scripts.commands import options
from cardiocore.scripts.output.checks import Check, checked, report_checks
from cardiocore.scripts.output.result import write_result
from cardiocore.scripts.output.terminal import Progress, say, say_table, warn
from cardiocore.scripts.report.reporting import reporting
from cardiocore.scripts.signoff.audit import Totals, audit_result, pass_marks
from cardiocore.tb.audit.checkout import Checkout, chosen
from cardiocore.tb.audit.clean_run import CleanRun, clean_runs
from cardiocore.tb.audit.mutant_run import Fate, MutantRun
from cardiocore.tb.audit.mutants import Identity, Mutant
from cardiocore.tb.audit.probes import Scope
from cardiocore.tb.audit.runner import Runner
from cardiocore.tb.audit.sampling import sample_mutants
from cardiocore.tb.audit.survivors import outdated, read_explanations
from cardiocore.toolchain.tools import SIMULATORS

LEAST_PERCENT = 90
_SAMPLE_SIZE = 30
_SCORE = "caught_percent"
# An explained mutant counts as missed, so cutting its tests short can only lower the score.
_EXPLAINED_SECONDS = 5

Row = dict[str, Any]


def _fates(
    checkout: Checkout, cores: list[Core], arguments: Namespace, explained: Collection[Identity]
) -> dict[str, list[Fate]]:
    # A small core may have fewer than the default, and then all are taken.
    samples, size, least = {}, arguments.faults or _SAMPLE_SIZE, arguments.faults or 1
    with Progress("choosing mutants") as progress:
        for core in cores:
            samples[core.name] = sample_mutants(checkout, core, size, arguments.seed)
            if (found := len(samples[core.name])) < least:
                raise InputError(f"{core.name} has only {found} possible mutants, not {least}")
            progress(len(samples) / len(cores))
    files = frozenset(mutant.file for sample in samples.values() for mutant in sample)
    with Runner(checkout.root, checkout.benches(cores), arguments.jobs) as runner:
        with Progress("running the benches on the RTL as it is") as progress:
            runs = clean_runs(checkout, runner, Scope(files, SIMULATORS), progress)
        mutant_run, fates = MutantRun(checkout, runner), {}

        def fate(tests: list[CleanRun], mutant: Mutant) -> Fate:
            budget = _EXPLAINED_SECONDS if mutant.identity in explained else math.inf
            return mutant_run.fate(mutant, tests, budget)

        for core in cores:
            benches = checkout.benches([core])
            tries = partial(fate, [run for run in runs if run.bench in benches])
            with Progress(f"mutants of {core.name}") as progress:
                fates[core.name] = runner.each(tries, samples[core.name], progress)
    return fates


def _row(core: str, fate: Fate, reasons: Mapping[Identity, str]) -> Row:
    row = {"core": core, **asdict(fate.mutant), "caught_by": fate.caught_by}
    if fate.caught_by:
        return row
    return row | {
        "tests_passed": fate.passed,
        "tests_undecided": fate.undecided,
        "tests_untried": fate.untried,
        "reason": reasons.get(fate.mutant.identity),
    }


def _unexplained(row: Row) -> bool:
    return not (row["caught_by"] or row["reason"])


def _totals(rows: Sequence[Row]) -> Totals:
    caught, unexplained = sum(bool(row["caught_by"]) for row in rows), sum(map(_unexplained, rows))
    return {
        "faults": len(rows),
        "caught": caught,
        "explained": len(rows) - caught - unexplained,
        "unexplained": unexplained,
        _SCORE: percent(caught, len(rows)),
    }


def _paragraph(row: Row) -> str:
    if row["caught_by"]:
        fate = [f"caught by {row['caught_by']}"]
    else:
        reason = row["reason"] or "UNEXPLAINED"
        tests = f"{row['tests_passed']} test(s), with {row['tests_untried']} untried"
        fate = [f"SURVIVED {tests}: {reason}", *row["tests_undecided"]]
    repeat = f", occurrence {row['occurrence']}" * (row["occurrence"] > 1)
    title = f"{row['file']}:{row['line']} ({row['core']}, {row['kind']}{repeat})"
    return "\n  ".join([title, f"- {row['before']}", f"+ {row['after']}", *fate]) + "\n"


def add_arguments(parser: ArgumentParser) -> None:
    options.add_cores(parser)
    purpose = f"mutants of each core (default: {_SAMPLE_SIZE})"
    parser.add_argument("--faults", type=options.whole(1, 10_000), metavar="N", help=purpose)
    options.add_seed(parser, "chooses the mutants")
    options.add_jobs(parser, "mutants")
    options.add_output_options(parser)


def execute(arguments: Namespace) -> int:
    checkout, cores = chosen(arguments.cores)
    reasons_file = checkout.root / checkout.survivors_file
    reasons = read_explanations(checkout)
    folder = arguments.out or Path("out/mutate")
    with reporting("mutate", folder, (), ()) as staging:
        fates = _fates(checkout, cores, arguments, reasons)
        rows = [_row(core, each, reasons) for core, found in fates.items() for each in found]
        rows.sort(key=lambda row: (row["core"], row["file"], row["line"]))
        by_core = {name: _totals([row for row in rows if row["core"] == name]) for name in fates}
        (staging / "faults.txt").write_text("\n".join(map(_paragraph, rows)), encoding="utf-8")
        result = audit_result("mutate", _totals(rows), by_core, seed=arguments.seed, faults=rows)
        unexplained = list(filter(_unexplained, rows))
        advice = f"each survivor needs a test, or a reason in {reasons_file}"
        survivors = Check.of("run", "survivors", advice if unexplained else None)
        marks = pass_marks(result, _SCORE, LEAST_PERCENT)
        result = checked(result, arguments.require, [survivors, *marks])
        write_result(staging, result)

    caught = {each.mutant.identity for found in fates.values() for each in found if each.caught_by}
    needless = [*outdated(checkout, reasons), *(known for known in reasons if known in caught)]
    warn(f"{reasons_file} need not explain `{after}` in {file}" for file, _, after, _ in needless)
    for row in unexplained:
        say(_paragraph(row))
    totals = by_core | {"all": _totals(rows)}
    header = ["", "mutants", "caught", "explained", "unexplained", "% caught"]
    say_table(header, ([name, *each.values()] for name, each in totals.items()))
    say(f"every mutant, with the test that caught it, is in {folder / 'faults.txt'}")
    return report_checks(result)
