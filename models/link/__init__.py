"""The serial link and its packets."""
