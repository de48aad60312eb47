"""What `asic`, `fpga`, `coverage` and `mutate` ask of their flows, and the results."""
