"""A real record with hum through the circuit, the ADC and the RTL, scored against itself."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import ndimage, signal

from cardiocore.models.acquire.acquire.core import CORE as ACQUIRE
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.evaluation import Scores
from cardiocore.models.metrics.agreement import agreement
from cardiocore.models.preproc.notch.core import CORE as NOTCH
from cardiocore.models.preproc.notch.core import MAINS
from cardiocore.models.preproc.notch.scoring import SETTLING_SAMPLES, amplitudes
from cardiocore.models.records import MV_PER_COUNT, Record, record_of
from cardiocore.models.records.resample import resample
from cardiocore.models.records.sources import places
from cardiocore.scripts.studies.frontend.spice import Circuit
from cardiocore.scripts.studies.frontend.transient import RATE_HZ, Hum, Pins, play
from cardiocore.scripts.studies.shared.bench import Bench
from cardiocore.scripts.studies.shared.cohort import first_patients
from cardiocore.scripts.studies.shared.excerpts import read_start
from cardiocore.tb.harness.trial import prepare_job

LEAST_SECONDS = 2
_WANDER_HZ = 0.5


@dataclass(frozen=True)
class Outcome:
    """The signals are the scored part, at 1 kHz, aligned, and each without its mean."""

    start_s: float
    record_mv: Floats
    output_mv: Floats
    lead_scores: dict[str, Scores]
    flagged_ms: int
    bench: Bench


def chosen_records(
    database: str, leads: Sequence[str], seconds: float, most: int
) -> tuple[list[Record], list[str]]:
    """The record so named, or a folder's first usable one of each person; and warnings."""
    read = partial(read_start, leads=leads, seconds=seconds, least_s=LEAST_SECONDS)
    if any(place.is_dir() for place in places(database)):
        return first_patients(database, read, most)
    return [read(database)], []


def acquired(pins: Pins, leads: Sequence[str], bench: Bench) -> tuple[Ints, Ints]:
    """From the bench's ADC and the RTL of `acquire`: counts, and a fault word for each sample."""
    # The bench raises a lead's loose pin where the record is invalid.
    record = Record("the front end", RATE_HZ, tuple(leads), pins.mv, invalid=pins.loose)
    outputs = bench.run(ACQUIRE, [prepare_job(ACQUIRE, record)])
    return outputs["m_axis"].to_samples(len(leads)), outputs["fault_axis"].data


def notched(counts: Ints, mains_hz: int, bench: Bench) -> Ints:
    job = prepare_job(NOTCH, record_of(counts), {MAINS.name: mains_hz})
    return bench.run(NOTCH, [job])["m_axis"].to_samples(counts.shape[1])


def _without_wander(mv: Floats) -> Floats:
    high_pass = signal.butter(2, _WANDER_HZ, "highpass", fs=RATE_HZ, output="sos")
    return signal.sosfiltfilt(high_pass, mv, axis=0, padtype="even", padlen=len(mv) - 1)


def _agreement(record_mv: Floats, output_mv: Floats) -> Scores:
    if not len(record_mv):
        return agreement(record_mv, output_mv)
    return agreement(record_mv - record_mv.mean(), output_mv - output_mv.mean())


def through(circuit: Circuit, hum: Hum, delay_ms: float, simulator: str, record: Record) -> Outcome:
    """The first 10 s, or the first half if that is less, are left for `notch` to settle."""
    record_mv = resample(record.mv, record.rate_hz, RATE_HZ)
    pins, bench = play(circuit, record_mv, hum), Bench(simulator)
    digitised, faults = acquired(pins, record.leads, bench)
    rtl = notched(digitised, circuit.mains_hz, bench)

    start = min(SETTLING_SAMPLES, len(record_mv) // 2)
    scored = np.arange(start, len(record_mv) - int(np.ceil(delay_ms)))
    invalid = record.invalid[(scored * record.rate_hz / RATE_HZ).astype(np.int64)]
    output_mv = ndimage.shift(rtl * MV_PER_COUNT, (-delay_ms, 0), mode="nearest")
    whole = np.stack([record_mv, output_mv])[:, scored]
    beats = np.stack([_without_wander(record_mv), _without_wander(output_mv)])[:, scored]
    hum_uv = {
        name: 1000 * MV_PER_COUNT * amplitudes(stage[start:].astype(float), hum.hz)
        for name, stage in (("adc_hum_uv", digitised), ("hum_uv", rtl))
    }
    lead_scores = {}
    for column, lead in enumerate(record.leads):
        valid = ~invalid[:, column]
        found, without = (_agreement(*pair[:, valid, column]) for pair in (whole, beats))
        lead_scores[lead] = {
            "r2_percent": found["r2_percent"],
            "correlation_percent": found["correlation_percent"],
            "wanderless_r2_percent": without["r2_percent"],
            "wanderless_max_error_uv": without["max_error_uv"],
            **{name: float(values[column]) for name, values in hum_uv.items()},
        }
    record_mv, output_mv = whole - whole.mean(axis=1, keepdims=True)
    flagged_ms = int(np.count_nonzero(faults))
    return Outcome(start / RATE_HZ, record_mv, output_mv, lead_scores, flagged_ms, bench)
