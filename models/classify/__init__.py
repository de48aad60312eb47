"""Cores that put a label on a beat or a record."""
