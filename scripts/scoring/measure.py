"""Reads one record and takes it through a core, as `run`, `sim` and `score` all do."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from cardiocore.models.errors import RtlError
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.metrics.agreement import unscored_warnings
from cardiocore.models.records import Record
from cardiocore.scripts.scoring.request import Request
from cardiocore.tb.harness.failure import explained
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
    """`failure` says how the RTL went wrong, and how to see it again."""

    trial: Trial
    failure: str | None
    # The same, for result.json.
    facts: Mapping[str, object] | None = None

    @property
    def evaluation(self) -> Evaluation:
        return self.trial.evaluation

    def evaluated_as(self, evaluation: Evaluation, *warnings: str) -> "Measured":
        gathered = [*dict.fromkeys([*warnings, *evaluation.warnings])]
        evaluation = replace(evaluation, warnings=gathered)
        return replace(self, trial=replace(self.trial, evaluation=evaluation))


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
    measured, evaluation = Measured(trial, None), trial.evaluation
    if trial.error:
        failure, replay = explained(trial.error, watching.fst), request.replay(source, record.leads)
        message = f"{failure.message}\nreplay: {replay}"
        measured = Measured(trial, message, {**failure.facts, "replay": replay})
        evaluation = replace(evaluation, plots=(*failure.plots, *evaluation.plots))
    unscored = unscored_warnings(evaluation.lead_scores)
    return measured.evaluated_as(evaluation, *record.warnings, *trial.job.warnings, *unscored)


def measure(request: Request, source: str, watching: Watching) -> Measured:
    leads = request.chosen_leads(source)
    return simulate(request, source, request.read(source, leads), watching)


def bit_exact(request: Request, failed: bool) -> bool | None:
    """None if there was no model to compare with, unless the RTL failed all the same."""
    return not failed if failed or request.with_model else None
