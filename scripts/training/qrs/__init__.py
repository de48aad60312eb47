"""Training for `qrs`."""
