"""A few seconds of waveform out of a stream of any length, which is never held whole."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from cardiocore.models.analyse.rules.report import Beat, Status
from cardiocore.models.compress.decoder import NoSignalError, decode_reception
from cardiocore.models.compress.descriptor import Descriptor, Scale
from cardiocore.models.compress.payloads import Block, Uncoded
from cardiocore.models.link.packets import Message, deframe, frame
from cardiocore.models.link.samples import sample_messages
from cardiocore.models.records import Record
from cardiocore.models.records.leads import distinct_names
from cardiocore.models.soc.following import Arrival, Part

# Further than a transform reaches.
_MARGIN = 2048
# The codes depend on a position's low bits, so positions move by multiples of this.
_STRIDE = 4096


@dataclass
class Coverage:
    """The positions of a part whose waveform arrived."""

    part: Part
    leads: int
    positions: list[range] = field(default_factory=list)

    def add(self, new: range) -> None:
        # Coded and uncoded copies come side by side, one of them late.
        while self.positions and new.start <= self.positions[-1].stop:
            last = self.positions.pop()
            new = range(min(last.start, new.start), max(last.stop, new.stop))
        self.positions.append(new)

    def spans_s(self) -> list[tuple[float, float]]:
        """Where samples can be decoded, to within the transform's reach."""
        part = self.part
        flush = part.origin.mode.flush if part.origin and part.coded_stop else 0
        spans = ((span.start, span.stop - flush) for span in self.positions)
        return [
            (start / part.rate_hz, stop / part.rate_hz) for start, stop in spans if start < stop
        ]


@dataclass(frozen=True)
class Excerpt:
    """What did not arrive is invalid in `record`. Unless `named`, its leads are only numbered."""

    record: Record
    start_s: float
    named: bool
    rate_bpm: int | None


def _positions(content: Block | Uncoded) -> range:
    if isinstance(content, Block):
        return range(content.start, content.stop)
    return range(content.block.position, content.block.stop)


def survey(arrivals: Iterable[Arrival]) -> dict[int, Coverage]:
    """For each part that has any waveform, by its number."""
    found: dict[int, Coverage] = {}
    for arrival in arrivals:
        content, part = arrival.content, arrival.part
        if isinstance(content, Block | Uncoded):
            coverage = found.setdefault(part.number, Coverage(part, content.origin.leads))
            coverage.add(_positions(content))
    return {number: coverage for number, coverage in found.items() if coverage.spans_s()}


def _moved(content: Block | Uncoded, back: int) -> Iterator[Message]:
    if isinstance(content, Block):
        yield replace(content, start=content.start - back).message()
    else:
        samples, position = content.block.samples, content.block.position - back
        yield from sample_messages(samples, first_position=position, ends=False)


def _counts(messages: list[Message], leads: int, wanted: range) -> np.ma.MaskedArray:
    """The samples at these positions, masked where they did not arrive."""
    counts = np.ma.masked_all((len(wanted), leads))
    try:
        recordings = decode_reception(deframe(frame(messages)))
    except NoSignalError:
        return counts
    for decoded in recordings:
        rows = np.array(wanted) - decoded.first_sample
        inside = (rows >= 0) & (rows < len(decoded.samples))
        if decoded.samples.shape[1] == leads:
            counts[inside] = np.ma.array(decoded.samples, mask=decoded.invalid)[rows[inside]]
    return counts


def _as_record(counts: np.ma.MaskedArray, descriptor: Descriptor, wanted: range) -> Record:
    leads, invalid = counts.shape[1], np.ma.getmaskarray(counts).copy()
    source_samples = np.array(wanted) * descriptor.output_rate_hz / descriptor.rate_hz
    for gap in descriptor.gaps:
        rows = (source_samples > gap.start - 1) & (source_samples < gap.start + gap.length)
        invalid |= np.outer(rows, [bool(gap.leads >> lead & 1) for lead in range(leads)])
    scales = descriptor.scales or (Scale(),) * leads
    mv = (counts.filled(0) + [s.offset - s.zero for s in scales]) / [s.per_mv for s in scales]
    names = tuple(distinct_names(descriptor.leads or ("",) * leads))
    return Record("excerpt", descriptor.rate_hz, names, mv, invalid)


def cut_excerpt(
    arrivals: Iterable[Arrival], coverage: Coverage, start_s: float, seconds: float
) -> Excerpt:
    """`arrivals` are those that `coverage` was surveyed from, again from their start."""
    part, descriptor = coverage.part, coverage.part.descriptor or Descriptor()
    first = round(start_s * part.rate_hz)
    wanted = range(first, first + round(seconds * part.rate_hz))
    # Moved to near 0, an excerpt decodes as quickly on the last day as in the first minute.
    back = max((first - _MARGIN) // _STRIDE - 2, 0) * _STRIDE
    messages, rate_bpm = list[Message](), None
    for arrival in arrivals:
        content = arrival.content
        if arrival.part.number > part.number:
            break
        if arrival.part.number < part.number:
            continue
        if isinstance(content, Beat | Status) and 0 <= content.time_ms / 1000 - start_s <= seconds:
            rate_bpm = content.rate_bpm
        elif isinstance(content, Block | Uncoded) and content.origin.leads == coverage.leads:
            held = _positions(content)
            if held.start > wanted.stop + 4 * _STRIDE:
                break
            if held.stop > wanted.start - _MARGIN and held.start < wanted.stop + _MARGIN:
                messages += _moved(content, back)
    counts = _counts(messages, coverage.leads, range(wanted.start - back, wanted.stop - back))
    record = _as_record(counts, descriptor, wanted)
    return Excerpt(record, first / part.rate_hz, bool(descriptor.leads), rate_bpm)
