"""Signals through the circuit in time, to what the ADC and the RTL's pins would see."""

import io
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from cardiocore.models.arrays import Bools, Floats
from cardiocore.models.records.resample import resample
from cardiocore.scripts.studies.frontend import spice
from cardiocore.scripts.studies.frontend.spice import ADC_NODES, LOOSE_NODES, Circuit, columns

RATE_HZ = 1000
_MAINS_PEAK_V = 230 * np.sqrt(2)
_LEADS_FILE = "leads.txt"
_PLAYER = (
    f"Aleads %v([{' '.join(spice.LEAD_NODES)}]) player",
    f'.model player filesource file="{_LEADS_FILE}" amploffset=[0 0 0] amplscale=[1m 1m 1m]',
)
# These hold the step at its limit. Else ngspice follows each op-amp that hits a rail
# microsecond by microsecond, and takes many times as long.
_EVEN_STEPS = ("set xtrtol=7", "option chgtol=1e-5 itl4=50")


@dataclass(frozen=True)
class Hum:
    """The mains: 230 V beside the body, and `peak_mv` induced in each lead's loop of wire."""

    hz: float
    peak_mv: float


@dataclass(frozen=True)
class Pins:
    """At 1 kHz, shaped (samples, channels). `mv` is the output at gain 125, over 125."""

    mv: Floats
    loose: Bools


def play(
    circuit: Circuit,
    leads_mv: Floats,
    hum: Hum,
    off_s: Mapping[str, tuple[float, float]] | None = None,
    steps_per_sample: int = 4,
) -> Pins:
    """`leads_mv` is at 1 kHz. `off_s` says from when to when an electrode is off.

    The circuit starts settled on each lead's mean, as if it had been worn for a while.
    """
    step_hz, seconds = RATE_HZ * steps_per_sample, len(leads_mv) / RATE_HZ
    fine = resample(leads_mv - leads_mv.mean(axis=0), RATE_HZ, step_hz)
    time_s = np.arange(len(fine)) / step_hz
    # Each lead has a phase of its own.
    fine += hum.peak_mv * np.sin(2 * np.pi * hum.hz * time_s[:, None] + np.arange(fine.shape[1]))
    fine[0] = 0
    table = io.StringIO()
    np.savetxt(table, np.column_stack([time_s, fine]), "%.6f")

    sources: dict[str, str | None] = dict.fromkeys(spice.LEAD_NODES)
    sources["mains"] = f"sin(0 {_MAINS_PEAK_V} {hum.hz})"
    for electrode, (start, end) in (off_s or {}).items():
        sources[f"off_{electrode}"] = f"pulse(0 1 {start} 1u 1u {end - start} {2 * seconds})"
    nodes = (*ADC_NODES, *LOOSE_NODES)
    analysis = spice.keep(f"tran {1 / RATE_HZ} {seconds} 0 {1 / step_hz}", nodes)
    (found,) = spice.run(
        [*circuit.lines(sources), *_PLAYER],
        [*_EVEN_STEPS, f"save {' '.join(nodes)}", *analysis],
        {_LEADS_FILE: table.getvalue()},
    ).analyses

    instants = time_s[::steps_per_sample]
    sampled = {node: np.interp(instants, found["time"], found[node]) for node in nodes}
    return Pins(
        1000 * (columns(sampled, ADC_NODES) - spice.MID_V) / spice.BASE_GAIN,
        columns(sampled, LOOSE_NODES) > spice.LOGIC_HIGH_V,
    )
