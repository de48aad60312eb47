"""The description of `denoise`."""

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import mapped, sample_times
from cardiocore.models.core import LEADS, Core, Job, Traffic
from cardiocore.models.evaluation import Evaluation, Plot, Scores, aggregate
from cardiocore.models.filter import samples_out
from cardiocore.models.metrics.agreement import error_uv, lead_agreement, unscored_warnings
from cardiocore.models.preproc.baseline.core import INPUT
from cardiocore.models.preproc.baseline.reference import remove_baseline
from cardiocore.models.preproc.bench import beat_peaks, with_added
from cardiocore.models.preproc.denoise import model, reference, scoring
from cardiocore.models.records import Record, from_chip, millivolts, to_chip
from cardiocore.models.settings import Interval, Option, Settings, Text
from cardiocore.models.signoff import Budget
from cardiocore.models.streams import Transfers

NOISE = Option(
    "NOISE", scoring.NONE, Text("none, white, or a record such as nstdb/ma"), "added to every lead"
)
SNR_DB = Option("SNR_DB", 10.0, Interval(-20, 60), "each lead's variance over that noise's")
NOISE_SEED = Option("NOISE_SEED", 0, range(1 << 31), "seeds that noise")


def _clean(record: Record, settings: Settings) -> tuple[Ints, list[str]]:
    samples, warnings = to_chip(record)
    if settings[INPUT.name] == "raw":
        return samples, warnings
    baseline_free = remove_baseline(mapped(lambda rows: rows - samples[0], samples))
    level, clipped = with_added(record, np.broadcast_to(0, samples.shape), baseline_free)
    return level, warnings + clipped


def _with_extremes(scores: Scores) -> Scores:
    return {
        **scores,
        "min_improvement_db": scores["improvement_db"],
        "min_r2_percent": scores["r2_percent"],
        "max_qrs_change_percent": abs(scores["qrs_change_percent"]),
        "max_averaged_qrs_change_percent": abs(scores["averaged_qrs_change_percent"]),
    }


class Denoise(Core):
    name = "denoise"
    summary = "Removes broadband noise with a translation-invariant wavelet transform"
    sources = (
        "common/ecg_clock_gate.v",
        "common/ecg_ram.v",
        "common/ecg_saturate.v",
        "preproc/ecg_denoise_lattice.v",
        "preproc/ecg_denoise_threshold.v",
        "preproc/ecg_denoise.v",
    )
    parameters = (LEADS,)
    options = (INPUT, NOISE, SNR_DB, NOISE_SEED)
    # One sample of twelve leads is flushed for this long before any comes out.
    quiet_cycles = 32768
    headline = ("improvement_db", "max_qrs_change_percent", "r2_percent", "reference_r2_percent")
    budget = Budget(area_mm2=0.15, power_uw=10)
    variants = ({"LEADS": 1}, {"LEADS": 12})

    def fill_samples(self, settings: Settings) -> int:
        return reference.DELAY

    def prepare(self, record: Record, settings: Settings) -> Job:
        samples, warnings = _clean(record, settings)
        if (kind := str(settings[NOISE.name])).lower() != scoring.NONE:
            snr_db, seed = float(settings[SNR_DB.name]), int(settings[NOISE_SEED.name])
            noise = scoring.noise_for(samples, kind, snr_db, seed)
            samples, clipped = with_added(record, samples, noise)
            warnings += clipped
        inputs = {"s_axis": Transfers.of_samples(samples)}
        return Job(record, settings, samples, inputs, warnings=warnings)

    def model(self, job: Job) -> Traffic:
        return {"m_axis": Transfers.of_samples(model.denoise(job.samples))}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        output = samples_out(self.name, job, outputs["m_axis"])
        clean, noisy = _clean(job.record, job.settings)[0], job.samples
        clean_mv, input_mv, output_mv = map(millivolts, (clean, noisy, output))
        wanted_mv = reference.denoise(input_mv)
        peaks = beat_peaks(clean, scoring.QRS_REACH, scoring.QRS_REACH)
        leads, time_s = job.record.leads, sample_times(len(output), self.rate_hz)
        to_record = lead_agreement(leads, clean_mv, output_mv)
        to_reference = lead_agreement(leads, wanted_mv, output_mv)
        lead_scores = {
            lead: {
                "improvement_db": scoring.improvement_db(clean[:, k], noisy[:, k], output[:, k]),
                **scoring.height_changes(clean[:, k], output[:, k], peaks),
                "r2_percent": to_record[lead]["r2_percent"],
                "reference_r2_percent": to_reference[lead]["r2_percent"],
            }
            for k, lead in enumerate(leads)
        }
        errors = {
            "input - record": error_uv(clean_mv, input_mv),
            "RTL - record": error_uv(clean_mv, output_mv),
        }
        unmeasured = "improvement_db needs a known noise: add one with --set NOISE=white"
        return Evaluation(
            scores=aggregate([_with_extremes(scores) for scores in lead_scores.values()]),
            lead_scores=lead_scores,
            output=from_chip(output, job.record, self.rate_hz),
            plots=(
                Plot("Output", "mV", time_s, leads, {"input": input_mv, "RTL": output_mv}),
                Plot("Error", "µV", time_s, leads, errors),
            ),
            notes=[unmeasured] if str(job.settings[NOISE.name]).lower() == scoring.NONE else [],
            warnings=unscored_warnings(to_record),
        )


CORE = Denoise()
