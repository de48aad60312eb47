"""Found marks against annotated ones: a row for each marked beat and lead, and their scores."""

from collections.abc import Sequence

import numpy as np

from cardiocore.models.analyse.delineate.network import trained_on
from cardiocore.models.arrays import Floats
from cardiocore.models.evaluation import MARKED_PREFIX, Cell, Scored, Scores, Table, aggregate
from cardiocore.models.metrics.beats import percent
from cardiocore.models.metrics.waves import (
    INTERVALS,
    MARKS,
    P_PEAK,
    QRS_PEAK,
    WaveTruth,
    nearer,
    nearest_errors,
)

TABLE = "errors"
_LIMIT_SDS = 1.96


def cell(value: float) -> Cell:
    return None if np.isnan(value) else round(float(value), 4)


def error_rows(lead: str, truth: WaveTruth, found_ms: Floats) -> Table:
    """`found_ms` has a row of marks for each beat that the core reported."""
    marked = truth.marks_ms
    errors = np.column_stack([*map(nearest_errors, marked.T, found_ms.T)])
    rows: Table = []
    for theirs, off, no_p in zip(marked, errors, truth.no_p, strict=True):
        same = np.isclose(found_ms[:, QRS_PEAK], theirs[QRS_PEAK] + off[QRS_PEAK], 0, 0.01)
        ours = found_ms[same][0] if same.any() else np.full(len(MARKS), np.nan)
        row: dict[str, Cell] = {"lead": lead}
        for mark, time, error in zip(MARKS, theirs, off, strict=True):
            row |= {f"{mark}_s": cell(time / 1000), f"{mark}_error_ms": cell(error)}
        for name, (start, end) in INTERVALS.items():
            row[f"{name}_ms"] = cell(ours[end] - ours[start])
            row[f"{MARKED_PREFIX}{name}_ms"] = cell(theirs[end] - theirs[start])
        row["false_p"] = int(not np.isnan(ours[P_PEAK])) if no_p and same.any() else None
        rows.append(row)
    return rows


def _by_lead(table: Table, column: str) -> Floats:
    """Shaped (leads, beats)."""
    values = np.array([row[column] for row in table], dtype=float)
    return values.reshape(len({row["lead"] for row in table}), -1)


def _defined(values: Floats) -> Floats:
    return values[~np.isnan(values)]


def _mean(values: Floats | Sequence[float]) -> float:
    return float(np.mean(values)) if len(values) else np.nan


def _mark_scores(name: str, errors: Sequence[Floats], marked: int) -> Scores:
    """`errors` has an entry for each record and lead. Every mark counts alike, but in the SD."""
    errors = [_defined(part) for part in errors]
    pooled = np.concatenate(errors)
    return {
        f"{name}_found_percent": percent(len(pooled), marked),
        f"{name}_error_ms": _mean(np.abs(pooled)),
        f"{name}_bias_ms": _mean(pooled),
        f"{name}_record_sd_ms": _mean([part.std(ddof=1) for part in errors if len(part) > 1]),
    }


def error_scores(tables: Sequence[Table]) -> Scores:
    """Of each lead alone, pooled; and under `nearer_`, of the better of two for each mark."""

    def column(name: str) -> Floats:
        return np.concatenate([_by_lead(table, name).ravel() for table in tables])

    scores: Scores = {}
    pairs = [table for table in tables if len({row["lead"] for row in table}) == 2]
    for mark in MARKS if pairs else ():
        errors = [nearer(*_by_lead(table, f"{mark}_error_ms")) for table in pairs]
        marked = sum(len(_defined(_by_lead(table, f"{mark}_s")[0])) for table in pairs)
        scores |= _mark_scores(f"nearer_{mark}", errors, marked)
    for mark in MARKS:
        errors = [lead for table in tables for lead in _by_lead(table, f"{mark}_error_ms")]
        scores |= _mark_scores(mark, errors, len(_defined(column(f"{mark}_s"))))
    for name in INTERVALS:
        off = _defined(column(f"{name}_ms") - column(f"{MARKED_PREFIX}{name}_ms"))
        reach = _LIMIT_SDS * float(off.std(ddof=1)) if len(off) > 1 else np.nan
        scores[f"{name}_bias_ms"] = bias = _mean(off)
        scores |= {f"{name}_lower_limit_ms": bias - reach, f"{name}_upper_limit_ms": bias + reach}
    false_p = _defined(column("false_p"))
    return scores | {"beats_without_p": len(false_p), "false_p_percent": 100 * _mean(false_p)}


def summarise_waves(records: Sequence[Scored]) -> Scores:
    """Over all marks; and under `unseen_`, over those of the records that were not trained on."""
    summary = aggregate([record.scores for record in records])
    summary["beats"] = sum(record.scores["beats"] for record in records)
    marked = [record for record in records if record.tables.get(TABLE)]
    unseen = [record for record in marked if not trained_on(record.name)]
    if marked:
        summary |= error_scores([record.tables[TABLE] for record in marked])
    if 0 < len(unseen) < len(marked):
        scores = {"records": len(unseen), **error_scores([one.tables[TABLE] for one in unseen])}
        summary |= {f"unseen_{key}": value for key, value in scores.items()}
    return summary
