"""A core's protocol checks on both simulators: stalls, resets, full scale, registers."""

import shlex
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from cardiocore.models.errors import ToolError
from cardiocore.models.records import example_source
from cardiocore.scripts.commands import options
from cardiocore.scripts.output.checks import (
    Check,
    checked,
    first_failure,
    report_checks,
    write_junit,
)
from cardiocore.scripts.output.folder import JUNIT_FILE, REPORT_FILE, staged
from cardiocore.scripts.output.result import new_result
from cardiocore.scripts.output.terminal import say, say_table
from cardiocore.scripts.report.pages import plot_images
from cardiocore.scripts.report.reporting import write_report
from cardiocore.scripts.scoring.measure import verified
from cardiocore.scripts.scoring.request import Request
from cardiocore.tb.harness.failure import FST_FILE
from cardiocore.tb.harness.verify import CHECKS
from cardiocore.toolchain.tools import SIMULATORS, Tool, find_tool, locate

_NO_MODEL = "With no model, the RTL is compared only with itself: a sum that wraps goes unseen"


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("core", metavar="CORE", help=options.CORE)
    options.add_rtl(parser)
    add("--sim", choices=SIMULATORS, help="only this simulator (default: both)")
    options.add_settings(parser)
    options.add_leads(parser, "which of the 12 standard leads to stream")
    options.add_seed(parser, "seeds the stalls, the resets and the power-up state")
    add("--no-model", action="store_true", help="compare the RTL with its own unstalled output")
    add("--out", type=Path, metavar="DIR", help="where to write (default: out/verify/CORE)")
    parser.set_defaults(stalls=0.0, cells=[])
    parser.set_defaults(**dict.fromkeys(("seconds", "fs", "units", "netlist", "clock")))


def _checks_on(request: Request, leads: Sequence[str], folder: Path) -> list[Check]:
    """A simulator that is missing, or cannot build the RTL, is an error in each of its checks."""
    # The replay line of `sim` has the same options, after its record.
    program, _, core, _, *flags = shlex.split(request.replay("RECORD", leads))
    simulator, replay = request.simulator, shlex.join([program, "verify", core, *flags])
    try:
        find_tool(simulator)
        return verified(request, leads, simulator, replay, folder / FST_FILE)
    except ToolError as error:
        first, *rest = (Check("protocol", f"{simulator}: {name}", "error") for name in CHECKS)
        return [replace(first, message=f"not checked on {simulator}: {error}"), *rest]


def execute(arguments: Namespace) -> int:
    request = Request.checked(arguments.core, arguments)
    simulators = [arguments.sim] if arguments.sim else SIMULATORS
    folder = arguments.out or Path("out", "verify", request.core_name)
    leads = request.read(example_source()).leads
    with staged(folder, request.files_read(), [REPORT_FILE, JUNIT_FILE]) as staging:
        columns = [_checks_on(replace(request, simulator=s), leads, staging) for s in simulators]
        checks = [check for column in columns for check in column]
        failure, plots = first_failure(checks)
        result = new_result(
            "verify",
            None,
            core=request.core_name,
            simulators=simulators,
            leads=leads,
            with_model=request.with_model,
            failure=failure,
            scores={},
            settings=request.settings,
            rtl=[str(path) for path in request.rtl],
            seed=request.seed,
            notes=[] if request.with_model else [_NO_MODEL],
            warnings=[],
        )
        result["tools"] |= {n: t.version for n in simulators if isinstance(t := locate(n), Tool)}
        result = checked(result, checks=checks)
        write_junit(staging, result | {"database": " and ".join(simulators)}, {})
        write_report(staging, "verify", result, failure=plot_images(plots))
    say(f"{request.subject} on {', '.join(leads)}\n")
    statuses = ([check.status for check in column] for column in columns)
    say_table(["check", *simulators], zip(CHECKS, *statuses, strict=True))
    say("\n".join(["", *result["notes"], f"results: {folder}"]))
    return report_checks(result)
