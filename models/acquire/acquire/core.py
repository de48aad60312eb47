"""The description of `acquire`. Its samples and flags are scored against its input's faults."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from cardiocore.models.acquire.acquire import reference
from cardiocore.models.acquire.acquire.electrodes import (
    FAULT,
    KINDS,
    Electrodes,
    adc_transfers,
    electrodes_of,
    flagged,
)
from cardiocore.models.acquire.acquire.model import MOST_GAIN, MOST_LEADS, Acquired, acquire
from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.blocks import (
    blanked,
    blocks,
    count,
    first_where,
    mapped,
    sample_times,
    true_runs,
)
from cardiocore.models.core import LEADS, SIGNAL_FILES, Core, Job, Traffic
from cardiocore.models.errors import RtlError
from cardiocore.models.evaluation import Evaluation, Headed, Plot, Scores
from cardiocore.models.metrics.agreement import defined_scores, error_uv, lead_agreement
from cardiocore.models.records import Record, from_chip, invalid_at, millivolts, to_chip
from cardiocore.models.settings import Parameter, Register, Settings
from cardiocore.models.signoff import Budget
from cardiocore.models.streams import AdcPins, Stream, Transfers

PERIOD = Register(
    "PERIOD", 0x000, 16, 9216, "tenths of a clock from set to set", limits=range(1600, 1 << 16)
)
AUTO_GAIN = Register("AUTO_GAIN", 0x004, 1, 1, "each lead's gain follows its signal")
GAIN = Register(
    "GAIN", 0x008, 3, MOST_GAIN, "2^GAIN is the gain, or its limit", limits=range(MOST_GAIN + 1)
)
GAINS_NOW = Register("GAINS_NOW", 0x00C, 12, 0, "the gain pins, three bits a lead", "ro")
ELECTRODES = Register("ELECTRODES", 0x010, 8, 0, "bits 3:0 loose, 7:4 saturated, by lead", "ro")
SETS_MISSED = Register("SETS_MISSED", 0x014, 16, 0, "sets not converted for a stall", "ro")

REGISTERS = (PERIOD, AUTO_GAIN, GAIN, GAINS_NOW, ELECTRODES, SETS_MISSED)

# A fault that lasts this long must be flagged by then, and a flag may outlast it by as much.
_DEADLINE_MS = 1000
# Clipping at each peak of the mains is one fault.
_BRIDGED_MS = 20

ADC = AdcPins("adc")
_COUNTS = ("faults_flagged", "faults_missed", "false_flag_ms")


def _flag_scores(pairs: Sequence[tuple[Bools, Bools]]) -> Scores:
    """Each pair is where a fault was, and where its flag was."""
    delays, missed, false_ms = [], 0, 0
    for truth, flag in pairs:
        false_ms, excused_until = false_ms + count(flag), 0
        for fault in true_runs(truth, _BRIDGED_MS):
            excused = slice(max(fault.start, excused_until), fault.stop + _DEADLINE_MS)
            false_ms, excused_until = false_ms - count(flag[excused]), excused.stop
            if len(fault) >= _DEADLINE_MS:
                first = first_where(np.asarray, flag[fault.start : fault.stop])
                delays += [] if first is None else [first + 1]
                missed += first is None or first >= _DEADLINE_MS
    return {
        "faults_flagged": len(delays),
        "faults_missed": missed,
        "max_flag_delay_ms": max(delays, default=np.nan),
        "false_flag_ms": false_ms,
    }


def _evaluation(job: Job, found: Acquired) -> Evaluation:
    record, given = (job.record, electrodes_of(job.inputs[ADC.name], len(job.record.leads)))
    least_gain = 0 if AUTO_GAIN.value(job.settings) else GAIN.value(job.settings)
    leads, input_mv, result_mv = record.leads, millivolts(given.inputs), millivolts(found.samples)
    wanted_mv = mapped(partial(reference.convert, gain=least_gain), input_mv)
    saturated = mapped(partial(reference.saturated, gain=least_gain), input_mv)
    truth = {"loose": given.loose, "saturated": saturated}
    flags = {
        (kind, lead): mapped(partial(flagged, kind=kind, lead=lead), found.faults)
        for lead in range(len(leads))
        for kind in KINDS
    }
    rows = sorted(
        (run.start / Core.rate_hz, run.stop / Core.rate_hz, leads[lead], kind)
        for (kind, lead), flag in flags.items()
        for run in true_runs(flag)
    )

    unusable = mapped(np.logical_or, given.loose, saturated)
    errors_uv = blanked(error_uv(wanted_mv, result_mv), unusable)
    lead_scores = lead_agreement(leads, wanted_mv, result_mv, unusable)
    usable, time_s = unusable.size - count(unusable), sample_times(len(input_mv), Core.rate_hz)
    squares = sum(np.nansum(rows**2) for (rows,) in blocks(errors_uv))
    return Evaluation(
        scores={
            "min_r2_percent": min(defined_scores(lead_scores, "r2_percent")),
            "rms_error_uv": float(np.sqrt(squares / usable)) if usable else np.nan,
            "max_error_uv": max(defined_scores(lead_scores, "max_error_uv")),
            **_flag_scores([(truth[kind][:, n], flag) for (kind, n), flag in flags.items()]),
        },
        lead_scores=lead_scores,
        output=from_chip(found.samples, record),
        tables={"faults": Headed.of(("from_s", "to_s", "lead", "fault"), rows)},
        plots=(
            Plot("Output", "mV", time_s, leads, {"input": input_mv, "RTL": result_mv}),
            Plot("Error", "µV", time_s, leads, {"RTL - input": errors_uv}),
        ),
        notes=["The amplifiers and the ADC are ideal: the error is the ADC's step and clipping"],
        warnings=[
            f"lead {leads[lead]} was flagged {kind} for {count(flag) / Core.rate_hz:.1f} s"
            for (kind, lead), flag in flags.items()
            if count(flag)
        ],
    )


def electrodes_for(record: Record, samples: Ints, settings: Settings) -> Electrodes:
    """Where the record is invalid, the electrode is loose."""
    loose = invalid_at(record, len(samples), Core.rate_hz)
    return Electrodes(samples, loose).with_fault(str(settings[FAULT.name]))


def acquired(job: Job, settings: Settings) -> Acquired:
    """The model's output for the job's ADC port."""
    given = electrodes_of(job.inputs[ADC.name], len(job.record.leads))
    return acquire(given.inputs, given.loose, bool(AUTO_GAIN.value(settings)), GAIN.value(settings))


class Acquire(Core):
    name = "acquire"
    summary = "Reads the leads from one SPI ADC, steers their gains, and flags a bad electrode"
    sources = (
        "common/ecg_clock_gate.v",
        "acquire/ecg_acquire_spi.v",
        "acquire/ecg_acquire_timer.v",
        "acquire/ecg_acquire_gain.v",
        "acquire/ecg_acquire_watch.v",
        "acquire/ecg_acquire_registers.v",
        "acquire/ecg_acquire.v",
    )
    parameters = (Parameter(LEADS.name, 3, range(1, MOST_LEADS + 1), "the ADC's inputs in use"),)
    options = (FAULT,)
    registers = REGISTERS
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
        return PERIOD.value(settings) * self.rate_hz // 10

    def clocked(self, job: Job, clock_hz: int, page: int = 0) -> Job:
        address, period = PERIOD.write(10 * clock_hz // self.rate_hz)
        return replace(job, writes=[*job.writes, (page + address, period)])

    def prepare(self, record: Record, settings: Settings) -> Job:
        samples, warnings = to_chip(record, self.rate_hz)
        given = electrodes_for(record, samples, settings)
        inputs, writes = {ADC.name: adc_transfers(given)}, self.register_writes(settings)
        return Job(record, settings, given.inputs, inputs, writes, warnings=warnings)

    def model(self, job: Job) -> Traffic:
        samples, faults = acquired(job, job.settings)
        return {"m_axis": Transfers.of_samples(samples), "fault_axis": Transfers.of(faults)}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        (sets, leads), samples, faults = job.samples.shape, outputs["m_axis"], outputs["fault_axis"]
        if (len(samples), len(faults)) != (sets * leads, sets):
            raise RtlError(
                f"acquire put out {len(samples)} samples and {len(faults)} fault words "
                f"for {sets} sets of {leads} leads"
            )
        return _evaluation(job, Acquired(samples.to_samples(leads), faults.data))


CORE = Acquire()
