"""Benches for rtl/analyse."""
