"""`cardiocore score CORE DATABASE`."""

from argparse import Namespace

from cardiocore.scripts.one_record import say_ending, say_scores
from cardiocore.scripts.output.folder import default_folder, staged
from cardiocore.scripts.output.result import Result, verdict
from cardiocore.scripts.output.terminal import say, say_table
from cardiocore.scripts.request import Request
from cardiocore.scripts.status import BAD_INPUT, PASSED
from cardiocore.scripts.tabulate import score_database

_DIAGNOSES_SHOWN = 12
_DIAGNOSIS_WIDTH = 40


def say_problems(result: Result) -> None:
    for row in (*result["records"], *result["across_recordings"]):
        if row["status"] != "passed":
            label = "FAILED" if row["status"] == "failed" else "not scored"
            say(f"{label}: {row['record']}: {row['message']}", error=True)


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


def execute(arguments: Namespace) -> int:
    request = Request.checked(arguments.core, arguments)
    folder = arguments.out or default_folder(request.core_name, arguments.database)
    with staged(folder) as staging:
        result = score_database(
            request,
            arguments.database,
            staging,
            arguments.jobs,
            arguments.require,
            arguments.waves,
            arguments.records,
        )
    agreement = {True: ", all bit-exact", False: f", {result['failures']} FAILED", None: ""}
    say(
        f"{result['core']} on {result['database']}: scored {result['records_scored']} of "
        f"{len(result['records'])} records, from {result['patients']} patients"
        f"{agreement[result['bit_exact']]}"
    )
    if result["records_scored"]:
        _say_diagnoses(result, request.core.headline)
        say_scores(result)
    say_problems(result)
    say_ending(result, folder)
    status = verdict(result, arguments.require if result["records_scored"] else [])
    return BAD_INPUT if status == PASSED and result["errors"] else status
