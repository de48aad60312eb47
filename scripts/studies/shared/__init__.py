"""What the studies share. This is the one package here that is not a study."""
