"""The protocol checks that the files of `--rtl` get before any record."""

from collections.abc import Sequence

from cardiocore.scripts.output.checks import Check
from cardiocore.scripts.output.terminal import Progress, say
from cardiocore.scripts.scoring.request import Request
from cardiocore.tb.harness.verify import verify_protocol


def protocol_checks(request: Request, leads: Sequence[str], replay: str | None) -> list[Check]:
    """None without --rtl. `replay` is a command that runs them again."""
    if not request.rtl:
        return []
    with Progress(f"protocol checks of {request.rtl_names}") as progress:
        faults = verify_protocol(
            request.core,
            request.settings,
            leads,
            simulator=request.simulator,
            rtl=request.rtl,
            seed=request.seed,
            with_model=request.with_model,
            progress=progress,
        )
    subject = f"{request.core_name} with {request.rtl_names}"
    outcome = "fails" if any(faults.values()) else "passes"
    say(f"{subject} {outcome} its protocol checks on {len(leads)} lead(s)")
    ending = f"\nreplay: {replay}" if replay else ""
    return [
        Check.of(
            "protocol",
            f"protocol on {len(leads)} lead(s): {name}",
            fault and f'{subject} fails the protocol check "{name}": {fault}{ending}',
        )
        for name, fault in faults.items()
    ]
