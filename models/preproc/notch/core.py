"""The description of `notch`."""

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import largest, mean, sample_times
from cardiocore.models.core import LEADS, Core, Job, Traffic
from cardiocore.models.evaluation import Evaluation, Plot, Scores, aggregate
from cardiocore.models.metrics.agreement import error_uv
from cardiocore.models.preproc.aligned import samples_out, with_added
from cardiocore.models.preproc.notch import model, reference, scoring
from cardiocore.models.records import MV_PER_COUNT, Record, from_chip, millivolts, to_chip
from cardiocore.models.settings import Interval, Option, Parameter, Settings
from cardiocore.models.signoff import Budget
from cardiocore.models.streams import Beats

MAINS = Parameter("MAINS", 50, (50, 60), "the mains frequency, in Hz")
HUM_MV = Option("HUM_MV", 0.0, Interval(0, 16), "the amplitude of a hum added to every lead")
HUM_OFFSET_HZ = Option("HUM_OFFSET_HZ", 0.0, Interval(-20, 20), "that hum's distance from MAINS")
HUM_SEED = Option("HUM_SEED", 0, range(1 << 31), "draws that hum's phase on each lead")

_UV_PER_COUNT = 1000 * MV_PER_COUNT
# No less is claimed to be left of a hum, so that a flat output has an attenuation too.
_LEAST_COUNTS = 0.01


def _hum_hz(settings: Settings) -> float:
    return int(settings[MAINS.name]) + float(settings[HUM_OFFSET_HZ.name])


def _settled_scores(
    settings: Settings, clean: Ints, output: Ints, errors_uv: Floats, averaged: Floats | None
) -> dict[str, Floats]:
    """A value for each lead, which is NaN if the record is too short or has no beat."""
    settled = slice(scoring.SETTLING_SAMPLES, None)
    keys = ("attenuation_db", "ringing_uv", "change_rms_uv", "max_error_uv")
    scores = dict.fromkeys(keys, np.full(clean.shape[1], np.nan))
    if len(clean[settled]) < scoring.LEAST_SAMPLES:
        return scores
    if added := float(settings[HUM_MV.name]) / MV_PER_COUNT:
        left = scoring.amplitudes(output[settled], _hum_hz(settings))
        scores["attenuation_db"] = 20 * np.log10(added / np.maximum(left, _LEAST_COUNTS))
    if averaged is not None:
        scores["ringing_uv"] = _UV_PER_COUNT * np.abs(averaged).max(axis=0)
    power = mean(lambda before, after: (after - before) ** 2, clean[settled], output[settled])
    scores["change_rms_uv"] = _UV_PER_COUNT * np.sqrt(power)
    scores["max_error_uv"] = largest(np.abs, errors_uv[settled])
    return scores


def _with_extremes(scores: Scores) -> Scores:
    return {
        "min_attenuation_db": scores["attenuation_db"],
        "max_ringing_uv": scores["ringing_uv"],
        **scores,
    }


class Notch(Core):
    name = "notch"
    summary = "Cancels mains hum, and follows its frequency"
    sources = ("common/ecg_ram.v", "common/ecg_saturate.v", "preproc/ecg_notch.v")
    parameters = (LEADS, MAINS)
    options = (HUM_MV, HUM_OFFSET_HZ, HUM_SEED)
    quiet_cycles = 256
    headline = ("min_attenuation_db", "max_ringing_uv", "change_rms_uv", "max_error_uv")
    budget = Budget(area_mm2=0.06, power_uw=3)
    variants = ({"LEADS": 1, "MAINS": 60}, {"LEADS": 12})

    def prepare(self, record: Record, settings: Settings) -> Job:
        samples, warnings = to_chip(record, self.rate_hz)
        if size_mv := float(settings[HUM_MV.name]):
            random = np.random.default_rng(int(settings[HUM_SEED.name]))
            phases = random.uniform(0, 2 * np.pi, len(record.leads))
            hum = scoring.hum(len(samples), _hum_hz(settings), phases, size_mv / MV_PER_COUNT)
            samples, clipped = with_added(record, samples, hum)
            warnings += clipped
        inputs = {"s_axis": Beats.of_samples(samples)}
        return Job(record, settings, samples, inputs, warnings=warnings)

    def model(self, job: Job) -> Traffic:
        cancelled = model.cancel_hum(job.samples, int(job.settings[MAINS.name]))
        return {"m_axis": Beats.of_samples(cancelled)}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        output = samples_out(self.name, job, outputs["m_axis"])
        clean, _ = to_chip(job.record, self.rate_hz)
        input_mv, output_mv = millivolts(job.samples), millivolts(output)
        wanted_mv = reference.cancel_hum(input_mv, int(job.settings[MAINS.name]))
        averaged = scoring.averaged_change(clean, output)
        columns = _settled_scores(
            job.settings, clean, output, error_uv(wanted_mv, output_mv), averaged
        )
        leads, time_s = job.record.leads, sample_times(len(output), self.rate_hz)
        lead_scores = {
            lead: {key: float(values[index]) for key, values in columns.items()}
            for index, lead in enumerate(leads)
        }

        signals = {"input": input_mv, "RTL": output_mv}
        change = {"RTL - record": error_uv(millivolts(clean), output_mv)}
        plots = [
            Plot("Output", "mV", time_s, leads, signals),
            Plot("Change to the record", "µV", time_s, leads, change),
        ]
        if averaged is not None:
            beat_s = np.arange(-scoring.BEFORE_PEAK, scoring.AFTER_PEAK) / self.rate_hz
            ringing = {"RTL - record": averaged * _UV_PER_COUNT}
            plots.append(Plot("Ringing, averaged around the R peaks", "µV", beat_s, leads, ringing))

        notes = []
        needed = scoring.SETTLING_SAMPLES + scoring.LEAST_SAMPLES
        if len(output) < needed:
            notes.append(f"the scores leave out the settling: they need {needed / 1000:g} s")
        if not job.settings[HUM_MV.name]:
            notes.append("attenuation_db needs a known hum: add one with --set HUM_MV=1")
        return Evaluation(
            scores=aggregate([_with_extremes(scores) for scores in lead_scores.values()]),
            lead_scores=lead_scores,
            output=from_chip(output, job.record, self.rate_hz),
            plots=plots,
            notes=notes,
        )


CORE = Notch()
