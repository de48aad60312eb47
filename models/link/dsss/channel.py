"""What lies between the DAC and a receiver's ADC."""

from dataclasses import dataclass

import numpy as np
import scipy

from cardiocore.models.link.dsss import reference
from cardiocore.models.link.dsss.hardware import RADIO, Burst

# Samples of noise alone: before a burst, anything up to the first; after it, the second.
_LONGEST_LEAD, _TAIL = 2000, 200


@dataclass(frozen=True)
class Channel:
    """A delay, two crystals that differ, and noise. The sender's is `offset_ppm` faster."""

    ebn0_db: float
    offset_ppm: float = reference.MOST_OFFSET_PPM

    def carry(self, burst: Burst, rng: np.random.Generator) -> Burst:
        """A capture that holds the burst at any fraction of a sample, and at any phase."""
        lead, offset = rng.uniform(0, _LONGEST_LEAD), 1e-6 * self.offset_ppm
        indices = np.arange(round(lead) + len(burst.samples) + _TAIL)
        # A spline stands for the DAC's reconstruction filter.
        sent = scipy.ndimage.map_coordinates(
            burst.samples, [(indices - lead) * (1 + offset)], order=5
        )
        turns = rng.uniform() + indices * offset * reference.CARRIER_HZ / RADIO.clock_hz
        bit_energy = np.mean(np.abs(burst.samples) ** 2) * RADIO.clock_hz / reference.BIT_RATE_HZ
        deviation = np.sqrt(bit_energy / 10 ** (self.ebn0_db / 10) / 2)
        noise = rng.normal(0, deviation, 2 * len(indices)).view(complex)
        heard = sent * np.exp(2j * np.pi * turns) + noise
        return Burst(burst.time_s - lead / RADIO.clock_hz, heard.astype(np.complex64))
