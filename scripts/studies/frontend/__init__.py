"""The analog front end of designs B and E, as ngspice netlists, and joined to the RTL."""

from cardiocore.scripts.studies.frontend.study import FrontendStudy

STUDY = FrontendStudy()
