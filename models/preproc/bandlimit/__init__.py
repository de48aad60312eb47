"""The band limiter, and the host's interpolation."""
