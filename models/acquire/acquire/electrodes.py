"""The electrodes on the bench: their faults, and the `AdcPins` transfers that its ADC plays."""

from dataclasses import dataclass

import numpy as np

from cardiocore.models.acquire.acquire.model import MOST_LEADS
from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.blocks import mapped
from cardiocore.models.records.chip import COUNTS_PER_MV
from cardiocore.models.settings import Option
from cardiocore.models.streams import AdcPins, Transfers

KINDS = ("loose", "saturated")
FAULT = Option(
    "FAULT", "none", ("none", *KINDS, "swamped"), "a fault of 1.5 s on each lead in turn"
)
_FAULT_SAMPLES = 1500
# Mains that drives the amplifier to its rails for about half of the time.
_SWAMPING_MV, _SWAMPING_CYCLES_PER_SAMPLE = 22, 0.05
_RAIL = 32767


@dataclass(frozen=True)
class Electrodes:
    """What reaches the amplifiers, at 0.5 µV, and the loose pins; both (samples, leads)."""

    inputs: Ints
    loose: Bools

    def with_fault(self, fault: str) -> "Electrodes":
        inputs, loose = mapped(np.copy, self.inputs), mapped(np.copy, self.loose)
        length, leads = inputs.shape
        for lead in range(leads):
            start = (lead + 1) * length // (leads + 1)
            during = np.arange(start, min(start + _FAULT_SAMPLES, length))
            if fault == "loose":
                loose[during, lead] = True
            elif fault == "saturated":
                inputs[during, lead] = -_RAIL if lead % 2 else _RAIL
            elif fault == "swamped":
                hum = _SWAMPING_MV * np.sin(2 * np.pi * _SWAMPING_CYCLES_PER_SAMPLE * during)
                swamped = inputs[during, lead] + np.rint(COUNTS_PER_MV * hum)
                inputs[during, lead] = np.clip(swamped, -_RAIL, _RAIL)
        return Electrodes(inputs, loose)


def flagged(words: Ints | int, kind: str, lead: int) -> Bools:
    return np.asarray(words) >> MOST_LEADS * KINDS.index(kind) + lead & 1 == 1


def _words(inputs: Ints, loose: Bools) -> Ints:
    words = inputs & 0xFFFF | loose.astype(np.int64) << AdcPins.LOOSE_BIT
    words[:, -1] |= 1 << AdcPins.CLOSES_SET_BIT
    return words


def adc_transfers(electrodes: Electrodes) -> Transfers:
    return Transfers.of_samples(mapped(_words, electrodes.inputs, electrodes.loose))


def electrodes_of(transfers: Transfers, leads: int) -> Electrodes:
    words = transfers.to_samples(leads)
    return Electrodes(
        mapped(lambda rows: rows.astype(np.int16).astype(np.int64), words),
        mapped(lambda rows: rows >> AdcPins.LOOSE_BIT & 1 == 1, words),
    )
