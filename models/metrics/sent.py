"""How much of what matters lies within the stretches of a record that are sent."""

from collections.abc import Sequence

import numpy as np

from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.blocks import by_row_number, count, in_turn
from cardiocore.models.evaluation import Scores
from cardiocore.models.metrics.beats import percent
from cardiocore.models.records import Record
from cardiocore.models.records.annotations import read_annotations

# The classes N and V of ANSI/AAMI EC57. Paced beats are not normal there.
NORMAL, VENTRICULAR = tuple("NLRBej"), tuple("VEr")
# A beat is sent if all of this is, around its annotation: from before its P to the end of its T.
BEAT_SPAN_S = (-0.25, 0.45)
_KINDS = ("ventricular", "abnormal")


def _rows(times_s: Floats, span_s: tuple[float, float], record: Record) -> list[Ints]:
    edges = (np.rint((times_s + offset) * record.rate_hz) for offset in span_s)
    return [edge.clip(0, len(record)).astype(np.int64) for edge in edges]


def around(times_s: Floats, span_s: tuple[float, float], record: Record) -> Bools:
    """The samples within `span_s` of any of the times."""
    starts, stops = map(np.sort, _rows(times_s, span_s, record))
    return by_row_number(
        lambda rows: starts.searchsorted(rows, "right") > stops.searchsorted(rows, "right"),
        len(record),
    )


def wholly_sent(times_s: Floats, span_s: tuple[float, float], record: Record, sent: Bools) -> Bools:
    edges = zip(*_rows(times_s, span_s, record), strict=True)
    return np.array([sent[start:stop].all() for start, stop in in_turn(edges)], dtype=bool)


def _shares(kind: str, sent: float, annotated: float) -> Scores:
    return {
        f"{kind}_sent_percent": percent(sent, annotated),
        f"{kind}_sent_beats": sent,
        f"{kind}_beats": annotated,
    }


def sent_scores(record: Record, sent: Bools) -> Scores:
    """`sent` has an entry for each sample. Every annotated beat counts, from the first second."""
    scores = {"waveform_sent_percent": 100 * (count(sent) / len(sent))}
    if not (marks := read_annotations(record, "atr")):
        return scores
    beats = marks.beats
    arrived = wholly_sent(beats.times_s, BEAT_SPAN_S, record, sent)
    normal = np.isin(beats.symbols, NORMAL)
    for kind, chosen in zip(_KINDS, (np.isin(beats.symbols, VENTRICULAR), ~normal), strict=True):
        scores |= _shares(kind, int(arrived[chosen].sum()), int(chosen.sum()))
    return scores | {"normal_beats_percent": percent(int(normal.sum()), len(normal))}


def pooled_sent_scores(parts: Sequence[Scores]) -> Scores:
    """Over a database, in which every beat counts alike."""
    pooled: Scores = {}
    for kind in _KINDS:
        if annotated := [scores for scores in parts if f"{kind}_beats" in scores]:
            keys = f"{kind}_sent_beats", f"{kind}_beats"
            pooled |= _shares(kind, *(sum(scores[key] for scores in annotated) for key in keys))
    return pooled
