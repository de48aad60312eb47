"""Each turns the core descriptions into files for another tool."""
