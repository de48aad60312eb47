"""The bench for the boards' top levels."""
