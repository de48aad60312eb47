"""A receiver for IEEE 802.15.4's O-QPSK at 4 MS/s that knows no sender.

It searches time and frequency for the preamble and delimiter, refines the frequency on them, and
takes each symbol to be the one that correlates most, whatever the phase, as the timing drifts.
"""

from collections.abc import Iterator

import numpy as np
import scipy
from numpy.lib.stride_tricks import sliding_window_view

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.link.dsss import reference
from cardiocore.models.link.dsss.channel import Channel
from cardiocore.models.link.dsss.frames import LONGEST_FRAME, SYNC_HEADER, Frame
from cardiocore.models.link.dsss.hardware import CHIP_SAMPLES, RADIO, Burst, read_bursts
from cardiocore.models.link.dsss.reference import CHIPS, Signal
from cardiocore.models.streams import Transfers

_SYMBOL = reference.SYMBOL_CHIPS * CHIP_SAMPLES
_SYNC = reference.to_symbols(SYNC_HEADER)
_SYNC_SAMPLES = len(_SYNC) * _SYMBOL
_HEAD_BYTES = len(SYNC_HEADER) + 1
# In turns a sample: steps of half a turn a symbol, out to ±219 kHz.
_FREQUENCIES = np.arange(-7, 8) / (2 * _SYMBOL)
_FINE_STEPS = 1 << 13
# Over the mean of noise alone, which passes it about once in 10^7 tries.
_THRESHOLD = 3.6
_SEARCH_STEP = 1024
# In samples. Over the longest frame, 80 ppm add up to 1.4.
_DELAYS = np.arange(-10, 11) / 4
_MARGIN = 3
_TIMING_SYMBOLS = 33


def _shape(symbols: Ints, samples: Floats) -> Signal:
    return reference.waveform(symbols, samples / CHIP_SAMPLES).astype(np.complex64)


_INDICES = np.arange(_SYMBOL, dtype=float)
_SPAN = np.arange(-_MARGIN, _SYMBOL + CHIP_SAMPLES + _MARGIN, dtype=float)
_EACH = np.arange(len(CHIPS))[:, None]
_SYNC_SHAPE = _shape(_SYNC, np.arange(_SYNC_SAMPLES, dtype=float))
# Matched filters, as columns: by symbol and frequency for the search; by delay and symbol after it.
_TURNING = np.exp(2j * np.pi * np.outer(_INDICES, _FREQUENCIES)).astype(np.complex64)
_SEARCH = {s: (_shape(_EACH[s], _INDICES)[:, None] * _TURNING).conj() for s in _SYNC.tolist()}
_DELAYED = np.array([_shape(s, _SPAN - delay) for delay in _DELAYS for s in _EACH]).conj().T
_ON_TIME = np.array([_shape(s, _INDICES) for s in _EACH]).conj().T


def _piece(samples: Signal, start: int, length: int) -> Signal:
    """With silence beyond both ends."""
    piece = np.zeros(length, dtype=np.complex64)
    inside = samples[max(start, 0) : max(start + length, 0)]
    piece[max(-start, 0) :][: len(inside)] = inside
    return piece


def _sync_power(samples: Signal, first: int, count: int) -> tuple[Floats, Floats]:
    """For `count` starts: the header's correlation by frequency, and what noise would give."""
    piece = _piece(samples, first, count + _SYNC_SAMPLES)
    windows = np.ascontiguousarray(sliding_window_view(piece, _SYMBOL))
    by_symbol = {symbol: np.abs(windows @ bank) ** 2 for symbol, bank in _SEARCH.items()}
    power = np.sum([by_symbol[s][k * _SYMBOL :][:count] for k, s in enumerate(_SYNC)], axis=0)
    energy = np.cumsum(np.abs(piece) ** 2, dtype=float)
    return power, energy[_SYNC_SAMPLES:] - energy[:count]


def _find_header(samples: Signal, first: int) -> tuple[int, float] | None:
    """The next start, and its frequency in turns a sample."""
    # The threshold may be passed as soon as the header begins to come into view.
    reach = _SYNC_SAMPLES + _SYMBOL
    for block in range(first, len(samples) - _SYNC_SAMPLES, _SEARCH_STEP):
        power, noise = _sync_power(samples, block, _SEARCH_STEP + reach)
        passed = np.flatnonzero((power.max(axis=1) > _THRESHOLD * noise)[:_SEARCH_STEP])
        if len(passed):
            start = block + int(passed[0] + power[passed[0] :][:reach].max(axis=1).argmax())
            tone = _piece(samples, start, _SYNC_SAMPLES) * _SYNC_SHAPE.conj()
            peak = np.abs(np.fft.fft(tone, _FINE_STEPS)).argmax()
            return start, float(np.fft.fftfreq(_FINE_STEPS)[peak])
    return None


def _detect(samples: Signal, start: int, frequency: float, size: int) -> bytes:
    piece = _piece(samples, start - _MARGIN, (2 * size - 1) * _SYMBOL + len(_SPAN))
    piece *= np.exp(-2j * np.pi * frequency * np.arange(len(piece)))
    windows = np.ascontiguousarray(sliding_window_view(piece, len(_SPAN))[::_SYMBOL])
    match = np.abs(windows @ _DELAYED).reshape(len(windows), len(_DELAYS), len(CHIPS))
    best = match.max(axis=2)
    timing = scipy.ndimage.uniform_filter1d(best, _TIMING_SYMBOLS, axis=0).argmax(axis=1)
    return reference.from_symbols(match[np.arange(len(windows)), timing].argmax(axis=1))


def _length(head: bytes) -> int | None:
    """Of the frame that opens with these bytes, if one does."""
    is_frame = len(head) >= _HEAD_BYTES and head[_HEAD_BYTES - 2] == SYNC_HEADER[-1]
    return head[_HEAD_BYTES - 1] & LONGEST_FRAME if is_frame else None


def receive(capture: Burst) -> Iterator[Frame]:
    """Every frame in samples of any scale, damaged or not, in time proportional to their length."""
    samples, position = capture.samples, 0
    while found := _find_header(samples, position):
        start, frequency = found
        position = start + _SYMBOL
        if length := _length(_detect(samples, start, frequency, _HEAD_BYTES)):
            data = _detect(samples, start, frequency, _HEAD_BYTES + length)
            yield Frame(data[_HEAD_BYTES:], max(capture.time_s + start / RADIO.clock_hz, 0))
            position = start + 2 * len(data) * _SYMBOL


def _despread(burst: Burst) -> Iterator[Frame]:
    """Straight from the pins, where there is nothing to search for."""
    symbols = 2 * (len(burst.samples) // (2 * _SYMBOL))
    windows = burst.samples[: symbols * _SYMBOL].reshape(symbols, _SYMBOL)
    data = reference.from_symbols((windows @ _ON_TIME).real.argmax(axis=1))
    if length := _length(data):
        yield Frame(data[_HEAD_BYTES:][:length], burst.time_s)


def received_frames(
    transfers: Transfers, channel: Channel | None = None, seed: int = 0
) -> list[Frame]:
    """From the bench's record of the radio's pins: through `channel`, or else as by wire."""
    rng = np.random.default_rng(seed)
    return [
        frame
        for burst in read_bursts(transfers)
        for frame in (receive(channel.carry(burst, rng)) if channel else _despread(burst))
    ]
