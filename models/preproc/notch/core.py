"""The description of `notch`. `soc` shares its setting MAINS and its report `mains_hz`."""

from collections.abc import Iterable, Sequence
from itertools import groupby

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import largest, mean, sample_times
from cardiocore.models.core import LEADS, CountingCore, Job, Traffic
from cardiocore.models.evaluation import MAINS_SCORE, Evaluation, Plot, Scored, Scores, aggregate
from cardiocore.models.filter import samples_out
from cardiocore.models.metrics.agreement import error_uv
from cardiocore.models.preproc.bench import with_added
from cardiocore.models.preproc.notch import model, reference, scoring
from cardiocore.models.preproc.notch.reference import MAINS_HZ, UNKNOWN, tuned_hz
from cardiocore.models.records import MV_PER_COUNT, Record, from_chip, millivolts, to_chip
from cardiocore.models.settings import Interval, Option, Parameter, Settings, Value
from cardiocore.models.signoff import Budget
from cardiocore.models.streams import Stream, Transfers

MAINS = Parameter("MAINS", UNKNOWN, (UNKNOWN, *MAINS_HZ), "the mains, in Hz; 0 or auto finds it")
# The register of `soc` that overrides the parameter.
FIXED_SETTING = "MAINS_FIXED"

HUM_MV = Option("HUM_MV", 0.0, Interval(0, 16), "the amplitude of a hum added to every lead")
HUM_HZ = Option("HUM_HZ", UNKNOWN, (UNKNOWN, *MAINS_HZ), "its mains; 0 is MAINS, or else 50")
HUM_OFFSET_HZ = Option(
    "HUM_OFFSET_HZ", 0.0, Interval(-20, 20), "that hum's distance from its mains"
)
HUM_SEED = Option("HUM_SEED", 0, range(1 << 31), "seeds that hum's phase on each lead")

_CHANGES = Stream("mains", bits=6, signed=False, id_bits=0, last=False, path="mains")
# No less is claimed to be left of a hum, so that a flat output has an attenuation too.
_LEAST_COUNTS = 0.01


def fixed_mains(settings: Settings) -> int:
    """50 or 60, or 0 if the chip is to find it."""
    return int(settings.get(FIXED_SETTING, settings[MAINS.name]))


def with_auto_as_zero(given: Settings | None) -> dict[str, Value]:
    return {
        name: UNKNOWN if f"{name.strip()}={value}".upper() == f"{MAINS.name}=AUTO" else value
        for name, value in (given or {}).items()
    }


def changes(reports: Iterable[int]) -> Transfers:
    """Each value of `mains_hz` that differs from the one before, from reset on."""
    return Transfers.of([hz for hz, _ in groupby([UNKNOWN, *reports])][1:], ends=False)


def with_mains_counted(summary: Scores, records: Sequence[Scored]) -> Scores:
    """A database's scores, with counts in place of a mean of `mains_hz`."""
    found = [record.scores.get(MAINS_SCORE) for record in records]
    return summary | {f"records_at_{hz}_hz": found.count(hz) for hz in MAINS_HZ}


def _hum_hz(settings: Settings) -> float:
    mains = tuned_hz(int(settings[HUM_HZ.name] or settings[MAINS.name]))
    return mains + float(settings[HUM_OFFSET_HZ.name])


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
        scores["ringing_uv"] = scoring.UV_PER_COUNT * np.abs(averaged).max(axis=0)
    power = mean(lambda before, after: (after - before) ** 2, clean[settled], output[settled])
    scores["change_rms_uv"] = scoring.UV_PER_COUNT * np.sqrt(power)
    scores["max_error_uv"] = largest(np.abs, errors_uv[settled])
    return scores


def _with_extremes(scores: Scores) -> Scores:
    worst = {"min_attenuation_db": scores["attenuation_db"], "max_ringing_uv": scores["ringing_uv"]}
    return worst | scores


