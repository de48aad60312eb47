"""One core on one record."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from cardiocore.scripts.commands import options
from cardiocore.scripts.output.checks import checked, report_checks
from cardiocore.scripts.output.folder import default_folder
from cardiocore.scripts.output.result import write_evaluation
from cardiocore.scripts.output.terminal import Progress, say
from cardiocore.scripts.report.pages import write_record_report
from cardiocore.scripts.report.reporting import record_files, reporting, say_ending, say_scores
from cardiocore.scripts.scoring import one_record
from cardiocore.scripts.scoring.measure import Watching, simulate
from cardiocore.scripts.scoring.request import Request
from cardiocore.scripts.scoring.user_rtl import protocol_checks
from cardiocore.tb.harness.failure import FST_FILE
from cardiocore.tb.harness.saif import SCOPE

SAIF_FILE = "activity.saif"
_KEPT_X = (
    "mapped logic can keep an X that a synchronous reset clears on silicon; "
    "--sim verilator powers the flip-flops up with random values instead"
)


def _saif_note(request: Request) -> str:
    pace = "in real time" if request.clock_hz else "flat out; --clock gives real time"
    return (
        f"{SAIF_FILE} has the switching of {'/'.join(SCOPE)} without delays, "
        f"at {request.clock_hz or request.core.clock_hz:,} Hz, {pace}"
    )


def _add_netlist_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--netlist", type=Path, metavar="FILE", help="run this netlist, and write its SAIF")
    add(
        "--cells",
        type=Path,
        action="append",
        metavar="FILE",
        help="Verilog models of the netlist's cells; repeatable",
    )
    add(
        "--clock",
        type=options.whole(1000, 100_000_000),
        metavar="HZ",
        help="offer the samples in real time at this clock (default: as fast as they are taken)",
    )


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("core", metavar="CORE", help=options.CORE)
    parser.add_argument("record", metavar="RECORD", help=options.RECORD)
    options.add_simulation_options(parser, variant=True)
    _add_netlist_options(parser)


def execute(arguments: Namespace) -> int:
    request = Request.checked(arguments.core, arguments)
    folder = arguments.out or default_folder(request.core_name, arguments.record)
    source, core = arguments.record, request.core_name
    names = [*record_files(request.core), *[SAIF_FILE] * bool(request.netlist)]
    with reporting("sim", folder, request.files_read(source), names, core=core) as staging:
        record = request.read(source, request.chosen_leads(source))
        waves = staging / one_record.WAVES_FILE if arguments.waves else None
        saif = staging / SAIF_FILE if request.netlist else None
        with Progress(f"building and simulating {request.core_name}") as progress:
            watching = Watching(waves, progress, saif, staging / FST_FILE)
            measured = simulate(request, source, record, watching)
        replay = request.replay(source, record.leads)
        protocol = protocol_checks(request, record.leads, replay, staging / FST_FILE)
        checks = one_record.trial_checks(measured, protocol)
        result = one_record.trial_result("sim", request, measured, checks)
        result |= {
            "netlist": request.netlist and str(request.netlist),
            "clock_hz": request.clock_hz,
        }
        if saif and saif.exists():
            result["notes"] = [*result["notes"], _saif_note(request)]
        if request.netlist and "drove X" in (result["mismatch"] or ""):
            result["notes"] = [*result["notes"], _KEPT_X]
        result = checked(result, arguments.require, checks)
        write_evaluation(staging, measured.evaluation)
        write_record_report(staging, result, measured.evaluation, core=request.core, record=record)
        one_record.remove_stale_waveform(staging)
    one_record.say_simulation(result)
    one_record.say_lead_scores(result)
    say_scores(result, request.core.headline)
    for note in result["notes"]:
        say(note)
    say_ending(result, folder)
    return report_checks(result)
