"""When the chip had each electrode flagged, in the time of its recording.

A STATUS packet has no time. So a flag is taken to stand from the last time that the chip had
spoken of before it rose, until the latest that it can have fallen.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

from cardiocore.models.analyse.rules.report import Report
from cardiocore.models.compress.payloads import PUBLISHED, Block, Uncoded
from cardiocore.models.compress.reference import FRAME
from cardiocore.models.link.packets import PacketType
from cardiocore.models.reconstruction.lead_faults import Cause, LeadFault
from cardiocore.models.soc.following import Arrival, Part, follow
from cardiocore.models.soc.status import worst_status

_INPUTS = 4
# How far a report, and the waveform, run behind the chip's input.
_REPORT_DELAY_SECONDS, _WAVEFORM_DELAY_SECONDS = 1.5, 7.7
# A flag whose rise was missed is told again within this time.
_REPEAT_SECONDS = 20.0


def _latest_s(arrival: Arrival) -> float | None:
    """The latest that the input can have reached when this was sent, if it tells."""
    content, part = arrival.content, arrival.part
    if isinstance(content, Report):
        return content.time_ms / 1000 + _REPORT_DELAY_SECONDS
    if isinstance(content, Block | Uncoded) and not part.reported_ms:
        frame = FRAME * (content.origin.mode == PUBLISHED)
        stop = max(part.coded_stop + frame, part.uncoded_stop)
        return stop / part.rate_hz + _WAVEFORM_DELAY_SECONDS
    return None


class FlagTimes:
    def __init__(self) -> None:
        self._over: dict[int, list[LeadFault]] = defaultdict(list)
        self._part, self._time_s, self._missed_s = 1, 0.0, -math.inf
        self._first = True
        self.parts: dict[int, Part] = {}
        # When each lead's flag rose. Those in `_fallen` wait for a packet with a time.
        self._since: dict[int, float] = {}
        self._fallen: set[int] = set()

    def watching(self, arrivals: Iterable[Arrival]) -> Iterator[Arrival]:
        for arrival in arrivals:
            self.add(arrival)
            yield arrival

    def add(self, arrival: Arrival) -> None:
        part = arrival.part
        self.parts[part.number] = part
        # What follows an END is of the next recording.
        if (number := part.number + part.ended) != self._part:
            standing = [] if arrival.reset else self._since.keys() - self._fallen
            self._close(set(self._since), math.inf)
            self._part, self._since = number, dict.fromkeys(standing, 0.0)
            self._missed_s = -math.inf
        elif arrival.reset:
            self._since, self._fallen = {}, set()
        self._time_s = 0 if part.ended else part.time_ms / 1000
        if arrival.lost or (self._first and arrival.packet.sequence):
            self._missed_s = math.nan
        if math.isnan(self._missed_s) and self._time_s:
            self._missed_s = self._time_s
        self._first = False
        if arrival.packet.type == PacketType.STATUS:
            self._change(worst_status([arrival.packet]).electrodes)
        elif self._fallen and (latest_s := _latest_s(arrival)) is not None:
            self._close(set(self._fallen), latest_s)

    def _change(self, flags: int) -> None:
        flagged = {lead for lead in range(_INPUTS) if (flags | flags >> _INPUTS) >> lead & 1}
        since_s = self._time_s
        if since_s - self._missed_s < _REPEAT_SECONDS:
            since_s = max(self._missed_s - _REPEAT_SECONDS, 0)
        self._since = dict.fromkeys(flagged, since_s) | self._since
        self._fallen, self._missed_s = self._since.keys() - flagged, -math.inf

    def _close(self, leads: set[int], stop_s: float) -> None:
        for lead in sorted(leads):
            self._over[self._part].append(
                LeadFault(lead, Cause.FLAGGED, self._since.pop(lead), stop_s)
            )
        self._fallen -= leads

    def of_part(self, number: int, leads: int) -> list[LeadFault]:
        """Once every packet has been added. A flag that never fell stops at infinity."""
        self._close(set(self._since), math.inf)
        return [fault for fault in self._over[number] if fault.lead < leads]


def flagged_in(stream: bytes) -> FlagTimes:
    flags = FlagTimes()
    for arrival in follow([stream]):
        flags.add(arrival)
    return flags
