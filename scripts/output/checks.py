"""A run's checks. The exit status, the terminal, report.html and junit.xml all follow this list."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from typing import Literal, Self

from cardiocore.models.errors import InputError
from cardiocore.scripts.output.requirements import Requirement
from cardiocore.scripts.output.result import Result
from cardiocore.scripts.output.status import BAD_INPUT, FAILED, PASSED
from cardiocore.scripts.output.terminal import figure, say

Kind = Literal["record", "protocol", "regression", "requirement", "run"]
_LABELS = {
    ("requirement", "passed"): "met",
    ("requirement", "error"): "cardiocore",
    ("record", "error"): "not scored",
    ("regression", "failed"): "REGRESSION",
    ("regression", "error"): "INCOMPLETE",
}


@dataclass(frozen=True)
class Check:
    """`error` means that bad input kept it from being made. A `message` is read without `name`."""

    kind: Kind
    name: str
    status: Literal["passed", "failed", "error", "skipped"]
    message: str | None = None

    @classmethod
    def of(cls, kind: Kind, name: str, failure: str | None) -> Self:
        return cls(kind, name, "failed" if failure else "passed", failure or None)


def _required(result: Result, requirement: Requirement, complete: bool) -> Check:
    name = f"require {requirement}"
    try:
        value = requirement.value_in(result)
    except InputError as error:
        return Check("requirement", name, "error" if complete else "skipped", str(error))
    if requirement.holds_for(value):
        return Check("requirement", name, "passed", f"{requirement} ({figure(value)})")
    found = "undefined" if math.isnan(value) else f"{value:.8g}"
    return Check.of("requirement", name, f"{requirement} (it is {found})")


def checked(
    result: Result, requirements: Sequence[Requirement] = (), checks: Iterable[Check] = ()
) -> Result:
    """The result with its list of checks: the command's own, and then the user's."""
    own = list(checks)
    failed = any(check.status == "failed" for check in own)
    if result.get("bit_exact") is False and not failed:
        cause = result.get("mismatch") or "the RTL differs from its model"
        own.append(Check.of("run", "bit-exact", cause))
    # A score that is absent from a run that went wrong is not the user's slip.
    complete = not failed and bool(result["scores"] or all(c.status == "passed" for c in own))
    required = [_required(result, requirement, complete) for requirement in requirements]
    return result | {"checks": [asdict(check) for check in (*own, *required)]}


def exit_status(result: Result) -> int:
    found = {check["status"] for check in result["checks"]}
    return FAILED if "failed" in found else BAD_INPUT if "error" in found else PASSED


def report_checks(result: Result) -> int:
    """Say what failed and how each requirement fares, and return the exit status."""
    for check in result["checks"]:
        if check["message"] and check["status"] != "skipped":
            label = _LABELS.get((check["kind"], check["status"]), "FAILED")
            say(f"{label}: {check['message']}", error=check["status"] != "passed")
    return exit_status(result)
