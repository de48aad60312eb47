"""Build, drive and monitor any core from its description."""
