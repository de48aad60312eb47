"""The description of `qrs`."""

from collections.abc import Sequence

from cardiocore.models.analyse.qrs.design import DELAY, PERIOD_MS
from cardiocore.models.analyse.qrs.model import detect
from cardiocore.models.analyse.qrs.report import Flag, Reports, parse_reports
from cardiocore.models.analyse.qrs.scoring import evaluate_beats, summarise_beats
from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.errors import RtlError, blamed_on_the_rtl
from cardiocore.models.evaluation import Evaluation, Scored, Scores
from cardiocore.models.records import Record, to_chip
from cardiocore.models.records.chip import with_gaps_marked
from cardiocore.models.records.record import MAX_STREAMED_VALUES
from cardiocore.models.settings import Option, Settings
from cardiocore.models.signoff import Budget
from cardiocore.models.streams import Stream, Transfers

RIVALS = Option("RIVALS", "no", ("no", "yes"), "also score wfdb's XQRS and sleepecg")


class BeatCore(Core):
    """A core with an `ecg_qrs` in it: one lead goes in, and a burst comes out for each report."""

    inputs = (Stream("s_axis", id_bits=0),)
    outputs = (Stream("m_axis", signed=False, id_bits=0),)
    fixed_leads = 1
    # The flush after tlast, with a full queue of candidates.
    quiet_cycles = 65536

    def fill_samples(self, settings: Settings) -> int:
        return DELAY * PERIOD_MS

    def prepare(self, record: Record, settings: Settings) -> Job:
        samples, warnings = to_chip(record, self.rate_hz, self.most_values)
        inputs = {"s_axis": Transfers.of(with_gaps_marked(samples, record)[:, 0])}
        return Job(record, settings, samples, inputs, warnings=warnings)

    def check_ended(self, reports: Reports) -> None:
        if not reports.has(Flag.LAST)[-1:].any():
            raise RtlError(f"{self.name} did not end the recording with a last report")


class Qrs(BeatCore):
    name = "qrs"
    summary = "Finds each beat of one lead, with its RR interval and the heart rate"
    sources = (
        "common/ecg_clock_gate.v",
        "common/ecg_ram.v",
        "common/ecg_saturate.v",
        "analyse/ecg_qrs_weights.v",
        "analyse/ecg_qrs_microcode.v",
        "analyse/ecg_qrs_hold.v",
        "analyse/ecg_qrs_gaps.v",
        "analyse/ecg_qrs_sequencer.v",
        "analyse/ecg_qrs.v",
    )
    options = (RIVALS,)
    most_values = MAX_STREAMED_VALUES
    headline = ("beats", "mean_rate_bpm", "sensitivity_percent", "positive_predictivity_percent")
    record_files = ("out.qrs", "beats.csv")
    budget = Budget(area_mm2=0.08, power_uw=2)

    def model(self, job: Job) -> Traffic:
        return {"m_axis": detect(job.inputs["s_axis"].data).stream()}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        with blamed_on_the_rtl():
            reports = parse_reports(outputs["m_axis"].data)
        self.check_ended(reports)
        compared = job.settings[RIVALS.name] == "yes"
        return evaluate_beats(job.record, job.inputs["s_axis"].data, reports, compared)

    def summarise(self, records: Sequence[Scored], settings: Settings) -> Scores:
        return summarise_beats(records)


CORE = Qrs()
