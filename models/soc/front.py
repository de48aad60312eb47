"""The chip's optional stages before the baseline remover: the ADC, and the hum canceller."""

import numpy as np

from cardiocore.models.acquire.acquire.core import ADC, acquired
from cardiocore.models.acquire.acquire.model import Acquired
from cardiocore.models.core import Job
from cardiocore.models.preproc.notch.model import cancel_and_report
from cardiocore.models.settings import Parameter, Settings
from cardiocore.models.soc.registers import fixed_mains

ACQUIRE = Parameter("ACQUIRE", 0, (0, 1), "1 reads an ADC in place of the stream port")
NOTCH = Parameter("NOTCH", 1, (0, 1), "0 leaves out the hum canceller")


def adc_settings(settings: Settings) -> Settings:
    """Under the names that `acquire` gives them."""
    return {name.removeprefix("ADC_"): v for name, v in settings.items() if name.startswith("ADC_")}


def front_output(job: Job, settings: Settings) -> tuple[Acquired, list[int]]:
    """The bit-true samples that the rest of the chip gets, the flags, and each MAINS_HZ."""
    found = Acquired(job.samples, np.zeros(0, np.int64))
    if ADC.name in job.inputs:
        found = acquired(job, adc_settings(settings))
    if not settings[NOTCH.name]:
        return found, []
    samples, reports = cancel_and_report(found.samples, fixed_mains(settings))
    return Acquired(samples, found.faults), [*reports.values()]
