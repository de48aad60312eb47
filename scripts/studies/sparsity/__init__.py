"""Design B's search for the wavelet in which each lead is sparsest."""

from cardiocore.scripts.studies.sparsity.study import SparsityStudy

STUDY = SparsityStudy()
