"""The bit-true model of `ecg_coder`: samples in, messages out."""

from collections.abc import Callable, Iterator

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import in_turn
from cardiocore.models.compress import amplitude, lossless, lossy, published, wavelet
from cardiocore.models.compress.amplitude import DEFAULT_QUALITY
from cardiocore.models.compress.payloads import (
    BLOCK_OVERHEAD,
    DESCRIPTOR_PERIOD,
    LOSSLESS,
    LOSSY,
    MAX_POSITIONS,
    MODES,
    PUBLISHED,
    RECORDING_NUMBERS,
    Announcement,
    Block,
    End,
    Mode,
    Origin,
)
from cardiocore.models.compress.reference import CDF97, SYM4
from cardiocore.models.link.packets import Message

# From a packet's first position to its bits and the number of positions that they hold.
PacketCoder = Callable[[int], tuple[Ints, int]]

_WORST_BITS = {
    LOSSY: lossy.WORST_BITS,
    PUBLISHED: published.WORST_BITS,
    LOSSLESS: lossless.WORST_BITS,
}


def buffer_bytes(mode: Mode, leads: int) -> int:
    """The size of the packet buffer, which no COMPRESSED payload exceeds."""
    return 256 if mode == LOSSY and leads <= 4 else 512


def bit_limit(mode: Mode, leads: int) -> int:
    """A packet closes at this many bits, since one more position might not fit."""
    return 8 * (buffer_bytes(mode, leads) - BLOCK_OVERHEAD - 1) - leads * _WORST_BITS[mode]


def _packet_coder(samples: Ints, mode: Mode, quality: int | Callable[[int], int]) -> PacketCoder:
    limit = bit_limit(mode, samples.shape[1])
    if mode == LOSSLESS:
        return lambda start: lossless.encode(samples[start : start + MAX_POSITIONS], limit)
    if mode == PUBLISHED:
        kept = published.threshold(wavelet.analyse(SYM4, samples, mode.flush))
        return lambda start: published.encode(kept[start : start + MAX_POSITIONS], start, limit)
    coefficients = wavelet.analyse(CDF97, samples, mode.flush)
    amplitudes = amplitude.amplitudes(coefficients)

    def code(start: int) -> tuple[Ints, int]:
        chosen = quality(start) if callable(quality) else quality
        scales = amplitude.scales(amplitudes[start], chosen)
        return lossy.encode(coefficients[start : start + MAX_POSITIONS], start, limit, scales)

    return code


def _blocks(origin: Origin, positions: int, code: PacketCoder) -> Iterator[Block]:
    start = 0
    while start < positions:
        bits, count = code(start)
        yield Block(origin, start, count, np.packbits(bits).tobytes())
        start += count


def encode(
    samples: Ints,
    mode: str = LOSSY.name,
    *,
    quality: int | Callable[[int], int] = DEFAULT_QUALITY,
    descriptor: bytes = b"",
    recording: int = 0,
) -> list[Message]:
    """Every message for one recording, the `recording`th since reset.

    A QUALITY that changes is given as a function of a packet's first position.
    """
    samples = np.ascontiguousarray(samples, dtype=np.int64)
    origin = Origin(MODES[mode], samples.shape[1], recording % RECORDING_NUMBERS)
    positions = len(samples) + origin.mode.flush
    messages = [Announcement(origin, True, descriptor).message()]
    coded = _blocks(origin, positions, _packet_coder(samples, origin.mode, quality))
    for block in in_turn(coded):
        messages.append(block.message())
        due = block.stop // DESCRIPTOR_PERIOD > block.start // DESCRIPTOR_PERIOD
        if due or block.stop == positions:
            messages.append(Announcement(origin, False, descriptor).message())
    return [*messages, End(origin, len(samples)).message()]
