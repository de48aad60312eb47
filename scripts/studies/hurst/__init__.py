"""Design C's gate: a threshold on the Hurst exponent, for each choice of lead and levels."""

from cardiocore.scripts.studies.hurst.study import HurstStudy

STUDY = HurstStudy()
