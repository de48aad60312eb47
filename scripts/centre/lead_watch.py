"""Checks the waveform as it comes, 10 s at a time, for dead leads and another patient's beats."""

from collections.abc import Iterator, Sequence

from cardiocore.models.compress.payloads import Block, Uncoded
from cardiocore.models.reconstruction.activity import rows_of
from cardiocore.models.reconstruction.average_beat import EPOCH_SECONDS
from cardiocore.models.reconstruction.lead_faults import (
    ASYSTOLE_SECONDS,
    Cause,
    LeadFault,
    find_faults,
    without,
)
from cardiocore.models.reconstruction.personal import MISMATCH_TEXT, Calibration
from cardiocore.models.records import Record
from cardiocore.models.soc.following import Arrival, Part
from cardiocore.scripts.centre.excerpt import REACH, decoded_stretch, positions_of
from cardiocore.scripts.centre.rows import Alert, Level

# Names of technical alerts, as registries hold them.
LEAD_FAULT, LEAD_FAULT_OVER = "lead fault", "lead fault over"
MISMATCH, MISMATCH_OVER = "beat mismatch", "beat mismatch over"
# A lead that went flat too late in one epoch to be told is told with the next.
_BEFORE_SECONDS = ASYSTOLE_SECONDS + 1
# In event mode, the rest of an epoch's waveform may never come.
_OVERDUE_SECONDS = 30
# A lead is back once it has had no fault for so long.
_BACK_SECONDS = 0.5


class _PartWatch:
    def __init__(self, part: Part, leads: Sequence[str], calibration: Calibration | None) -> None:
        self.part, self._leads, self._calibration = part, leads, calibration
        self._held: list[Block | Uncoded] = []
        self._epoch, self._mismatch = 0, False
        # For each lead and cause, when its last fault was last seen; and which are not over.
        self._until_s: dict[tuple[int, Cause], float] = {}
        self._standing: set[tuple[int, Cause]] = set()

    def _alert(self, time_s: float, name: str, detail: str) -> Alert:
        return Alert(self.part.number, round(1000 * time_s), Level.TECHNICAL, name, detail)

    def add(self, content: Block | Uncoded) -> None:
        if not self._held or content.origin.leads == self._held[-1].origin.leads:
            self._held.append(content)

    def alerts(self, *, final: bool) -> Iterator[Alert]:
        """Of each epoch whose waveform is all here, or will never be."""
        part = self.part
        reached_s = max(part.coded_stop - REACH, part.uncoded_stop) / part.rate_hz
        reached_s = max(reached_s, part.reported_ms / 1000 - _OVERDUE_SECONDS)
        while self._held and (final or reached_s >= (self._epoch + 1) * EPOCH_SECONDS):
            first = round(self._epoch * EPOCH_SECONDS * part.rate_hz)
            ahead = [held.start for held in map(positions_of, self._held) if held.stop > first]
            if not ahead:
                return
            if (next_epoch := int(min(ahead) / part.rate_hz // EPOCH_SECONDS)) > self._epoch:
                self._epoch = next_epoch
                continue
            yield from self._of_epoch(self._epoch * EPOCH_SECONDS)
            self._epoch += 1
            needed = (self._epoch * EPOCH_SECONDS - _BEFORE_SECONDS) * part.rate_hz - REACH
            self._held = [each for each in self._held if positions_of(each).stop > needed]

    def _of_epoch(self, start_s: float) -> Iterator[Alert]:
        part, from_s = self.part, max(start_s - _BEFORE_SECONDS, 0)
        wanted = range(*(round(s * part.rate_hz) for s in (from_s, start_s + EPOCH_SECONDS)))
        record = decoded_stretch(self._held, part, self._held[0].origin.leads, wanted, self._leads)
        faults = find_faults(record)
        yield from self._of_faults(record, [fault.later_by(from_s) for fault in faults], from_s)
        epoch = slice(round((start_s - from_s) * part.rate_hz), None)
        if self._calibration:
            mismatches = self._calibration.mismatches(rows_of(without(record, faults), epoch))
            if mismatches and mismatches[0] != self._mismatch:
                self._mismatch = mismatches[0]
                name, detail = (MISMATCH, MISMATCH_TEXT) if mismatches[0] else (MISMATCH_OVER, "")
                yield self._alert(start_s, name, detail)

    def _of_faults(
        self, record: Record, faults: Sequence[LeadFault], from_s: float
    ) -> Iterator[Alert]:
        def ended(lead: int, cause: Cause, by_s: float) -> Iterator[Alert]:
            until_s = self._until_s[lead, cause]
            between_s = until_s + _BACK_SECONDS, by_s - _BACK_SECONDS
            rows = slice(*(max(round((s - from_s) * record.rate_hz), 0) for s in between_s))
            if not record.invalid[rows, lead].all():
                self._standing.remove((lead, cause))
                detail = f"lead {record.leads[lead]} was {cause.value} until {until_s:.1f} s"
                yield self._alert(until_s, LEAD_FAULT_OVER, detail)

        for fault in faults:
            key = fault.lead, fault.cause
            if key in self._standing:
                yield from ended(*key, fault.start_s)
            if key not in self._standing and fault.start_s >= self._until_s.get(key, 0):
                self._standing.add(key)
                detail = (
                    f"lead {record.leads[fault.lead]} is {fault.cause.value} from "
                    f"{fault.start_s:.1f} s; check the patient and the electrodes"
                )
                yield self._alert(fault.start_s, LEAD_FAULT, detail)
            self._until_s[key] = max(fault.stop_s, self._until_s.get(key, 0))
        for lead, cause in sorted(self._standing, key=lambda key: (self._until_s[key], key[0])):
            yield from ended(lead, cause, from_s + record.seconds)


class LeadWatch:
    """`leads` name those of a stream that does not. Without a `calibration`, any beat will do."""

    def __init__(self, leads: Sequence[str] = (), calibration: Calibration | None = None) -> None:
        self._leads, self._calibration = leads, calibration
        self._watch = _PartWatch(Part(0), leads, calibration)

    def add(self, arrival: Arrival) -> Iterator[Alert]:
        if arrival.part is not self._watch.part:
            yield from self.finish()
            self._watch = _PartWatch(arrival.part, self._leads, self._calibration)
        if isinstance(arrival.content, Block | Uncoded):
            self._watch.add(arrival.content)
        yield from self._watch.alerts(final=arrival.part.ended)

    def finish(self) -> Iterator[Alert]:
        return self._watch.alerts(final=True)
