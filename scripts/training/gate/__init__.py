"""Training for `gate`."""
