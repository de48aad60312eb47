"""One module or package for each study, with a `STUDY` (see `scripts/study.py`)."""
