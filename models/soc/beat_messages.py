"""The EVENT, BEAT and SUMMARY messages that the chip makes of the rule engine's bursts."""

from collections.abc import Iterable, Iterator

from cardiocore.models.analyse.rules.report import PASSED_WORD, TIME_LOW_WORD, Burst, Flag
from cardiocore.models.link.packets import Message, PacketType, word_message

STATUSES_A_SUMMARY = 16
# In a summary, on a beat's time, which is a multiple of 4 ms.
RULES_FOLLOW = 1


def beat_messages(bursts: Iterable[Burst], every_beat: bool, mode: Flag) -> Iterator[Message]:
    """For one recording. `mode` goes into each summary's flags."""
    kept: list[int] = []
    statuses = 0
    for burst in bursts:
        flags = Flag(burst[0] & 0xFF)
        if Flag.EVENT in flags:
            yield word_message(PacketType.EVENT, burst)
        elif Flag.BEAT in flags and (every_beat or Flag.RAISED in flags):
            yield word_message(PacketType.BEAT, burst)
        elif Flag.BEAT | Flag.PASSED in flags:
            kept += burst[TIME_LOW_WORD] | RULES_FOLLOW, burst[PASSED_WORD]
        elif Flag.BEAT in flags:
            kept.append(burst[TIME_LOW_WORD])
        else:
            statuses += 1
            if Flag.LAST in flags or statuses % STATUSES_A_SUMMARY == 0:
                yield word_message(PacketType.SUMMARY, [*kept, burst[0] | mode.value, *burst[1:]])
                kept = []
