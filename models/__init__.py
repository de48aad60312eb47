"""References, bit-true models and descriptions of the cores; records and metrics."""
