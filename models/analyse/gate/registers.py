"""The gate's number formats and registers, and one set of values for the registers."""

from dataclasses import dataclass

from cardiocore.models.analyse.frames import MOST_LEVELS, level_count
from cardiocore.models.settings import Register

# The fraction bits of each word.
LOG_BITS = 8
WEIGHT_BITS = 12
# Scores, the bias, the threshold and the Hurst exponent.
SCORE_BITS = 10

_LEVELS = range(1, MOST_LEVELS + 1)

# Reset values and the count of weights are those of the default parameters.
WEIGHTED = Register("WEIGHTED", 0x000, 1, 0, "score by the weighted sum, not the Hurst exponent")
ABNORMAL_BELOW = Register("ABNORMAL_BELOW", 0x004, 1, 1, "abnormal is under THRESHOLD, not over")
THRESHOLD = Register("THRESHOLD", 0x008, 16, 1843, "on the score, in 1/1024", signed=True)
HURST_LEAD = Register("HURST_LEAD", 0x00C, 4, 1, "the line fit's lead, from 0", limits=range(12))
FIRST_LEVEL = Register("FIRST_LEVEL", 0x010, 4, 2, "the line fit's finest level", limits=_LEVELS)
LAST_LEVEL = Register("LAST_LEVEL", 0x014, 4, 7, "the line fit's coarsest level", limits=_LEVELS)
BIAS = Register("BIAS", 0x018, 16, 0, "added to the weighted sum, in 1/1024", signed=True)
WEIGHT = Register(
    "WEIGHT", 0x200, 13, None, "levels 1 to 8 of each lead, in 1/4096", signed=True, count=24
)

SCALARS = (WEIGHTED, ABNORMAL_BELOW, THRESHOLD, HURST_LEAD, FIRST_LEVEL, LAST_LEVEL, BIAS)
REGISTERS = (*SCALARS, WEIGHT)


@dataclass(frozen=True)
class Setup:
    """A gate on named leads, and what its registers hold. `weights` is by lead, then level."""

    leads: tuple[str, ...]
    frame: int
    weighted: int
    abnormal_below: int
    threshold: int
    hurst_lead: int
    first_level: int
    last_level: int
    bias: int
    weights: tuple[tuple[int, ...], ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def levels(self) -> int:
        return level_count(self.frame)

    def writes(self) -> list[tuple[int, int]]:
        """The (address, word) pairs that take a gate from reset to here."""
        weights = [
            WEIGHT.write(weight, MOST_LEVELS * lead + level)
            for lead, of_lead in enumerate(self.weights)
            for level, weight in enumerate(of_lead)
        ]
        # WEIGHTED comes last, so that no frame is classified on half of the weights.
        scalars = ((register, register.name.lower()) for register in reversed(SCALARS))
        own, after_reset = vars(self), vars(reset_setup(self.leads, self.frame))
        return weights + [r.write(own[key]) for r, key in scalars if own[key] != after_reset[key]]


def reset_setup(leads: tuple[str, ...], frame: int = 4096) -> Setup:
    """The gate as reset leaves it: with fewer leads or levels, the nearest that exist."""
    weighted, below, threshold, lead, first, last, bias = (r.reset or 0 for r in SCALARS)
    levels = level_count(frame)
    nearest = min(lead, len(leads) - 1), min(first, levels - 1), min(last, levels)
    return Setup(leads, frame, weighted, below, threshold, *nearest, bias)
