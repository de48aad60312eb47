"""The bursts that `beatclass` sends: a report of `qrs`, a verdict and a distance."""

from dataclasses import dataclass

import numpy as np

from cardiocore.models.analyse.labels import FAR, GROUP_SHIFT, GROUPS, LABELLED, groups_of
from cardiocore.models.analyse.qrs import report as qrs
from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.classify.beatclass.classes import UNKNOWN
from cardiocore.models.errors import InputError
from cardiocore.models.streams import Transfers

FORMAT_VERSION = 1
WORDS = qrs.WORDS + 2
# Above the fields of `analyse.labels`.
VERSION_SHIFT = 12
NO_VERDICT = FORMAT_VERSION << VERSION_SHIFT
FAR_VERDICT = FAR | UNKNOWN << GROUP_SHIFT


def classes_of(verdicts: Ints) -> Ints:
    return verdicts & (1 << GROUP_SHIFT) - 1


@dataclass(frozen=True)
class Labelled:
    """One entry for each burst. A distance is to the nearest prototype, in 16ths of an octave."""

    detected: qrs.Reports
    verdicts: Ints
    distances: Ints

    def where(self, chosen: Bools) -> "Labelled":
        return Labelled(self.detected.where(chosen), self.verdicts[chosen], self.distances[chosen])

    @property
    def beats(self) -> "Labelled":
        return self.where(self.detected.has(qrs.Flag.BEAT))

    @property
    def labelled(self) -> Bools:
        return self.verdicts & LABELLED != 0

    @property
    def letters(self) -> list[str]:
        """N, S, V, F or Q for each, or "" if it has no label."""
        letters = np.array(list(GROUPS))[groups_of(self.verdicts)]
        return np.where(self.labelled, letters, "").tolist()

    def stream(self) -> Transfers:
        heard = self.detected.stream().data.reshape(-1, qrs.WORDS)
        words = np.column_stack([heard, self.verdicts, self.distances]).ravel()
        last = np.arange(words.size) % WORDS == WORDS - 1
        return Transfers(words, np.zeros(words.size, np.int64), last)


def parse_reports(words: Ints) -> Labelled:
    if len(words) % WORDS:
        raise InputError(
            f"{len(words)} words are not whole reports of beatclass, which have {WORDS}"
        )
    rows = np.reshape(words, (-1, WORDS))
    verdicts, distances = rows[:, qrs.WORDS :].T
    if unknown := set((verdicts >> VERSION_SHIFT).tolist()) - {FORMAT_VERSION}:
        raise InputError(
            f"a beat's verdict has version {min(unknown)}; this release reads {FORMAT_VERSION}"
        )
    if (groups_of(verdicts) >= len(GROUPS)).any():
        raise InputError("a verdict of beatclass names no AAMI group")
    return Labelled(qrs.parse_reports(rows[:, : qrs.WORDS].ravel()), verdicts, distances)
