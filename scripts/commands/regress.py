"""`cardiocore regress [SUITE ...]`."""

from argparse import Namespace
from pathlib import Path

from cardiocore import tb
from cardiocore.models.catalogue import find_core
from cardiocore.models.errors import InputError
from cardiocore.models.records.sources import places
from cardiocore.scripts.commands.score import say_problems
from cardiocore.scripts.output.folder import staged
from cardiocore.scripts.output.terminal import say, warn
from cardiocore.scripts.request import Request
from cardiocore.scripts.status import BAD_INPUT, FAILED, PASSED
from cardiocore.scripts.suites import Suite
from cardiocore.scripts.tabulate import score_database
from cardiocore.tb.harness.tools import find_tool

COMMITTED_SUITES = Path(tb.__file__).with_name("regress")


def _chosen(folder: Path, names: list[str]) -> dict[Path, Suite]:
    suites = {path: Suite.load(path) for path in sorted(folder.glob("*.json"))}
    if not suites:
        raise InputError(f"{folder} holds no regression suite")
    for name in names:
        if not any(name in (path.stem, suite.core) for path, suite in suites.items()):
            known = ", ".join(path.stem for path in suites)
            raise InputError(f"there is no suite or core {name!r}; the suites are {known}")
    return {p: s for p, s in suites.items() if not names or {p.stem, s.core} & set(names)}


def _at_hand(suite: Suite) -> bool:
    return any(place.is_dir() for place in places(suite.database))


def _run(path: Path, suite: Suite, arguments: Namespace) -> int:
    checked = find_core(suite.core).settings(suite.settings)
    settings = {name.upper(): checked[name.upper()] for name in suite.settings}
    request = Request(suite.core, "verilator", settings, suite.leads, suite.seconds)
    with staged((arguments.out or Path("out/regress")) / path.stem) as staging:
        result = score_database(request, suite.database, staging, arguments.jobs)
    say_problems(result)
    scored, known = result["records_scored"], suite.known_records(result)
    if arguments.update and not (result["failures"] or result["errors"]):
        if known < len(suite.records):
            raise InputError(
                f"{path.stem} covers {len(suite.records)} records and only {known} of them are at "
                "hand, so --update would drop the others"
            )
        suite.accepting(result).save(path)
        say(f"{path.stem}: accepted the scores of {scored} records")
        return PASSED
    regressions = suite.regressions(result)
    for line in regressions:
        say(f"REGRESSION: {line}", error=True)
    incomplete = bool(result["errors"]) or not known
    status = FAILED if regressions or result["failures"] else BAD_INPUT * incomplete
    word = {PASSED: "passed", FAILED: "FAILED", BAD_INPUT: "INCOMPLETE"}[status]
    say(f"{path.stem}: {word}; {scored} records scored, {known} of them against the baseline")
    return status


def execute(arguments: Namespace) -> int:
    suites = _chosen(arguments.baseline or COMMITTED_SUITES, arguments.suites)
    absent = ", ".join(sorted({suite.database for suite in suites.values() if not _at_hand(suite)}))
    present = {path: suite for path, suite in suites.items() if _at_hand(suite)}
    if not present:
        raise InputError(f"no database is at hand: set ECG_DATA to a folder that holds {absent}")
    if absent:
        warn([f"not under ECG_DATA, so not scored: {absent}"])
    find_tool("verilator")
    statuses = [_run(path, suite, arguments) for path, suite in present.items()]
    return FAILED if FAILED in statuses else max(statuses)
