"""The description of `delineate`."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cardiocore.models.analyse.delineate.model import delineate
from cardiocore.models.analyse.delineate.report import WORDS, parse_reports
from cardiocore.models.analyse.delineate.scoring import LeadRun, evaluate_waves, summarise_waves
from cardiocore.models.analyse.qrs.core import CORE as QRS
from cardiocore.models.analyse.qrs.core import BeatCore
from cardiocore.models.analyse.qrs.design import PERIOD_MS
from cardiocore.models.analyse.qrs.report import Flag
from cardiocore.models.blocks import side_by_side
from cardiocore.models.core import Job, Traffic
from cardiocore.models.errors import RtlError, blamed_on_the_rtl
from cardiocore.models.evaluation import Evaluation, Scored, Scores
from cardiocore.models.metrics.waves import wave_truth
from cardiocore.models.records import Record, lead_names, read_record, to_chip
from cardiocore.models.records.chip import with_gaps_marked
from cardiocore.models.settings import Option, Settings
from cardiocore.models.signoff import Budget
from cardiocore.models.streams import Transfers

OTHER_LEAD = Option(
    "OTHER_LEAD", "yes", ("yes", "no"), "where marks are for two leads (.q1c), run the other too"
)
SPAN = Option("SPAN", "whole", ("whole", "marked"), "run the whole record, or around its marks")
_LEAD_IN_MS, _LEAD_OUT_MS = 15_000, 2_000


@dataclass(frozen=True, kw_only=True)
class LeadsInTurn(Job):
    """Each column of `samples` goes in as a recording of its own, from `start_ms` of the record."""

    leads: tuple[str, ...]
    start_ms: int


def _other_lead(record: Record) -> Record | None:
    others = [name for name in lead_names(str(record.path)) if name != record.leads[0]]
    if len(others) != 1:
        return None
    other = read_record(str(record.path), others, seconds=record.seconds)
    return other if other.mv.shape == record.mv.shape else None


class Delineate(BeatCore):
    name = "delineate"
    summary = "Marks the P, QRS and T of each beat of one lead, with PR, QRS, QT, QTc and ST"
    sources = (
        *QRS.sources,
        "common/ecg_fork.v",
        "analyse/ecg_delineate_tables.v",
        "analyse/ecg_delineate_program.v",
        "analyse/ecg_delineate_lanes.v",
        "analyse/ecg_delineate_sequencer.v",
        "analyse/ecg_delineate_engine.v",
        "analyse/ecg_delineate.v",
    )
    options = (OTHER_LEAD, SPAN)
    # The flush of qrs, and then the measuring of a beat.
    quiet_cycles = QRS.quiet_cycles + 65536
    headline = ("beats", "median_pr_ms", "median_qrs_ms", "median_qtc_ms", "t_end_error_ms")
    summed = ("beats",)
    record_files = ("out.wave", "beats.csv")
    budget = Budget(area_mm2=0.21, power_uw=10)

    def prepare(self, record: Record, settings: Settings) -> Job:
        truth, records, span = wave_truth(record), [record], slice(0, None)
        if truth and truth.for_all_leads and settings[OTHER_LEAD.name] == "yes":
            records += filter(None, [_other_lead(record)])
        if truth and settings[SPAN.name] == "marked":
            start = max(int(np.nanmin(truth.marks_ms)) - _LEAD_IN_MS, 0) // PERIOD_MS * PERIOD_MS
            span = slice(start, int(np.nanmax(truth.marks_ms)) + _LEAD_OUT_MS)
        converted = [to_chip(one, self.rate_hz) for one in records]
        samples = side_by_side([counts[span, 0] for counts, _ in converted])
        marked = (with_gaps_marked(c, one) for (c, _), one in zip(converted, records, strict=True))
        inputs = {"s_axis": Transfers.join([Transfers.of(counts[span, 0]) for counts in marked])}
        warnings = [warning for _, own in converted for warning in own]
        leads = tuple(one.leads[0] for one in records)
        return LeadsInTurn(
            record, settings, samples, inputs, warnings=warnings, leads=leads, start_ms=span.start
        )

    def model(self, job: Job) -> Traffic:
        leads = job.inputs["s_axis"].data.reshape(-1, len(job.samples))
        return {"m_axis": Transfers.join([delineate(lead).stream() for lead in leads])}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        assert isinstance(job, LeadsInTurn)
        words = outputs["m_axis"].data
        with blamed_on_the_rtl():
            ends = WORDS * (1 + np.flatnonzero(parse_reports(words).detected.has(Flag.LAST)))
        if len(ends) != len(job.leads) or ends[-1] != len(words):
            raise RtlError("delineate did not end each recording with a last report")
        parts = zip(job.leads, job.samples.T, np.split(words, ends[:-1]), strict=True)
        runs = [LeadRun(lead, own, job.start_ms, parse_reports(sent)) for lead, own, sent in parts]
        return evaluate_waves(job.record, runs)

    def summarise(self, records: Sequence[Scored], settings: Settings) -> Scores:
        return super().summarise(records, settings) | summarise_waves(records)


CORE = Delineate()
