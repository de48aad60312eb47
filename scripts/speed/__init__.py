"""What `cardiocore bench` times, and how."""
