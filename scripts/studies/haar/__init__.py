"""Design E's experiment: four classifiers on the 2-D Haar transform of plotted leads."""

from cardiocore.scripts.studies.haar.study import HaarStudy

STUDY = HaarStudy()
