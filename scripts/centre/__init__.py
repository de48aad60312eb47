"""The health centre: its registry of patients, and the port to the chip (docs/receiver.md)."""
