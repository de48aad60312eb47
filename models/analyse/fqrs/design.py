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

# Noise is measured on the 64 slots in these spans, each open at its start. The mean second
# difference shows fast noise, and the mean slope slow noise. Both are taken over two slots.
NOISE_SPANS = ((-168, -72), (84, 180))
NOISE_SLOTS = 64
# The most that one slot adds to either, so that a neighbouring beat or a spike adds little.
LOUDEST = 63
# A turn counts if the signal comes back by more than all three of these.
LEAST_TURN = 20
TURN_PER_CURVATURE = 1.25
TURN_PER_SLOPE = 1.5
# A beat that needs more than this is too noisy.
NOISY_TURN = 43
# This near the R time the slopes are steep and noise seldom reverses them, so the threshold is
# eased by one part in EASING.
EASED_REACH = 24
EASING = 4

# A slope is steep if it tops all three of these. Within NEAR_REACH it need not top the noise,
# which would cut a small complex short.
LEAST_STEEP = 24
STEEP_PER_SLOPE = 4
STEEPEST_PER_STEEP = 16
STEEPEST_REACH = 60
NEAR_REACH = 36
# The complex holds CORE_REACH to each side, and ends at CALM_SLOTS with no steep slope.
CORE_REACH = 12
CALM_SLOTS = 6
REACH = 120

# A turn is a wave's apex only if it is this far beyond the level of the onset.
LEAST_WAVE = 15
# A smaller reversal is a notch even where it crosses that level.
LEAST_CROSSING = 128
# A wave of 0.5 mV takes a capital letter.
LARGE_WAVE = 250
