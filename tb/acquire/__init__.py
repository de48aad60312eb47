"""Benches of the acquisition cores."""
