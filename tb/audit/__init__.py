"""How good the benches are: the RTL lines that they reach, and the faults that they catch."""
