"""The protocol checks as a run's checks: for `verify`, and for `--rtl`."""

from collections.abc import Sequence
from pathlib import Path

from cardiocore.scripts.output.checks import Check
from cardiocore.scripts.output.folder import safe_name
from cardiocore.scripts.output.terminal import Progress, say
from cardiocore.scripts.scoring.measure import failed_check
from cardiocore.scripts.scoring.request import Request
from cardiocore.tb.harness.failure import Failure


def verified(
    request: Request, leads: Sequence[str], group: str, replay: str | None, fst: Path | None
) -> list[Check]:
    """Each is named `group: check`. `replay` is a command that runs them again.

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
    for name, (status, message) in outcomes.items():
        check = Check("protocol", f"{group}: {name}", status, message)
        if status == "failed":
            message = f'{request.subject} fails the protocol check "{name}": {message}'
            failure = Failure(message, {"check": check.name})
            check = failed_check("protocol", check.name, failure, replay)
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
