"""Proofs with SymbiYosys (docs/guides/formal.md)."""
