"""The gate's number formats: how many fraction bits each word has."""

TAP_BITS = 12
HISTORY_BITS = 4
LOG_BITS = 8
WEIGHT_BITS = 12
# Scores, the bias, the threshold and the Hurst exponent.
SCORE_BITS = 10
