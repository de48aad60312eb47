"""The share of RTL lines that the benches reach."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from pathlib import Path

from cardiocore.models.metrics.beats import percent
from cardiocore.scripts.commands import options
from cardiocore.scripts.output.checks import checked, report_checks
from cardiocore.scripts.output.result import write_result
from cardiocore.scripts.output.terminal import Progress, say, say_table
from cardiocore.scripts.report.reporting import reporting
from cardiocore.scripts.signoff.audit import Totals, audit_result, pass_marks
from cardiocore.tb.audit.checkout import Checkout, chosen
from cardiocore.tb.audit.clean_run import clean_runs
from cardiocore.tb.audit.coverage import FileCoverage, lcov, line_coverage
from cardiocore.tb.audit.probes import Scope
from cardiocore.tb.audit.runner import Runner

LEAST_PERCENT = 95
_SCORE = "coverage_percent"


def _totals(files: Sequence[FileCoverage]) -> Totals:
    lines = sum(len(each.hits) for each in files)
    covered = lines - sum(len(each.missed) for each in files)
    constant = sum(each.elaboration_lines for each in files)
    return {
        "lines": lines,
        "covered": covered,
        _SCORE: percent(covered, lines),
        "elaboration_lines": constant,
        "raw_percent": percent(covered, lines + constant),
    }


def _uncovered(checkout: Checkout, files: Sequence[FileCoverage]) -> Iterator[str]:
    for each in files:
        lines = checkout.text(each.file).split("\n")
        if each.simulated:
            yield from (f"{each.file}:{n}: {lines[n - 1].strip()}\n" for n in each.missed)
        else:
            yield f"{each.file}: all {len(each.hits)} lines; no bench runs it on Verilator\n"


def add_arguments(parser: ArgumentParser) -> None:
    options.add_cores(parser)
    options.add_jobs(parser, "tests")
    options.add_output_options(parser)


def execute(arguments: Namespace) -> int:
    checkout, cores = chosen(arguments.cores)
    owned = {core.name: checkout.own_files(core) for core in cores}
    names = sorted(set().union(*owned.values())) if arguments.cores else checkout.rtl_files()
    folder = arguments.out or Path("out/coverage")
    with reporting("coverage", folder, (), ()) as staging:
        with (
            Runner(checkout.root, checkout.benches(cores), arguments.jobs) as runner,
            Progress("running the benches") as progress,
        ):
            runs = clean_runs(checkout, runner, Scope(frozenset(names), ("verilator",)), progress)
        files = line_coverage(checkout, names, runs)
        by_file = {each.file: _totals([each]) for each in files}
        by_core = {name: _totals([f for f in files if f.file in owned[name]]) for name in owned}
        (staging / "coverage.info").write_text(lcov(files, cores[0].folder or Path()), "utf-8")
        (staging / "uncovered.txt").write_text("".join(_uncovered(checkout, files)), "utf-8")
        rtl = {each.file: {**by_file[each.file], "uncovered": each.missed} for each in files}
        result = audit_result("coverage", _totals(files), by_core, tests=len(runs), rtl=rtl)
        result = checked(result, arguments.require, pass_marks(result, _SCORE, LEAST_PERCENT))
        write_result(staging, result)
    rows = {name: totals for name, totals in by_file.items() if rtl[name]["uncovered"]}
    rows |= by_core | {"all": _totals(files)}
    header = ["", "lines", "covered", "%", "in constant functions", "% with those as missed"]
    say_table(header, ([name, *totals.values()] for name, totals in rows.items()))
    say(f"{len(runs)} test(s); the lines that they miss are in {folder / 'uncovered.txt'}")
    return report_checks(result)
