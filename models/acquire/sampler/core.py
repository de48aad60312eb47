"""The description of `sampler`."""

from cardiocore.models.acquire.sampler import host, model, reference
from cardiocore.models.core import LEADS, Job, Traffic
from cardiocore.models.evaluation import Evaluation, Scores
from cardiocore.models.metrics.agreement import lead_agreement
from cardiocore.models.preproc.baseline.core import INPUT, original_of
from cardiocore.models.preproc.bench import ThinningCore, evaluation_of
from cardiocore.models.records import Record, from_chip
from cardiocore.models.settings import Option, Register
from cardiocore.models.signoff import Budget
from cardiocore.models.streams import Transfers

SEED = Register("SEED", 0x000, 16, 1, "starts the pattern; 0 gives regular sampling")
RATIO = Register("RATIO", 0x004, 3, 4, "one sample in so many is kept", limits=range(2, 8))
RECOVERY = Option("RECOVERY", host.RECOVERIES[0], host.RECOVERIES, "how the host fills the gaps")


class Sampler(ThinningCore):
    name = "sampler"
    summary = "Keeps one sample in four or six, at irregular times that follow from a seed"
    sources = ("common/ecg_clock_gate.v", "acquire/ecg_sampler.v")
    parameters = (LEADS,)
    options = (RECOVERY, INPUT)
    registers = (SEED, RATIO)
    quiet_cycles = 256
    headline = ("r2_percent", "linear_r2_percent", "min_r2_percent", "max_error_uv")
    budget = Budget(area_mm2=0.01, power_uw=0.5)
    variants = ({"LEADS": 1}, {"LEADS": 12})

    def model(self, job: Job) -> Traffic:
        kept = model.sample(job.samples, SEED.value(job.settings), RATIO.value(job.settings))
        return {"m_axis": Transfers.of_samples(kept)}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        seed, ratio, length = SEED.value(job.settings), RATIO.value(job.settings), len(job.samples)
        positions = reference.kept_positions(seed, ratio, length)
        kept, original = self.received(job, outputs, len(positions)), original_of(job)

        def recovered(method: str) -> tuple[Record, dict[str, Scores]]:
            counts = host.recover(method, positions, kept, length, ratio)
            result = from_chip(counts, job.record, self.rate_hz)
            return result, lead_agreement(original.leads, original.mv, result.mv, original.invalid)

        result, lead_scores = recovered(str(job.settings[RECOVERY.name]))
        for lead, plain in recovered("linear")[1].items():
            lead_scores[lead]["linear_r2_percent"] = plain["r2_percent"]
        return evaluation_of(original, result, lead_scores, ("r2_percent",))


CORE = Sampler()
