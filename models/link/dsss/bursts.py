"""The radio's samples, to and from the beats in which the bench records them (see `IqPins`)."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import spans
from cardiocore.models.link.dsss.hardware import RADIO
from cardiocore.models.link.dsss.reference import Signal
from cardiocore.models.streams import Transfers, signed

# A sample is a byte, and a beat's data the low bytes of eight.
_WORD = np.dtype("<i8")
_MASK = (1 << RADIO.bits) - 1
_LEVELS = np.array(
    [complex(signed(b, RADIO.bits), signed(b >> RADIO.bits, RADIO.bits)) for b in range(256)],
    dtype=np.complex64,
)


@dataclass(frozen=True)
class Burst:
    """I + jQ in the DAC's steps, for as long as `radio_valid` was high."""

    time_s: float
    samples: Signal

    @property
    def end_s(self) -> float:
        return self.time_s + len(self.samples) / RADIO.clock_hz


def burst_beats(i: Ints, q: Ints) -> Transfers:
    """One burst, without its time."""
    starts = np.arange(0, len(i), RADIO.beat_samples)
    samples = np.pad(i & _MASK | (q & _MASK) << RADIO.bits, (0, -len(i) % RADIO.beat_samples))
    words = np.zeros((len(starts), _WORD.itemsize), dtype=np.uint8)
    words[:, : RADIO.beat_samples] = samples.reshape(len(starts), -1)
    return Transfers.of(words.view(_WORD)[:, 0], np.minimum(len(i) - starts, RADIO.beat_samples))


def untimed(beats: Transfers) -> Transfers:
    def kept(span: slice) -> Transfers:
        part = beats[span]
        samples = part.ids != 0
        return Transfers(part.data[samples], part.ids[samples], part.last[samples])

    return Transfers.gathered(map(kept, spans(len(beats))))


def read_bursts(beats: Transfers) -> Iterator[Burst]:
    """One at a time, so that the silence between them costs nothing."""
    for span in beats.burst_spans():
        data, counts = beats.data[span], beats.ids[span]
        words = data.astype(_WORD).view(np.uint8).reshape(len(data), -1)
        samples = words[np.arange(_WORD.itemsize) < counts[:, None]]
        yield Burst(0.0 if counts[0] else int(data[0]) / RADIO.clock_hz, _LEVELS[samples])
