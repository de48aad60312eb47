"""Scores the beats and events among the chip's bytes, and what event mode saves."""

from collections.abc import Sequence

import numpy as np

from cardiocore.models.analyse.rules.report import Flag, split_bursts
from cardiocore.models.analyse.rules.table import BEFORE_MS, STATUS_MS
from cardiocore.models.arrays import Bools
from cardiocore.models.core import Job, Traffic
from cardiocore.models.evaluation import Scored, Scores, aggregate
from cardiocore.models.link.packets import PacketType, frame, split_messages, word_messages
from cardiocore.models.metrics.beats import percent
from cardiocore.models.metrics.sent import pooled_sent_scores, sent_scores, wholly_sent
from cardiocore.models.monitor.rules.listing import Listing
from cardiocore.models.soc.beat_messages import beat_messages
from cardiocore.models.soc.radio import radio_energy_mj
from cardiocore.models.soc.registers import AFTER_EVENT, value_of

# A record is almost all normal from this share of its annotated beats.
NORMAL_FROM_PERCENT = 99


def _saved(sent: Scores) -> Scores:
    return {
        name: 100 - percent(sent[ours], sent[theirs])
        for name, ours, theirs in (
            ("bytes_saved_percent", "stream_bytes", "streaming_bytes"),
            ("radio_energy_saved_percent", "radio_energy_mj", "streaming_radio_energy_mj"),
            ("saved_on_waveform_alone_percent", "stream_bytes", "waveform_alone_bytes"),
        )
    }


def _had_it_streamed(outputs: Traffic) -> Scores:
    """From what the cores put out in this run, framed as the chip frames it by default."""
    coded = split_messages(outputs["compress"])
    beats = beat_messages(split_bursts(outputs["rules"]), True, Flag(0))
    everything = frame([*word_messages(PacketType.GATE, outputs["gate"]), *beats, *coded])
    return {
        "streaming_bytes": len(everything),
        "streaming_radio_energy_mj": radio_energy_mj(everything),
        "waveform_alone_bytes": len(frame(coded)),
    }


def event_mode_scores(job: Job, outputs: Traffic, listing: Listing, sent: Bools) -> Scores:
    stream = outputs["tx"].to_bytes()
    scores: Scores = {"stream_bytes": len(stream), "radio_energy_mj": radio_energy_mj(stream)}
    # A netlist shows only its pins.
    if "compress" in outputs:
        scores |= _had_it_streamed(outputs)
        scores |= _saved(scores)
    span_s = -BEFORE_MS / 1000, STATUS_MS * value_of(AFTER_EVENT, job.settings) / 1000
    whole = wholly_sent(np.array(listing.event_times_ms) / 1000, span_s, job.record, sent)
    scores["min_events_with_waveform_percent"] = percent(int(whole.sum()), len(whole))
    return scores | sent_scores(job.record, sent)


def _pooled_savings(parts: Sequence[Scores]) -> Scores:
    sizes = (key for key in parts[0] if key.endswith(("_bytes", "_mj")))
    return _saved({key: sum(scores[key] for scores in parts) for key in sizes})


def summarise_chip(records: Sequence[Scored]) -> Scores:
    """Means over the records; but in event mode, beats and savings are pooled."""
    summary = aggregate([record.scores for record in records])
    if parts := [record.scores for record in records if "streaming_bytes" in record.scores]:
        summary |= pooled_sent_scores(parts) | _pooled_savings(parts)
    if normal := [s for s in parts if s.get("normal_beats_percent", 0) >= NORMAL_FROM_PERCENT]:
        summary |= {f"normal_{key}": value for key, value in _pooled_savings(normal).items()}
        for key in ("bytes_saved_percent", "saved_on_waveform_alone_percent"):
            summary[f"min_normal_{key}"] = min(scores[key] for scores in normal)
        summary["normal_records"] = len(normal)
    return summary
