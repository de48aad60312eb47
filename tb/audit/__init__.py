"""How good the benches are: the RTL lines that they reach, and the mutants that they catch."""
