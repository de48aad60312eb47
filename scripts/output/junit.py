"""JUnit XML, for a CI server: one test case for each record, and for each requirement."""

from collections.abc import Sequence
from pathlib import Path

from junitparser import Error, Failure, JUnitXml, TestCase, TestSuite

from cardiocore.models.errors import InputError
from cardiocore.scripts.database import Outcome
from cardiocore.scripts.output.result import Result
from cardiocore.scripts.output.terminal import figure, printable
from cardiocore.scripts.requirements import Requirement


def _record_case(core: str, outcome: Outcome) -> TestCase:
    case = TestCase(printable(outcome.task.name), core, outcome.sim_seconds)
    if outcome.status != "passed":
        kind = Failure if outcome.status == "failed" else Error
        case.result = [kind(printable(outcome.message or ""))]
    return case


def _requirement_case(result: Result, requirement: Requirement) -> TestCase:
    case = TestCase(printable(f"require {requirement}"), result["core"], 0)
    try:
        value = requirement.value_in(result)
    except InputError as error:
        case.result = [Error(printable(str(error)))]
    else:
        if not requirement.holds_for(value):
            case.result = [Failure(f"it is {figure(value)}")]
    return case


def write_junit(
    path: Path, result: Result, outcomes: Sequence[Outcome], requirements: Sequence[Requirement]
) -> None:
    suite = TestSuite(printable(f"{result['core']} on {result['database']}"))
    suite.add_testcases([_record_case(result["core"], outcome) for outcome in outcomes])
    suite.add_testcases([_requirement_case(result, requirement) for requirement in requirements])
    document = JUnitXml()
    document.add_testsuite(suite)
    document.update_statistics()
    document.write(str(path), pretty=True)
