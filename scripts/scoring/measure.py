"""Takes one record through a core, as `run`, `sim`, `score` and `simulate` all do."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from cardiocore.models.errors import RtlError
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.metrics.agreement import unscored_warnings
from cardiocore.models.records import Record
from cardiocore.scripts.output.checks import Check, Kind
from cardiocore.scripts.scoring.request import Request
from cardiocore.tb.harness.failure import Failure, explained
from cardiocore.tb.harness.trial import Trial, prepare_job, run_trial


@dataclass(frozen=True)
class Watching:
    """What to show while the simulator runs."""

    waves: Path | None = None
    progress: Callable[[float], None] | None = None
    saif: Path | None = None
    # Where a failure leaves its waveform.
    fst: Path | None = None


@dataclass(frozen=True)
class Measured:
    """If `check` failed, its message says how the RTL went wrong, and how to see it again."""

    trial: Trial
    check: Check

    @property
    def evaluation(self) -> Evaluation:
        return self.trial.evaluation

    def amended(self, *first_warnings: str, **changes: object) -> Self:
        """With these `changes` to its evaluation, in which no warning then stands twice."""
        evaluation = replace(self.evaluation, **changes)  # type: ignore[arg-type]
        warnings = [*dict.fromkeys([*first_warnings, *evaluation.warnings])]
        evaluation = replace(evaluation, warnings=warnings)
        return replace(self, trial=replace(self.trial, evaluation=evaluation))


def failed_check(kind: Kind, name: str, failure: Failure, replay: str | None) -> Check:
    """`replay` is a command that repeats the failure."""
    message = f"{failure.message}\nreplay: {replay}" if replay else failure.message
    return Check(kind, name, "failed", message, {**failure.facts, "replay": replay}, failure.plots)


def simulate(request: Request, source: str, record: Record, watching: Watching) -> Measured:
    """RTL that hangs or drives X gives a result too, so that no earlier one stands in for it."""
    try:
        trial = run_trial(
            request.core,
            record,
            request.settings,
            simulator=request.simulator,
            pacing=request.pacing,
            rtl=request.rtl,
            with_model=request.with_model,
            waves=watching.waves,
            progress=watching.progress,
            saif=watching.saif,
        )
    except RtlError as error:
        job = prepare_job(request.core, record, request.settings)
        trial = Trial(job, {}, None, Evaluation({}), 0, 0.0, error)
    check = Check("record", record.name, "passed")
    if trial.error:
        failure, replay = explained(trial.error, watching.fst), request.replay(source, record.leads)
        check = failed_check("record", record.name, failure, replay)
    unscored = unscored_warnings(trial.evaluation.lead_scores)
    return Measured(trial, check).amended(*record.warnings, *trial.job.warnings, *unscored)
