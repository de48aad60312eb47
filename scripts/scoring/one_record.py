"""What `run` and `sim` share: the result, the files and the summary of one trial."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from cardiocore.scripts.output.checks import Check
from cardiocore.scripts.output.folder import read_result
from cardiocore.scripts.output.result import Result, new_result, record_facts
from cardiocore.scripts.output.terminal import say, say_table
from cardiocore.scripts.scoring.measure import Measured, bit_exact
from cardiocore.scripts.scoring.request import Request
from cardiocore.tb.harness.failure import FST_FILE

WAVES_FILE = "waves.vcd"
_LEAD_COLUMNS = ("r2_percent", "correlation_percent", "regression", "max_error_uv")


def trial_checks(measured: Measured, protocol: Sequence[Check] = ()) -> list[Check]:
    """The replay line is said once, at the end."""
    last = Check.of("record", measured.trial.job.record.name, measured.failure)
    replay = (measured.failure or "").rpartition("\n")[2]
    return [
        *(
            replace(c, message=c.message and c.message.removesuffix(f"\n{replay}"))
            for c in protocol
        ),
        last,
    ]


def trial_result(
    command: str, request: Request, measured: Measured, checks: Sequence[Check]
) -> Result:
    trial, evaluation = measured.trial, measured.evaluation
    failure = "\n".join(check.message for check in checks if check.message)
    return new_result(
        command,
        request.simulator,
        core=request.core_name,
        **record_facts(trial.job.record),
        bit_exact=bit_exact(request, bool(failure)),
        mismatch=failure or None,
        failure=measured.facts,
        cycles=trial.cycles,
        sim_seconds=trial.sim_seconds,
        scores=evaluation.scores,
        lead_scores=evaluation.lead_scores,
        settings=trial.job.settings,
        rtl=[str(path) for path in request.rtl],
        seed=request.seed,
        stalls=request.stalls,
        notes=evaluation.notes,
        warnings=evaluation.warnings,
    )


def remove_stale_waveform(staging: Path) -> None:
    """That of an earlier failure in the output folder, whichever command or core left it."""
    if FST_FILE in read_result(staging.parent).get("files", ()):
        (staging.parent / FST_FILE).unlink(missing_ok=True)


def say_simulation(result: Result) -> None:
    seconds = result["samples"] / result["rate_hz"]
    agreement = {True: "bit-exact", False: "NOT bit-exact", None: "not compared with its model"}
    say(
        f"{result['core']} on {result['record']} ({', '.join(result['leads'])}; {seconds:.4g} s): "
        f"{agreement[result['bit_exact']]}, {result['cycles']:,} cycles "
        f"in {result['sim_seconds']:.1f} s on {result['simulator']}"
    )


def say_lead_scores(result: Result) -> None:
    leads = result["lead_scores"]
    columns = [key for key in _LEAD_COLUMNS if any(key in scores for scores in leads.values())]
    if columns:
        say()
        say_table(["lead", *columns], ([n, *map(s.get, columns)] for n, s in leads.items()))
