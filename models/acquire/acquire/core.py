"""The description of `acquire`."""

from dataclasses import replace

from cardiocore.models.acquire.acquire import registers
from cardiocore.models.acquire.acquire.evaluate import evaluate_acquired
from cardiocore.models.acquire.acquire.faults import FAULT, Electrodes
from cardiocore.models.acquire.acquire.model import Acquired, acquire
from cardiocore.models.acquire.acquire.pins import adc_beats, electrodes_of
from cardiocore.models.acquire.acquire.registers import (
    AUTO_GAIN,
    GAIN,
    MOST_GAIN,
    MOST_LEADS,
    PERIOD,
)
from cardiocore.models.arrays import Ints
from cardiocore.models.core import LEADS, SIGNAL_FILES, Core, Job, Traffic
from cardiocore.models.errors import RtlError
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.records import Record, invalid_at, to_chip
from cardiocore.models.settings import Parameter, Settings
from cardiocore.models.signoff import Budget
from cardiocore.models.streams import AdcPins, Stream, Transfers

ADC = AdcPins("adc")
_COUNTS = ("faults_flagged", "faults_missed", "false_flag_ms")


def _gain_settings(settings: Settings) -> tuple[bool, int]:
    return bool(settings.get(AUTO_GAIN.name, 1)), int(settings.get(GAIN.name, MOST_GAIN))


def electrodes_for(record: Record, samples: Ints, settings: Settings) -> Electrodes:
    """Where the record is invalid, the electrode is loose."""
    loose = invalid_at(record, len(samples), Core.rate_hz)
    return Electrodes(samples, loose).with_fault(str(settings[FAULT.name]))


def acquired(job: Job, settings: Settings) -> Acquired:
    """The model's output for the job's ADC port."""
    given = electrodes_of(job.inputs[ADC.name], len(job.record.leads))
    return acquire(given.inputs, given.loose, *_gain_settings(settings))


class Acquire(Core):
    name = "acquire"
    summary = "Reads the leads from one SPI ADC, steers their gains, and flags a bad electrode"
    sources = (
        "acquire/ecg_acquire_spi.v",
        "acquire/ecg_acquire_timer.v",
        "acquire/ecg_acquire_gain.v",
        "acquire/ecg_acquire_watch.v",
        "acquire/ecg_acquire_registers.v",
        "acquire/ecg_acquire.v",
    )
    parameters = (Parameter(LEADS.name, 3, range(1, MOST_LEADS + 1), "the ADC's inputs in use"),)
    options = (FAULT,)
    registers = registers.REGISTERS
    inputs = (ADC,)
    outputs = (Stream("m_axis"), Stream("fault_axis", 8, signed=False, id_bits=0))
    # The longest PERIOD.
    quiet_cycles = 8192
    headline = ("min_r2_percent", "rms_error_uv", "max_error_uv", "max_flag_delay_ms", *_COUNTS)
    summed = _COUNTS
    record_files = (*SIGNAL_FILES, "faults.csv")
    budget = Budget(area_mm2=0.03, power_uw=4)
    variants = ({"LEADS": 1}, {"LEADS": MOST_LEADS})

    def pin_clock_hz(self, settings: Settings) -> int:
        return int(settings.get(PERIOD.name, PERIOD.reset or 0)) * self.rate_hz // 10

    def clocked(self, job: Job, clock_hz: int, page: int = 0) -> Job:
        address, period = PERIOD.write(10 * clock_hz // self.rate_hz)
        return replace(job, writes=[*job.writes, (page + address, period)])

    def prepare(self, record: Record, settings: Settings) -> Job:
        samples, warnings = to_chip(record, self.rate_hz)
        given = electrodes_for(record, samples, settings)
        inputs, writes = {ADC.name: adc_beats(given)}, self.register_writes(settings)
        return Job(record, settings, given.inputs, inputs, writes, warnings=warnings)

    def model(self, job: Job) -> Traffic:
        found = acquired(job, job.settings)
        return {
            "m_axis": Transfers.of_samples(found.samples),
            "fault_axis": Transfers.of(found.faults),
        }

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        (sets, leads), samples, faults = job.samples.shape, outputs["m_axis"], outputs["fault_axis"]
        if (len(samples), len(faults)) != (sets * leads, sets):
            raise RtlError(
                f"acquire put out {len(samples)} samples and {len(faults)} fault words "
                f"for {sets} sets of {leads} leads"
            )
        automatic, gain = _gain_settings(job.settings)
        return evaluate_acquired(
            job.record,
            electrodes_of(job.inputs[ADC.name], leads),
            Acquired(samples.to_samples(leads), faults.data),
            0 if automatic else gain,
        )


CORE = Acquire()