class Notch(CountingCore):
    name = "notch"
    summary = "Finds mains hum at 50 or 60 Hz, and cancels it"
    sources = (
        "common/ecg_clock_gate.v",
        "common/ecg_saturate.v",
        "preproc/ecg_notch_finder.v",
        "preproc/ecg_notch_canceller.v",
        "preproc/ecg_notch.v",
    )
    parameters = (LEADS, MAINS)
    options = (HUM_MV, HUM_HZ, HUM_OFFSET_HZ, HUM_SEED)
    outputs = (Stream("m_axis"), _CHANGES)
    quiet_cycles = 256
    headline = (
        *(MAINS_SCORE, "records_at_*", *scoring.HUM_LEFT_SCORES),
        *("min_attenuation_db", "max_ringing_uv", "change_rms_uv", "max_error_uv"),
    )
    budget = Budget(area_mm2=0.06, power_uw=3)
    variants = ({"LEADS": 1, "MAINS": 60}, {"LEADS": 12})

    def settings(self, given: Settings | None = None) -> dict[str, Value]:
        return super().settings(with_auto_as_zero(given))

    def prepare(self, record: Record, settings: Settings) -> Job:
        samples, warnings = to_chip(record, self.rate_hz)
        if size_mv := float(settings[HUM_MV.name]):
            random = np.random.default_rng(int(settings[HUM_SEED.name]))
            phases = random.uniform(0, 2 * np.pi, len(record.leads))
            hum = scoring.hum(len(samples), _hum_hz(settings), phases, size_mv / MV_PER_COUNT)
            samples, clipped = with_added(record, samples, hum)
            warnings += clipped
        inputs = {"s_axis": Transfers.of_samples(samples)}
        return Job(record, settings, samples, inputs, warnings=warnings)

    def model_in_turn(self, jobs: Sequence[Job]) -> Traffic:
        mains = int(jobs[0].settings[MAINS.name])
        parts = [model.cancel_and_report(job.samples, mains) for job in jobs]
        return {
            "m_axis": Transfers.join([Transfers.of_samples(samples) for samples, _ in parts]),
            _CHANGES.name: changes(hz for _, reports in parts for hz in reports.values()),
        }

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

        change = {"RTL - record": error_uv(millivolts(clean), output_mv)}
        plots = [
            Plot("Output", "mV", time_s, leads, {"input": input_mv, "RTL": output_mv}),
            Plot("Change to the record", "µV", time_s, leads, change),
        ]
        if averaged is not None:
            beat_s = np.arange(-scoring.BEFORE_PEAK, scoring.AFTER_PEAK) / self.rate_hz
            ringing = {"RTL - record": averaged * scoring.UV_PER_COUNT}
            plots.append(Plot("Ringing, averaged around the R peaks", "µV", beat_s, leads, ringing))

        left, notes = scoring.evaluate_hum_left(output, leads), []
        scores = left.scores | aggregate([_with_extremes(each) for each in lead_scores.values()])
        # The bench does not see it in a netlist, or in a user's module that lacks it.
        if _CHANGES.name in outputs:
            scores[MAINS_SCORE] = [UNKNOWN, *outputs[_CHANGES.name].data.tolist()][-1]
            if scores[MAINS_SCORE] == UNKNOWN:
                notes.append("no mains hum was found, so mains_hz is 0")
        needed = scoring.SETTLING_SAMPLES + scoring.LEAST_SAMPLES
        if len(output) < needed:
            notes.append(f"the scores leave out the settling: they need {needed / 1000:g} s")
        if (own_uv := scoring.hum_left_uv(clean).max()) > scoring.LOUD_UV:
            notes.append(f"the record's own hum, {own_uv:.0f} µV, counts as change and ringing")
        if not job.settings[HUM_MV.name]:
            notes.append("attenuation_db needs a known hum: add one with --set HUM_MV=1")
        result = from_chip(output, job.record, self.rate_hz)
        return Evaluation(
            scores, lead_scores, result, plots=plots, notes=notes, warnings=left.warnings
        )

    def summarise(self, records: Sequence[Scored], settings: Settings) -> Scores:
        return with_mains_counted(super().summarise(records, settings), records)


CORE = Notch()
