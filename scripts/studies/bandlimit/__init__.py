"""Design B's table of what band-limiting to 25 and 30 Hz leaves of leads I, II and III."""

from cardiocore.scripts.studies.bandlimit.study import BandlimitStudy

STUDY = BandlimitStudy()
