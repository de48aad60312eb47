"""The adaptive rule engine."""
