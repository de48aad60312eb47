"""The `dsss` core."""
