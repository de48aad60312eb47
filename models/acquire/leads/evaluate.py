"""The twelve leads that the RTL put out, against the record's own and against floating point."""

from dataclasses import dataclass, replace

import numpy as np

from cardiocore.models.acquire.leads import reference, stored
from cardiocore.models.acquire.leads.loading import Loading, as_twelve, faults_of
from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import blanked, largest, mapped, sample_times
from cardiocore.models.core import Job
from cardiocore.models.evaluation import Evaluation, Headed, Plot, Scores
from cardiocore.models.metrics.agreement import defined_scores, lead_agreement
from cardiocore.models.reconstruction.einthoven import limb_warnings
from cardiocore.models.reconstruction.fit import CHEST_LEADS
from cardiocore.models.reconstruction.lead_faults import fault_lines, without
from cardiocore.models.reconstruction.twelve_leads import sent_leads, unknown_samples
from cardiocore.models.records import (
    STANDARD_LEADS,
    Record,
    from_chip,
    millivolts,
    select_leads,
)

_DERIVED = ("III", "aVR", "aVL", "aVF")
_MEANS = ("r2_percent", "correlation_percent", "regression")


@dataclass(frozen=True, kw_only=True)
class LeadsJob(Job):
    """`original` has the twelve leads at the chip's rate; `samples` are three of them."""

    original: Record
    loading: Loading


def _scores(lead_scores: dict[str, Scores], exactness: dict[str, Scores], chest: str) -> Scores:
    rebuilt = {n: s for n, s in lead_scores.items() if n in CHEST_LEADS and n != chest}
    derived = {n: s for n, s in lead_scores.items() if n in _DERIVED}
    return {
        **{f"chest_{key}": float(np.mean(defined_scores(rebuilt, key))) for key in _MEANS},
        "min_rebuilt_leads": int(np.isfinite(defined_scores(rebuilt, "r2_percent")).sum()),
        "limb_r2_percent": float(np.mean(defined_scores(derived, "r2_percent"))),
        "min_reference_r2_percent": min(defined_scores(exactness, "r2_percent")),
        "max_reference_error_uv": max(defined_scores(exactness, "max_error_uv")),
    }


def evaluate_leads(job: LeadsJob, counts: Ints) -> Evaluation:
    original, loading, fit = job.original, job.loading, job.loading.coefficients
    result_mv = millivolts(counts)
    wanted_mv = millivolts(reference.twelve_leads(job.samples, fit))
    inputs, scored = sent_leads(fit.chest), slice(loading.scored_from, None)
    given = [lead for lead in inputs if lead in job.record.leads]
    faults = faults_of(select_leads(original, inputs), given)
    unknown = unknown_samples(select_leads(original, inputs), fit, faults)
    dead = faults_of(original, job.record.leads)
    unscored = mapped(np.logical_or, unknown, without(original, dead).invalid)[scored]
    found = lead_agreement(STANDARD_LEADS, original.mv[scored], result_mv[scored], unscored)
    made = dict(zip(STANDARD_LEADS, largest(np.logical_not, unknown), strict=True))
    lead_scores = {n: s for n, s in found.items() if made[n] and n in job.record.leads}

    like = as_twelve(job.record)
    like = replace(like, invalid=unknown_samples(select_leads(like, inputs), fit, faults))
    output = from_chip(counts, like, reference.RATE_HZ)
    curves = {
        "original": blanked(original.mv, original.invalid),
        "RTL": blanked(result_mv, unknown),
    }
    time_s = sample_times(len(counts), reference.RATE_HZ)
    notes = [f"The chip was given {', '.join(given)}", loading.note]
    if absent := [lead for lead in STANDARD_LEADS if not made[lead]]:
        notes.append(f"out.hea marks {', '.join(absent)} as invalid")
    kept = stored.Stored(fit, loading.fitted_on).to_bytes()
    return Evaluation(
        _scores(lead_scores, lead_agreement(STANDARD_LEADS, wanted_mv, result_mv), fit.chest),
        lead_scores,
        output,
        tables={"writes": Headed.of(("address", "word"), job.writes)},
        files={stored.FILE: kept} if loading.fitted_on else {},
        plots=[Plot("Twelve leads", "mV", time_s, STANDARD_LEADS, curves)],
        notes=notes,
        warnings=[*fault_lines(faults, inputs), *limb_warnings(job.record)],
    )
