"""The bursts that `delineate` sends: the six words of `qrs`, then fifteen of its own."""

from dataclasses import dataclass

import numpy as np

from cardiocore.models.analyse.qrs import report as qrs
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.metrics.waves import MARKS
from cardiocore.models.streams import ABSENT, Transfers

FORMAT_VERSION = 1
# Marks are in ms from the R time, and the ST level is in µV.
FIELDS = (*MARKS, "pr", "qrs", "qt", "qtc", "st")
PR, QRS, QT, QTC, ST = range(len(MARKS), len(FIELDS))
WORDS = qrs.WORDS + 1 + len(FIELDS)


@dataclass(frozen=True)
class Reports:
    """`fields` has a row of FIELDS for each report, NaN where absent."""

    detected: qrs.Reports
    fields: Floats

    @property
    def beats(self) -> "Reports":
        return Reports(self.detected.beats, self.fields[self.detected.has(qrs.Flag.BEAT)])

    @property
    def marks_ms(self) -> Floats:
        """From the start of the recording."""
        return self.detected.time_ms[:, None] + self.fields[:, : len(MARKS)]

    def stream(self) -> Transfers:
        ours = np.nan_to_num(self.fields, nan=ABSENT).astype(np.int64) & 0xFFFF
        return self.detected.stream(np.full(len(ours), FORMAT_VERSION), ours)


def parse_reports(words: Ints) -> Reports:
    rows = qrs.burst_rows(words, WORDS, "delineate")
    qrs.check_version(rows[:, qrs.WORDS].tolist(), FORMAT_VERSION, "delineate")
    fields = rows[:, qrs.WORDS + 1 :].astype(np.int16)
    detected = qrs.parse_reports(rows[:, : qrs.WORDS].ravel())
    return Reports(detected, np.where(fields == ABSENT, np.nan, fields))
