"""Cores that clean the signal."""
