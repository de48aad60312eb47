"""Benches for rtl/soc."""
