"""Leads from one multiplexed ADC, with gain control and a watch on the electrodes."""
