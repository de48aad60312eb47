"""The `uart` core."""
