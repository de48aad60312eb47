"""Scores the events that the RTL raised, and makes the files of `rules`."""

from collections.abc import Sequence

import numpy as np

from cardiocore.models.analyse.rules.table import AFTER_MS, BEFORE_MS
from cardiocore.models.arrays import Ints
from cardiocore.models.classify.beatclass.classes import Classes
from cardiocore.models.evaluation import Evaluation, Scored, Scores, aggregate
from cardiocore.models.metrics.beats import percent
from cardiocore.models.metrics.sent import around, pooled_sent_scores, sent_scores
from cardiocore.models.monitor.rules import reference
from cardiocore.models.monitor.rules.listing import Listing
from cardiocore.models.monitor.rules.registers import Setup
from cardiocore.models.records import Record
from cardiocore.models.records.splits import DS1, is_among

_NOTES = (
    "The reports that went in are from the bit-true model of the beat path",
    f"What counts as sent runs from {BEFORE_MS} ms before each event to {AFTER_MS} ms after it",
    "The chip sends whole packets, and so more: `sim soc --set EVENT_MODE=1` gives its bytes",
)


def evaluate_events(
    record: Record, reports: Ints, setup: Setup, listing: Listing, classes: Classes = ()
) -> Evaluation:
    raised = {(event.time_ms, event.rule, event.high) for event in listing.events}
    wanted = reference.find_events(reports, setup)
    times_s = np.array(listing.event_times_ms) / 1000
    sent = around(times_s, (-BEFORE_MS / 1000, AFTER_MS / 1000), record)
    agreement = percent(len(raised & wanted), len(raised | wanted))
    return Evaluation(
        listing.scores() | sent_scores(record, sent) | {"reference_agreement_percent": agreement},
        tables=listing.tables(classes),
        plots=listing.plots(record, 0, "input"),
        notes=_NOTES,
        warnings=listing.warnings(),
    )


def summarise_events(records: Sequence[Scored]) -> Scores:
    """Beats are pooled: of all records, and of those that the thresholds were not tuned on."""
    parts = [record.scores for record in records]
    summary = aggregate(parts) | pooled_sent_scores(parts)
    counts = [key for key in summary if key in ("beats", "events") or key.endswith("_labels")]
    summary |= {key: sum(scores.get(key, 0) for scores in parts) for key in counts}
    unseen = [record.scores for record in records if not is_among(record.name, DS1)]
    if len(unseen) < len(records):
        summary |= {f"unseen_{key}": value for key, value in pooled_sent_scores(unseen).items()}
    return summary
