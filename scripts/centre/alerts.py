"""Raises alerts from the chip's stream, as soon as its bytes come."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import replace

from cardiocore.models.analyse.frames import FRAME_NUMBERS
from cardiocore.models.analyse.gate.report import parse_report
from cardiocore.models.analyse.rules import report as rules
from cardiocore.models.analyse.rules.table import LABEL, RULE_NAMES, RULES, SIGNAL, STATUS_MS
from cardiocore.models.compress.payloads import Announcement
from cardiocore.models.errors import InputError
from cardiocore.models.link.packets import Packet, PacketType
from cardiocore.models.reconstruction.personal import Calibration
from cardiocore.models.soc.following import Arrival, Follower, Part
from cardiocore.models.soc.status import Status, worst_status
from cardiocore.scripts.centre.lead_watch import LeadWatch
from cardiocore.scripts.centre.rows import Alert, Level

# Names of technical alerts, as registries hold them.
FAULT, FAULT_OVER, CHIP_RESET, OTHER_LEADS = "fault", "fault over", "chip reset", "other leads"
_URGENT_RULES = ("SILENCE", "RR", "RATE_ALARM")
# A count can rise with every sample. Its first rise is told at once, and then this often.
_RECOUNT_MS = 5000
# More than the shortest frames that end between two summaries.
_MOST_WAITING_FRAMES = 512


def _of_event(part: Part, event: rules.Event) -> Alert:
    urgent = RULE_NAMES[event.rule] in _URGENT_RULES
    details = []
    if event.rule != LABEL:
        details.append(f"{event.value} {RULES[event.rule].unit}, limit {event.threshold}")
    if rules.Flag.NO_SIGNAL in event.flags:
        details.append("no signal: check the patient and the electrodes")
    level = Level.URGENT if urgent else Level.EVENT
    return Alert(part.number, event.time_ms, level, event.name, "; ".join(details))


class _Faults:
    """Tells what has changed in the chip's STATUS."""

    def __init__(self) -> None:
        self.latest = Status()
        self._told_counts: list[str] = []
        self._told_states: dict[int, str] = {}
        self._told_ms = 0

    def news(self, part: Part, *, final: bool = False) -> list[tuple[str, str]]:
        time_ms, counts = part.time_ms, replace(self.latest, electrodes=0).problems()
        states = self.latest.electrode_faults(part.descriptor.leads if part.descriptor else ())
        told = self._told_states
        news = [(FAULT, line) for bit, line in states.items() if bit not in told]
        news += [(FAULT_OVER, line) for bit, line in told.items() if bit not in states]
        # A fault ends in the words that it began with, though its lead was named meanwhile.
        self._told_states = {bit: told.get(bit, line) for bit, line in states.items()}
        due = final or abs(time_ms - self._told_ms) >= _RECOUNT_MS
        if counts != self._told_counts and (due or len(counts) != len(self._told_counts)):
            news += [(FAULT, line) for line in counts if line not in self._told_counts]
            self._told_counts, self._told_ms = counts, time_ms
        return news


class Watcher:
    """`leads` are those that the chip should send, if that is known; and `calibration` is whose."""

    def __init__(self, leads: Sequence[str] = (), calibration: Calibration | None = None) -> None:
        self.follower = Follower()
        self.packets = 0
        self._leads = tuple(leads)
        self._faults = _Faults()
        self._waveform = LeadWatch(leads, calibration)
        self._checked_part = 0
        # The part and the time of the last "no signal".
        self._gap = -1, 0
        self._refusal = ""
        self._versions: set[int] = set()
        # Only a summary says whether abnormal frames are events, so the first ones wait for it.
        self._frames_count: bool | None = None
        self._frames: deque[Alert] = deque(maxlen=_MOST_WAITING_FRAMES)

    def technical(self, name: str, detail: str = "") -> Alert:
        part = self.follower.part
        return Alert(part.number, part.time_ms, Level.TECHNICAL, name, detail)

    def feed(self, data: bytes) -> list[Alert]:
        alerts = [alert for arrival in self.follower.feed(data) for alert in self._of(arrival)]
        for version in sorted(self.follower.deframer.other_versions - self._versions):
            self._versions.add(version)
            alerts.append(self.technical("unreadable", f"packets of format version {version}"))
        return alerts

    def finish(self) -> list[Alert]:
        """What was held back."""
        return [*self._waveform.finish(), *self._of_faults(final=True)]

    def _of(self, arrival: Arrival) -> Iterator[Alert]:
        self.packets += 1
        packet, content = arrival.packet, arrival.content
        if arrival.reset:
            self._faults, self._frames_count = _Faults(), None
            yield self.technical(CHIP_RESET, "its settings and models are gone")
        if arrival.lost:
            yield self.technical("data lost", f"{arrival.lost} packet(s); an alert may be missing")
        if arrival.refusal and arrival.refusal != self._refusal:
            self._refusal = arrival.refusal
            yield self.technical("unreadable", f"packet {packet.sequence}: {arrival.refusal}")
        if isinstance(content, rules.Event) and content.rule == SIGNAL:
            yield from self._of_gap(arrival.part, content)
        elif isinstance(content, rules.Event):
            yield _of_event(arrival.part, content)
        elif isinstance(content, Announcement):
            yield from self._of_leads(arrival.part)
        elif isinstance(content, rules.Status):
            self._frames_count = rules.Flag.GATE_EVENTS in content.flags
        elif packet.type == PacketType.GATE:
            self._frames.extend(_abnormal_frame(arrival.part, packet))
        elif packet.type == PacketType.STATUS:
            self._faults.latest = worst_status([packet])
        if self._frames_count is not None:
            yield from self._frames if self._frames_count else ()
            self._frames.clear()
        yield from self._of_faults()
        yield from self._waveform.add(arrival)

    def _of_gap(self, part: Part, event: rules.Event) -> Iterator[Alert]:
        """The chip repeats its event with every status, and one alert stands for them all."""
        (number, last_ms), self._gap = self._gap, (part.number, event.time_ms)
        if number != part.number or event.time_ms - last_ms > STATUS_MS:
            detail = "samples are missing, so no beat can be seen: check the electrodes"
            yield Alert(part.number, event.time_ms, Level.TECHNICAL, event.name, detail)

    def _of_faults(self, *, final: bool = False) -> list[Alert]:
        news = self._faults.news(self.follower.part, final=final)
        return [self.technical(name, line) for name, line in news]

    def _of_leads(self, part: Part) -> Iterator[Alert]:
        named = part.descriptor.leads if part.descriptor else ()
        if named and part.number != self._checked_part:
            self._checked_part = part.number
            if self._leads and set(named) != set(self._leads):
                detail = f"the chip sends {', '.join(named)}, not {', '.join(self._leads)}"
                yield self.technical(OTHER_LEADS, detail)


def _abnormal_frame(part: Part, packet: Packet) -> Iterator[Alert]:
    try:
        frame = parse_report(packet.message.words())
    except InputError:
        return
    if frame.abnormal:
        # Frames are numbered modulo 65536, so the number needs a time nearby.
        time_ms, period_ms = (frame.number + 1) * frame.frame - 1, FRAME_NUMBERS * frame.frame
        time_ms += period_ms * max(round((part.time_ms - time_ms) / period_ms), 0)
        yield Alert(part.number, time_ms, Level.EVENT, "abnormal frame", "")
