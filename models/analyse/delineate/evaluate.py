"""Scores the marks that the RTL found, and makes the files of `delineate`."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cardiocore.models.analyse.delineate import reference
from cardiocore.models.analyse.delineate.network import trained
from cardiocore.models.analyse.delineate.report import FIELDS, PR, ST, Reports
from cardiocore.models.analyse.delineate.scoring import TABLE, cell, error_rows, error_scores
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import by_row_number
from cardiocore.models.evaluation import Evaluation, Headed, Plot, Scores, Table
from cardiocore.models.metrics.beats import percent
from cardiocore.models.metrics.waves import (
    MARKS,
    P_PEAK,
    QRS_ONSET,
    SYMBOLS,
    T_ONSET,
    T_PEAK,
    WAVES,
    wave_truth,
)
from cardiocore.models.records import Record, millivolts
from cardiocore.models.records.annotations import Annotations, annotation_file

# One step of the scans of P and T.
AGREEMENT_MS = 8
_MEASURES = (*(f"{name}_ms" for name in FIELDS[PR:ST]), "st_uv")


@dataclass(frozen=True)
class Take:
    """One lead's samples from `start_ms` of the record on, and what the RTL made of them."""

    lead: str
    samples: Ints
    start_ms: int
    reports: Reports

    @property
    def marks_ms(self) -> Floats:
        return self.start_ms + self.reports.beats.marks_ms


def _beat_rows(take: Take) -> Table:
    beats = take.reports.beats
    names = ("time_s", "rr_ms", *(f"{mark}_s" for mark in MARKS), *_MEASURES)
    intervals = np.where(beats.detected.interval_ms > 0, beats.detected.interval_ms, np.nan)
    times_s = (take.start_ms + beats.detected.time_ms) / 1000
    rows = np.column_stack([times_s, intervals, take.marks_ms / 1000, beats.fields[:, PR:]])
    return Headed.of(names, ([*map(cell, row)] for row in rows))


def wave_annotations(marks_ms: Floats) -> Annotations:
    """Brackets cannot overlap in a file. Where two beats' waves do, T yields to P, and P to QRS."""
    marks = marks_ms.copy()
    marks[1:, :QRS_ONSET] = np.maximum(
        marks[1:, :QRS_ONSET], np.nan_to_num(marks[:-1, T_ONSET - 1 : T_ONSET])
    )
    there = ~np.isnan(marks)
    times_ms = np.minimum.accumulate(marks[there][::-1])[::-1]
    return Annotations(times_ms / 1000, np.broadcast_to(SYMBOLS, marks.shape)[there])


def _agreement_percent(take: Take) -> float:
    beats = take.reports.beats
    if not len(beats.fields):
        return np.nan
    wanted = reference.delineate(take.samples, beats.detected.time_ms, trained())
    agreed = np.isclose(beats.fields, wanted, 0, AGREEMENT_MS, equal_nan=True)[:, : len(MARKS)]
    return percent(agreed.sum(), agreed.size)


def _own_scores(take: Take) -> Scores:
    fields = take.reports.beats.fields
    there = ~np.isnan(fields)
    scores: Scores = {"beats": len(fields)}
    for column, name in enumerate(_MEASURES, PR):
        values = fields[there[:, column], column]
        scores[f"median_{name}"] = float(np.median(values)) if len(values) else np.nan
    return scores | {
        "with_p_percent": percent(there[:, P_PEAK].sum(), len(fields)),
        "with_t_percent": percent(there[:, T_PEAK].sum(), len(fields)),
        "reference_agreement_percent": _agreement_percent(take),
    }


def _plots(take: Take) -> list[Plot]:
    beats, mv = take.reports.beats, millivolts(take.samples)
    waves = zip(WAVES, np.hsplit(beats.marks_ms, len(WAVES)), strict=True)
    marks = {wave.upper(): at[~np.isnan(at)].astype(np.int64) for wave, at in waves}
    intervals = dict(zip(("PR", "QRS", "QT", "QTc"), beats.fields[:, PR:ST].T, strict=True))
    times_s = (take.start_ms + beats.detected.time_ms) / 1000
    samples_s = by_row_number(lambda rows: (take.start_ms + rows) / 1000, len(mv))
    return [
        Plot("Onsets, peaks and ends", "mV", samples_s, [take.lead], {"input": mv}, marks),
        Plot("Intervals", "ms", times_s, [take.lead], intervals),
        Plot("ST level", "µV", times_s, [take.lead], {"60 ms after the QRS": beats.fields[:, ST]}),
    ]


def evaluate_waves(record: Record, takes: Sequence[Take]) -> Evaluation:
    """The files and plots are of the first take. A second is only scored against the marks."""
    first = takes[0]
    scores, tables = _own_scores(first), {"beats": _beat_rows(first)}
    notes = ["The record has no wave marks, so nothing says which marks are right"]
    if truth := wave_truth(record):
        tables[TABLE] = [row for one in takes for row in error_rows(one.lead, truth, one.marks_ms)]
        scores |= error_scores([tables[TABLE]])
        leads = " and ".join(take.lead for take in takes)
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
