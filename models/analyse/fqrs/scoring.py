"""Scores the RTL's reports against the notches that were put in, and makes the files of `fqrs`."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from operator import eq

import numpy as np

from cardiocore.models.analyse.fqrs import reference
from cardiocore.models.analyse.fqrs.report import Complex, Morphology, Turn
from cardiocore.models.analyse.fqrs.stress import SIZES_UV, UV_PER_COUNT, Case, MedianBeat, Stressed
from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import mapped, sample_times
from cardiocore.models.evaluation import Cell, Evaluation, Headed, Plot, Scored, Scores, aggregate
from cardiocore.models.metrics.beats import percent
from cardiocore.models.records import millivolts

TARGET_UV = 50
# A record is plain if its median beat has no notch of its own as large as this.
PLAIN_UV = TARGET_UV / 2
TOLERANCE_MS = 8
_SAME_BEAT_MS = 150
# Scores that start so are added up over records.
COUNT = "count_"

# The design's sizes were chosen on these people of ptbdb. Only the summary's split reads this.
TUNED_ON = frozenset(
    f"patient{number:03}"
    for number in (1, 4, 8, 49, 104, 117, 150, 166, 172, 174, 184, 191, 214, 237, 240, 260)
)
_BEAT_COLUMNS = (
    *("time_s", "morphology", "pattern", "flagged", "notches", "onset_ms", "end_ms"),
    *("threshold_uv", "notch_times_s", "notch_depths_uv"),
)
_TURN_COLUMNS = ("time_s", "beat_time_s", "height_uv", "extremum", "part_of")


def _error_ms(pairs: Iterable[tuple[Turn, Turn]], place_ms: float) -> float:
    return min((abs((a.time_ms + b.time_ms) / 2 - place_ms) for a, b in pairs), default=np.inf)


def _inserted(case: Case, r_ms: int, found: Complex | None) -> Mapping[str, float]:
    """A notch that crosses the baseline is reported as two more waves, which counts as found."""
    error = as_notch = np.inf
    if found and found.morphology.flagged:
        error = _error_ms(pairwise(found.turns), case.place_ms - r_ms)
        as_notch = _error_ms(found.notches, case.place_ms - r_ms)
    hit = bool(error <= TOLERANCE_MS)
    counts: dict[str, float] = {f"inserted_{case.size_uv}uv": 1, f"found_{case.size_uv}uv": hit}
    if case.size_uv >= TARGET_UV:
        counts |= {"inserted": 1, "found": hit, "found_as_notch": bool(as_notch <= TOLERANCE_MS)}
        counts["error_ms"] = error if hit else 0
    return counts


def count_cases(
    cases: Sequence[Case], median: MedianBeat, r_ms: Ints, complexes: Sequence[Complex]
) -> Scores:
    """A beat that is missed or too noisy is wrong, whether it has a notch or not."""
    groups = {"plain": median.is_plain(PLAIN_UV), "under_50uv": median.is_plain(TARGET_UV)}
    counts: Counter[str] = Counter()
    for case in cases:
        near = np.flatnonzero(np.abs(r_ms - case.r_ms) <= _SAME_BEAT_MS)
        found, found_ms = (complexes[near[0]], int(r_ms[near[0]])) if len(near) else (None, 0)
        if case.size_uv:
            counts.update(_inserted(case, found_ms, found))
            if groups["plain"] and case.size_uv >= TARGET_UV:
                counts["inserted_in_plain"] += 1
                counts["inserted_in_plain_flagged"] += bool(found and found.morphology.flagged)
            continue
        morphology = found.morphology if found else Morphology.NO_WAVE
        for group in ("untouched", *(name for name, member in groups.items() if member)):
            counts[group] += 1
            counts[f"{group}_passed"] += morphology == Morphology.PLAIN
            counts[f"{group}_flagged"] += morphology.flagged
    return {COUNT + key: float(value) for key, value in counts.items()}


def rates(scores: Scores) -> Scores:
    """From the counts of one record, or from their sums."""

    def count(key: str) -> int:
        return int(scores.get(COUNT + key, 0))

    def share(part: str, whole: str) -> float:
        return percent(count(part), count(whole))

    if not count("inserted") + count("untouched"):
        return {}
    return {
        "sensitivity_percent": share("found", "inserted"),
        "specificity_percent": share("plain_passed", "plain"),
        "false_alarm_percent": share("plain_flagged", "plain"),
        "position_error_ms": scores.get(COUNT + "error_ms", 0) / (count("found") or np.nan),
        "notched_beats_flagged_percent": share("inserted_in_plain_flagged", "inserted_in_plain"),
        "named_notch_percent": share("found_as_notch", "inserted"),
        "specificity_under_50uv_percent": share("under_50uv_passed", "under_50uv"),
        "untouched_plain_percent": share("untouched_passed", "untouched"),
    } | {f"sensitivity_{n}uv_percent": share(f"found_{n}uv", f"inserted_{n}uv") for n in SIZES_UV}


def _listed(values: Sequence[float]) -> str:
    return " ".join(f"{value:.12g}" for value in values)


def _row(r_ms: int, found: Complex) -> tuple[Cell, ...]:
    classified = found.morphology <= Morphology.FRAGMENTED
    flagged = int(found.morphology.flagged) if classified else None
    return (
        *(r_ms / 1000, found.morphology.label, found.pattern, flagged, len(found.notches)),
        *(found.onset_ms, found.end_ms, found.threshold_uv),
        _listed([(r_ms + (a.time_ms + b.time_ms) / 2) / 1000 for a, b in found.notches]),
        _listed([abs(a.height_uv - b.height_uv) for a, b in found.notches]),
    )


def _turn_row(r_ms: int, turn: Turn) -> tuple[Cell, ...]:
    kind, part = "peak" if turn.peak else "trough", "notch" if turn.notch else "wave"
    return (r_ms + turn.time_ms) / 1000, r_ms / 1000, turn.height_uv, kind, part


def _plot(samples: Ints, lead: str, turns: Sequence[tuple[int, Turn]]) -> Plot:
    at = np.clip([r + turn.time_ms for r, turn in turns], 0, len(samples) - 1).astype(np.int64)
    notch = np.array([turn.notch for _, turn in turns], dtype=bool)
    curves = {"input": millivolts(samples)}
    marks = {"apex": at[~notch], "notch": at[notch]}
    return Plot("Extrema", "mV", sample_times(len(samples), 1000), [lead], curves, marks)


def _shares(scores: Scores) -> Scores:
    beats, keys = int(scores["beats"]), ("flagged", "too_noisy", "reference_agreement")
    return {f"{key}_percent": percent(int(scores[COUNT + key]), beats) for key in keys}


def evaluate_complexes(
    stressed: Stressed, lead: str, r_ms: Ints, complexes: Sequence[Complex]
) -> Evaluation:
    names = [found.morphology for found in complexes]
    wanted = reference.describe(mapped(lambda block: UV_PER_COUNT * block, stressed.samples), r_ms)
    too_noisy = names.count(Morphology.TOO_NOISY)
    counts: Scores = {
        "beats": len(complexes),
        COUNT + "flagged": sum(name.flagged for name in names),
        COUNT + "too_noisy": too_noisy,
        COUNT + "reference_agreement": sum(map(eq, names, (shape.morphology for shape in wanted))),
    }
    notes = ["No public labels say which beats are fragmented"]
    if stressed.median:
        counts |= count_cases(stressed.cases, stressed.median, r_ms, complexes)
        notes.append("Sensitivity is on synthetic notches, put into every second beat")
    beats = list(zip(r_ms.tolist(), complexes, strict=True))
    turns = [(r, turn) for r, found in beats for turn in found.turns]
    noisy = f"lead {lead}: {too_noisy} of {len(beats)} beats are too noisy to classify"
    return Evaluation(
        _shares(counts) | rates(counts) | counts,
        tables={
            "beats": Headed.of(_BEAT_COLUMNS, (_row(*beat) for beat in beats)),
            "extrema": Headed.of(_TURN_COLUMNS, (_turn_row(*turn) for turn in turns)),
        },
        plots=[_plot(stressed.samples, lead, turns)],
        notes=notes,
        warnings=[noisy] * bool(too_noisy) if beats else [f"no beat was found in lead {lead}"],
    )


def _gross(records: Sequence[Scored]) -> Scores:
    keys = dict.fromkeys(key for record in records for key in record.scores)
    summed = (key for key in keys if key == "beats" or key.startswith(COUNT))
    sums = {key: sum(record.scores.get(key, 0) for record in records) for key in summed}
    return _shares(sums) | rates(sums) | sums


def summarise_complexes(records: Sequence[Scored]) -> Scores:
    """Gross figures, in which every beat counts alike; and those of the people not tuned on."""
    if not (records := [record for record in records if record.scores]):
        return {}
    summary = aggregate([record.scores for record in records]) | _gross(records)
    unseen = [record for record in records if record.patient not in TUNED_ON]
    if 0 < len(unseen) < len(records):
        summary |= {f"unseen_{key}": value for key, value in _gross(unseen).items()}
    return summary
