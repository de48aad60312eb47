"""The chip's optional stages before the baseline remover: the ADC, and the hum canceller."""

from dataclasses import dataclass

import numpy as np

from cardiocore.models.acquire.acquire.core import ADC, acquired
from cardiocore.models.acquire.acquire.model import Acquired
from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import mapped
from cardiocore.models.core import Job
from cardiocore.models.preproc.notch.mains import fixed_mains
from cardiocore.models.preproc.notch.model import cancel_and_report
from cardiocore.models.records.gaps import MISSING, held
from cardiocore.models.settings import Parameter, Settings

ACQUIRE = Parameter("ACQUIRE", 0, (0, 1), "1 reads an ADC in place of the stream port")
NOTCH = Parameter("NOTCH", 1, (0, 1), "0 leaves out the hum canceller")


def adc_settings(settings: Settings) -> Settings:
    """Under the names that `acquire` gives them."""
    return {name.removeprefix("ADC_"): v for name, v in settings.items() if name.startswith("ADC_")}


@dataclass(frozen=True)
class FrontOutput:
    """`samples` go to the signal path. The beat path gets `marked`, which keeps MISSING."""

    samples: Ints
    marked: Ints
    faults: Ints
    mains_reports: list[int]


def _marked_again(filtered: Ints, given: Ints) -> Ints:
    return np.where(given == MISSING, MISSING, filtered)


def front_output(job: Job, settings: Settings) -> FrontOutput:
    found = Acquired(job.samples, np.zeros(0, np.int64))
    if ADC.name in job.inputs:
        found = acquired(job, adc_settings(settings))
    samples, reports = held(found.samples), dict[int, int]()
    if settings[NOTCH.name]:
        samples, reports = cancel_and_report(samples, fixed_mains(settings))
    marked = mapped(_marked_again, samples, found.samples)
    return FrontOutput(samples, marked, found.faults, [*reports.values()])
