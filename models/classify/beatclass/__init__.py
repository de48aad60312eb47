"""The beat classifier of design D, with features that carry over to new patients."""
