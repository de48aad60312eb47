"""Two runs side by side: reading them, and judging each figure."""
