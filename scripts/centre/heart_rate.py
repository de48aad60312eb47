"""The heart rate over a few seconds of a stream, from the beats that the chip found in them."""

from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from cardiocore.models.analyse.rules.report import Beat, Flag, Report
from cardiocore.models.errors import InputError
from cardiocore.models.link.packets import PacketType
from cardiocore.models.reconstruction.dead_leads import ASYSTOLE_SECONDS
from cardiocore.models.soc.beat_log import parse_report_packet
from cardiocore.models.soc.following import Arrival

# At either end of the stretch, more than so many usual intervals with no beat is a silence.
_EDGE_INTERVALS, _LEAST_EDGE_MS = 1.5, 2000
# A beat may wait so long for its summary.
_SUMMARY_MS = 18_000


@dataclass
class RateMeter:
    """Takes the arrivals of one part."""

    start_ms: float
    stop_ms: float
    _beats: dict[int, Beat] = field(default_factory=dict)
    _no_signal: bool = False
    _lost: bool = False

    def add(self, arrival: Arrival) -> None:
        content, reached_ms = arrival.content, arrival.part.reported_ms
        if not self.start_ms <= reached_ms <= self.stop_ms + _SUMMARY_MS:
            return
        self._lost |= bool(arrival.lost)
        reports: list[Report] = [content] if isinstance(content, Report) else []
        if arrival.packet.type == PacketType.SUMMARY:
            with suppress(InputError):
                reports += parse_report_packet(arrival.packet)[1]
        for report in reports:
            if report.time_ms <= self.stop_ms and report.time_ms >= self.start_ms:
                self._no_signal |= Flag.NO_SIGNAL in report.flags
                if isinstance(report, Beat):
                    self._beats[report.time_ms] = report

    def rate_bpm(self, end_ms: float) -> int | None:
        """None unless beats fill the stretch, or as much of it as comes before `end_ms`."""
        times = sorted(self._beats)
        # Across a lost packet, only the chip's own interval is sure to be one.
        intervals = [
            interval
            for before, time in pairwise(times)
            if (interval := self._beats[time].rr_ms if self._lost else time - before)
        ]
        if self._no_signal or not intervals or np.diff(times).max() >= 1000 * ASYSTOLE_SECONDS:
            return None
        edge_ms = max(times[0] - self.start_ms, min(self.stop_ms, end_ms) - times[-1])
        usual_ms = max(_EDGE_INTERVALS * float(np.median(intervals)), _LEAST_EDGE_MS)
        if edge_ms > min(usual_ms, 1000 * ASYSTOLE_SECONDS):
            return None
        return round(60_000 / float(np.mean(intervals)))
