"""The low-cost acquisition thesis's irregular sampling, recovered by TOMP or interpolation."""

from cardiocore.scripts.studies.sensing.study import SensingStudy

STUDY = SensingStudy()
