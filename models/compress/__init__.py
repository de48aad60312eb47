"""The streaming ECG coder: reference, bit-true model and host decoder."""
