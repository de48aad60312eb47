"""The normal/abnormal gate: wavelet energies, the Hurst exponent and a weighted sum."""
