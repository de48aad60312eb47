"""Benches for rtl/preproc."""
