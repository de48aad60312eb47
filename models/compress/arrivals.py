"""The packets of a signal, each with what was lost before it and what the coder said next."""

from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from cardiocore.models.analyse.rules.report import STATUS_WORDS, Flag, parse_burst
from cardiocore.models.compress.payloads import (
    TYPES,
    Announcement,
    Block,
    End,
    Payload,
    PayloadError,
    Uncoded,
    parse,
)
from cardiocore.models.errors import InputError
from cardiocore.models.link.packets import SEQUENCE_NUMBERS, Packet, PacketType, Reception


@dataclass(slots=True)
class Arrival:
    """`lost` and `reset` are since the arrival before. The last arrival has no `payload`."""

    sequence: int
    payload: Payload | PayloadError | None
    lost: list[range]
    reset: bool
    # The coder's first payload from here on, unless a reset comes before it.
    next_coded: Payload | None = None
    # The first repeat of a descriptor from here on, unless the recording ends before it, or the
    # host had already loaded it for the next recording.
    next_repeat: Announcement | None = None

    @property
    def values(self) -> int:
        if isinstance(self.payload, Block):
            return self.payload.count * self.payload.origin.leads
        return self.payload.block.samples.size if isinstance(self.payload, Uncoded) else 0


def _parsed(packet: Packet) -> Payload | PayloadError:
    try:
        return parse(packet.message)
    except PayloadError as error:
        return error.with_traceback(None)


def arrivals_of(reception: Reception) -> Iterator[Arrival]:
    waiting, restarts = deque(reception.lost), set(reception.restarts)
    lost: list[range] = []
    expected, reset = 0, False
    for index, packet in enumerate(reception.packets):
        if index in restarts:
            expected, reset = 0, True
        while waiting and expected != packet.sequence:
            lost.append(waiting.popleft())
            expected = lost[-1].stop % SEQUENCE_NUMBERS
        expected = (packet.sequence + 1) % SEQUENCE_NUMBERS
        if packet.type in TYPES:
            yield Arrival(packet.sequence, _parsed(packet), lost, reset)
            lost, reset = [], False
    yield Arrival(expected, None, [*lost, *waiting], reset)


def look_ahead(arrivals: Sequence[Arrival]) -> None:
    """Fill in what follows each."""
    coded: Payload | None = None
    repeat = opening = None
    for arrival in reversed(arrivals):
        payload = arrival.payload
        if isinstance(payload, Announcement | Block | End):
            coded = payload
        if isinstance(payload, End):
            repeat = None
        elif isinstance(payload, Announcement):
            opening = payload if payload.opens else opening
            is_next_s = opening is not None and payload.descriptor == opening.descriptor
            repeat = None if is_next_s else payload
        arrival.next_coded, arrival.next_repeat = coded, repeat
        if arrival.reset:
            coded = repeat = opening = None


def may_omit(packets: Sequence[Packet]) -> bool:
    """Whether the chip may be in event mode. Until its first summary, an event suggests it."""
    modes = set()
    for packet in packets:
        if packet.type == PacketType.SUMMARY:
            with suppress(InputError):
                flags = parse_burst(packet.message.words()[-STATUS_WORDS:]).flags
                modes.add(Flag.EVENT_MODE in flags)
    return any(modes or (packet.type == PacketType.EVENT for packet in packets))
