"""Training for `haarsvm`."""
