"""Finds and runs outside programs: their installation, the cache, templates and the job pool."""
