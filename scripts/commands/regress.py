"""Score the databases at hand against the committed baseline."""

from argparse import ArgumentParser, Namespace
from contextlib import AbstractContextManager
from functools import partial
from importlib.util import find_spec
from pathlib import Path

from cardiocore.models.core_folder import DESCRIPTION_FILE, SUITE_FILE
from cardiocore.models.errors import InputError, MissingToolError
from cardiocore.models.records.sources import as_path
from cardiocore.scripts.commands import options
from cardiocore.scripts.output.checks import Check, report_checks
from cardiocore.scripts.output.folder import check_folder, staged
from cardiocore.scripts.output.result import Result
from cardiocore.scripts.output.terminal import BAD_INPUT, FAILED, PASSED, Progress, say, warn
from cardiocore.scripts.regression.job import COMMITTED_SUITES, Job
from cardiocore.scripts.regression.schedule import Schedule, SuiteRun
from cardiocore.scripts.regression.suites import EXAMPLE, Suite
from cardiocore.scripts.report.reporting import database_files, reporting
from cardiocore.scripts.scoring.database import Outcome
from cardiocore.scripts.scoring.tabulate import tabulate
from cardiocore.toolchain.pool import Pool, local_pool


def _chosen(baseline: Path | None, names: list[str]) -> dict[Path, Suite]:
    """A name is that of a suite or of a core, or else a user's folder, which has its own suite."""
    folder = baseline or COMMITTED_SUITES
    suites = {path: Suite.load(path) for path in sorted(folder.glob("*.json"))}
    if not suites:
        raise InputError(f"{folder} holds no regression suite")
    chosen = {} if names else suites
    for name in names:
        place = as_path(name).resolve()
        place = place.parent if place.name == DESCRIPTION_FILE else place
        found = {
            path: suite
            for path, suite in suites.items()
            if name in (path.stem, suite.core) or suite.locator(path) == str(place)
        }
        if not found and (place / DESCRIPTION_FILE).is_file():
            if not (place / SUITE_FILE).exists():
                raise InputError(f"{name} has no {SUITE_FILE}; copy one from `cardiocore new`")
            found = {place / SUITE_FILE: Suite.load(place / SUITE_FILE)}
        if not found:
            known = ", ".join(path.stem for path in suites)
            raise InputError(f"there is no suite, core or folder {name!r}; the suites are {known}")
        chosen |= found
    return chosen


def _pool(arguments: Namespace, schedule: Schedule) -> AbstractContextManager[Pool[Job, Outcome]]:
    if arguments.scheduler is None:
        return local_pool(Job.run, arguments.jobs)
    if not arguments.scheduler.strip():
        raise InputError("--scheduler needs an address, such as tcp://host:8786")
    if arguments.jobs:
        raise InputError("with --scheduler the workers set how many jobs run; leave out --jobs")
    if find_spec("distributed") is None:
        raise MissingToolError("--scheduler needs Dask: pip install 'cardiocore[cluster]'")
    from cardiocore.scripts.regression.cluster import cluster_pool

    return cluster_pool(arguments.scheduler, schedule.seen_by)


def _inputs(run: SuiteRun) -> set[Path]:
    return {run.path, *run.request.files_read(), *(as_path(task.source) for task in run.records)}


def _accepts(update: bool, result: Result) -> bool:
    return update and not (result["failures"] or result["errors"])


def _is_new(run: SuiteRun) -> bool:
    """A user's core with no accepted scores yet, which can still be held to its model."""
    return bool(run.request.core.folder) and run.request.with_model and not run.suite.records


def _against_baseline(run: SuiteRun, update: bool, result: Result) -> list[Check]:
    if _accepts(update, result) or _is_new(run):
        return []
    if not run.suite.known_records(result):
        advice = "" if run.suite.records else "; --update accepts their scores"
        message = f"{run.name} knows no record at hand{advice}"
        return [Check("regression", run.name, "error", message)]
    regressions = run.suite.regressions(result)
    # A test case keeps its name from run to run, so the figures are left out of it.
    return [Check.of("regression", line.rpartition(" was ")[0], line) for line in regressions]


def _conclude(run: SuiteRun, out: Path, update: bool) -> int:
    suite, core = run.suite, run.request.core
    names, facts = database_files(core), {"core": core.name, "database": suite.database}
    with reporting("score", out / run.name, _inputs(run), names, **facts) as staging:
        outcomes = run.outcomes_of([*run.records, *run.across])
        compare = partial(_against_baseline, run, update)
        result = tabulate(run.request, suite.database, staging, outcomes, compare=compare)
    status = report_checks(result)
    scored, known = result["records_scored"], suite.known_records(result)
    if _accepts(update, result):
        if known < len(suite.records.keys() - {EXAMPLE}):
            raise InputError(
                f"{run.name} covers {len(suite.records)} records and only {known} of them are at "
                "hand, so --update would drop the others"
            )
        suite.accepting(result).save(run.path)
        say(f"{run.name}: accepted the scores of {scored} records")
        return status
    word = {PASSED: "passed", FAILED: "FAILED", BAD_INPUT: "INCOMPLETE"}[status]
    say(f"{run.name}: {word}; {scored} records scored, {known} of them against the baseline")
    if status == PASSED and _is_new(run):
        say(f"{run.name}: equals its model; no score is watched until --update accepts the scores")
    return status


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    named = "suites, cores or your core's folder (default: all)"
    add("suites", nargs="*", metavar="SUITE", help=named)
    add("--out", type=Path, metavar="DIR", help="default: out/regress")
    add("--baseline", type=Path, metavar="DIR", help="your own folder of suites")
    add("--update", action="store_true", help="make these scores the baseline")
    add("--fresh", action="store_true", help="do not resume an interrupted run")
    add("--scheduler", metavar="ADDRESS", help="run the jobs on this Dask cluster")
    options.add_jobs(parser)


def execute(arguments: Namespace) -> int:
    suites = _chosen(arguments.baseline, arguments.suites)
    absent = ", ".join(sorted({suite.database for suite in suites.values() if not suite.at_hand}))
    present = {path: suite for path, suite in suites.items() if suite.at_hand}
    if not present:
        raise InputError(f"no database is at hand: set ECG_DATA to a folder that holds {absent}")
    if absent:
        warn([f"not under ECG_DATA, so not scored: {absent}"])
    runs = [SuiteRun.of(path, suite) for path, suite in present.items()]
    if twice := [run for run in runs if sum(other.name == run.name for other in runs) > 1]:
        raise InputError(f"two suites are named {twice[0].name}; run {twice[0].path} on its own")
    out = arguments.out or Path("out/regress")
    with staged(out):
        pass  # A folder that cannot be written is refused now, and not after the first job.
    for run in runs:
        check_folder(out / run.name, _inputs(run), database_files(run.request.core))
    schedule = Schedule(runs, out)
    with _pool(arguments, schedule) as pool, Progress(f"{len(runs)} suite(s)") as progress:
        if arguments.fresh:
            schedule.forget()
        finished = schedule.finished_suites(pool, progress)
        statuses = [_conclude(run, out, arguments.update) for run in finished]
    schedule.forget()
    say(f"{schedule.size} job(s) in {len(runs)} suite(s); {schedule.reused} reused")
    return FAILED if FAILED in statuses else max(statuses)
