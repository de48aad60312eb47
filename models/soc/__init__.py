"""The whole chip, and the host's part of the main job."""
