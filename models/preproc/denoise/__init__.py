"""The translation-invariant wavelet denoiser."""
