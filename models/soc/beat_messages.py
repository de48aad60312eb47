"""The EVENT, BEAT and SUMMARY messages that the chip makes of the rule engine's bursts."""

from collections.abc import Iterable, Iterator

from cardiocore.models.analyse.rules.report import (
    BEAT_WORDS,
    LABEL_BITS,
    PASSED_WORD,
    TIME_LOW_WORD,
    Burst,
    Flag,
)
from cardiocore.models.link.packets import Message, PacketType, word_message

STATUSES_A_SUMMARY = 16
# In a summary, on a beat's time, which is a multiple of 4 ms.
RULES_FOLLOW = 1
# A word with this bit is no time, but the label of the beat before it and of those after.
IS_LABEL, LABEL_SHIFT = 2, 2


def beat_messages(bursts: Iterable[Burst], every_beat: bool, mode: Flag) -> Iterator[Message]:
    """For one recording. `mode` goes into each summary's flags."""
    kept: list[int] = []
    statuses = kept_label = 0
    for burst in bursts:
        flags = Flag(burst[0] & 0xFF)
        if Flag.EVENT in flags:
            yield word_message(PacketType.EVENT, burst)
        elif Flag.BEAT in flags and (every_beat or Flag.RAISED in flags):
            yield word_message(PacketType.BEAT, burst)
        elif Flag.BEAT in flags:
            time = burst[TIME_LOW_WORD]
            kept += [time | RULES_FOLLOW, burst[PASSED_WORD]] if Flag.PASSED in flags else [time]
            label = burst[-1] & LABEL_BITS if len(burst) > BEAT_WORDS else 0
            if label != kept_label:
                kept.append(label << LABEL_SHIFT | IS_LABEL)
            kept_label = label
        else:
            statuses += 1
            if Flag.LAST in flags or statuses % STATUSES_A_SUMMARY == 0:
                yield word_message(PacketType.SUMMARY, [*kept, burst[0] | mode.value, *burst[1:]])
                kept, kept_label = [], 0
