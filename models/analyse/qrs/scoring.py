"""Scores the beats that the RTL found, and makes the files of `qrs`."""

from collections.abc import Sequence
from typing import cast

import numpy as np

from cardiocore.models.analyse.qrs import reference
from cardiocore.models.analyse.qrs.network import trained, trained_on
from cardiocore.models.analyse.qrs.reference_detectors import DETECTORS, published_beats
from cardiocore.models.analyse.qrs.report import Flag, Reports, beat_rates_bpm, mean_rate_bpm
from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import blanked, mapped, sample_times
from cardiocore.models.evaluation import Columns, Evaluation, Plot, Scored, Scores, Table, aggregate
from cardiocore.models.metrics.beats import beat_truth, detection_scores, match_beats, percent
from cardiocore.models.records import Record, millivolts
from cardiocore.models.records.annotations import Annotations, annotation_file
from cardiocore.models.records.chip import MISSING, held

_COUNTS = ("found_beats", "missed_beats", "false_beats")


def beat_rows(beats: Reports, seconds: float) -> Columns:
    """A beat ends where the next starts. One beside an end or a gap is as long on both sides."""
    times, back = beats.time_ms, beats.reach_ms
    ahead = np.append(back, 0)[1:]
    ends = np.where(ahead, np.roll(times, -1) - ahead, times + back)
    columns = {
        "time_s": times / 1000,
        "start_s": np.maximum(times - np.where(back, back, ahead), 0) / 1000,
        "end_s": np.minimum(ends / 1000, seconds),
        "rr_ms": np.where(beats.interval_ms, beats.interval_ms, np.nan),
        "rate_bpm": np.where(beats.rate_bpm, beats.rate_bpm, np.nan),
    }
    return Columns(columns, whole=("rr_ms", "rate_bpm"))


def _plots(samples: Ints, beats: Reports, lead: str) -> list[Plot]:
    mv = blanked(millivolts(samples), mapped(lambda counts: counts == MISSING, samples))
    at = np.minimum(beats.time_ms, len(samples) - 1)
    rates = {
        "last beat": beat_rates_bpm(beats.interval_ms),
        "reported": np.where(beats.rate_bpm, beats.rate_bpm, np.nan),
    }
    return [
        Plot("Beats", "mV", sample_times(len(mv), 1000), [lead], {"input": mv}, {"R peak": at}),
        Plot("Heart rate", "bpm", beats.time_ms / 1000, [lead], rates),
    ]


def evaluate_beats(record: Record, samples: Ints, reports: Reports, compared: bool) -> Evaluation:
    beats, statuses = reports.beats, reports.where(~reports.has(Flag.BEAT))
    times_s = beats.time_ms / 1000
    agreed = match_beats(reference.find_beats(samples, trained()), times_s)
    either = len(agreed.detected) + len(agreed.missed) + len(agreed.false)
    scores: Scores = {
        "beats": len(beats),
        "mean_rate_bpm": mean_rate_bpm(beats.interval_ms),
        "no_signal_percent": percent(int(statuses.has(Flag.NO_SIGNAL).sum()), len(statuses)),
        "reference_agreement_percent": percent(len(agreed.detected), either),
    }
    truth, warnings = beat_truth(record), []
    if scores["no_signal_percent"]:
        first_s = statuses.time_ms[statuses.has(Flag.NO_SIGNAL)][0] / 1000
        warnings.append(f"lead {record.leads[0]} has no signal, first at {first_s:g} s")
    if truth:
        scores |= truth.scores(times_s)
        scores |= truth.scores(published_beats(held(samples)), "published_")
        for name, detector in DETECTORS.items() if compared else ():
            try:
                scores |= truth.scores(detector(record.mv[:, 0], record.rate_hz), f"{name}_")
            except (ValueError, IndexError) as error:
                warnings.append(f"{name} could not take this record: {error}")
    unmarked = "The record has no beat annotations, so nothing says which beats are right"
    marks = Annotations(times_s, np.full(len(beats), "N"))
    return Evaluation(
        scores,
        tables={"beats": cast(Table, beat_rows(beats, record.seconds))},
        files={"out.qrs": annotation_file(marks, record)},
        plots=_plots(samples, beats, record.leads[0]),
        notes=[truth.note if truth else unmarked],
        warnings=warnings,
    )


def _gross(records: Sequence[Scored], prefix: str, rename: str) -> Scores:
    counts = (sum(record.scores.get(prefix + key, 0) for record in records) for key in _COUNTS)
    return {rename + key: value for key, value in detection_scores(*counts).items()}


def summarise_beats(records: Sequence[Scored]) -> Scores:
    """Gross figures, in which every beat counts alike; and ours on the records not trained on."""
    summary = aggregate([record.scores for record in records])
    summary["beats"] = sum(record.scores["beats"] for record in records)
    prefixes = [key.removesuffix(_COUNTS[0]) for key in summary if key.endswith(_COUNTS[0])]
    for prefix in prefixes:
        summary |= _gross(records, prefix, prefix)
    unseen = [record for record in records if not trained_on(record.name)]
    if prefixes and 0 < len(unseen) < len(records):
        summary |= _gross(unseen, "", "unseen_")
    return summary
