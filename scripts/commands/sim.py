"""One core on one record."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from cardiocore.scripts.commands import options
from cardiocore.scripts.output.checks import report_checks
from cardiocore.scripts.output.folder import default_folder
from cardiocore.scripts.output.terminal import say, say_table
from cardiocore.scripts.report.reporting import record_files, reporting, say_ending, say_scores
from cardiocore.scripts.scoring.measure import Measured, protocol_checks, simulate
from cardiocore.scripts.scoring.one_record import SAIF_FILE, say_simulation, watched, write_trial
from cardiocore.scripts.scoring.request import Request
from cardiocore.tb.harness.failure import FST_FILE
from cardiocore.tb.harness.saif import SCOPE

_COLUMNS = ("r2_percent", "correlation_percent", "regression", "max_error_uv")
_KEPT_X = (
    "mapped logic can keep an X that a synchronous reset clears on silicon; "
    "--sim verilator powers the flip-flops up with random values instead"
)


def _with_notes(measured: Measured, request: Request, folder: Path) -> Measured:
    notes = [*measured.evaluation.notes]
    if (folder / SAIF_FILE).exists():
        pace = "in real time" if request.clock_hz else "flat out; --clock gives real time"
        notes.append(
            f"{SAIF_FILE} has the switching of {'/'.join(SCOPE)} without delays, "
            f"at {request.clock_hz or request.core.clock_hz:,} Hz, {pace}"
        )
    if request.netlist and "drove X" in (measured.check.message or ""):
        notes.append(_KEPT_X)
    return measured.amended(notes=notes)


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("core", metavar="CORE", help=options.CORE)
    add("record", metavar="RECORD", help=options.RECORD)
    options.add_simulation_options(parser, variant=True)
    add("--netlist", type=Path, metavar="FILE", help="run this netlist, and write its SAIF")
    options.add_repeatable(parser, "--cells", "FILE", "Verilog models of the netlist's cells", Path)
    paced = "offer the samples in real time at this clock (default: as fast as they are taken)"
    add("--clock", type=options.whole(1000, 100_000_000), metavar="HZ", help=paced)


def execute(arguments: Namespace) -> int:
    request = Request.checked(arguments.core, arguments)
    source, core = arguments.record, request.core_name
    folder = arguments.out or default_folder(core, source)
    names = [*record_files(request.core), *[SAIF_FILE] * bool(request.netlist)]
    with reporting("sim", folder, request.files_read(source), names, core=core) as staging:
        record = request.read(source)
        with watched(request, staging, arguments.waves) as watching:
            measured = _with_notes(simulate(request, source, record, watching), request, staging)
        replay = request.replay(source, record.leads)
        protocol = protocol_checks(request, record.leads, replay, staging / FST_FILE)
        fields = {"netlist": request.netlist and str(request.netlist), "clock_hz": request.clock_hz}
        result = write_trial(staging, arguments, request, measured, fields, protocol)
    say_simulation(result)
    leads = result["lead_scores"]
    if columns := [key for key in _COLUMNS if any(key in scores for scores in leads.values())]:
        say()
        say_table(["lead", *columns], ([n, *map(s.get, columns)] for n, s in leads.items()))
    say_scores(result, request.core.headline)
    for note in result["notes"]:
        say(note)
    say_ending(result, folder)
    return report_checks(result)
