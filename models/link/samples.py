"""Samples in SAMPLES messages, as docs/reference/packets.md defines them."""

import struct
from bisect import bisect
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.blocks import in_turn, mapped, spans
from cardiocore.models.errors import InputError
from cardiocore.models.link.packets import MAX_PAYLOAD, Message, Packet, PacketType
from cardiocore.models.preproc.baseline.host import Filters, remove_baseline
from cardiocore.models.scratch import Spool

# The default DEPTH of ecg_sample_packer.
PACKER_DEPTH = 128
LEAD_COUNTS = range(1, 13)

_HEAD = struct.Struct("<BI")
_ENDS, _RAW = 0x80, 0x40
# In the format byte of the coder's messages. Such a DESCRIPTOR's third byte names the filters.
RAW_FORMAT = 0x80
_POSITIONS = 1 << 32
_SAMPLE = np.dtype("<i2")


def packer_sets(leads: int, depth: int = PACKER_DEPTH) -> int:
    """The sample sets in each full message of `ecg_sample_packer`."""
    return depth // 2 // leads


def sample_messages(
    samples: Ints,
    sets: int | None = None,
    *,
    first_position: int = 0,
    ends: bool = True,
    raw: bool = False,
) -> list[Message]:
    """Pack a (samples, leads) signal, `sets` rows a message; by default as the RTL packer does."""
    length, leads = samples.shape
    if leads not in LEAD_COUNTS:
        raise InputError(f"a SAMPLES packet carries 1 to 12 leads, not {leads}")
    sets = packer_sets(leads) if sets is None else sets
    most = (MAX_PAYLOAD - _HEAD.size) // (leads * _SAMPLE.itemsize)
    if not 1 <= sets <= most:
        raise InputError(f"a SAMPLES packet holds 1 to {most} sets of {leads} lead(s), not {sets}")
    messages = []
    for start in in_turn(range(0, length, sets)):
        words = samples[start : start + sets].astype(_SAMPLE)
        if not np.array_equal(words, samples[start : start + sets]):
            raise InputError("a SAMPLES packet carries whole numbers from -32768 to 32767")
        layout = leads | _RAW * raw | _ENDS * (ends and start + sets >= length)
        head = _HEAD.pack(layout, (first_position + start) % _POSITIONS)
        messages.append(Message(PacketType.SAMPLES, head + words.tobytes()))
    return messages


@dataclass(frozen=True)
class Block:
    """The contents of one SAMPLES message. If it is `raw`, the host is to remove the baseline."""

    position: int
    samples: Ints
    ends: bool
    raw: bool = False

    @property
    def stop(self) -> int:
        return self.position + len(self.samples)


@dataclass
class Recording:
    """The blocks of one recording that arrived, in order."""

    blocks: list[Block] = field(default_factory=list)

    @property
    def leads(self) -> int:
        return int(self.blocks[0].samples.shape[1])

    @property
    def ended(self) -> bool:
        """Whether its last message arrived. If not, its true length is unknown."""
        return self.blocks[-1].ends

    @property
    def gaps(self) -> list[range]:
        """The positions that are missing before and between the blocks."""
        stops = [0, *(block.stop for block in self.blocks)]
        spans = (range(stop, b.position) for stop, b in zip(stops, self.blocks, strict=False))
        return [span for span in spans if span]

    def continues_with(self, block: Block) -> bool:
        alike = block.samples.shape[1] == self.leads and block.raw == self.blocks[0].raw
        return alike and not self.ended and block.position >= self.blocks[-1].stop

    def bridged(self, positions: range) -> tuple[Ints, Bools]:
        """The sets at `positions`, with straight lines over the gaps, and which were missing."""
        starts = [block.position for block in self.blocks]
        sets, missing = Spool[np.int64](), Spool[np.bool_]()
        for span in spans(len(positions), self.leads * positions.step):
            part = positions[span]
            first = max(bisect(starts, part.start) - 1, 0)
            near = self.blocks[first : bisect(starts, part.stop) + 1]
            wanted = np.arange(part.start, part.stop, part.step)
            known = np.concatenate([np.arange(block.position, block.stop) for block in near])
            samples = np.concatenate([block.samples for block in near])
            columns = [np.interp(wanted, known, lead) for lead in samples.T]
            sets.append(np.rint(np.column_stack(columns)).astype(np.int64))
            missing.append(~np.isin(wanted, known))
        return sets.array(), missing.array()


def read_block(payload: bytes) -> Block | None:
    """A SAMPLES payload; None unless it holds whole sets of a possible lead count."""
    if len(payload) <= _HEAD.size:
        return None
    layout, position = _HEAD.unpack_from(payload)
    leads = layout & ~(_ENDS | _RAW)
    if leads not in LEAD_COUNTS or (len(payload) - _HEAD.size) % (leads * _SAMPLE.itemsize):
        return None
    words = np.frombuffer(payload, _SAMPLE, offset=_HEAD.size)
    samples = words.astype(np.int64).reshape(-1, leads)
    return Block(position, samples, bool(layout & _ENDS), bool(layout & _RAW))


def named_filters(descriptor: bytes) -> Filters | None:
    """From a DESCRIPTOR's payload."""
    is_raw = len(descriptor) > 2 and descriptor[0] & RAW_FORMAT
    return Filters.parse(descriptor[2]) if is_raw else None


def _baseline_free(blocks: list[Block], filters: Filters) -> Iterator[Block]:
    """Blocks too far apart to bear on each other are filtered apart, so a gap takes no memory."""
    gaps = (new.position - old.stop for old, new in pairwise(blocks))
    cuts = [at for at, gap in enumerate(gaps, 1) if gap > 2 * filters.reach]
    for first, stop in pairwise([0, *cuts, len(blocks)]):
        near = Recording(blocks[first:stop])
        start = near.blocks[0].position
        counts, missing = near.bridged(range(start, near.blocks[-1].stop))
        signal = mapped(lambda rows: rows.astype(np.float64), counts)
        level = remove_baseline(signal, missing, filters, start=start, ends=near.ended, exact=True)
        for block in in_turn(near.blocks):
            samples = level[block.position - start : block.stop - start].astype(np.int64)
            yield replace(block, samples=samples, raw=False)


def unpack_samples(messages: Iterable[Message | Packet]) -> list[Recording]:
    """The recordings in the SAMPLES messages. A malformed message leaves a gap, like a lost one.

    Raw samples lose their baseline, by the filter that a DESCRIPTOR names or else the default.
    """
    recordings: list[Recording] = []
    filters = None
    for message in messages:
        if message.type == PacketType.DESCRIPTOR:
            filters = filters or named_filters(message.payload)
        block = read_block(message.payload) if message.type == PacketType.SAMPLES else None
        if block is None:
            continue
        if not recordings or not recordings[-1].continues_with(block):
            recordings.append(Recording())
        recordings[-1].blocks.append(block)
    for recording in recordings:
        if recording.blocks[0].raw:
            recording.blocks = list(_baseline_free(recording.blocks, filters or Filters()))
    return recordings
