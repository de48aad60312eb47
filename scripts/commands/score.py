"""One core on every record of a database."""

from argparse import ArgumentParser, Namespace

from cardiocore.models.records.sources import as_path
from cardiocore.scripts.commands import options
from cardiocore.scripts.output.checks import report_checks
from cardiocore.scripts.output.folder import default_folder
from cardiocore.scripts.output.result import Result
from cardiocore.scripts.output.terminal import say, say_table
from cardiocore.scripts.report.reporting import database_files, reporting, say_ending, say_scores
from cardiocore.scripts.scoring.one_record import remove_stale_waveform
from cardiocore.scripts.scoring.request import Request
from cardiocore.scripts.scoring.tabulate import chosen_sources, list_files, score_database

_DIAGNOSES_SHOWN = 12
_DIAGNOSIS_WIDTH = 40


def _say_diagnoses(result: Result, headline: tuple[str, ...]) -> None:
    rows = result["by_diagnosis"]
    columns = ["patients", "records", *(key for key in headline if key in rows[0])]
    say()
    say_table(
        ["diagnosis", *columns],
        (
            [r["diagnosis"][:_DIAGNOSIS_WIDTH], *map(r.get, columns)]
            for r in rows[:_DIAGNOSES_SHOWN]
        ),
    )
    if len(rows) > _DIAGNOSES_SHOWN:
        say(f"and {len(rows) - _DIAGNOSES_SHOWN} more in diagnoses.csv")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("core", metavar="CORE", help=options.CORE)
    parser.add_argument("database", metavar="DATABASE", help="a folder, or a name under ECG_DATA")
    parser.add_argument(
        "--records",
        action="append",
        default=[],
        metavar="LIST",
        help="only these, as in 100,103 or DS2,-202; @FILE reads a list",
    )
    options.add_jobs(parser)
    options.add_simulation_options(parser, variant=True)


def execute(arguments: Namespace) -> int:
    request = Request.checked(arguments.core, arguments)
    folder = arguments.out or default_folder(request.core_name, arguments.database)
    core, database = request.core_name, arguments.database
    sources = chosen_sources(database, arguments.records)
    inputs = {*request.files_read(), *list_files(arguments.records), *map(as_path, sources)}
    names = database_files(request.core)
    with reporting("score", folder, inputs, names, core=core, database=database) as staging:
        result = score_database(
            request, database, sources, staging, arguments.jobs, arguments.require, arguments.waves
        )
        remove_stale_waveform(staging)
    failed = f", {result['failures']} FAILED" if result["failures"] else ", NOT bit-exact"
    agreement = {True: ", all bit-exact", False: failed, None: ""}
    say(
        f"{result['core']} on {result['database']}: scored {result['records_scored']} of "
        f"{len(result['records'])} records, from {result['patients']} patients"
        f"{agreement[result['bit_exact']]}"
    )
    if result["records_scored"]:
        _say_diagnoses(result, request.core.headline)
        say_scores(result)
    say_ending(result, folder)
    return report_checks(result)
