"""Training for `delineate`."""
