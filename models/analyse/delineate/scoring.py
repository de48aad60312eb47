"""Scores the marks that the RTL found, and makes the files of `delineate`."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cardiocore.models.analyse.delineate import reference
from cardiocore.models.analyse.delineate.network import trained, trained_on
from cardiocore.models.analyse.delineate.report import FIELDS, PR, ST, Reports
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import by_row_number
from cardiocore.models.evaluation import (
    MARKED_PREFIX,
    Cell,
    Evaluation,
    Headed,
    Plot,
    Scored,
    Scores,
    Table,
)
from cardiocore.models.metrics.agreement import LIMITS_SD, mean_or_nan
from cardiocore.models.metrics.beats import percent
from cardiocore.models.metrics.waves import (
    INTERVALS,
    MARKS,
    P_PEAK,
    QRS_ONSET,
    QRS_PEAK,
    SYMBOLS,
    T_ONSET,
    T_PEAK,
    WAVES,
    WaveTruth,
    nearer,
    nearest_errors,
    wave_truth,
)
from cardiocore.models.records import Record, millivolts
from cardiocore.models.records.annotations import Annotations, annotation_file

TABLE = "errors"

# One step of the scans of P and T.
AGREEMENT_MS = 8
_MEASURES = (*(f"{name}_ms" for name in FIELDS[PR:ST]), "st_uv")


def _cell(value: float) -> Cell:
    return None if np.isnan(value) else round(float(value), 4)


def error_rows(lead: str, truth: WaveTruth, found_ms: Floats) -> Table:
    """A row for each marked beat. `found_ms` has a row of marks for each beat that was found."""
    marked = truth.marks_ms
    errors = np.column_stack([*map(nearest_errors, marked.T, found_ms.T)])
    rows: Table = []
    for theirs, off, no_p in zip(marked, errors, truth.no_p, strict=True):
        same = np.isclose(found_ms[:, QRS_PEAK], theirs[QRS_PEAK] + off[QRS_PEAK], 0, 0.01)
        ours = found_ms[same][0] if same.any() else np.full(len(MARKS), np.nan)
        row: dict[str, Cell] = {"lead": lead}
        for mark, time, error in zip(MARKS, theirs, off, strict=True):
            row |= {f"{mark}_s": _cell(time / 1000), f"{mark}_error_ms": _cell(error)}
        for name, (start, end) in INTERVALS.items():
            row[f"{name}_ms"] = _cell(ours[end] - ours[start])
            row[f"{MARKED_PREFIX}{name}_ms"] = _cell(theirs[end] - theirs[start])
        row["false_p"] = int(not np.isnan(ours[P_PEAK])) if no_p and same.any() else None
        rows.append(row)
    return rows


def _by_lead(table: Table, column: str) -> Floats:
    """Shaped (leads, beats)."""
    values = np.array([row[column] for row in table], dtype=float)
    return values.reshape(len({row["lead"] for row in table}), -1)


def _defined(values: Floats) -> Floats:
    return values[~np.isnan(values)]


def _mark_scores(name: str, errors: Sequence[Floats], marked: int) -> Scores:
    """`errors` has an entry for each record and lead. Every mark counts alike, but in the SD."""
    errors = [_defined(part) for part in errors]
    pooled = np.concatenate(errors)
    return {
        f"{name}_found_percent": percent(len(pooled), marked),
        f"{name}_error_ms": mean_or_nan(np.abs(pooled)),
        f"{name}_bias_ms": mean_or_nan(pooled),
        f"{name}_record_sd_ms": mean_or_nan([part.std(ddof=1) for part in errors if len(part) > 1]),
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
        reach = LIMITS_SD * float(off.std(ddof=1)) if len(off) > 1 else np.nan
        scores[f"{name}_bias_ms"] = bias = mean_or_nan(off)
        scores |= {f"{name}_lower_limit_ms": bias - reach, f"{name}_upper_limit_ms": bias + reach}
    false_p = _defined(column("false_p"))
    return scores | {"beats_without_p": len(false_p), "false_p_percent": 100 * mean_or_nan(false_p)}


def summarise_waves(records: Sequence[Scored]) -> Scores:
    """Over all marks; and under `unseen_`, over those of the records that were not trained on."""
    marked = [record for record in records if record.tables.get(TABLE)]
    unseen = [record for record in marked if not trained_on(record.name)]
    summary = error_scores([record.tables[TABLE] for record in marked]) if marked else {}
    if 0 < len(unseen) < len(marked):
        scores = {"records": len(unseen), **error_scores([one.tables[TABLE] for one in unseen])}
        summary |= {f"unseen_{key}": value for key, value in scores.items()}
    return summary


@dataclass(frozen=True)
class LeadRun:
    """One lead's samples from `start_ms` of the record on, and what the RTL made of them."""

    lead: str
    samples: Ints
    start_ms: int
    reports: Reports

    @property
    def marks_ms(self) -> Floats:
        return self.start_ms + self.reports.beats.marks_ms


