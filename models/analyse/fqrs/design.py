"""The sizes that the reference, the model and the RTL share.

Times are in ms from the R time that `qrs` gives. Heights are in steps of the history, 2 µV.
"""

UV_PER_STEP = 2
COUNTS_PER_STEP = 4
# The history keeps one sample of this many.
SLOT_MS = 3

MAINS_HZ = (50, 60)
# What each sample adds to the slope of a hum estimate, in counts: it follows 125 µV a second.
HUM_NUDGE = 1 / 8

# Noise is the mean bend of the 64 slots in these spans, each open at its start.
NOISE_SPANS = ((-168, -72), (84, 180))
NOISE_SLOTS = 64
# So that a neighbouring beat or a spike adds little.
LARGEST_BEND = 63
# A turn counts if the signal comes back by more than this, and by more than the noise allows.
LEAST_TURN = 17
TURN_PER_NOISE = 2
NOISY_TURN = 50

# A slope is taken over two slots. It is steep if it tops all three of these.
LEAST_STEEP = 12
STEEP_PER_NOISE = 2
STEEPEST_PER_STEEP = 16
STEEPEST_REACH = 60
# The complex holds CORE_REACH to each side, and ends at CALM_SLOTS with no steep slope.
CORE_REACH = 12
CALM_SLOTS = 5
REACH = 120

# A turn is a wave's apex only if it is this far beyond the level of the onset.
LEAST_WAVE = 15
# A smaller reversal is a notch even where it crosses that level.
LEAST_CROSSING = 128
# A wave of 0.5 mV takes a capital letter.
LARGE_WAVE = 250
