"""A few seconds of waveform out of a stream of any length, which is never held whole."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from cardiocore.models.compress.decoder import NoSignalError, decode_stream
from cardiocore.models.compress.descriptor import Descriptor, Gap, Scale
from cardiocore.models.compress.payloads import Announcement, Block, Uncoded
from cardiocore.models.link.packets import Message, frame
from cardiocore.models.link.samples import sample_messages
from cardiocore.models.preproc.baseline.host import Filters
from cardiocore.models.records import Record
from cardiocore.models.records.leads import distinct_names
from cardiocore.models.soc.following import Arrival, Part

# Further than a transform reaches.
REACH = 1024
# Positions move by multiples of this: the codes and the baseline filter depend on their low bits.
_STRIDE = 4096
# A shorter dropout leaves the waveform around it worth showing.
_BREAK_SECONDS = 0.5


def gap_s(gap: Gap, descriptor: Descriptor) -> tuple[float, float]:
    rate_hz = descriptor.output_rate_hz
    return gap.start / rate_hz, (gap.start + gap.length) / rate_hz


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
        part, rate_hz = self.part, self.part.rate_hz
        flush = part.origin.mode.flush if part.origin and part.coded_stop else 0
        spans = ((span.start, span.stop - flush) for span in self.positions)
        return [(start / rate_hz, stop / rate_hz) for start, stop in spans if start < stop]

    def signal_spans_s(self) -> list[tuple[float, float]]:
        """Less the times at which the record that was played is invalid in every lead."""
        descriptor, spans = self.part.descriptor or Descriptor(), self.spans_s()
        for gap in descriptor.gaps:
            since, until = gap_s(gap, descriptor)
            if gap.leads.bit_count() >= self.leads and until - since >= _BREAK_SECONDS:
                before = [(start, min(stop, since)) for start, stop in spans if start < since]
                after = [(max(start, until), stop) for start, stop in spans if stop > until]
                spans = before + after
        return spans


def survey(arrivals: Iterable[Arrival]) -> dict[int, Coverage]:
    """For each part that has any waveform, by its number."""
    found: dict[int, Coverage] = {}
    for arrival in arrivals:
        content, part = arrival.content, arrival.part
        if isinstance(content, Block | Uncoded):
            coverage = found.setdefault(part.number, Coverage(part, content.origin.leads))
            coverage.add(range(content.start, content.stop))
    return {number: coverage for number, coverage in found.items() if coverage.spans_s()}


def _moved(content: Block | Uncoded, back: int) -> list[Message]:
    if isinstance(content, Block):
        return [replace(content, start=content.start - back).message()]
    block = content.block
    return sample_messages(
        block.samples, first_position=block.position - back, ends=block.ends, raw=block.raw
    )


def _counts(messages: list[Message], leads: int, wanted: range) -> np.ma.MaskedArray:
    """The samples at these positions, masked where they did not arrive."""
    counts = np.ma.masked_all((len(wanted), leads))
    with suppress(NoSignalError):
        for decoded in decode_stream(frame(messages)):
            rows = np.arange(wanted.start, wanted.stop) - decoded.first_sample
            inside = (rows >= 0) & (rows < len(decoded.samples))
            if decoded.samples.shape[1] == leads:
                counts[inside] = np.ma.array(decoded.samples, mask=decoded.invalid)[rows[inside]]
    return counts


def _as_record(
    counts: np.ma.MaskedArray, descriptor: Descriptor, wanted: range, assumed: Sequence[str]
) -> Record:
    leads, invalid = counts.shape[1], np.ma.getmaskarray(counts).copy()
    positions = np.arange(wanted.start, wanted.stop)
    source_samples = positions * descriptor.output_rate_hz / descriptor.rate_hz
    for gap in descriptor.gaps:
        rows = (source_samples > gap.start - 1) & (source_samples < gap.start + gap.length)
        invalid |= np.outer(rows, [bool(gap.leads >> lead & 1) for lead in range(leads)])
    scales = descriptor.scales or (Scale(),) * leads
    mv = (counts.filled(0) + [s.offset - s.zero for s in scales]) / [s.per_mv for s in scales]
    names = descriptor.leads or (assumed if len(assumed) == leads else [""] * leads)
    return Record("excerpt", descriptor.rate_hz, tuple(distinct_names(names)), mv, invalid)


def reach_of(content: Block | Uncoded, part: Part) -> int:
    """It bears on no sample that is further from it, even through the host's baseline filter."""
    return REACH + (part.filters or Filters()).reach * content.origin.raw


def _bears_on(content: Block | Uncoded, part: Part, wanted: range) -> bool:
    reach = reach_of(content, part)
    return content.stop > wanted.start - reach and content.start < wanted.stop + reach


def decoded_stretch(
    contents: Iterable[Block | Uncoded],
    part: Part,
    leads: int,
    wanted: range,
    assumed: Sequence[str],
) -> Record:
    """The samples at these positions of a part, invalid where they did not arrive.

    The `assumed` names are for a stream that gives none, if they are as many as its leads.
    """
    # Moved to near 0, a stretch decodes as quickly on the last day as in the first minute.
    near = [content for content in contents if _bears_on(content, part, wanted)]
    first = min([wanted.start, *(content.start for content in near)])
    back = max(first // _STRIDE - 1, 0) * _STRIDE
    messages = [message for content in near for message in _moved(content, back)]
    if part.origin and part.filters:
        messages.insert(0, Announcement(part.origin, False, b"", part.filters).message())
        # The filter mirrors a recording's end.
        if part.end and back < part.end.samples <= wanted.stop + part.filters.reach:
            messages.append(replace(part.end, samples=part.end.samples - back).message())
    counts = _counts(messages, leads, range(wanted.start - back, wanted.stop - back))
    return _as_record(counts, part.descriptor or Descriptor(), wanted, assumed)


def cut_excerpt(
    arrivals: Iterable[Arrival],
    coverage: Coverage,
    start_s: float,
    seconds: float,
    assumed: Sequence[str] = (),
) -> Record:
    """`arrivals` are those that `coverage` was surveyed from, again from their start."""
    part, contents = coverage.part, []
    first = round(start_s * part.rate_hz)
    wanted = range(first, first + round(seconds * part.rate_hz))
    for arrival in arrivals:
        content, number = arrival.content, arrival.part.number
        if number > part.number:
            break
        if number == part.number and isinstance(content, Block | Uncoded):
            if content.start > wanted.stop + reach_of(content, part) + 4 * _STRIDE:
                break
            if content.origin.leads == coverage.leads and _bears_on(content, part, wanted):
                contents.append(content)
    return decoded_stretch(contents, part, coverage.leads, wanted, assumed)
