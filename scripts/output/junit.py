"""JUnit XML, for a CI server: one test case for each of a result's checks."""

from collections.abc import Mapping
from pathlib import Path

from junitparser import Error, Failure, JUnitXml, Skipped, TestCase, TestSuite

from cardiocore.scripts.output.result import Result
from cardiocore.scripts.output.terminal import printable

JUNIT_FILE = "junit.xml"
_OUTCOMES = {"failed": Failure, "error": Error, "skipped": Skipped}


def write_junit(folder: Path, result: Result, seconds: Mapping[str, float]) -> None:
    """`seconds` has the time of those checks that were timed, by name."""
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
