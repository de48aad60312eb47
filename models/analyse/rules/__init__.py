"""The report format of `rules`, which the decoder reads too. The core is in `monitor.rules`."""
