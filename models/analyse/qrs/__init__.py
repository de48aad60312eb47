"""The beat detector."""
