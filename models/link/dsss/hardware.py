"""The files, registers and pins of `dsss`, and the pins' samples as transfers (see `IqPins`)."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import spans
from cardiocore.models.link.dsss.reference import CHIP_RATE_HZ, Signal
from cardiocore.models.settings import Register
from cardiocore.models.streams import IqPins, Transfers, signed

# Relative to rtl/, the top module's file last.
DSSS_SOURCES = (
    "common/ecg_clock_gate.v",
    "common/ecg_ram.v",
    "common/ecg_async_fifo.v",
    "link/ecg_dsss_framer.v",
    "link/ecg_dsss_modulator.v",
    "link/ecg_dsss.v",
)
CHIP_SAMPLES = 2
RADIO = IqPins("radio", bits=4, clock_hz=CHIP_SAMPLES * CHIP_RATE_HZ)

ADDRESS_REGISTERS = (
    Register("RADIO_PAN", 0x040, 16, 0x0EC6, "the PAN identifier"),
    Register("RADIO_DESTINATION", 0x044, 16, 0x0000, "the receiver's short address"),
    Register("RADIO_SOURCE", 0x048, 16, 0x0001, "this chip's short address"),
)
RADIO_SPACING = Register("RADIO_SPACING", 0x04C, 16, 590, "clocks between frames; 640 us or more")
RADIO_BUSY = Register("RADIO_BUSY", 0x050, 1, 0, "bytes are waiting or on the air", "ro")
RADIO_REGISTERS = (*ADDRESS_REGISTERS, RADIO_SPACING, RADIO_BUSY)

# A sample is a byte, and a transfer's data the low bytes of eight.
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


def burst_transfers(i: Ints, q: Ints) -> Transfers:
    """One burst, without its time."""
    starts = np.arange(0, len(i), RADIO.transfer_samples)
    samples = np.pad(i & _MASK | (q & _MASK) << RADIO.bits, (0, -len(i) % RADIO.transfer_samples))
    words = np.zeros((len(starts), _WORD.itemsize), dtype=np.uint8)
    words[:, : RADIO.transfer_samples] = samples.reshape(len(starts), -1)
    counts = np.minimum(len(i) - starts, RADIO.transfer_samples)
    return Transfers.of(words.view(_WORD)[:, 0], counts)


def untimed(transfers: Transfers) -> Transfers:
    def kept(span: slice) -> Transfers:
        part = transfers[span]
        samples = part.ids != 0
        return Transfers(part.data[samples], part.ids[samples], part.last[samples])

    return Transfers.gathered(map(kept, spans(len(transfers))))


def read_bursts(transfers: Transfers) -> Iterator[Burst]:
    """One at a time, so that the silence between them costs nothing."""
    for span in transfers.burst_spans():
        data, counts = transfers.data[span], transfers.ids[span]
        words = data.astype(_WORD).view(np.uint8).reshape(len(data), -1)
        samples = words[np.arange(_WORD.itemsize) < counts[:, None]]
        yield Burst(0.0 if counts[0] else int(data[0]) / RADIO.clock_hz, _LEVELS[samples])
