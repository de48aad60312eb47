"""Made-up reports of the beat path, for benches of what follows it."""

from collections.abc import Mapping, Sequence

from cardiocore.models.analyse.labels import GROUP_SHIFT, GROUPS, LABELLED
from cardiocore.models.analyse.qrs.report import Flag
from cardiocore.models.analyse.rules.table import STATUS_MS, WORDS, Word
from cardiocore.models.classify.beatclass.report import NO_LABEL
from cardiocore.models.streams import ABSENT

USUAL_RR_MS = 800
PLAIN, NOTCHED_R, TOO_NOISY = 0x001D, 0x441D, 0xE000
_USUAL = {
    **{Word.RATE: 75, Word.PR: 160, Word.QRS: 90, Word.QTC: 410, Word.ST: 20},
    **{Word.R_HEIGHT: 1200, Word.SIZE: 1500, Word.MORPHOLOGY: PLAIN},
}
_FIRST_STATUS_MS = STATUS_MS - 4
Changes = Mapping[Word, int]


def labelled(letter: str) -> Changes:
    """As by a model whose classes are AAMI's groups."""
    group = list(GROUPS).index(letter)
    return {Word.LABEL: NO_LABEL | LABELLED | group << GROUP_SHIFT | group}


def _report(flags: int, time_ms: int, values: Changes) -> list[int]:
    words = [0x1000 | flags, time_ms, time_ms >> 16, *[ABSENT] * (WORDS - 3)]
    for word, value in values.items():
        words[word] = value
    return [word & 0xFFFF for word in words]


def reports_of(beats: Sequence[Changes], silence_ms: int = 100) -> list[list[int]]:
    """A usual beat for each, with its changes; the statuses between; and a last one."""
    reports, beat_ms, rate = list[list[int]](), 0, 0

    def status(flags: int, time_ms: int) -> list[int]:
        return _report(flags, time_ms, {Word.RR: beat_ms and time_ms - beat_ms, Word.RATE: rate})

    def statuses_until(time_ms: int) -> list[list[int]]:
        first_ms = beat_ms + (_FIRST_STATUS_MS - beat_ms) % STATUS_MS
        return [status(0, status_ms) for status_ms in range(first_ms, time_ms, STATUS_MS)]

    for changes in beats:
        values = {**_USUAL, Word.RR: USUAL_RR_MS, **changes}
        time_ms = beat_ms + values[Word.RR]
        values |= {} if beat_ms else {Word.RR: 0, Word.RATE: 0}
        reports += *statuses_until(time_ms), _report(Flag.BEAT, time_ms, values)
        beat_ms, rate = time_ms, values[Word.RATE]
    end_ms = beat_ms + silence_ms
    return [*reports, *statuses_until(end_ms), status(Flag.LAST, end_ms)]
