"""The monitoring SoC paper's gate: a threshold on the Hurst exponent, in any lead and levels."""

from cardiocore.scripts.studies.hurst.study import HurstStudy

STUDY = HurstStudy()
