"""The Haar classifier's registers and number formats, and one set of values for the registers."""

from dataclasses import dataclass

import numpy as np

from cardiocore.models.analyse.frames import MOST_LEVELS
from cardiocore.models.arrays import Ints
from cardiocore.models.common.fixed import round_shift, saturate
from cardiocore.models.settings import Register

# Fraction bits. The bias has the score's.
FEATURE_BITS = 10
WEIGHT_BITS = 14
SCORE_BITS = 10


JUDGE = Register("JUDGE", 0x000, 1, 0, "the weights are loaded, so score each frame")
BIAS = Register("BIAS", 0x004, 16, 0, "added to the weighted sum, in 1/1024", signed=True)
# The counts are those of the default parameters.
WEIGHTS = tuple(
    Register(
        name, address, 16, None, "levels 1 to 8 of each lead, in 1/16384", signed=True, count=24
    )
    for name, address in (("MEAN_WEIGHT", 0x200), ("SD_WEIGHT", 0x400), ("ENERGY_WEIGHT", 0x600))
)
REGISTERS = (JUDGE, BIAS, *WEIGHTS)


@dataclass(frozen=True)
class Words:
    """An SVM as the registers hold it. `weights` is shaped (leads, levels, statistics)."""

    weights: Ints
    bias: int

    def scores(self, feature_words: Ints) -> Ints:
        """The chip's score word for each frame."""
        total = np.sum(feature_words * self.weights, axis=(1, 2, 3))
        return saturate(round_shift(total, FEATURE_BITS + WEIGHT_BITS - SCORE_BITS) + self.bias)

    def writes(self) -> list[tuple[int, int]]:
        """The (address, word) pairs that load it. No frame is classified on a part of them."""
        weights = [
            WEIGHTS[statistic].write(int(weight), MOST_LEVELS * lead + level)
            for (lead, level, statistic), weight in np.ndenumerate(self.weights)
        ]
        return [JUDGE.write(0), *weights, BIAS.write(self.bias), JUDGE.write(1)]
