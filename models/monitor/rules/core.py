"""The description of `rules`."""

from collections.abc import Sequence

from cardiocore.models.analyse.rules.report import Flag, join_bursts, parse_reports, split_bursts
from cardiocore.models.analyse.rules.table import WORDS
from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.errors import RtlError, blamed_on_the_rtl
from cardiocore.models.evaluation import Evaluation, Scored, Scores
from cardiocore.models.monitor.beat_path import BEAT_MODEL, beat_classes, beat_model, measure_beats
from cardiocore.models.monitor.rules.evaluate import evaluate_events, summarise_events
from cardiocore.models.monitor.rules.listing import LISTING_FILES, Listing
from cardiocore.models.monitor.rules.model import judge
from cardiocore.models.monitor.rules.registers import REGISTERS, SOFT, configure
from cardiocore.models.records import Record, to_chip
from cardiocore.models.records.gaps import with_gaps_marked
from cardiocore.models.settings import Settings, Value
from cardiocore.models.signoff import Budget
from cardiocore.models.streams import Stream

# Until then, most rules only learn.
_LEARNING_MS = 8000


class Rules(Core):
    name = "rules"
    summary = "Holds each beat to hard and soft thresholds, and raises events"
    sources = (
        "common/ecg_ram.v",
        "common/ecg_saturate.v",
        "analyse/ecg_rules_table.v",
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
        return {"m_axis": join_bursts(judge(reports, configure(job.settings)))}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        with blamed_on_the_rtl():
            reports = parse_reports(outputs["m_axis"])
        if not reports or Flag.LAST not in reports[-1].flags:
            raise RtlError("rules did not end the recording with a last report")
        heard = job.inputs["s_axis"].data.reshape(-1, WORDS)
        setup, classes = configure(job.settings), beat_classes(job.settings)
        return evaluate_events(job.record, heard, setup, Listing.of(reports), classes)

    def summarise(self, records: Sequence[Scored], settings: Settings) -> Scores:
        return summarise_events(records)


CORE = Rules()
