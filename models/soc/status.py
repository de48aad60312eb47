"""The STATUS message: what the chip lost or refused since reset."""

import struct
from collections.abc import Iterable
from dataclasses import dataclass

from cardiocore.models.link.packets import Packet, PacketType

_WORDS = struct.Struct("<7H")
_MOST = 0xFFFF


@dataclass(frozen=True)
class Status:
    sets_dropped: int = 0
    packets_damaged: int = 0
    packets_lost: int = 0
    packets_dropped: int = 0
    sample_gaps: int = 0
    last_loss_first: int = 0
    last_loss_count: int = 0

    def problems(self) -> list[str]:
        latest = f"the latest loss: {self.last_loss_count} from sequence {self.last_loss_first}"
        lines = (
            (self.sets_dropped, "dropped {} sample set(s) at its input, so later ones come early"),
            (self.packets_damaged, "received {} damaged packet(s)"),
            (self.packets_lost, f"missed {{}} packet(s) ({latest})"),
            (self.packets_dropped, "had no room for, or refused, {} packet(s)"),
            (self.sample_gaps, "found {} gap(s) in the samples sent to it; later ones come early"),
        )
        return [
            "the chip " + line.format(f"{count} or more" if count == _MOST else count)
            for count, line in lines
            if count
        ]


def worst_status(packets: Iterable[Packet]) -> Status:
    """The counts only rise until a reset, so the highest tell most. Later words are passed over."""
    payloads = (p.payload for p in packets if p.type == PacketType.STATUS)
    reports = [_WORDS.unpack_from(payload) for payload in payloads if len(payload) >= _WORDS.size]
    return Status(*max(reversed(reports), key=lambda words: sum(words[:5]), default=()))
