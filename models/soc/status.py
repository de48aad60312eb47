"""The STATUS message: what the chip lost or refused since reset, its electrodes, and the mains."""

import struct
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import product
from operator import or_

from cardiocore.models.link.packets import Packet, PacketType

_WORDS = struct.Struct("<7H")
_MAINS_AT = _WORDS.size + 2
_MOST = 0xFFFF
_ELECTRODE_FAULTS, _ADC_INPUTS = ("loose", "saturated"), 4
# Registries hold alerts that start so.
ELECTRODE_FLAGGED = "the chip flagged an electrode of "


@dataclass(frozen=True)
class Status:
    sets_dropped: int = 0
    packets_damaged: int = 0
    packets_lost: int = 0
    packets_dropped: int = 0
    sample_gaps: int = 0
    last_loss_first: int = 0
    last_loss_count: int = 0
    # Bits 3 to 0 loose, and 7 to 4 saturated, by lead.
    electrodes: int = 0
    # 50 or 60, or 0 if the chip told of none. It is no fault.
    mains_hz: int = 0

    def electrode_faults(self, leads: Sequence[str] = ()) -> dict[int, str]:
        """By bit. One that `leads` does not name is an input, since "lead 3" would read as III."""
        names = [
            f"lead {leads[index]}" if index < len(leads) else f"input {index + 1}"
            for index in range(_ADC_INPUTS)
        ]
        return {
            bit: f"{ELECTRODE_FLAGGED}{name} as {fault}"
            for bit, (fault, name) in enumerate(product(_ELECTRODE_FAULTS, names))
            if self.electrodes >> bit & 1
        }

    def problems(self, leads: Sequence[str] = ()) -> list[str]:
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
        ] + [*self.electrode_faults(leads).values()]


def worst_status(packets: Iterable[Packet]) -> Status:
    """The counts only rise until a reset, so the highest tell most; any flag; the last mains."""
    payloads = [p.payload for p in packets if p.type == PacketType.STATUS]
    flags = reduce(or_, (p[_WORDS.size] for p in payloads if len(p) > _WORDS.size), 0)
    reports = [_WORDS.unpack_from(payload) for payload in payloads if len(payload) >= _WORDS.size]
    counts = max(reversed(reports), key=lambda words: sum(words[:5]), default=())
    mains_hz = next((p[_MAINS_AT] for p in reversed(payloads) if len(p) > _MAINS_AT), 0)
    return replace(Status(*counts), electrodes=flags, mains_hz=mains_hz)
