"""The Haar classifier report's experiment: four classifiers on the transform of plotted leads."""

from cardiocore.scripts.studies.haar.study import HaarStudy

STUDY = HaarStudy()
