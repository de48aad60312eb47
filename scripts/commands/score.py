"""One core on every record of a database."""

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence

from cardiocore.models.errors import InputError
from cardiocore.models.records import list_records
from cardiocore.models.records.selection import Names, only
from cardiocore.models.records.sources import as_path, named_records
from cardiocore.scripts.commands import options
from cardiocore.scripts.output.checks import report_checks
from cardiocore.scripts.output.folder import default_folder, safe_name
from cardiocore.scripts.output.result import Result
from cardiocore.scripts.output.terminal import Progress, say, say_table
from cardiocore.scripts.report.reporting import (
    as_shown,
    database_files,
    reporting,
    say_ending,
    say_scores,
)
from cardiocore.scripts.scoring.database import Task, score_tasks
from cardiocore.scripts.scoring.request import Request
from cardiocore.scripts.scoring.tabulate import across_recordings, list_files, tabulate

_DIAGNOSES_SHOWN = 12
_DIAGNOSIS_WIDTH = 40


def _chosen_sources(database: str, lists: Sequence[str]) -> list[str]:
    if not lists:
        return list_records(database)
    sources = named_records(database, list_files(lists))
    if chosen := [sources[name] for name in only(Names(sources), "--records", lists)]:
        return chosen
    raise InputError(f"{database} holds no record")


def _say_diagnoses(result: Result, headline: tuple[str, ...]) -> None:
    rows = as_shown(result)["by_diagnosis"]
    columns = ["patients", "records", *(key for key in headline if key in rows[0])]
    shown = [[r["diagnosis"][:_DIAGNOSIS_WIDTH], *map(r.get, columns)] for r in rows]
    say()
    say_table(["diagnosis", *columns], shown[:_DIAGNOSES_SHOWN])
    if len(rows) > _DIAGNOSES_SHOWN:
        say(f"and {len(rows) - _DIAGNOSES_SHOWN} more in diagnoses.csv")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("core", metavar="CORE", help=options.CORE)
    parser.add_argument("database", metavar="DATABASE", help="a folder, or a name under ECG_DATA")
    only_these = "only these, as in 100,103 or DS2,-202; @FILE reads a list"
    parser.add_argument("--records", action="append", default=[], metavar="LIST", help=only_these)
    options.add_jobs(parser)
    options.add_simulation_options(parser, variant=True)


def execute(arguments: Namespace) -> int:
    request = Request.checked(arguments.core, arguments)
    core, database, waves = request.core_name, arguments.database, arguments.waves
    folder = arguments.out or default_folder(core, database)
    sources = _chosen_sources(database, arguments.records)
    inputs = {*request.files_read(), *list_files(arguments.records), *map(as_path, sources)}
    names = database_files(request.core)
    with reporting("score", folder, inputs, names, core=core, database=database) as staging:
        tasks = [Task(s, waves=staging / f"{safe_name(s)}.vcd" if waves else None) for s in sources]
        with Progress(f"{core} on {len(tasks)} records") as progress:
            outcomes = score_tasks(request, tasks, arguments.jobs, progress)
        with Progress(f"{core} across recordings") as progress:
            outcomes += score_tasks(request, across_recordings(outcomes), arguments.jobs, progress)
        result = tabulate(request, database, staging, outcomes, arguments.require)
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
