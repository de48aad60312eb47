"""What lies between the DAC and a receiver's ADC: a delay, two crystals that differ, and noise."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import map_coordinates

from cardiocore.models.link.dsss.bursts import Burst
from cardiocore.models.link.dsss.hardware import RADIO
from cardiocore.models.link.dsss.reference import BIT_RATE_HZ, CARRIER_HZ, MOST_OFFSET_PPM

# Samples of noise alone: before a burst, anything up to the first; after it, the second.
_LONGEST_LEAD, _TAIL = 2000, 200


@dataclass(frozen=True)
class Channel:
    """`offset_ppm` is how much faster the sender's crystal is, for its carrier and its chips."""

    ebn0_db: float
    offset_ppm: float = MOST_OFFSET_PPM

    def carry(self, burst: Burst, rng: np.random.Generator) -> Burst:
        """A capture that holds the burst at any fraction of a sample, and at any phase."""
        lead, offset = rng.uniform(0, _LONGEST_LEAD), 1e-6 * self.offset_ppm
        ticks = np.arange(round(lead) + len(burst.samples) + _TAIL)
        # A spline stands for the DAC's reconstruction filter.
        sent = map_coordinates(burst.samples, [(ticks - lead) * (1 + offset)], order=5)
        turns = rng.uniform() + ticks * offset * CARRIER_HZ / RADIO.clock_hz
        bit_energy = np.mean(np.abs(burst.samples) ** 2) * RADIO.clock_hz / BIT_RATE_HZ
        deviation = np.sqrt(bit_energy / 10 ** (self.ebn0_db / 10) / 2)
        noise = rng.normal(0, deviation, 2 * len(ticks)).view(complex)
        heard = sent * np.exp(2j * np.pi * turns) + noise
        return Burst(burst.time_s - lead / RADIO.clock_hz, heard.astype(np.complex64))