def _beat_rows(run: LeadRun) -> Table:
    beats = run.reports.beats
    names = ("time_s", "rr_ms", *(f"{mark}_s" for mark in MARKS), *_MEASURES)
    intervals = np.where(beats.detected.interval_ms > 0, beats.detected.interval_ms, np.nan)
    times_s = (run.start_ms + beats.detected.time_ms) / 1000
    rows = np.column_stack([times_s, intervals, run.marks_ms / 1000, beats.fields[:, PR:]])
    return Headed.of(names, ([*map(_cell, row)] for row in rows))


def wave_annotations(marks_ms: Floats) -> Annotations:
    """Brackets cannot overlap in a file. Where two beats' waves do, T yields to P, and P to QRS."""
    marks = marks_ms.copy()
    marks[1:, :QRS_ONSET] = np.maximum(
        marks[1:, :QRS_ONSET], np.nan_to_num(marks[:-1, T_ONSET - 1 : T_ONSET])
    )
    there = ~np.isnan(marks)
    times_ms = np.minimum.accumulate(marks[there][::-1])[::-1]
    return Annotations(times_ms / 1000, np.broadcast_to(SYMBOLS, marks.shape)[there])


def _own_scores(run: LeadRun) -> Scores:
    fields, times_ms = run.reports.beats.fields, run.reports.beats.detected.time_ms
    wanted = reference.delineate(run.samples, times_ms, trained()) if len(fields) else fields
    agreed = np.isclose(fields, wanted, 0, AGREEMENT_MS, equal_nan=True)[:, : len(MARKS)]
    there = ~np.isnan(fields)
    scores: Scores = {"beats": len(fields)}
    for column, name in enumerate(_MEASURES, PR):
        values = fields[there[:, column], column]
        scores[f"median_{name}"] = float(np.median(values)) if len(values) else np.nan
    return scores | {
        "with_p_percent": percent(there[:, P_PEAK].sum(), len(fields)),
        "with_t_percent": percent(there[:, T_PEAK].sum(), len(fields)),
        "reference_agreement_percent": percent(agreed.sum(), agreed.size),
    }


def _plots(run: LeadRun) -> list[Plot]:
    beats, mv = run.reports.beats, millivolts(run.samples)
    waves = zip(WAVES, np.hsplit(beats.marks_ms, len(WAVES)), strict=True)
    marks = {wave.upper(): at[~np.isnan(at)].astype(np.int64) for wave, at in waves}
    intervals = dict(zip(("PR", "QRS", "QT", "QTc"), beats.fields[:, PR:ST].T, strict=True))
    times_s = (run.start_ms + beats.detected.time_ms) / 1000
    samples_s = by_row_number(lambda rows: (run.start_ms + rows) / 1000, len(mv))
    return [
        Plot("Onsets, peaks and ends", "mV", samples_s, [run.lead], {"input": mv}, marks),
        Plot("Intervals", "ms", times_s, [run.lead], intervals),
        Plot("ST level", "µV", times_s, [run.lead], {"60 ms after the QRS": beats.fields[:, ST]}),
    ]


def evaluate_waves(record: Record, runs: Sequence[LeadRun]) -> Evaluation:
    """The files and plots are of the first run. A second is only scored against the marks."""
    first = runs[0]
    scores, tables = _own_scores(first), {"beats": _beat_rows(first)}
    notes = ["The record has no wave marks, so nothing says which marks are right"]
    if truth := wave_truth(record):
        tables[TABLE] = [row for one in runs for row in error_rows(one.lead, truth, one.marks_ms)]
        scores |= error_scores([tables[TABLE]])
        leads = " and ".join(run.lead for run in runs)
        notes = [f"Marks of {leads} are held to those of {len(truth.marks_ms)} annotated beats"]
    if first.start_ms:
        notes.append(f"Only the marked span was run, from {first.start_ms / 1000:g} s")
    return Evaluation(
        scores,
        tables=tables,
        files={"out.wave": annotation_file(wave_annotations(first.marks_ms), record)},
        plots=_plots(first),
        notes=notes,
        warnings=[] if scores["beats"] else [f"no beat was found in lead {first.lead}"],
    )
