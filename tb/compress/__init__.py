"""Benches for rtl/compress."""
