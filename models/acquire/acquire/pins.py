"""Electrodes as the beats of an `AdcPins` port, which the bench's ADC plays."""

import numpy as np

from cardiocore.models.acquire.acquire.faults import Electrodes
from cardiocore.models.streams import AdcPins, Beats


def adc_beats(electrodes: Electrodes) -> Beats:
    words = electrodes.inputs & 0xFFFF | electrodes.loose.astype(np.int64) << AdcPins.LOOSE_BIT
    words[:, -1] |= 1 << AdcPins.CLOSES_SET_BIT
    return Beats.of_samples(words)


def electrodes_of(beats: Beats, leads: int) -> Electrodes:
    words = beats.to_samples(leads)
    return Electrodes(words.astype(np.int16).astype(np.int64), words >> AdcPins.LOOSE_BIT & 1 == 1)
