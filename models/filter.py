"""A core that gives a sample out for each sample in, described by a NumPy function."""

import inspect
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import first_where, sample_times
from cardiocore.models.core import LEADS, Core, Job, Traffic
from cardiocore.models.core_folder import blamed_on
from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.evaluation import Evaluation, Plot
from cardiocore.models.metrics.agreement import error_uv, lead_agreement, record_scores
from cardiocore.models.records import MV_PER_COUNT, Record, from_chip, invalid_at, millivolts
from cardiocore.models.records.chip import digitised
from cardiocore.models.settings import Settings
from cardiocore.models.streams import Transfers

LeadFunction = Callable[..., ArrayLike]


def samples_out(core: str, job: Job, out: Transfers) -> Ints:
    """The output as (samples, leads), unless its length or its side signals are not the input's."""
    sent = job.inputs["s_axis"]
    if len(out) != len(sent):
        raise RtlError(f"{core} put out {len(out)} samples for the {len(sent)} that went in")
    for signal, pair in (("tid", (out.ids, sent.ids)), ("tlast", (out.last, sent.last))):
        if (wrong := first_where(np.not_equal, *pair)) is not None:
            raise RtlError(f"{core} put out a wrong {signal} at transfer {wrong}")
    return out.to_samples(job.samples.shape[1])


class Filter(Core):
    """`model` and `reference` each take one lead in counts, and return as many samples.

    The RTL must equal `model` bit for bit. It is scored against `reference`, or else against its
    input. `delay` is the samples by which the RTL lags that. Either function may name any setting
    as a further argument, in lower case. Other keywords set the attributes of `Core`.
    """

    parameters = (LEADS,)
    headline = (
        *("r2_percent", "correlation_percent", "regression"),
        *("bias_uv", "lower_limit_uv", "upper_limit_uv"),
    )

    def __init__(
        self,
        name: str,
        summary: str,
        sources: Sequence[str],
        *,
        model: LeadFunction | None = None,
        reference: LeadFunction | None = None,
        delay: int = 0,
        **attributes: object,
    ) -> None:
        if unknown := [key for key in attributes if not hasattr(Core, key)]:
            raise TypeError(f"a core has no attribute {unknown[0]}")
        if not isinstance(delay, int) or delay < 0:
            raise ValueError(f"delay must be a whole number of samples from 0 up, not {delay!r}")
        self.name, self.summary = name, summary
        self.sources = (sources,) if isinstance(sources, str) else tuple(sources)
        self._model, self._reference, self._delay = model, reference, delay
        self.has_model = model is not None
        vars(self).update(attributes)

    def _by_lead(
        self, role: str, function: LeadFunction, signal: Ints | Floats, job: Job
    ) -> Floats:
        values = {register.name: register.reset for register in self.registers} | {**job.settings}
        wanted = inspect.signature(function).parameters
        named = {name.lower(): value for name, value in values.items() if name.lower() in wanted}
        if unset := [
            n for n, p in [*wanted.items()][1:] if n not in named and p.default is p.empty
        ]:
            raise InputError(f"the {role} of {self.name} takes {unset[0]}, which is no setting")
        with blamed_on(self.folder):
            leads = [np.asarray(function(lead.copy(), **named)) for lead in signal.T]
        for lead in leads:
            if lead.shape != (len(signal),) or lead.dtype.kind not in "iuf":
                raise InputError(
                    f"the {role} of {self.name} must return {len(signal)} numbers, one for each "
                    f"sample, not {lead.dtype} of the shape {lead.shape}"
                )
            if not np.isfinite(lead).all():
                raise InputError(f"the {role} of {self.name} returned NaN or an infinity")
        return np.column_stack(leads).astype(np.float64)

    def prepare(self, record: Record, settings: Settings) -> Job:
        samples, warnings = digitised(record, self.rate_hz, self.most_values)
        if len(samples) <= self._delay:
            raise InputError(f"{record.name} is no longer than the delay of {self.name}")
        inputs = {"s_axis": Transfers.of_samples(samples)}
        return Job(
            record, settings, samples, inputs, self.register_writes(settings), warnings=warnings
        )

    def model(self, job: Job) -> Traffic:
        assert self._model, "callers check has_model"
        counts = self._by_lead("model", self._model, job.samples, job)
        if (counts != np.rint(counts)).any():
            raise InputError(
                f"the model of {self.name} returned fractions, which RTL cannot equal bit for bit; "
                "round as the RTL does, or give the function as `reference`"
            )
        return {"m_axis": Transfers.of_samples(counts.astype(np.int64))}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        late = samples_out(self.name, job, outputs["m_axis"])
        # The last `delay` samples never come out, so they are held level and not scored.
        result = np.pad(late[self._delay :], ((0, self._delay), (0, 0)), "edge")
        scored = slice(len(result) - self._delay)
        input_mv, result_mv = millivolts(job.samples), millivolts(result)
        against, wanted_mv = "input", input_mv
        if self._reference:
            counts = self._by_lead("reference", self._reference, job.samples.astype(float), job)
            against, wanted_mv = "reference", MV_PER_COUNT * counts

        leads, time_s = job.record.leads, sample_times(len(result), self.rate_hz)[scored]
        invalid = invalid_at(job.record, len(result), self.rate_hz)[scored]
        wanted_mv, result_mv = wanted_mv[scored], result_mv[scored]
        lead_scores = lead_agreement(leads, wanted_mv, result_mv, invalid)
        curves = {"input": input_mv[scored], against: wanted_mv, "RTL": result_mv}
        error = {f"RTL - {against}": error_uv(wanted_mv, result_mv)}
        return Evaluation(
            record_scores(lead_scores, ("r2_percent",)),
            lead_scores,
            from_chip(result, job.record, self.rate_hz),
            plots=(
                Plot("Output", "mV", time_s, leads, curves),
                Plot("Error", "µV", time_s, leads, error),
            ),
            notes=[f"The scores compare the RTL's output with the {against}"],
        )
