"""Takes one record through a core, and runs the protocol checks, for every command alike."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from cardiocore.models.errors import RtlError
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.metrics.agreement import unscored_warnings
from cardiocore.models.records import Record
from cardiocore.scripts.output.checks import Check, Kind
from cardiocore.scripts.output.folder import safe_name
from cardiocore.scripts.output.terminal import Progress, say
from cardiocore.scripts.scoring.request import Request
from cardiocore.tb.harness.bulk import Pacing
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


def _failed_check(kind: Kind, name: str, failure: Failure, replay: str | None) -> Check:
    """`replay` is a command that repeats the failure."""
    message = f"{failure.message}\nreplay: {replay}" if replay else failure.message
    return Check(kind, name, "failed", message, {**failure.facts, "replay": replay}, failure.plots)


def simulate(request: Request, source: str, record: Record, watching: Watching) -> Measured:
    """RTL that hangs or drives X gives a result too, so that no earlier one stands in for it."""
    stalls, clock_hz = request.stalls, request.clock_hz
    try:
        trial = run_trial(
            request.core,
            record,
            request.settings,
            simulator=request.simulator,
            pacing=Pacing(request.seed, stalls, stalls, bool(clock_hz), clock_hz),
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
        check = _failed_check("record", record.name, failure, replay)
    unscored = unscored_warnings(trial.evaluation.lead_scores)
    return Measured(trial, check).amended(*record.warnings, *trial.job.warnings, *unscored)


def verified(
    request: Request, leads: Sequence[str], group: str, replay: str | None, fst: Path | None
) -> list[Check]:
    """The protocol checks, each named `group: check`. `replay` is a command that repeats them.

    A failure leaves its waveform at `fst`, or beside it if an earlier failure's is there.
    """
    from cardiocore.tb.harness.verify import verify_protocol  # too slow for --help

    if fst and fst.exists():
        fst = fst.with_stem(f"{fst.stem}_{safe_name(group)}")
    with Progress(f"protocol checks of {request.subject} on {request.simulator}") as progress:
        outcomes = verify_protocol(
            request.core,
            request.settings,
            leads,
            simulator=request.simulator,
            rtl=request.rtl,
            seed=request.seed,
            with_model=request.with_model,
            progress=progress,
            fst=fst,
        )
    checks = []
    for name, (status, message, failure) in outcomes.items():
        check = Check("protocol", f"{group}: {name}", status, message)
        if failure:
            message = f'{request.subject} fails the protocol check "{name}": {message}'
            failure = Failure(message, {"check": check.name, **failure.facts}, failure.plots)
            check = _failed_check("protocol", check.name, failure, replay)
        checks.append(check)
    return checks


def protocol_checks(request: Request, leads: Sequence[str], replay: str, fst: Path) -> list[Check]:
    """Those that were made; none without --rtl."""
    if not request.rtl:
        return []
    checks = verified(request, leads, f"protocol on {len(leads)} lead(s)", replay, fst)
    outcome = "fails" if any(check.status == "failed" for check in checks) else "passes"
    say(f"{request.subject} {outcome} its protocol checks on {len(leads)} lead(s)")
    return [check for check in checks if check.status != "skipped"]
