"""The description of `haarsvm`."""

from collections.abc import Sequence

from cardiocore.models.analyse.frames import FRAME
from cardiocore.models.classify.haarsvm import model
from cardiocore.models.classify.haarsvm.loading import MODEL, NAME, load_svm, svm_for
from cardiocore.models.classify.haarsvm.registers import REGISTERS
from cardiocore.models.classify.haarsvm.report import parse_report
from cardiocore.models.classify.haarsvm.scoring import evaluate_reports, summarise_database
from cardiocore.models.core import LEADS, Core, Job, Traffic
from cardiocore.models.errors import blamed_on_the_rtl
from cardiocore.models.evaluation import Evaluation, Scored, Scores
from cardiocore.models.records import Record, to_chip
from cardiocore.models.records.record import MAX_STREAMED_VALUES
from cardiocore.models.settings import Settings, Value
from cardiocore.models.signoff import Budget, Limit
from cardiocore.models.streams import Stream, Transfers


class HaarSvm(Core):
    name = NAME
    summary = "Calls each frame normal or abnormal, by a linear SVM on its Haar details"
    sources = (
        "common/ecg_clock_gate.v",
        "common/ecg_ram.v",
        "common/ecg_saturate.v",
        "classify/ecg_haarsvm_registers.v",
        "classify/ecg_haarsvm_place.v",
        "classify/ecg_haarsvm_control.v",
        "classify/ecg_haarsvm_datapath.v",
        "classify/ecg_haarsvm_report.v",
        "classify/ecg_haarsvm.v",
    )
    parameters = (LEADS, FRAME)
    options = (MODEL,)
    registers = REGISTERS
    outputs = (Stream("m_axis", signed=False, id_bits=0),)
    # The logarithms and the sum of 12 leads take up to 15,000 cycles.
    quiet_cycles = 16384
    most_values = MAX_STREAMED_VALUES
    headline = (
        "judged_frames",
        "abnormal_percent",
        "agreement_percent",
        "max_score_error",
        "held_out_auc",
    )
    record_files = ("frames.csv",)
    budget = Budget(area_mm2=0.10, power_uw=5)
    limits = (
        Limit("held_out_sensitivity_percent", ">=", 90, "the Haar classifier report"),
        Limit("held_out_specificity_percent", ">=", 100, "the Haar classifier report"),
    )
    variants = ({"LEADS": 1, "FRAME": 64}, {"LEADS": 12})

    def settings(self, given: Settings | None = None) -> dict[str, Value]:
        settings = super().settings(given)
        load_svm(settings)
        return settings

    def default_leads(self, available: Sequence[str], given: Settings) -> Sequence[str]:
        """Those that the model was fitted to, if the record has them."""
        leads = load_svm(given)[0].leads
        suits = set(leads) <= set(available) and given.get(LEADS.name, len(leads)) == len(leads)
        return leads if suits else super().default_leads(available, given)

    def prepare(self, record: Record, settings: Settings) -> Job:
        svm, warnings = svm_for(settings, record.leads)
        samples, clipping = to_chip(record, self.rate_hz, self.most_values)
        inputs = {"s_axis": Transfers.of_samples(samples)}
        writes = svm.words.writes() if svm else []
        return Job(record, settings, samples, inputs, writes, warnings=clipping + warnings)

    def model(self, job: Job) -> Traffic:
        svm, _ = svm_for(job.settings, job.record.leads)
        frame = int(job.settings[FRAME.name])
        return {"m_axis": model.classify(job.samples, frame, svm.words if svm else None)}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        with blamed_on_the_rtl():
            reports = [parse_report(burst) for burst in outputs["m_axis"].bursts()]
        svm, _ = svm_for(job.settings, job.record.leads)
        return evaluate_reports(reports, job, svm, self.rate_hz)

    def summarise(self, records: Sequence[Scored], settings: Settings) -> Scores:
        return super().summarise(records, settings) | summarise_database(records, settings)


CORE = HaarSvm()
