"""Scores the RTL's reports against the notches that were put in."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

import numpy as np

from cardiocore.models.analyse.fqrs.insertion import SIZES_UV, Case, MedianBeat
from cardiocore.models.analyse.fqrs.report import Complex, Morphology, Turn
from cardiocore.models.arrays import Ints
from cardiocore.models.evaluation import Scores
from cardiocore.models.metrics.beats import percent

TARGET_UV = 50
# A record is plain if its median beat has no notch of its own as large as this.
PLAIN_UV = TARGET_UV / 2
TOLERANCE_MS = 8
_SAME_BEAT_MS = 150
# Scores that start so are added up over records.
COUNT = "count_"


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
        counts |= {"error_ms": error if hit else 0}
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

    if not count("inserted") + count("untouched"):
        return {}
    return {
        "sensitivity_percent": percent(count("found"), count("inserted")),
        "specificity_percent": percent(count("plain_passed"), count("plain")),
        "false_alarm_percent": percent(count("plain_flagged"), count("plain")),
        "position_error_ms": scores.get(COUNT + "error_ms", 0) / (count("found") or np.nan),
        "notched_beats_flagged_percent": percent(
            count("inserted_in_plain_flagged"), count("inserted_in_plain")
        ),
        "named_notch_percent": percent(count("found_as_notch"), count("inserted")),
        "specificity_under_50uv_percent": percent(count("under_50uv_passed"), count("under_50uv")),
        "untouched_plain_percent": percent(count("untouched_passed"), count("untouched")),
    } | {
        f"sensitivity_{size}uv_percent": percent(
            count(f"found_{size}uv"), count(f"inserted_{size}uv")
        )
        for size in SIZES_UV
    }
