"""Twelve leads from three, on the chip."""
