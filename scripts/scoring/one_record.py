"""What `run` and `sim` share: the result, the files and the summary of one trial."""

from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from cardiocore.scripts.output.checks import Check, checked, first_failure
from cardiocore.scripts.output.result import Result, new_result, record_facts, write_evaluation
from cardiocore.scripts.output.terminal import Progress, say
from cardiocore.scripts.scoring.measure import Measured, Watching
from cardiocore.scripts.scoring.request import Request
from cardiocore.tb.harness.failure import FST_FILE
from cardiocore.toolchain.pool import when_waiting

if TYPE_CHECKING:
    from cardiocore.models.reconstruction.twelve_leads import Rebuilt

SAIF_FILE = "activity.saif"


def _prepare_to_report() -> None:
    from cardiocore.scripts.report.pages import warm_up  # too slow for --help

    warm_up()


@contextmanager
def watched(request: Request, folder: Path, waves: bool) -> Iterator[Watching]:
    label = f"building and simulating {request.core_name}"
    spare_work = when_waiting(_prepare_to_report, partial(import_module, "wfdb"))
    with spare_work, Progress(label) as progress:
        saif = folder / SAIF_FILE if request.netlist else None
        yield Watching(folder / "waves.vcd" if waves else None, progress, saif, folder / FST_FILE)


def write_trial(
    folder: Path,
    arguments: Namespace,
    request: Request,
    measured: Measured,
    fields: Result,
    protocol: Sequence[Check] = (),
    rebuilt: "Rebuilt | None" = None,
) -> Result:
    """Write every file, and return the result, which has the command's own `fields` too."""
    from cardiocore.scripts.report.pages import write_record_report  # too slow for --help

    trial, evaluation = measured.trial, measured.evaluation
    # The replay line is said once, at the end.
    replay = "\n" + (measured.check.message or "").rpartition("\n")[2]
    checks = [replace(c, message=c.message and c.message.removesuffix(replay)) for c in protocol]
    checks.append(measured.check)
    mismatch = "\n".join(check.message for check in checks if check.message)
    failure, plots = first_failure(checks)
    result = new_result(
        arguments.command,
        request.simulator,
        core=request.core_name,
        **record_facts(trial.job.record),
        bit_exact=request.bit_exact(bool(mismatch)),
        mismatch=mismatch or None,
        failure=failure,
        cycles=trial.cycles,
        sim_seconds=trial.sim_seconds,
        scores=evaluation.scores,
        lead_scores=evaluation.lead_scores,
        settings=trial.job.settings,
        **request.facts,
        notes=evaluation.notes,
        warnings=evaluation.warnings,
    )
    result = checked(result | fields, arguments.require, checks)
    write_evaluation(folder, evaluation)
    write_record_report(folder, result, evaluation, rebuilt, request.core, trial.job.record, plots)
    return result


def say_simulation(result: Result) -> None:
    seconds = result["samples"] / result["rate_hz"]
    agreement = {True: "bit-exact", False: "NOT bit-exact", None: "not compared with its model"}
    say(
        f"{result['core']} on {result['record']} ({', '.join(result['leads'])}; {seconds:.4g} s): "
        f"{agreement[result['bit_exact']]}, {result['cycles']:,} cycles "
        f"in {result['sim_seconds']:.1f} s on {result['simulator']}"
    )
