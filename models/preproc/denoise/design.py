"""The constants of `denoise`, which its reference and its model share. Levels count from 0."""

LEVELS = 4
# A detail is noise up to this many times the noise of level 0: between beats, and in a QRS.
THRESHOLDS = (4, 4, 2, 1)
QRS_THRESHOLDS = (4, 2, 1, 0)
# A detail of this level or a coarser one that passes THRESHOLDS marks a QRS for so many samples.
QRS_LEVEL = 2
QRS_SAMPLES = 24

# The noise rises by RISE steps for a detail above it and falls by one for any other, so it settles
# where one detail in RISE + 1 is above it. A step is a share of the noise, larger at the start.
RISE = 2
STEP_SHIFT = 9
EARLY_STEP_SHIFT = 4
EARLY_SAMPLES = 255
# It is under 2^NOISE_BITS counts, and a step is at least 2^-NOISE_FRACTION_BITS of a count.
NOISE_BITS = 10
NOISE_FRACTION_BITS = 6


def reach(level: int) -> int:
    """How many samples before its newest one a detail rests on."""
    return 3 * ((2 << level) - 1)


DELAY = reach(LEVELS - 1)
# Once the noise is known, an output sample rests on no input further away.
WHOLE_REACH = 2 * DELAY + QRS_SAMPLES
