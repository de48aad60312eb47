"""A record as the coder takes it: 16-bit samples, and the descriptor that explains them."""

from dataclasses import dataclass

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import largest, mapped
from cardiocore.models.common.fixed import saturate
from cardiocore.models.compress.descriptor import CHIP_RATE_HZ, Scale, describe
from cardiocore.models.errors import InputError
from cardiocore.models.preproc.baseline.reference import remove_baseline
from cardiocore.models.records import Record, to_chip

_LOWEST, _HIGHEST = -(1 << 15), (1 << 15) - 1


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
        clean = remove_baseline(samples)
        samples = mapped(lambda counts: saturate(np.rint(counts).astype(np.int64)), clean)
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
