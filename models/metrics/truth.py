"""A record's annotated beats, and the stretches in which they are not scored."""

from collections.abc import Sequence
from dataclasses import dataclass

from cardiocore.models.arrays import Floats
from cardiocore.models.metrics.beats import LEARNING_S, WINDOW_S, Matching, Span, match_beats
from cardiocore.models.records import Record
from cardiocore.models.records.annotations import Annotations, read_annotations


@dataclass(frozen=True)
class BeatTruth:
    beats: Annotations
    aside: Sequence[Span]
    note: str

    def match(self, detected_s: Floats) -> Matching:
        return match_beats(self.beats.times_s, detected_s, self.aside)


def beat_truth(record: Record) -> BeatTruth | None:
    """From NAME.atr, or else from the marks for the first lead, as LUDB has them."""
    window = f"Beats match within {1000 * WINDOW_S:g} ms"
    if marks := read_annotations(record, "atr"):
        if record.seconds < 2 * LEARNING_S:
            return BeatTruth(marks.beats, marks.flutter, f"{window}, from the start, flutter aside")
        aside = [(0, LEARNING_S), *marks.flutter]
        return BeatTruth(marks.beats, aside, f"{window}, from minute five, flutter aside (EC57)")
    lead = record.leads[0].lower()
    marks = read_annotations(record, lead) if lead.isalnum() else None
    if marks is None or not len(times_s := marks.beats.times_s):
        return None
    aside = [(0, times_s[0] - WINDOW_S), (times_s[-1] + WINDOW_S, record.seconds)]
    return BeatTruth(marks.beats, aside, f"{window}, from the first marked beat to the last")
