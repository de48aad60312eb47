"""A run's checks. The exit status, the terminal, report.html and junit.xml all follow this list."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, Self

from junitparser import Error, Failure, JUnitXml, Skipped, TestCase, TestSuite

from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Plot
from cardiocore.models.signoff import COMPARISONS, Limit
from cardiocore.scripts.output.folder import JUNIT_FILE
from cardiocore.scripts.output.result import Result
from cardiocore.scripts.output.terminal import BAD_INPUT, FAILED, PASSED, figure, printable, say

_FORM = re.compile(rf"\s*([^<>=!]*[^<>=!\s])\s*({'|'.join(COMPARISONS)})\s*(\S+)\s*")
_PREFIX = re.compile(r"^(lead_)?scores\.", re.IGNORECASE)
_TRUTH = {"true": "1", "false": "0"}
Kind = Literal["record", "protocol", "regression", "requirement", "run"]
_LABELS = {
    ("requirement", "passed"): "met",
    ("requirement", "error"): "cardiocore",
    ("record", "error"): "not scored",
    ("regression", "failed"): "REGRESSION",
    ("regression", "error"): "INCOMPLETE",
}
_OUTCOMES = {"failed": Failure, "error": Error, "skipped": Skipped}


class Requirement(Limit):
    """`--require 'KEY>=VALUE'`: a limit of the user's, which does fail a run."""

    @classmethod
    def parse(cls, text: str) -> Self:
        match = _FORM.fullmatch(text)
        with suppress(ValueError):
            if match and math.isfinite(limit := float(_TRUTH.get(match[3].lower(), match[3]))):
                return cls(match[1], match[2], limit, "your --require")
        raise InputError(
            f"--require {text}: write it as 'KEY>=NUMBER', in quotes so that the shell keeps the >"
        )

    @property
    def name(self) -> str:
        """The key as result.json spells it, but for the case of a lead."""
        lead, dot, score = _PREFIX.sub("", self.key).rpartition(".")
        return lead + dot + score.lower()

    def __str__(self) -> str:
        return f"{self.key}{self.comparison}{self.value:.12g}"

    def value_in(self, result: Mapping[str, Any]) -> float:
        """KEY is a score, a number at the top of result.json, or LEAD.score. NaN if undefined."""
        top = {k: v for k, v in result.items() if isinstance(v, int | float) or k == "bit_exact"}
        numbers = top | result["scores"]
        of_leads = {
            f"{lead}.{key}": value
            for lead, scores in result.get("lead_scores", {}).items()
            for key, value in scores.items()
        }
        for key, value in (numbers | of_leads).items():
            if key.lower() == self.name.lower():
                return math.nan if value is None else float(value)
        also = f", and for each lead such as {next(iter(of_leads))}" if of_leads else ""
        raise InputError(f"--require {self}: no such score; there are {', '.join(numbers)}{also}")


@dataclass(frozen=True)
class Check:
    """`error` means that bad input kept it from being made. A `message` is read without `name`."""

    kind: Kind
    name: str
    status: Literal["passed", "failed", "error", "skipped"]
    message: str | None = None
    # Of a failure of the RTL: the message's facts for result.json, and plots for the report.
    facts: Mapping[str, object] | None = None
    plots: Sequence[Plot] = ()

    @classmethod
    def of(cls, kind: Kind, name: str, failure: str | None) -> Self:
        return cls(kind, name, "failed" if failure else "passed", failure or None)


def first_failure(checks: Sequence[Check]) -> tuple[Mapping[str, object] | None, Sequence[Plot]]:
    """The facts and plots of the first record that failed, or else of the first protocol check."""
    ranked = sorted(checks, key=lambda check: check.kind != "record")
    return next(((check.facts, check.plots) for check in ranked if check.facts), (None, ()))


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
    # A score that is absent from a run that went wrong is not the user's mistake.
    complete = not failed and bool(result["scores"] or all(c.status == "passed" for c in own))
    required = [_required(result, requirement, complete) for requirement in requirements]
    keys = ("kind", "name", "status", "message")
    return result | {"checks": [{key: vars(c)[key] for key in keys} for c in (*own, *required)]}


def report_checks(result: Result) -> int:
    """Say what failed and how each requirement fares, and return the exit status."""
    for check in result["checks"]:
        if check["message"] and check["status"] != "skipped":
            label = _LABELS.get((check["kind"], check["status"]), "FAILED")
            say(f"{label}: {check['message']}", error=check["status"] != "passed")
    found = {check["status"] for check in result["checks"]}
    return FAILED if "failed" in found else BAD_INPUT if "error" in found else PASSED


def write_junit(folder: Path, result: Result, seconds: Mapping[str, float]) -> None:
    """One test case for each check. `seconds` has the time of those that were timed, by name."""
    suite = TestSuite(printable(f"{result['core']} on {result['database']}"))
    cases = []
    for check in result["checks"]:
        case = TestCase(printable(check["name"]), result["core"], seconds.get(check["name"], 0))
        cases.append(case)
        if outcome := _OUTCOMES.get(check["status"]):
            case.result = [outcome(printable(check["message"] or ""))]
    suite.add_testcases(cases)
    document = JUnitXml()
    document.add_testsuite(suite)
    document.update_statistics()
    document.write(str(folder / JUNIT_FILE), pretty=True)
