"""Two runs side by side: reading them, and checking each figure."""
