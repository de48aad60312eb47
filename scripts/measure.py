"""Reads one record and takes it through a core, as `run`, `sim` and `score` all do."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.records import Record, default_leads
from cardiocore.scripts.request import Request
from cardiocore.tb.harness.bulk import Pacing
from cardiocore.tb.harness.trial import Trial, run_trial

_DEFAULT_LEAD_COUNT = 3


@dataclass(frozen=True)
class Watching:
    """What to show while the simulator runs."""

    waves: Path | None = None
    progress: Callable[[float], None] | None = None


def simulate(request: Request, source: str, record: Record, watching: Watching) -> Trial:
    """The trial, with the record's and the job's warnings gathered in its evaluation."""
    try:
        trial = run_trial(
            request.core,
            record,
            request.settings,
            simulator=request.simulator,
            pacing=Pacing(request.seed, request.stalls, request.stalls),
            rtl=request.rtl,
            with_model=request.with_model,
            waves=watching.waves,
            progress=watching.progress,
        )
    except RtlError as error:
        raise RtlError(f"{error}\nreplay: {request.replay(source, record.leads)}") from None
    warnings = (*record.warnings, *trial.job.warnings, *trial.evaluation.warnings)
    return replace(trial, evaluation=replace(trial.evaluation, warnings=[*dict.fromkeys(warnings)]))


def measure(request: Request, source: str, watching: Watching) -> Trial:
    leads = request.leads
    if leads is None:
        present = request.leads_in(source)
        leads = default_leads(present, int(request.settings.get("LEADS", _DEFAULT_LEAD_COUNT)))
        if not leads:
            raise InputError(f"{source} has no lead in volts")
    return simulate(request, source, request.read(source, leads), watching)


def failure_of(request: Request, source: str, trial: Trial) -> str | None:
    if trial.mismatch is None:
        return None
    return f"{trial.mismatch}\nreplay: {request.replay(source, trial.job.record.leads)}"


def bit_exact(request: Request, trial: Trial) -> bool | None:
    return trial.mismatch is None if request.with_model else None
