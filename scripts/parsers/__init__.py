"""The commands' arguments. Imports stay light here, so that `--help` and typos are quick."""
