"""Put one-line faults in the RTL, and see that the benches fail."""

import math
from argparse import ArgumentParser, Namespace
from collections.abc import Collection, Mapping, Sequence
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

from cardiocore.models.metrics.beats import percent
from cardiocore.scripts.commands import options
from cardiocore.scripts.output.checks import Check, checked, verdict
from cardiocore.scripts.output.result import write_result
from cardiocore.scripts.output.terminal import Progress, say, say_table, warn
from cardiocore.scripts.report.reporting import reporting
from cardiocore.scripts.signoff.audit import Totals, audit_result, pass_marks
from cardiocore.tb.audit.checkout import Checkout, this_checkout
from cardiocore.tb.audit.explanations import EXPLANATIONS_FILE, outdated, read_explanations
from cardiocore.tb.audit.faults import Fault, Identity
from cardiocore.tb.audit.mutant_run import Hunt, Verdict
from cardiocore.tb.audit.pool import Pool
from cardiocore.tb.audit.probes import Scope
from cardiocore.tb.audit.sampling import draw
from cardiocore.tb.audit.survey import CleanRun, survey
from cardiocore.toolchain.tools import SIMULATORS

LEAST_PERCENT = 90
_SCORE = "caught_percent"
# An explained fault counts as missed, so cutting its tests short can only lower the score.
_EXPLAINED_SECONDS = 5

Row = dict[str, Any]


def _verdicts(
    checkout: Checkout, arguments: Namespace, explained: Collection[Identity]
) -> dict[str, list[Verdict]]:
    cores = checkout.chosen(arguments.cores)
    drawn = {}
    with Progress("drawing faults") as progress:
        for core in cores:
            drawn[core.name] = draw(checkout, core, arguments.faults, arguments.seed)
            progress(len(drawn) / len(cores))
    files = frozenset(fault.file for faults in drawn.values() for fault in faults)
    with Pool(checkout.root, checkout.benches(cores), arguments.jobs) as pool:
        with Progress("running the benches without a fault") as progress:
            runs = survey(checkout, pool, Scope(files, SIMULATORS), progress)
        hunt, verdicts = Hunt(checkout, pool), {}

        def verdict(tests: list[CleanRun], fault: Fault) -> Verdict:
            budget = _EXPLAINED_SECONDS if fault.identity in explained else math.inf
            return hunt.verdict(fault, tests, budget)

        for core in cores:
            benches = checkout.benches([core])
            tries = partial(verdict, [run for run in runs if run.bench in benches])
            with Progress(f"faults in {core.name}") as progress:
                verdicts[core.name] = pool.each(tries, drawn[core.name], progress)
    return verdicts


def _row(core: str, verdict: Verdict, reasons: Mapping[Identity, str]) -> Row:
    fault = verdict.fault
    row = {"core": core, **asdict(fault), "caught_by": verdict.caught_by}
    if verdict.caught_by:
        return row
    return row | {
        "tests_passed": verdict.passed,
        "tests_undecided": verdict.undecided,
        "tests_untried": verdict.untried,
        "reason": reasons.get(fault.identity),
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
    parser.add_argument("cores", nargs="*", metavar="CORE", help="default: every core")
    parser.add_argument(
        "--faults",
        type=options.whole(1, 10_000),
        default=30,
        metavar="N",
        help="in each core (default: 30)",
    )
    options.add_seed(parser, "chooses the faults")
    options.add_jobs(parser, "faults")
    options.add_output_options(parser)


def execute(arguments: Namespace) -> int:
    checkout = this_checkout()
    reasons = read_explanations(checkout)
    folder = arguments.out or Path("out/mutate")
    with reporting("mutate", folder, (), ()) as staging:
        verdicts = _verdicts(checkout, arguments, reasons)
        rows = [_row(core, each, reasons) for core, found in verdicts.items() for each in found]
        rows.sort(key=lambda row: (row["core"], row["file"], row["line"]))
        by_core = {name: _totals([row for row in rows if row["core"] == name]) for name in verdicts}
        (staging / "faults.txt").write_text("\n".join(map(_paragraph, rows)), encoding="utf-8")
        result = audit_result("mutate", _totals(rows), by_core, seed=arguments.seed, faults=rows)
        unexplained = list(filter(_unexplained, rows))
        advice = f"each survivor needs a test, or a reason in {EXPLANATIONS_FILE}"
        survivors = Check.of("run", "survivors", advice if unexplained else None)
        marks = pass_marks(result, _SCORE, LEAST_PERCENT)
        result = checked(result, arguments.require, [survivors, *marks])
        write_result(staging, result)

    caught = {
        each.fault.identity for found in verdicts.values() for each in found if each.caught_by
    }
    needless = [*outdated(checkout, reasons), *(known for known in reasons if known in caught)]
    warn(
        f"{EXPLANATIONS_FILE} need not explain `{after}` in {file}"
        for file, _, after, _ in needless
    )
    for row in unexplained:
        say(_paragraph(row))
    totals = by_core | {"all": _totals(rows)}
    header = ["", "faults", "caught", "explained", "unexplained", "% caught"]
    say_table(header, ([name, *each.values()] for name, each in totals.items()))
    say(f"every fault, with the test that caught it, is in {folder / 'faults.txt'}")
    return verdict(result)
