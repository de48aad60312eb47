"""Notches, extrema and morphology of each QRS complex."""
