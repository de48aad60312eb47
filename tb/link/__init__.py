"""Benches for rtl/link."""
