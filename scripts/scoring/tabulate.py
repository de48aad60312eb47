"""Scores a database, and tabulates the outcome by record and by diagnosis."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Scored, Scores, Table, aggregate
from cardiocore.models.reconstruction.twelve_leads import REBUILT_SCORE
from cardiocore.models.records import list_records
from cardiocore.models.records.selection import Names, only
from cardiocore.models.records.sources import named_records
from cardiocore.scripts.output.checks import Check, Requirement, checked, write_junit
from cardiocore.scripts.output.folder import safe_name
from cardiocore.scripts.output.result import Result, new_result, write_csv
from cardiocore.scripts.output.terminal import Progress
from cardiocore.scripts.report.pages import write_database_report
from cardiocore.scripts.scoring.database import Outcome, Task, score_task, score_tasks
from cardiocore.scripts.scoring.measure import bit_exact
from cardiocore.scripts.scoring.request import Request
from cardiocore.scripts.scoring.user_rtl import protocol_checks
from cardiocore.tb.harness.failure import FST_FILE


def _scored(outcomes: Sequence[Outcome]) -> list[Scored]:
    return [outcome.scored for outcome in outcomes if outcome.scored and outcome.scored.scores]


def across_recordings(outcomes: Sequence[Outcome]) -> list[Task]:
    """Each patient's first recording registers them, and the later ones are rebuilt from it."""
    first: dict[str, str] = {}
    return [
        Task(record.name, first[record.patient])
        for record in _scored(outcomes)
        if REBUILT_SCORE in record.scores
        and first.setdefault(record.patient, record.name) != record.name
    ]


def _across_scores(pairs: Sequence[Scored]) -> Scores:
    values = np.array([pair.scores.get(REBUILT_SCORE, np.nan) for pair in pairs])
    values = values[~np.isnan(values)]
    if not len(values):
        return {}
    return {
        "across_recordings_r2_percent": float(values.mean()),
        "across_recordings_median_r2_percent": float(np.median(values)),
        "across_recordings_pairs": len(values),
    }


def _record_rows(outcomes: Sequence[Outcome]) -> Table:
    return [
        {
            "record": outcome.task.source,
            **({"fitted_on": outcome.task.calibration} if outcome.task.calibration else {}),
            "status": outcome.status,
            "patient": outcome.scored.patient if outcome.scored else None,
            "diagnosis": outcome.scored.diagnosis if outcome.scored else None,
            "leads": " ".join(outcome.scored.leads) if outcome.scored else None,
            "cycles": outcome.cycles,
            **(outcome.scored.scores if outcome.scored else {}),
            "message": outcome.message,
        }
        for outcome in outcomes
    ]


def _diagnosis_rows(records: Sequence[Scored]) -> Table:
    groups = defaultdict(list)
    for record in records:
        groups[record.diagnosis or "not stated"].append(record)
    return [
        {
            "diagnosis": diagnosis,
            "patients": len({record.patient for record in group}),
            "records": len(group),
            # A core's own summary may need several diagnoses, as an AUC does.
            **aggregate([record.scores for record in group]),
        }
        for diagnosis, group in sorted(groups.items(), key=lambda item: -len(item[1]))
    ]


def _lead_scores(outcomes: Sequence[Outcome]) -> dict[str, Scores]:
    by_lead = defaultdict(list)
    for outcome in outcomes:
        for lead, scores in outcome.lead_scores.items():
            by_lead[lead].append(scores)
    return {lead: aggregate(scores) for lead, scores in by_lead.items()}


def list_files(lists: Sequence[str]) -> list[Path]:
    """Those that lists of records name, as in @FILE."""
    return [Path(text[1:]) for text in lists if text.startswith("@")]


def chosen_sources(database: str, lists: Sequence[str]) -> list[str]:
    if not lists:
        return list_records(database)
    sources = named_records(database, list_files(lists))
    if chosen := [sources[name] for name in only(Names(sources), "--records", lists)]:
        return chosen
    raise InputError(f"{database} holds no record")


