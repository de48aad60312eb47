"""Training for `beatclass`."""
