"""Sorts the packets of a stream into recordings, and decodes each packet's code."""

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.compress import lossless, lossy, published
from cardiocore.models.compress.descriptor import Descriptor, parse_descriptor
from cardiocore.models.compress.payloads import (
    LOSSLESS,
    LOSSY,
    PUBLISHED,
    TYPES,
    UNCODED,
    Announcement,
    Block,
    End,
    Mode,
    Origin,
    Payload,
    PayloadError,
    Uncoded,
    parse,
)
from cardiocore.models.compress.reference import FRAME
from cardiocore.models.errors import InputError
from cardiocore.models.link import samples as link
from cardiocore.models.link.packets import SEQUENCE_NUMBERS, Packet, Reception
from cardiocore.models.records.limits import MAX_VALUES

_DECODERS: dict[Mode, Callable[[Ints, int, Floats], int]] = {
    LOSSY: lossy.decode,
    PUBLISHED: published.decode,
    LOSSLESS: lossless.decode,
}
# SAMPLES overtake a recording's first DESCRIPTOR, in the published mode by about a frame.
_UNCODED_LEAD = 2 * FRAME


@dataclass(frozen=True)
class Piece:
    """What one packet holds: coefficients, or samples if it is lossless or uncoded."""

    start: int
    values: Floats

    @property
    def stop(self) -> int:
        return self.start + len(self.values)


@dataclass
class Recording:
    """What arrived of one recording. `samples` is known only from its END.

    Its mode is UNCODED until a packet of the coder's arrives. `omitted` are the positions that the
    chip chose not to send: they are missing, though no packet between their neighbours is.
    """

    origin: Origin
    descriptor: Descriptor | None = None
    announced: bool = False
    pieces: list[Piece] = field(default_factory=list)
    uncoded: link.Recording = field(default_factory=link.Recording)
    samples: int | None = None
    lost: list[range] = field(default_factory=list)
    omitted: list[range] = field(default_factory=list)
    # Whether a packet may have been lost since the last piece, or else since the start.
    disturbed: bool = True

    @property
    def stop(self) -> int:
        return self.pieces[-1].stop if self.pieces else 0

    def continues_with(self, payload: Payload) -> bool:
        if self.samples is not None or payload.origin.leads != self.origin.leads:
            return False
        blocks, only_uncoded = self.uncoded.blocks, self.origin.mode == UNCODED
        if isinstance(payload, Uncoded):
            return not blocks or self.uncoded.continues_with(payload.block)
        if payload.origin != self.origin and not only_uncoded:
            return False
        if isinstance(payload, Announcement):
            return not payload.opens or (only_uncoded and blocks[-1].position < _UNCODED_LEAD)
        if isinstance(payload, Block):
            return payload.start >= self.stop
        reached = max(self.stop - self.origin.mode.flush, blocks[-1].stop if blocks else 0)
        return payload.samples >= reached

    def _skip_to(self, position: int) -> None:
        if position > self.stop and not self.disturbed:
            self.omitted.append(range(self.stop, position))
        self.disturbed = False

    def add(self, payload: Payload) -> None:
        if isinstance(payload, Uncoded):
            self.uncoded.blocks.append(payload.block)
            return
        if isinstance(payload, End):
            self._skip_to(payload.samples + payload.origin.mode.flush)
            self.samples = payload.samples
        elif isinstance(payload, Block):
            piece = _unpack(payload)
            self._skip_to(piece.start)
            self.pieces.append(piece)
        else:
            self.disturbed &= not payload.opens
            # The first one counts: by the last, the host may have loaded the next recording's.
            if self.descriptor is None and payload.descriptor:
                self.descriptor = parse_descriptor(payload.descriptor, self.origin.leads)
            self.announced = True
        self.origin = payload.origin

    def fuller_copy(self) -> "Recording":
        """The uncoded samples, which are exact, unless more arrived of the coded ones."""
        blocks = self.uncoded.blocks
        coded = sum(len(piece.values) for piece in self.pieces) - self.origin.mode.flush
        if not blocks or sum(len(block.samples) for block in blocks) < coded:
            return self
        return replace(
            self,
            origin=replace(self.origin, mode=UNCODED),
            pieces=[Piece(block.position, block.samples.astype(np.float64)) for block in blocks],
            samples=blocks[-1].stop if self.uncoded.ended else self.samples,
            omitted=[],
        )


def _unpack(block: Block) -> Piece:
    bits = np.unpackbits(np.frombuffer(block.code, dtype=np.uint8)).astype(np.int64)
    values = np.zeros((block.count, block.origin.leads))
    used = _DECODERS[block.origin.mode](bits, block.start, values)
    if used < 0 or (used + 7) // 8 != len(block.code):
        raise PayloadError(f"its bytes are not the code of {block.count} positions")
    return Piece(block.start, values)


def _arrivals(reception: Reception) -> Iterator[tuple[Packet | None, list[range], bool]]:
    """The packets of a signal and then None, each with the losses and any reset since the last."""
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
            yield packet, lost, reset
            lost, reset = [], False
    yield None, [*lost, *waiting], reset


def sort_packets(reception: Reception) -> tuple[list[Recording], list[str]]:
    """The recordings, and what was wrong with each packet that could not be used."""
    recordings: list[Recording] = []
    refusals: list[str] = []
    unclaimed: list[range] = []
    values, cut = 0, False
    for packet, lost, reset in _arrivals(reception):
        unclaimed += lost
        cut |= reset
        if packet is None:
            break
        try:
            payload = parse(packet.message)
            last = recordings[-1] if recordings else None
            continues = last is not None and not cut and last.continues_with(payload)
            recording = last if last and continues else Recording(payload.origin)
            recording.disturbed |= bool(unclaimed)
            recording.add(payload)
        except PayloadError as error:
            refusals.append(f"packet {packet.sequence} is unusable: {error}")
            unclaimed.append(range(packet.sequence, packet.sequence + 1))
            continue
        if isinstance(payload, Block):
            values += payload.count * payload.origin.leads
        elif isinstance(payload, Uncoded):
            values += payload.block.samples.size
        check_total(values)
        # A loss between two recordings is put down to each that lacks its end or its beginning.
        ends_last = last is not None and not continues and last.samples is None
        if last and ends_last:
            last.lost += unclaimed
        if not (ends_last and isinstance(payload, Announcement) and payload.opens):
            recording.lost += unclaimed
        if not continues:
            recordings.append(recording)
        unclaimed, cut = [], False
    if recordings:
        recordings[-1].lost += unclaimed
    return [recording.fuller_copy() for recording in recordings], refusals


def check_total(values: float) -> None:
    if values > MAX_VALUES:
        raise InputError(
            f"the stream decodes to more than {MAX_VALUES} values; "
            "cut the file into parts, each of which decodes alone"
        )
