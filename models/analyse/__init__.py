"""Cores that measure the signal."""
