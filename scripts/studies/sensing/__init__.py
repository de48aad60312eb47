"""Design B's irregular sampling and its recovery by TOMP, beside interpolation."""

from cardiocore.scripts.studies.sensing.study import SensingStudy

STUDY = SensingStudy()
