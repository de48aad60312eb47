"""The description of `gate`."""

from collections.abc import Sequence

from cardiocore.models.analyse.frames import FRAME
from cardiocore.models.analyse.gate import model
from cardiocore.models.analyse.gate.presets import MODEL, PRESET, configure, load_trained
from cardiocore.models.analyse.gate.registers import REGISTERS
from cardiocore.models.analyse.gate.report import parse_reports
from cardiocore.models.analyse.gate.scoring import classify_database, evaluate_reports
from cardiocore.models.core import LEADS, Core, Job, Traffic
from cardiocore.models.errors import RtlError, blamed_on_the_rtl
from cardiocore.models.evaluation import Evaluation, Scored, Scores
from cardiocore.models.records import Record, to_chip
from cardiocore.models.records.record import MAX_STREAMED_VALUES
from cardiocore.models.settings import Settings, Value
from cardiocore.models.signoff import Budget, Limit, Published
from cardiocore.models.streams import Stream, Transfers


class Gate(Core):
    name = "gate"
    summary = "Calls each frame normal or abnormal from its wavelet energies"
    sources = (
        "common/ecg_clock_gate.v",
        "common/ecg_ram.v",
        "common/ecg_saturate.v",
        "analyse/ecg_gate_tables.v",
        "analyse/ecg_gate_products.v",
        "analyse/ecg_gate_report.v",
        "analyse/ecg_gate_engine.v",
        "analyse/ecg_gate_registers.v",
        "analyse/ecg_gate.v",
    )
    parameters = (LEADS, FRAME)
    options = (PRESET, MODEL)
    registers = REGISTERS
    outputs = (Stream("m_axis", signed=False, id_bits=0),)
    # The logarithms and sums of 12 leads take up to 6500 cycles.
    quiet_cycles = 8192
    most_values = MAX_STREAMED_VALUES
    headline = (
        "judged_frames",
        "abnormal_percent",
        "hurst",
        "max_hurst_error",
        "trained_held_out_auc",
        "published_held_out_auc",
    )
    record_files = ("frames.csv",)
    budget = Budget(area_mm2=0.10, power_uw=5)
    limits = (
        Limit("trained_held_out_sensitivity_percent", ">=", 94.61, "the monitoring SoC paper"),
        Limit("trained_held_out_specificity_percent", ">=", 99.66, "the monitoring SoC paper"),
    )
    published = Published(
        area_mm2=0.14,
        power_uw=52,
        clock_hz=2_000_000,
        differs="the published block classifies by the Hurst exponent alone. Ours also weighs "
        "the levels' energies, and its area includes its SRAM.",
    )
    variants = ({"LEADS": 1, "FRAME": 64}, {"LEADS": 12}, {"LEADS": 4, "FRAME": 256})

    def settings(self, given: Settings | None = None) -> dict[str, Value]:
        settings = super().settings(given)
        load_trained(settings)
        return settings

    def prepare(self, record: Record, settings: Settings) -> Job:
        setup = configure(settings, record.leads)
        samples, warnings = to_chip(record, self.rate_hz, self.most_values)
        inputs = {"s_axis": Transfers.of_samples(samples)}
        warnings += setup.warnings
        return Job(record, settings, samples, inputs, setup.writes(), warnings=warnings)

    def model(self, job: Job) -> Traffic:
        return {"m_axis": model.gate(job.samples, configure(job.settings, job.record.leads))}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        setup = configure(job.settings, job.record.leads)
        with blamed_on_the_rtl():
            reports = parse_reports(outputs["m_axis"])
        frames = -(-len(job.samples) // setup.frame)
        if len(reports) != frames:
            raise RtlError(f"the gate sent {len(reports)} reports for {frames} frames")
        return evaluate_reports(reports, job.samples, setup, self.rate_hz)

    def summarise(self, records: Sequence[Scored], settings: Settings) -> Scores:
        keys = "judged_frames", "flat_frames"
        counts = {f"total_{key}": float(sum(r.scores.get(key, 0) for r in records)) for key in keys}
        return super().summarise(records, settings) | counts | classify_database(records, settings)


CORE = Gate()
