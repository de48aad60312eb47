"""The wave delineator: onset, peak and end of P, QRS and T."""
