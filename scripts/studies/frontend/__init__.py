"""The analog front end, as ngspice netlists, and joined to the RTL."""

from cardiocore.scripts.studies.frontend.study import FrontendStudy

STUDY = FrontendStudy()
