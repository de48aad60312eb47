"""The protocol checks as a run's checks: for `verify`, and for `--rtl`."""

from collections.abc import Sequence
from pathlib import Path

from cardiocore.scripts.output.checks import Check
from cardiocore.scripts.output.folder import safe_name
from cardiocore.scripts.output.terminal import Progress, say
from cardiocore.scripts.scoring.request import Request
from cardiocore.tb.harness.verify import verify_protocol


def subject(request: Request) -> str:
    return f"{request.core_name} with {request.rtl_names}" if request.rtl else request.core_name


def verified(
    request: Request, leads: Sequence[str], group: str, replay: str | None, fst: Path | None
) -> list[Check]:
    """Each is named `group: check`. `replay` is a command that runs them again.

    A failure leaves its waveform at `fst`, or beside it if an earlier failure's is there.
    """
    if fst and fst.exists():
        fst = fst.with_stem(f"{fst.stem}_{safe_name(group)}")
    with Progress(f"protocol checks of {subject(request)} on {request.simulator}") as progress:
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
        if status == "failed":
            message = f'{subject(request)} fails the protocol check "{name}": {message}'
            message += f"\nreplay: {replay}" if replay else ""
        checks.append(Check("protocol", f"{group}: {name}", status, message))
    return checks


def protocol_checks(request: Request, leads: Sequence[str], replay: str, fst: Path) -> list[Check]:
    """Those that were made; none without --rtl."""
    if not request.rtl:
        return []
    checks = verified(request, leads, f"protocol on {len(leads)} lead(s)", replay, fst)
    outcome = "fails" if any(check.status == "failed" for check in checks) else "passes"
    say(f"{subject(request)} {outcome} its protocol checks on {len(leads)} lead(s)")
    return [check for check in checks if check.status != "skipped"]
