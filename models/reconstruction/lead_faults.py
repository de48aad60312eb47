"""A time for which a lead shows no ECG, so that nothing may be made from it or fitted to it."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from cardiocore.models.arrays import Bools
from cardiocore.models.blocks import spans
from cardiocore.models.records import Record
from cardiocore.models.scratch import joined

_SPELLS_SHOWN = 3


class Cause(Enum):
    FLAT = "flat"
    SATURATED = "saturated"
    INVALID = "without signal"
    FLAGGED = "flagged by the chip"


@dataclass(frozen=True)
class LeadFault:
    """`lead` is a column. It is distorted for `margins_s` before and after the fault, too."""

    lead: int
    cause: Cause
    start_s: float
    stop_s: float
    margins_s: tuple[float, float] = (0, 0)

    def later_by(self, seconds: float) -> "LeadFault":
        return replace(self, start_s=self.start_s + seconds, stop_s=self.stop_s + seconds)

    @property
    def spoilt_s(self) -> tuple[float, float]:
        return self.start_s - self.margins_s[0], self.stop_s + self.margins_s[1]

    def spoils(self, start_s: float, stop_s: float) -> bool:
        return self.spoilt_s[0] < stop_s and self.spoilt_s[1] > start_s


def _merged(runs: Iterable[tuple[float, float]]) -> list[tuple[float, float]]:
    """They are in order of their starts. Those that overlap become one."""
    found: list[tuple[float, float]] = []
    for start, stop in runs:
        if found and start < found[-1][1]:
            found[-1] = found[-1][0], max(found[-1][1], stop)
        else:
            found.append((start, stop))
    return found


def fault_lines(faults: Iterable[LeadFault], leads: Sequence[str]) -> list[str]:
    """One for each lead and cause."""
    times: dict[tuple[int, Cause], list[tuple[float, float]]] = {}
    for fault in sorted(faults, key=lambda fault: fault.start_s):
        times.setdefault((fault.lead, fault.cause), []).append((fault.start_s, fault.stop_s))
    return [
        f"lead {leads[lead]} is {cause.value} {spells_text(_merged(spells))}"
        for (lead, cause), spells in sorted(times.items(), key=lambda item: item[0][0])
    ]


def spells_text(spells: Sequence[tuple[float, float]]) -> str:
    shown = [
        f"from {start:.1f} s on" if stop == math.inf else f"from {start:.1f} to {stop:.1f} s"
        for start, stop in spells[:_SPELLS_SHOWN]
    ]
    more = len(spells) - len(shown)
    return ", ".join(shown) + f", and {more} more time(s)" * bool(more)


def blank_spans(record: Record, blanks: Sequence[tuple[int, float, float]]) -> Record:
    """With each lead, by its column, marked invalid from one time to another."""
    if not blanks:
        return record
    rows = np.rint(np.array(blanks)[:, 1:] * record.rate_hz)

    def marked(span: slice) -> Bools:
        invalid = record.invalid[span].copy()
        within = (rows - span.start).clip(0, len(invalid)).astype(np.int64)
        for index in np.flatnonzero(within[:, 0] < within[:, 1]).tolist():
            invalid[slice(*within[index]), blanks[index][0]] = True
        return invalid

    return replace(record, invalid=joined(map(marked, spans(*record.invalid.shape))))


def without(record: Record, faults: Sequence[LeadFault]) -> Record:
    """With all that the faults spoil marked invalid."""
    return blank_spans(record, [(fault.lead, *fault.spoilt_s) for fault in faults])
