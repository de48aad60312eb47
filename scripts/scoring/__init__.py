"""Takes records and databases through a core, and gathers the scores."""
