"""Synthesis, and place and route, for FPGAs."""
