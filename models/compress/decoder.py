"""The host's decoder: the chip's bytes back to records."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from cardiocore.models.arrays import Bools, Floats
from cardiocore.models.blocks import mapped, spans, true_runs
from cardiocore.models.compress.descriptor import Descriptor, Scale
from cardiocore.models.compress.payloads import LOSSLESS, LOSSY, PUBLISHED, UNCODED
from cardiocore.models.compress.recordings import Piece, Recording, check_total, sort_packets
from cardiocore.models.compress.reference import CDF97, SYM4
from cardiocore.models.errors import InputError
from cardiocore.models.link.packets import Reception, deframe
from cardiocore.models.preproc.baseline.host import Filters, remove_baseline
from cardiocore.models.records import Integers, Record
from cardiocore.models.records.leads import distinct_names
from cardiocore.models.records.resample import resampled_blocks, resampled_length
from cardiocore.models.scratch import joined

_TRANSFORMS = {LOSSY: CDF97, PUBLISHED: SYM4}
# Lost stretches are filled in up to this many values in a stream, plus a few for each that
# arrived. A longer one splits its recording, so that no position can claim much memory.
_SPARE_VALUES = 1 << 22
_SPARE_FOR_EACH_VALUE = 4
_ALIGNMENT = 1 << CDF97.levels
_SHOWN = 8
# Each may take a tenth of a second, however few its samples.
MAX_PARTS = 1000


class NoSignalError(InputError):
    """No sample can be decoded."""

    def __init__(self, message: str, problems: Sequence[str] = ()) -> None:
        super().__init__("; ".join([message, *problems]))
        self.problems = problems


@dataclass(frozen=True)
class Decoded:
    """One recording of a stream.

    `record` is at the source's rate. `samples`, with `invalid`, is what the chip coded, in counts
    at `rate_hz`; less its baseline, if the chip left that to the host. Invalid samples are bridged
    by straight lines.
    """

    record: Record
    samples: Floats
    invalid: Bools
    rate_hz: float
    mode: str
    # Of the chip's samples; 0 unless too much before it was lost to be filled in.
    first_sample: int
    # Whether its END arrived.
    complete: bool
    # Sequence numbers, of whatever type the packets were.
    lost_packets: tuple[range, ...]
    # The samples of `record` that depend on a lost packet.
    lost_samples: tuple[range, ...]
    # Of damage to the stream. Those of `record` add what the descriptor says of the source.
    warnings: tuple[str, ...]
    # The samples of `record` that the chip left out, as in event mode. They are invalid too.
    omitted_samples: tuple[range, ...] = ()


@dataclass(frozen=True)
class _Stretch:
    """Samples `start` to `stop` of a recording, and the pieces that bear on them."""

    start: int
    stop: int
    pieces: list[Piece]


class _Allowance:
    """Counts the values that a stream decodes to."""

    def __init__(self, recordings: Sequence[Recording], expected_values: int) -> None:
        arrived = sum(p.length * each.origin.leads for each in recordings for p in each.pieces)
        self.spare = float(_SPARE_VALUES + _SPARE_FOR_EACH_VALUE * arrived + expected_values)
        self.total = 0.0

    def fills(self, values: float) -> bool:
        if values > self.spare:
            return False
        self.spare -= values
        return True

    def spend(self, values: float) -> None:
        self.total += values
        check_total(self.total)


def _stretches(recording: Recording, allowance: _Allowance) -> Iterator[_Stretch]:
    flush, descriptor = recording.origin.mode.flush, recording.descriptor or Descriptor()
    weight = recording.origin.leads * max(1, descriptor.output_rate_hz / descriptor.rate_hz)
    start = reached = 0
    pieces: list[Piece] = []
    for piece in recording.pieces:
        if not allowance.fills((piece.start - reached) * weight):
            yield _Stretch(start, reached - flush, pieces)
            start, pieces = piece.start, []
            if flush:
                start = (start - 1) // _ALIGNMENT * _ALIGNMENT
        allowance.spend((piece.stop - max(reached, start)) * weight)
        pieces.append(piece)
        reached = piece.stop
    missing = 0 if recording.samples is None else recording.samples + flush - reached
    if (pieces or recording.omitted) and allowance.fills(missing * weight):
        allowance.spend(missing * weight)
        reached += missing
    yield _Stretch(start, reached - flush, pieces)


def _plan(recordings: Sequence[Recording], expected_values: int) -> list[list[_Stretch]]:
    """The stretches of each. A stream past the limits is refused before any is decoded."""
    allowance = _Allowance(recordings, expected_values)
    plan = [[s for s in _stretches(each, allowance) if s.stop > s.start] for each in recordings]
    if (parts := sum(map(len, plan))) > MAX_PARTS:
        raise InputError(
            f"the stream breaks into {parts} recordings, and the limit is {MAX_PARTS}; "
            "cut the file into parts, each of which decodes alone"
        )
    return plan


def _positions(stretch: _Stretch, length: int, leads: int) -> Iterator[Floats]:
    """What the pieces hold, in order, with zeros where none does."""

    def zeros(rows: int) -> Iterator[Floats]:
        return (np.zeros((span.stop - span.start, leads)) for span in spans(rows, leads))

    reached = stretch.start
    for piece in stretch.pieces:
        yield from zeros(piece.start - reached)
        yield piece.values()
        reached = piece.stop
    yield from zeros(stretch.start + length - reached)


def _signal(recording: Recording, stretch: _Stretch) -> tuple[Floats, Bools, Bools]:
    """The samples; which of them depend on a missing position; and which on a lost one."""
    mode, length = recording.origin.mode, stretch.stop - stretch.start
    values = joined(_positions(stretch, length + mode.flush, recording.origin.leads))
    missing = np.ones(len(values), dtype=np.bool_)
    for piece in stretch.pieces:
        missing[piece.start - stretch.start : piece.stop - stretch.start] = False
    lost = missing.copy()
    first = bisect_right(recording.omitted, stretch.start, key=lambda span: span.stop)
    last = bisect_left(recording.omitted, stretch.start + len(lost), key=lambda span: span.start)
    for omitted in recording.omitted[first:last]:
        lost[max(omitted.start - stretch.start, 0) : omitted.stop - stretch.start] = False
    if transform := _TRANSFORMS.get(mode):
        values = transform.synthesise(values)
        missing = transform.affected(missing)
        lost = transform.affected(lost) if recording.omitted else missing
    values, missing = values[:length], missing[:length]
    if recording.origin.raw and not missing.all():
        filters, ends = recording.filters or Filters(), stretch.stop == recording.samples
        values = remove_baseline(
            values, missing, filters, start=stretch.start, ends=ends, exact=not transform
        )
    if missing.any() and not missing.all():
        unknown, known = np.flatnonzero(missing), np.flatnonzero(~missing)
        for lead in values.T:
            lead[unknown] = np.rint(np.interp(unknown, known, lead[known]))
    return values, missing, lost[:length]


def _as_record(
    recording: Recording, descriptor: Descriptor, start: int, samples: Floats, flags: Bools
) -> tuple[Record, Bools]:
    """The samples in millivolts, and their `flags`, at the source's rate.

    A column of `flags` says which samples are missing, and a second which of those were lost.
    """
    leads = recording.origin.leads
    rate_hz, to_hz = descriptor.rate_hz, descriptor.output_rate_hz
    length, whole = resampled_length(len(samples), rate_hz, to_hz), False
    if descriptor.source_length is not None and not start:
        whole = resampled_length(descriptor.source_length, to_hz, rate_hz) == len(samples)
        length = descriptor.source_length if whole else length

    if to_hz != rate_hz:
        # NaN spreads exactly as far as the resampler reaches. A cut end is as good as a loss.
        marks = mapped(lambda rows: np.where(rows, np.nan, 0.0), flags)
        if start:
            marks[0] = np.nan
        if not whole and start + len(samples) != recording.samples:
            marks[-1] = np.nan
        flags = joined(map(np.isnan, resampled_blocks(marks, rate_hz, to_hz, length)))
    invalid = mapped(lambda rows: np.repeat(rows[:, :1], leads, axis=1), flags)
    first = round(start * to_hz / rate_hz)
    for gap in descriptor.gaps:
        rows = slice(max(gap.start - first, 0), max(gap.start + gap.length - first, 0))
        invalid[rows, [lead for lead in range(leads) if gap.leads >> lead & 1]] = True

    scales = descriptor.scales or (Scale(),) * leads
    per_mv, zero = tuple(s.per_mv for s in scales), tuple(s.zero for s in scales)
    offsets = [scale.offset for scale in scales]
    own = joined(rows + offsets for rows in resampled_blocks(samples, rate_hz, to_hz, length))
    integers = None
    if recording.origin.mode in (LOSSLESS, UNCODED) and to_hz == rate_hz:
        integers = Integers(mapped(lambda rows: rows.astype(np.int64), own), per_mv, zero)
    record = Record(
        name="decoded",
        rate_hz=to_hz,
        leads=tuple(distinct_names(descriptor.leads or ("",) * leads)),
        mv=mapped(lambda rows: (rows - zero) / per_mv, own),
        invalid=invalid,
        integers=integers,
        warnings=tuple(descriptor.warnings()),
    )
    return record, flags


def _warnings(
    recording: Recording, stretch: _Stretch, rate_hz: float, lost_s: list[tuple[float, float]]
) -> Iterator[str]:
    if not recording.announced:
        yield "no descriptor arrived, so the leads are numbered and taken as 0.5 µV at 1 kHz"
        if recording.origin.raw:
            yield "the baseline is removed with the default filter, as no descriptor named one"
    yield from (text.format(packet) for text, packet in recording.doubts.items())
    if stretch.start:
        yield f"this part begins {stretch.start / rate_hz:.3f} s into its recording"
    if lost_s:
        times = [f"{start:.3f}-{stop:.3f} s" for start, stop in lost_s]
        times[_SHOWN:] = ["..."] * (len(times) > _SHOWN)
        yield f"samples that depend on lost packets are marked invalid: {', '.join(times)}"
    if recording.samples is None:
        yield "the stream was cut short: the recording has no END packet"
    elif stretch.stop < recording.samples:
        rest_s = (recording.samples - stretch.stop) / rate_hz
        yield f"this part ends {rest_s:.3f} s before its recording does"
    if recording.origin.raw and (lost_s or stretch.start or stretch.stop != recording.samples):
        reach_s = (recording.filters or Filters()).reach / rate_hz
        yield (
            f"within {reach_s:.2g} s of what is missing the baseline is an estimate, "
            "so the valid samples there are not exact"
        )


def _decode_recording(recording: Recording, stretches: Sequence[_Stretch]) -> Iterator[Decoded]:
    mode, descriptor = recording.origin.mode, recording.descriptor or Descriptor()
    lost_packets = tuple(recording.lost)
    for stretch in stretches:
        samples, missing, lost = _signal(recording, stretch)
        if lost.all():
            continue
        flags = np.column_stack([missing, lost])
        record, flags = _as_record(recording, descriptor, stretch.start, samples, flags)
        gaps = tuple(true_runs(flags[:, 1]))
        lost_s = [(span.start / record.rate_hz, span.stop / record.rate_hz) for span in gaps]
        yield Decoded(
            record=record,
            samples=samples,
            invalid=np.broadcast_to(missing[:, None], samples.shape),
            rate_hz=descriptor.rate_hz,
            mode=mode.name,
            first_sample=stretch.start,
            complete=recording.samples is not None,
            lost_packets=lost_packets,
            lost_samples=gaps,
            warnings=tuple(_warnings(recording, stretch, descriptor.rate_hz, lost_s)),
            omitted_samples=tuple(true_runs(flags[:, 0] & ~flags[:, 1])),
        )


def abridged(refusals: Sequence[str]) -> list[str]:
    more = len(refusals) - _SHOWN
    return [*refusals[:_SHOWN], *([f"{more} more packet(s) are unusable"] if more > 0 else [])]


def decode_reception(reception: Reception, expected_values: int = 0) -> list[Decoded]:
    """As `decode_stream`, for packets that are already deframed."""
    recordings, refusals = sort_packets(reception)
    plan = _plan(recordings, expected_values)
    parts = [list(part) for part in map(_decode_recording, recordings, plan)]

    problems = reception.problems() + abridged(refusals)
    if empty := sum(not part for part in parts):
        problems.append(f"too little arrived of {empty} recording(s) to decode any sample")
    if not any(parts):
        found = f"no ECG among {len(reception.packets)} intact packet(s)"
        raise NoSignalError(f"nothing to decode: {found}", problems)

    def with_problems(decoded: Decoded) -> Decoded:
        warnings = (*problems, *decoded.warnings)
        record = replace(decoded.record, warnings=(*warnings, *decoded.record.warnings))
        return replace(decoded, record=record, warnings=warnings)

    return [with_problems(decoded) for part in parts for decoded in part]


def decode_stream(data: bytes) -> list[Decoded]:
    """Every recording in the bytes that a chip sent. Packets of other cores are passed over."""
    return decode_reception(deframe(data))
