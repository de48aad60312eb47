"""The constants of `notch`, which its reference and its model share. Sizes are in counts."""

import math

RATE_HZ = 1000
# The error is what the output has over its own mean of 2^LEVEL_SHIFT samples.
LEVEL_SHIFT = 3
# Each sample moves the oscillator by 2^-GAIN_SHIFT of the error.
GAIN_SHIFT = 7
# Octave 0 holds every hum under 2^QUIET_BITS, and each further octave twice the one before.
QUIET_BITS = 8
# Where the error is clipped, for each octave. A larger hum needs longer strides to be reached.
ERROR_LIMITS = (64, 128, 256, 256, 256, 512, 1024, 1024)
# The stiffness moves by 2^-TUNING_SHIFT of error * slope / (the top of the octave)^2.
TUNING_SHIFT = 15
# And stays within 2^-RANGE_SHIFT of its nominal value.
RANGE_SHIFT = 8

MAINS_HZ = (50, 60)
# As a setting, it asks for the mains to be found; as a report, it says that none was.
UNKNOWN = 0
# The finder judges windows of 25 cycles of 50 Hz, which are 30 of 60 Hz.
WINDOW, CYCLE = 500, 20
# A pure hum scores 250, and the third harmonic of the sign of a slower sine a third of that.
HEARD = 96
# A hum under 2^FAINT_BITS is not found.
FAINT_BITS = 4
# Windows in a row.
WINS_TO_FIND, WINS_TO_OVERTURN = 3, 6


def stiffness(hz: float) -> float:
    """The c with which slope -= c * hum; hum += slope swings at `hz`."""
    return 4 * math.sin(math.pi * hz / RATE_HZ) ** 2
