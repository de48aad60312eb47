"""The mains hum canceller."""
