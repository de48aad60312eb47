"""Benches of the classifiers."""
