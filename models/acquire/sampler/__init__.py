"""The irregular sampler, and the host's ways to recover the signal."""
