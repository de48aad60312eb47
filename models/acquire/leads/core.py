"""The description of `leads`."""

from collections.abc import Sequence

from cardiocore.models.acquire.leads import model
from cardiocore.models.acquire.leads.evaluate import LeadsJob, evaluate_leads
from cardiocore.models.acquire.leads.loading import (
    COEFFICIENTS,
    INPUT,
    USUAL_CHEST,
    Loading,
    chest_lead,
    loading_for,
    on_chip,
    stored_coefficients,
)
from cardiocore.models.acquire.leads.registers import REGISTERS, SCALARS, Words
from cardiocore.models.core import SIGNAL_FILES, Core, Job, Traffic
from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.reconstruction.fit import LIMB_WEIGHTS
from cardiocore.models.reconstruction.twelve_leads import RECONSTRUCTION, sent_leads
from cardiocore.models.records import STANDARD_LEADS, Record, canonical_lead, select_leads, to_chip
from cardiocore.models.settings import Settings, Value
from cardiocore.models.signoff import Budget
from cardiocore.models.streams import Transfers


def job_for(record: Record, settings: Settings, loading: Loading) -> LeadsJob:
    original, warnings = on_chip(record, settings)
    samples, _ = to_chip(select_leads(original, sent_leads(loading.coefficients.chest)))
    return LeadsJob(
        record,
        settings,
        samples,
        {"s_axis": Transfers.of_samples(samples)},
        Words.of(loading.coefficients).writes(),
        warnings=[*warnings, *loading.warnings],
        original=original,
        loading=loading,
    )


class Leads(Core):
    name = "leads"
    summary = "Makes twelve leads from I, II and one chest lead, with a patient's coefficients"
    sources = (
        "common/ecg_ram.v",
        "common/ecg_saturate.v",
        "acquire/ecg_leads_registers.v",
        "acquire/ecg_leads_window.v",
        "acquire/ecg_leads_sum.v",
        "acquire/ecg_leads.v",
    )
    options = (COEFFICIENTS, RECONSTRUCTION, INPUT)
    registers = REGISTERS
    quiet_cycles = 256
    headline = (
        "chest_r2_percent",
        "limb_r2_percent",
        "min_reference_r2_percent",
        "max_reference_error_uv",
    )
    record_files = (*SIGNAL_FILES, "writes.csv")
    budget = Budget(area_mm2=0.12, power_uw=10)

    def settings(self, given: Settings | None = None) -> dict[str, Value]:
        settings = super().settings(given)
        for register in SCALARS:
            if register.name in settings:
                raise InputError(
                    f"{register.name} cannot be set: it follows from --leads and the coefficients"
                )
        stored_coefficients(settings)
        return settings

    def default_leads(self, available: Sequence[str], given: Settings) -> Sequence[str]:
        """The chest lead to send comes third: the coefficients', else V2, else the first."""
        if stored := stored_coefficients(given):
            chest: str | None = stored.coefficients.chest
        else:
            chest = USUAL_CHEST if USUAL_CHEST in available else chest_lead(available)
        sent = sent_leads(chest) if chest else ("I", "II")
        return [*sent, *(lead for lead in self.other_leads(sent) if lead in available)]

    def other_leads(self, chosen: Sequence[str]) -> Sequence[str]:
        named = [canonical_lead(lead) for lead in chosen]
        if not {"I", "II"} <= set(named):
            return ()
        wanted = STANDARD_LEADS if chest_lead(named) else tuple(LIMB_WEIGHTS)
        return [lead for lead in wanted if lead not in named]

    def prepare(self, record: Record, settings: Settings) -> Job:
        if not {"I", "II"} <= set(record.leads) <= set(STANDARD_LEADS):
            raise InputError(
                f"leads takes I, II and one of V1 to V6, as in --leads i,ii,v2, "
                f"not {', '.join(record.leads)}"
            )
        return job_for(record, settings, loading_for(record, settings))

    def model(self, job: Job) -> Traffic:
        assert isinstance(job, LeadsJob)
        twelve = model.twelve_leads(job.samples, Words.of(job.loading.coefficients))
        return {"m_axis": Transfers.of_samples(twelve)}

    def output_leads(self, job: Job) -> Sequence[str]:
        return STANDARD_LEADS

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        assert isinstance(job, LeadsJob)
        beats, leads = outputs["m_axis"], len(STANDARD_LEADS)
        if len(beats) != leads * len(job.samples) or beats.misframed(leads) is not None:
            raise RtlError(
                f"leads put out {len(beats)} words, which are not {len(job.samples)} sets of "
                "twelve with tid from 0 to 11 and tlast on the last"
            )
        return evaluate_leads(job, beats.to_samples(leads))


CORE = Leads()
