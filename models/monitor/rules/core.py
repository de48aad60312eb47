"""The description of `rules`, and the scores of the events that it raises."""

from collections.abc import Sequence

import numpy as np

from cardiocore.models.analyse.rules.report import Flag, join_bursts, parse_reports, split_bursts
from cardiocore.models.analyse.rules.table import AFTER_MS, BEFORE_MS, WORDS
from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.errors import RtlError, blamed_on_the_rtl
from cardiocore.models.evaluation import Evaluation, Scored, Scores, aggregate
from cardiocore.models.metrics.beats import percent
from cardiocore.models.metrics.sent import around, pooled_sent_scores, sent_scores
from cardiocore.models.monitor.beat_path import BEAT_MODEL, beat_classes, beat_model, measure_beats
from cardiocore.models.monitor.rules import reference
from cardiocore.models.monitor.rules.listing import LISTING_FILES, Listing
from cardiocore.models.monitor.rules.model import apply_rules
from cardiocore.models.monitor.rules.registers import REGISTERS, SOFT, configure
from cardiocore.models.records import Record, to_chip
from cardiocore.models.records.chip import with_gaps_marked
from cardiocore.models.records.selection import DS1, is_among
from cardiocore.models.settings import Settings, Value
from cardiocore.models.signoff import Budget
from cardiocore.models.streams import Stream

_NOTES = (
    "The reports that went in are from the bit-true model of the beat path",
    f"What counts as sent runs from {BEFORE_MS} ms before each event to {AFTER_MS} ms after it",
    "The chip sends whole packets, and so more: `sim soc --set EVENT_MODE=1` gives its bytes",
)

# Until then, most rules only learn.
_LEARNING_MS = 8000


class Rules(Core):
    name = "rules"
    summary = "Holds each beat to hard and soft thresholds, and raises events"
    sources = (
        "common/ecg_clock_gate.v",
        "common/ecg_ram.v",
        "common/ecg_saturate.v",
        "analyse/ecg_rules_table.v",
        "analyse/ecg_rules_ram.v",
        "analyse/ecg_rules_registers.v",
        "analyse/ecg_rules_feature.v",
        "analyse/ecg_rules_report.v",
        "analyse/ecg_rules.v",
    )
    options = (SOFT, BEAT_MODEL)
    registers = REGISTERS
    inputs = (Stream("s_axis", signed=False, id_bits=0),)
    outputs = (Stream("m_axis", signed=False, id_bits=0),)
    fixed_leads = 1
    headline = ("beats", "events", "waveform_sent_percent", "ventricular_sent_percent")
    record_files = LISTING_FILES
    budget = Budget(area_mm2=0.05, power_uw=2)

    def settings(self, given: Settings | None = None) -> dict[str, Value]:
        settings = super().settings(given)
        configure(settings)
        beat_model(settings)
        return settings

    def fill_samples(self, settings: Settings) -> int:
        return _LEARNING_MS

    def prepare(self, record: Record, settings: Settings) -> Job:
        samples, warnings = to_chip(record, self.rate_hz)
        reports = measure_beats(with_gaps_marked(samples, record)[:, 0], beat_model(settings)[0])
        inputs = {"s_axis": join_bursts(reports.tolist())}
        return Job(record, settings, samples, inputs, configure(settings).writes, warnings=warnings)

    def model(self, job: Job) -> Traffic:
        reports = split_bursts(job.inputs["s_axis"])
        return {"m_axis": join_bursts(apply_rules(reports, configure(job.settings)))}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        with blamed_on_the_rtl():
            reports = parse_reports(outputs["m_axis"])
        if not reports or Flag.LAST not in reports[-1].flags:
            raise RtlError("rules did not end the recording with a last report")
        heard = job.inputs["s_axis"].data.reshape(-1, WORDS)
        wanted, listing = reference.find_events(heard, configure(job.settings)), Listing.of(reports)
        raised = {(event.time_ms, event.rule, event.high) for event in listing.events}
        times_s = np.array(listing.event_times_ms) / 1000
        sent = around(times_s, (-BEFORE_MS / 1000, AFTER_MS / 1000), job.record)
        scores = listing.scores() | sent_scores(job.record, sent)
        scores["reference_agreement_percent"] = percent(len(raised & wanted), len(raised | wanted))
        return Evaluation(
            scores,
            tables=listing.tables(beat_classes(job.settings)),
            plots=listing.plots(job.record, 0, "input"),
            notes=_NOTES,
            warnings=listing.warnings(),
        )

    def summarise(self, records: Sequence[Scored], settings: Settings) -> Scores:
        """Beats are pooled: of all records, and of those that the thresholds were not tuned on."""
        parts = [record.scores for record in records]
        summary = aggregate(parts) | pooled_sent_scores(parts)
        counts = [key for key in summary if key in ("beats", "events") or key.endswith("_labels")]
        summary |= {key: sum(scores.get(key, 0) for scores in parts) for key in counts}
        unseen = [record.scores for record in records if not is_among(record.name, DS1)]
        if len(unseen) < len(records):
            summary |= {f"unseen_{key}": value for key, value in pooled_sent_scores(unseen).items()}
        return summary


CORE = Rules()
