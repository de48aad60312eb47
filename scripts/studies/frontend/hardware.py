"""The circuit's pins through the bench's ADC and the RTL."""

from collections.abc import Sequence
from dataclasses import dataclass

from cardiocore.models.acquire.acquire.core import CORE as ACQUIRE
from cardiocore.models.arrays import Ints
from cardiocore.models.preproc.notch.core import CORE as NOTCH
from cardiocore.models.preproc.notch.mains import MAINS
from cardiocore.models.records import Record, record_of
from cardiocore.scripts.studies.frontend.transient import RATE_HZ, Pins
from cardiocore.tb.harness.trial import Trial, run_trial


@dataclass(frozen=True)
class Digitised:
    """What the RTL put out: counts shaped (samples, leads), and a fault word for each set."""

    samples: Ints
    faults: Ints
    cycles: int
    mismatch: str | None


def _digitised(trial: Trial, faults: Ints, cycles_before: int = 0) -> Digitised:
    samples = trial.outputs["m_axis"].to_samples(len(trial.job.record.leads))
    mismatch = str(trial.mismatch) if trial.mismatch else None
    return Digitised(samples, faults, cycles_before + trial.cycles, mismatch)


def acquired(pins: Pins, leads: Sequence[str], simulator: str) -> Digitised:
    # The bench raises a lead's loose pin where the record is invalid.
    record = Record("the front end", RATE_HZ, tuple(leads), pins.mv, invalid=pins.loose)
    trial = run_trial(ACQUIRE, record, simulator=simulator)
    return _digitised(trial, trial.outputs["fault_axis"].data)


def notched(given: Digitised, mains_hz: int, simulator: str) -> Digitised:
    """A mismatch in `acquire` is passed on."""
    if given.mismatch:
        return given
    trial = run_trial(NOTCH, record_of(given.samples), {MAINS.name: mains_hz}, simulator=simulator)
    return _digitised(trial, given.faults, given.cycles)
