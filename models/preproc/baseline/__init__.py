"""The wavelet baseline remover."""
