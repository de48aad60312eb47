"""Proofs with SymbiYosys (docs/formal.md)."""
