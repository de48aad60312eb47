"""The description of `fqrs`."""

from collections.abc import Sequence
from dataclasses import dataclass

from cardiocore.models.analyse.fqrs.model import analyse
from cardiocore.models.analyse.fqrs.report import parse_reports
from cardiocore.models.analyse.fqrs.scoring import evaluate_complexes, summarise_complexes
from cardiocore.models.analyse.fqrs.stress import INSERT, OPTIONS, Stressed, stress
from cardiocore.models.analyse.qrs.core import CORE as QRS
from cardiocore.models.analyse.qrs.core import BeatCore
from cardiocore.models.core import Job, Traffic
from cardiocore.models.errors import blamed_on_the_rtl
from cardiocore.models.evaluation import Evaluation, Scored, Scores
from cardiocore.models.records import Record, to_chip
from cardiocore.models.records.chip import with_gaps_marked
from cardiocore.models.settings import Settings
from cardiocore.models.signoff import Budget, Limit, Published
from cardiocore.models.streams import Transfers


@dataclass(frozen=True, kw_only=True)
class StressedLead(Job):
    """`samples` are the record's own; `stressed` and the input have what the settings add."""

    stressed: Stressed


class Fqrs(BeatCore):
    name = "fqrs"
    summary = "Finds the notches and extrema of each QRS complex, and names its morphology"
    sources = (
        *QRS.sources,
        "common/ecg_fork.v",
        "analyse/ecg_fqrs_hum.v",
        "analyse/ecg_fqrs_history.v",
        "analyse/ecg_fqrs_survey.v",
        "analyse/ecg_fqrs_shape.v",
        "analyse/ecg_fqrs_engine.v",
        "analyse/ecg_fqrs.v",
    )
    options = OPTIONS
    headline = (
        "beats",
        "flagged_percent",
        "too_noisy_percent",
        "sensitivity_percent",
        "specificity_percent",
    )
    record_files = ("beats.csv", "extrema.csv")
    # 0.10 mm2 and 3 uW for the engine, and the budget of the qrs in it.
    budget = Budget(area_mm2=0.18, power_uw=5)
    limits = (
        Limit("sensitivity_percent", ">=", 95, "our target, on synthetic notches"),
        Limit("specificity_percent", ">=", 95, "our target, on synthetic notches"),
    )
    published = Published(
        area_mm2=0.19,
        power_uw=32,
        clock_hz=None,
        differs="the published block is given the QRS complex. Ours finds its extent and removes "
        "mains hum, and its totals include the beat detector and both SRAMs.",
    )

    def prepare(self, record: Record, settings: Settings) -> Job:
        samples, warnings = to_chip(record, self.rate_hz)
        stressed = stress(samples[:, 0], settings)
        if settings[INSERT.name] != "none" and not stressed.cases:
            warnings.append(f"lead {record.leads[0]} has too few beats to put notches in")
        if record.rate_hz < self.rate_hz / 2:
            warnings.append(f"a record at {record.rate_hz:g} Hz has lost its narrowest notches")
        inputs = {"s_axis": Transfers.of(with_gaps_marked(stressed.samples[:, None], record)[:, 0])}
        return StressedLead(record, settings, samples, inputs, warnings=warnings, stressed=stressed)

    def model(self, job: Job) -> Traffic:
        return {"m_axis": analyse(job.inputs["s_axis"].data)}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        assert isinstance(job, StressedLead)
        with blamed_on_the_rtl():
            reports, complexes = parse_reports(outputs["m_axis"])
        self.check_ended(reports)
        r_ms = reports.beats.time_ms
        return evaluate_complexes(job.stressed, job.record.leads[0], r_ms, complexes)

    def summarise(self, records: Sequence[Scored], settings: Settings) -> Scores:
        return summarise_complexes(records)


CORE = Fqrs()
