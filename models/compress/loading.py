"""What the host gives the coder: a record's 16-bit samples, and the writes to its registers."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import largest, mapped
from cardiocore.models.compress.descriptor import CHIP_RATE_HZ, MAX_BYTES, Scale, describe
from cardiocore.models.compress.model import DEFAULT_QUALITY
from cardiocore.models.errors import InputError
from cardiocore.models.preproc.baseline.core import baseline_free_counts
from cardiocore.models.records import Record, to_chip
from cardiocore.models.settings import Register, Settings

QUALITY = Register(
    "QUALITY", 0x000, 6, DEFAULT_QUALITY, "lossy mode: 8 more halves the quantiser's step"
)
DESCRIPTOR_LENGTH = Register("DESCRIPTOR_LENGTH", 0x004, 9, 0, "bytes of DESCRIPTOR to send")
BUSY = Register("BUSY", 0x008, 1, 0, "from a recording's first sample until its END is out", "ro")
DESCRIPTOR = Register(
    "DESCRIPTOR", 0x800, 8, None, "lead names, scales, rates and length", count=MAX_BYTES + 1
)
REGISTERS = (QUALITY, DESCRIPTOR_LENGTH, BUSY, DESCRIPTOR)

_LOWEST, _HIGHEST = -(1 << 15), (1 << 15) - 1


def coder_writes(descriptor: bytes, settings: Settings) -> list[tuple[int, int]]:
    """The (address, word) writes that load a descriptor, and QUALITY if `settings` has it."""
    writes = [DESCRIPTOR.write(byte, index) for index, byte in enumerate(descriptor)]
    writes.append(DESCRIPTOR_LENGTH.write(len(descriptor)))
    if QUALITY.name in settings:
        writes.append(QUALITY.write(QUALITY.value(settings)))
    return writes


def loaded_descriptor(writes: Sequence[tuple[int, int]]) -> bytes:
    """The descriptor that the coder sends after these writes."""
    words = dict(writes)
    length = words.get(DESCRIPTOR_LENGTH.address, 0)
    return bytes(words[DESCRIPTOR.write(0, index)[0]] for index in range(length))


@dataclass(frozen=True)
class Source:
    samples: Ints
    descriptor: bytes
    warnings: list[str]


def chip_counts(
    record: Record, rate_hz: float = CHIP_RATE_HZ, *, baseline_free: bool = False
) -> Source:
    samples, warnings = to_chip(record, rate_hz)
    if baseline_free:
        samples = baseline_free_counts(samples)
    descriptor, more = describe(record, rate_hz)
    return Source(samples, descriptor, warnings + more)


def own_integers(record: Record) -> Source:
    """The file's own values at its own rate, each lead shifted into 16 signed bits if need be."""
    integers = record.integers
    if integers is None:
        source = chip_counts(record, record.rate_hz)
        source.warnings.append("the record has no integers of its own, so it is rounded to 0.5 µV")
        return source
    offsets = []
    for lead, values in zip(record.leads, integers.values.T, strict=True):
        low, high = -int(largest(np.negative, values)), int(largest(np.asarray, values))
        if high - low > _HIGHEST - _LOWEST:
            raise InputError(
                f"{record.name}: lead {lead} runs from {low} to {high}, which does not fit the "
                "16 bits of MODE=lossless; use MODE=lossy"
            )
        offsets.append(0 if low >= _LOWEST and high <= _HIGHEST else low - _LOWEST)
    scales = tuple(map(Scale, integers.per_mv, integers.zero, offsets))
    samples = mapped(lambda values: values - offsets, integers.values)
    return Source(samples, *describe(record, record.rate_hz, scales))
