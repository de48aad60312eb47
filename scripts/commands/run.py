"""The whole chip on a record: three leads in, twelve scored leads out."""

from argparse import ArgumentParser, Namespace

from cardiocore.models.reconstruction.twelve_leads import Rebuilt
from cardiocore.models.records import example_source
from cardiocore.scripts.commands import options
from cardiocore.scripts.output.checks import checked, report_checks
from cardiocore.scripts.output.folder import default_folder
from cardiocore.scripts.output.result import Result, write_evaluation
from cardiocore.scripts.output.terminal import Progress, say, say_table
from cardiocore.scripts.report.pages import write_record_report
from cardiocore.scripts.report.reporting import record_files, reporting, say_ending, say_scores
from cardiocore.scripts.scoring import one_record
from cardiocore.scripts.scoring.measure import Watching
from cardiocore.scripts.scoring.request import Request
from cardiocore.scripts.scoring.twelve_leads import measure_rebuilt
from cardiocore.tb.harness.failure import FST_FILE

_EXAMPLE_NOTE = "No RECORD was given, so this is the real 12-lead recording that pydicom ships."
_ICARUS_NOTE = "Icarus needs about half a minute for each second of signal; --seconds takes less."
_COLUMNS = {
    "R² %": "r2_percent",
    "correlation %": "correlation_percent",
    "regression": "regression",
    "max error µV": "max_error_uv",
}


def _fit_facts(rebuilt: Rebuilt, calibration: str | None) -> Result:
    fit, start_s = rebuilt.coefficients, rebuilt.scored_from / rebuilt.twelve.rate_hz
    return {
        "chest_lead": fit.chest,
        "calibration": calibration,
        "scored_from_s": start_s,
        "coefficients": {"taps_ms": fit.taps_ms.tolist(), "weights": fit.weights.tolist()},
    }


def _method_note(rebuilt: Rebuilt, fitted_s: float, calibration: str | None, chosen: bool) -> str:
    split = (
        f"Fitted on {fitted_s:.4g} s of {calibration} and scored on the whole record"
        if calibration
        else f"Fitted on the first {fitted_s:.4g} s and scored on the rest"
    )
    choice = f" {rebuilt.coefficients.chest} was the best chest lead on the fitting data."
    return f"{split}, against the baseline-free original.{choice if chosen else ''}"


def _say_leads(rebuilt: Rebuilt) -> None:
    say()
    say_table(
        ["lead", "", *_COLUMNS],
        (
            [lead, rebuilt.role(lead), *(scores[key] for key in _COLUMNS.values())]
            for lead, scores in rebuilt.lead_scores.items()
        ),
    )


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("record", nargs="?", metavar="RECORD", help=options.RECORD)
    parser.add_argument(
        "--calibrate", metavar="RECORD", help="fit on this 12-lead recording instead"
    )
    options.add_simulation_options(parser, variant=False)


def execute(arguments: Namespace) -> int:
    request = Request.checked("soc", arguments)
    source, calibration = arguments.record or example_source(), arguments.calibrate
    folder = arguments.out or default_folder("run", source)
    example = [] if arguments.record else [_EXAMPLE_NOTE]
    for note in example:
        say(note)
    if request.simulator == "icarus" and request.seconds is None:
        say(_ICARUS_NOTE)
    inputs = request.files_read(source, calibration)
    with reporting("run", folder, inputs, record_files(request.core), core="soc") as staging:
        waves = staging / one_record.WAVES_FILE if arguments.waves else None
        with Progress("building and simulating soc") as progress:
            watching = Watching(waves, progress, fst=staging / FST_FILE)
            job = measure_rebuilt(request, source, calibration, watching)
        checks = one_record.trial_checks(job.measured)
        result = one_record.trial_result("run", request, job.measured, checks)
        method = []
        if job.rebuilt:
            result |= _fit_facts(job.rebuilt, calibration)
            method = [_method_note(job.rebuilt, job.fitted_s, calibration, request.leads is None)]
        result["notes"] = [*example, *method, *result["notes"]]
        result = checked(result, arguments.require, checks)
        write_evaluation(staging, job.measured.evaluation)
        write_record_report(
            staging,
            result,
            job.measured.evaluation,
            job.rebuilt,
            request.core,
            job.measured.trial.job.record,
        )
        one_record.remove_stale_waveform(staging)
    one_record.say_simulation(result)
    if job.rebuilt:
        say(method[0])
        _say_leads(job.rebuilt)
    else:
        say(". ".join(result["notes"][len(example) :]))
    say_scores(result, request.core.headline)
    say_ending(result, folder)
    return report_checks(result)
