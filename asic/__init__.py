"""Synthesis, timing and power for a standard-cell library."""
