"""Plays a record into the chip over its port, and passes on what the chip makes of it."""

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.compress.source import Source
from cardiocore.models.errors import InputError
from cardiocore.models.link.packets import SEQUENCE_NUMBERS, Message, Packet, PacketType, frame
from cardiocore.models.link.samples import sample_messages
from cardiocore.models.records import Record
from cardiocore.models.records.leads import distinct_names
from cardiocore.models.soc.register_names import register
from cardiocore.models.soc.registers import beat_lead
from cardiocore.scripts.centre.device import TRIES, Device
from cardiocore.scripts.centre.loading import descriptor_writes, read_descriptor
from cardiocore.scripts.output.terminal import Progress

_FROM_UART, _BEAT_LEAD, _BUSY = map(register, ("FROM_UART", "BEAT_LEAD", "BUSY"))
_LOST, _LAST_LOSS = register("PACKETS_LOST"), register("LAST_LOSS_FIRST")
# As many as fit the 255 bytes that the chip takes in a packet.
_SAMPLES_A_PACKET = 125
# A board's flush takes a second or two, and a simulation's some times that.
_FLUSH_SECONDS = 120
_POLL_SECONDS = 0.05
_MOST_RESENDS = 2 * TRIES


def padded(record: Record, leads: int) -> Record:
    """With as many leads as the chip has. The added ones are flat, and marked invalid."""
    spare = leads - len(record.leads)
    if spare < 0:
        raise InputError(f"the chip has {leads} leads, and --leads names {len(record.leads)}")
    return replace(
        record,
        leads=tuple(distinct_names([*record.leads, *["unused"] * spare])),
        mv=np.pad(record.mv, ((0, 0), (0, spare))),
        invalid=np.pad(record.invalid, ((0, 0), (0, spare)), constant_values=True),
        integers=None,
    )


class _WithoutReplies:
    """The stream that the chip would have sent unasked, numbered from 0. A loss stays a gap."""

    def __init__(self, take: Callable[[bytes], None]) -> None:
        self._take = take
        self._left_out: int | None = None

    def __call__(self, packet: Packet) -> None:
        if self._left_out is None:
            self._left_out = packet.sequence
        if packet.type == PacketType.REGISTER_REPLY:
            self._left_out += 1
        else:
            sequence = (packet.sequence - self._left_out) % SEQUENCE_NUMBERS
            self._take(frame([packet.message], sequence))


class _Feeder:
    """rx has no flow control, but the chip serves packets in order. So a read after each packet
    shows that there is room for the next, and whether this one was lost on the way.
    """

    def __init__(self, device: Device) -> None:
        self._device = device
        self._losses = device.read_registers(_LOST, _LAST_LOSS)

    def deliver(self, message: Message) -> None:
        for _ in range(_MOST_RESENDS):
            sequence = self._device.send(message)
            before, self._losses = self._losses, self._device.read_registers(_LOST, _LAST_LOSS)
            if self._losses == before or self._losses[1] != sequence:
                return
        raise InputError(
            f"the chip on {self._device.port.path} missed a packet {_MOST_RESENDS} times running"
        )

    def finish(self, last: Message) -> None:
        """Deliver a recording's last packet, and wait until the chip has sent all of it back."""
        device, overhear = self._device, self._device.overhear
        ended = was_busy = False

        def watch(packet: Packet) -> None:
            nonlocal ended
            ended |= packet.type == PacketType.END
            overhear(packet)

        device.overhear, deadline = watch, time.monotonic() + _FLUSH_SECONDS
        self.deliver(last)
        while not ended:
            if time.monotonic() > deadline:
                raise InputError(f"the chip did not end its recording in {_FLUSH_SECONDS} s")
            (busy,) = device.read_registers(_BUSY)
            if was_busy and not busy:
                # END is on its way by now, unless it was lost.
                time.sleep(_POLL_SECONDS)
                device.read_registers(_BUSY)
                break
            was_busy |= bool(busy)
            time.sleep(_POLL_SECONDS)
        device.overhear = overhear


def _stream(feeder: _Feeder, samples: Ints, stopped: Callable[[], bool]) -> None:
    sets = _SAMPLES_A_PACKET // samples.shape[1]
    with Progress("playing") as progress:
        for start in range(0, len(samples), sets):
            progress(start / len(samples))
            last = stopped() or start + sets >= len(samples)
            part = samples[start : start + sets]
            (message,) = sample_messages(part, sets, first_position=start, ends=last)
            if last:
                return feeder.finish(message)
            feeder.deliver(message)


def play(
    device: Device,
    source: Source,
    leads: tuple[str, ...],
    take: Callable[[bytes], None],
    stopped: Callable[[], bool],
) -> None:
    """The chip keeps its models and settings, and afterwards takes its samples as before."""
    from_uart, watched = device.read_registers(_FROM_UART, _BEAT_LEAD)
    restoring = [*descriptor_writes(read_descriptor(device)), _BEAT_LEAD.write(watched)]
    if watched == _BEAT_LEAD.reset:
        watched = beat_lead({}, leads)
    try:
        device.write([_FROM_UART.write(1)])
        feeder = _Feeder(device)
        # An ADC, or a play that was killed, may have left a recording open. Nothing shows that in
        # its first seconds, and its samples would pass for this record's. So one is always ended.
        feeder.finish(*sample_messages(source.samples[:1]))
        device.write([*descriptor_writes(source.descriptor), _BEAT_LEAD.write(watched)])
        device.overhear = _WithoutReplies(take)
        _stream(feeder, source.samples, stopped)
    except InputError:
        restoring = []
        raise
    finally:
        device.overhear = lambda packet: None
        if restoring:
            with suppress(InputError):
                device.write([*restoring, _FROM_UART.write(from_uart)])
