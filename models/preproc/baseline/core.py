"""The description of `baseline`, and the option INPUT that puts it before another core."""

from dataclasses import replace

import numpy as np

from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.blocks import mapped, sample_times
from cardiocore.models.common.fixed import saturate
from cardiocore.models.core import LEADS, Core, Job, Traffic
from cardiocore.models.evaluation import Evaluation, Plot, Scores
from cardiocore.models.filter import samples_out
from cardiocore.models.metrics.agreement import defined_scores, error_uv, lead_agreement
from cardiocore.models.preproc.baseline import model, reference
from cardiocore.models.records import from_chip, invalid_at, millivolts
from cardiocore.models.records.chip import digitised
from cardiocore.models.records.record import MAX_STREAMED_VALUES, Record
from cardiocore.models.settings import Interval, Option, Parameter, Settings
from cardiocore.models.signoff import Budget, Limit, Published
from cardiocore.models.streams import Transfers

RAW, BASELINE_FREE = "raw", "baseline-free"
INPUT = Option("INPUT", RAW, (RAW, BASELINE_FREE), "baseline-free first removes baseline wander")

WAVELET = Parameter("WAVELET", "sym4", ("sym4", "sym8", "haar"), "the filter bank's wavelet")
LEVELS = Parameter("LEVELS", 10, range(1, 13), "octaves; the cut is at 500 Hz / 2^LEVELS")
OFFSET_MV = Option("OFFSET_MV", 0.0, Interval(-16, 16), "an electrode offset added to every lead")

# Beyond this many samples from either end, neither sym4/10 nor sym8/9 sees the end.
EDGE_SAMPLES = 8192
# R² over less than about a heartbeat would say nothing.
LEAST_INTERIOR_SAMPLES = 1000


def baseline_free_counts(samples: Ints) -> Ints:
    """What another core takes with INPUT=baseline-free: the reference's output, in 16 bits."""
    level = reference.remove_baseline(samples)
    return mapped(lambda rows: saturate(np.rint(rows).astype(np.int64)), level)


def original_of(job: Job) -> Record:
    """What a core with the option INPUT is scored against, at the record's own rate."""
    return job.record if job.settings[INPUT.name] == RAW else from_chip(job.samples, job.record)


def _filter(settings: Settings) -> tuple[str, int]:
    return str(settings["WAVELET"]), int(settings["LEVELS"])


def _lead_scores(
    leads: tuple[str, ...], wanted_mv: Floats, result_mv: Floats, invalid: Bools, interior: slice
) -> dict[str, Scores]:
    inner = lead_agreement(leads, wanted_mv[interior], result_mv[interior], invalid[interior])
    return {
        lead: {
            "r2_percent": inner[lead]["r2_percent"],
            "whole_r2_percent": whole["r2_percent"],
            **{key: whole[key] for key in ("correlation_percent", "regression", "max_error_uv")},
        }
        for lead, whole in lead_agreement(leads, wanted_mv, result_mv, invalid).items()
    }


def _record_scores(lead_scores: dict[str, Scores]) -> Scores:
    means = ("r2_percent", "whole_r2_percent", "correlation_percent", "regression")
    return {
        "min_r2_percent": min(defined_scores(lead_scores, "r2_percent")),
        "min_whole_r2_percent": min(defined_scores(lead_scores, "whole_r2_percent")),
        **{key: float(np.mean(defined_scores(lead_scores, key))) for key in means},
        "max_error_uv": max(defined_scores(lead_scores, "max_error_uv")),
    }


