"""Electrodes as the beats of an `AdcPins` port, which the bench's ADC plays."""

import numpy as np

from cardiocore.models.acquire.acquire.faults import Electrodes
from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.blocks import mapped
from cardiocore.models.streams import AdcPins, Transfers


def _words(inputs: Ints, loose: Bools) -> Ints:
    words = inputs & 0xFFFF | loose.astype(np.int64) << AdcPins.LOOSE_BIT
    words[:, -1] |= 1 << AdcPins.CLOSES_SET_BIT
    return words


def adc_beats(electrodes: Electrodes) -> Transfers:
    return Transfers.of_samples(mapped(_words, electrodes.inputs, electrodes.loose))


def electrodes_of(beats: Transfers, leads: int) -> Electrodes:
    words = beats.to_samples(leads)
    return Electrodes(
        mapped(lambda rows: rows.astype(np.int16).astype(np.int64), words),
        mapped(lambda rows: rows >> AdcPins.LOOSE_BIT & 1 == 1, words),
    )
