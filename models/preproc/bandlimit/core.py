"""The description of `bandlimit`."""

from cardiocore.models.core import LEADS, Job, Traffic
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.metrics.agreement import lead_agreement
from cardiocore.models.preproc.bandlimit import host, model, reference
from cardiocore.models.preproc.bandlimit.reference import REACH
from cardiocore.models.preproc.baseline.core import INPUT, original_of
from cardiocore.models.preproc.bench import ThinningCore, evaluation_of
from cardiocore.models.records import from_chip
from cardiocore.models.records.resample import resample
from cardiocore.models.settings import Option, Parameter, Settings, Value
from cardiocore.models.signoff import Budget, Limit
from cardiocore.models.streams import Transfers

CUTOFF_HZ = Parameter("CUTOFF_HZ", 25, (25, 30), "the top of the band")
DECIMATION = Parameter("DECIMATION", 16, (16, 20), "16 sends 62.5 samples/s, and 20 sends 50")
INTERPOLATION = Option(
    "INTERPOLATION", "matched", ("matched", "sinc"), "sinc knows nothing of the chip's filter"
)


def _band(settings: Settings) -> tuple[int, int]:
    return int(settings[CUTOFF_HZ.name]), int(settings[DECIMATION.name])


class Bandlimit(ThinningCore):
    name = "bandlimit"
    summary = "Limits the band to 25 or 30 Hz, and sends 62.5 or 50 samples a second"
    sources = (
        "common/ecg_clock_gate.v",
        "common/ecg_ram.v",
        "common/ecg_saturate.v",
        "preproc/ecg_bandlimit_taps.v",
        "preproc/ecg_bandlimit.v",
    )
    parameters = (LEADS, CUTOFF_HZ, DECIMATION)
    options = (INPUT, INTERPOLATION)
    quiet_cycles = 1024
    headline = ("r2_percent", "fft_r2_percent", "min_r2_percent", "max_r2_gap_points")
    budget = Budget(area_mm2=0.08, power_uw=3)
    limits = (Limit("r2_percent", ">=", 95.5, "the low-cost acquisition thesis, at 25 Hz"),)
    variants = ({"CUTOFF_HZ": 30, "LEADS": 12}, {"DECIMATION": 20, "LEADS": 1})

    def settings(self, given: Settings | None = None) -> dict[str, Value]:
        settings = super().settings(given)
        cutoff_hz, decimation = _band(settings)
        if 2 * cutoff_hz * decimation > self.rate_hz:
            raise InputError(
                f"DECIMATION={decimation} leaves {self.rate_hz / decimation:g} samples/s, and "
                f"CUTOFF_HZ={cutoff_hz} needs {2 * cutoff_hz}; use DECIMATION=16"
            )
        return settings

    def fill_samples(self, settings: Settings) -> int:
        return REACH[int(settings[DECIMATION.name])]

    def model(self, job: Job) -> Traffic:
        return {"m_axis": Transfers.of_samples(model.decimate(job.samples, *_band(job.settings)))}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        (cutoff_hz, decimation), length = _band(job.settings), len(job.samples)
        received = self.received(job, outputs, -(-length // decimation))
        if job.settings[INTERPOLATION.name] == "matched":
            counts = host.interpolate(received, cutoff_hz, decimation, length)
        else:
            counts = resample(received, self.rate_hz / decimation, self.rate_hz, length)
        original, result = original_of(job), from_chip(counts, job.record, self.rate_hz)
        ideal_mv = reference.fft_method(original.mv, original.rate_hz, cutoff_hz)
        lead_scores, ideal = (
            lead_agreement(original.leads, original.mv, mv, original.invalid)
            for mv in (result.mv, ideal_mv)
        )
        for lead, scores in lead_scores.items():
            scores["fft_r2_percent"] = ideal[lead]["r2_percent"]
            scores["r2_gap_points"] = abs(scores["fft_r2_percent"] - scores["r2_percent"])
        lowest = ("r2_percent", "fft_r2_percent")
        return evaluation_of(original, result, lead_scores, lowest, ("r2_gap_points",))


CORE = Bandlimit()
