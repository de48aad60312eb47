"""Timing constraints, and the pins of FPGA boards."""
