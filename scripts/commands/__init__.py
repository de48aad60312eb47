"""A module for each command: its `add_arguments`, and an `execute` that returns the exit status."""
