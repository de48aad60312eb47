"""Fitting a core's classifier to a user's records, and the file that holds the result."""