def score_database(
    request: Request,
    database: str,
    sources: Sequence[str],
    folder: Path,
    jobs: int | None,
    requirements: Sequence[Requirement] = (),
    waves: bool = False,
) -> Result:
    """Score every record, write the files of `score` in `folder`, and return the result."""
    core = request.core
    tasks = [Task(s, waves=folder / f"{safe_name(s)}.vcd" if waves else None) for s in sources]
    with Progress(f"{core.name} on {len(tasks)} records") as progress:
        outcomes = score_tasks(request, tasks, jobs, progress)
    with Progress(f"{core.name} across recordings") as progress:
        across = score_tasks(request, across_recordings(outcomes), jobs, progress)
    failed = next((outcome for outcome in (*outcomes, *across) if outcome.status == "failed"), None)
    if failed:
        with Progress(f"tracing the failure on {failed.task.name}"):
            traced = score_task(request, replace(failed.task, waves=None, fst=folder / FST_FILE))
        outcomes, across = (
            [traced if o is failed else o for o in part] for part in (outcomes, across)
        )
    # Another number of leads is other hardware.
    by_count: dict[int, Scored] = {}
    for record in filter(None, (outcome.scored for outcome in outcomes)):
        by_count.setdefault(len(record.leads), record)
    checks = []
    for record in by_count.values():
        replay = request.replay(record.name, record.leads)
        checks += protocol_checks(request, record.leads, replay, folder / FST_FILE)
    return tabulate(request, database, folder, outcomes, across, requirements, checks)


def _record_check(outcome: Outcome) -> Check:
    message = outcome.message and f"{outcome.task.name}: {outcome.message}"
    return Check("record", outcome.task.name, outcome.status, message)


def tabulate(
    request: Request,
    database: str,
    folder: Path,
    outcomes: Sequence[Outcome],
    across: Sequence[Outcome],
    requirements: Sequence[Requirement] = (),
    protocol: Sequence[Check] = (),
    compare: Callable[[Result], Sequence[Check]] | None = None,
) -> Result:
    """Write the files of `score` for each record's outcome, and for those `across` recordings.

    `compare` adds checks of the scores.
    """
    core, records = request.core, _scored(outcomes)
    settings = core.settings(request.settings)
    summary = core.summarise(records, settings) if records else {}
    if "LEADS" not in request.settings:
        # It follows each record's leads.
        settings.pop("LEADS", None)
    everything = [*outcomes, *across]
    failures = sum(outcome.status == "failed" for outcome in everything)
    failed = failures > 0 or any(check.status == "failed" for check in protocol)
    result = new_result(
        "score",
        request.simulator,
        core=core.name,
        database=database,
        records_scored=len(records),
        patients=len({record.patient for record in records}),
        failures=failures,
        failure=next(({"record": o.task.source, **o.facts} for o in everything if o.facts), None),
        errors=sum(outcome.status == "error" for outcome in everything),
        bit_exact=bit_exact(request, failed) if records or failed else None,
        cycles=sum(outcome.cycles for outcome in everything),
        sim_seconds=sum(outcome.sim_seconds for outcome in everything),
        signal_seconds=sum(outcome.seconds for outcome in everything),
        scores=summary | _across_scores(_scored(across)),
        lead_scores=_lead_scores(outcomes),
        by_diagnosis=_diagnosis_rows(records),
        records=_record_rows(outcomes),
        across_recordings=_record_rows(across),
        settings=settings,
        rtl=[str(path) for path in request.rtl],
        seed=request.seed,
        stalls=request.stalls,
        warnings=[f"{o.task.source}: {warning}" for o in outcomes for warning in o.warnings],
    )
    checks = [*protocol, *map(_record_check, everything), *(compare(result) if compare else ())]
    result = checked(result, requirements, checks)
    write_csv(folder / "scores.csv", result["records"])
    write_csv(folder / "diagnoses.csv", result["by_diagnosis"])
    if across:
        write_csv(folder / "across_recordings.csv", result["across_recordings"])
    tables = [table for record in records for table in record.tables.values()]
    pooled = core.tabulate(records, settings)
    for name, table in pooled.items():
        write_csv(folder / f"{name}.csv", table)
    write_junit(folder, result, {each.task.name: each.sim_seconds for each in everything})
    write_database_report(folder, result, core.headline, tables, pooled, core.limits)
    return result
