"""Training for `compress`."""
