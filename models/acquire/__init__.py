"""From the electrodes to samples: the ADC, irregular sampling and derived leads."""
