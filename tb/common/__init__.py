"""Benches for rtl/common."""