class Baseline(Core):
    name = "baseline"
    summary = "Removes baseline wander with a streaming wavelet filter bank"
    sources = (
        "common/ecg_clock_gate.v",
        "common/ecg_ram.v",
        "common/ecg_saturate.v",
        "preproc/ecg_baseline_tap.v",
        "preproc/ecg_baseline_sum.v",
        "preproc/ecg_baseline_ring.v",
        "preproc/ecg_baseline_window.v",
        "preproc/ecg_baseline_delay.v",
        "preproc/ecg_baseline.v",
    )
    parameters = (LEADS, WAVELET, LEVELS)
    options = (OFFSET_MV,)
    # The largest bank, sym8 with 12 levels and 12 leads, is silent this long while it flushes.
    quiet_cycles = 65536
    most_values = MAX_STREAMED_VALUES
    headline = ("min_r2_percent", "min_whole_r2_percent", "regression", "max_error_uv")
    budget = Budget(area_mm2=2.0, power_uw=25)
    limits = (
        Limit("min_r2_percent", ">", 99, "the 3-to-12-lead thesis"),
        Limit("regression", ">", 0.9, "the 3-to-12-lead thesis"),
    )
    published = Published(
        area_mm2=20.54,
        power_uw=66_290,
        clock_hz=None,
        differs="the published chip was not optimised and gives no clock, so its power cannot be "
        "compared. It works on frames of 4096 samples, and also rebuilds twelve leads.",
    )
    variants = (
        {"WAVELET": "sym8", "LEVELS": 9},
        {"WAVELET": "sym8", "LEVELS": 12, "LEADS": 12},
        {"WAVELET": "haar", "LEVELS": 1, "LEADS": 1},
    )

    def fill_samples(self, settings: Settings) -> int:
        return model.delay_samples(*_filter(settings))

    def prepare(self, record: Record, settings: Settings) -> Job:
        shifted = record
        if offset_mv := float(settings["OFFSET_MV"]):
            shifted = replace(record, mv=mapped(lambda mv: mv + offset_mv, record.mv))
        samples, warnings = digitised(shifted, self.rate_hz, self.most_values)
        inputs = {"s_axis": Transfers.of_samples(samples)}
        return Job(record, settings, samples, inputs, warnings=warnings)

    def model(self, job: Job) -> Traffic:
        corrected = model.remove_baseline(job.samples, *_filter(job.settings))
        return {"m_axis": Transfers.of_samples(corrected)}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        corrected = samples_out(self.name, job, outputs["m_axis"])
        input_mv, result_mv = millivolts(job.samples), millivolts(corrected)
        # With its offset left in, a flat lead would give rounding noise instead of zero.
        level_mv = mapped(lambda mv: mv - input_mv[0], input_mv)
        wanted_mv = reference.remove_baseline(level_mv, *_filter(job.settings))

        interior, notes = slice(EDGE_SAMPLES, -EDGE_SAMPLES), []
        if len(corrected[interior]) < LEAST_INTERIOR_SAMPLES:
            interior = slice(0)
            needed_s = (2 * EDGE_SAMPLES + LEAST_INTERIOR_SAMPLES) / self.rate_hz
            notes.append(
                f"r2_percent leaves out {EDGE_SAMPLES} samples at each end, so it needs "
                f"{needed_s:.1f} s of signal; whole_r2_percent covers every sample"
            )

        leads, time_s = job.record.leads, sample_times(len(corrected), self.rate_hz)
        removed = {"input": input_mv, "baseline": mapped(np.subtract, input_mv, result_mv)}
        error = {"RTL - reference": error_uv(wanted_mv, result_mv)}
        invalid = invalid_at(job.record, len(corrected), self.rate_hz)
        lead_scores = _lead_scores(leads, wanted_mv, result_mv, invalid, interior)
        return Evaluation(
            scores=_record_scores(lead_scores),
            lead_scores=lead_scores,
            output=from_chip(corrected, job.record, self.rate_hz),
            plots=(
                Plot("The baseline removed", "mV", time_s, leads, removed),
                Plot("Output", "mV", time_s, leads, {"reference": wanted_mv, "RTL": result_mv}),
                Plot("Error", "µV", time_s, leads, error),
            ),
            notes=notes,
        )


CORE = Baseline()
