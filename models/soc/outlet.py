"""The chip's way out: the UART's `tx`, or the radio in its place."""

import math
from dataclasses import dataclass, field

from cardiocore.models.core import Traffic
from cardiocore.models.link.dsss.frames import byte_stream, pcap
from cardiocore.models.link.dsss.hardware import RADIO
from cardiocore.models.link.dsss.receiver import received_frames
from cardiocore.models.link.packets import FLAG
from cardiocore.models.settings import Parameter, Settings
from cardiocore.models.streams import Transfers

LINK = Parameter("LINK", "uart", ("uart", "dsss"), "what the packets leave on")

_VOLTS, _AMPERES, _BITS_A_SECOND = 3.0, 17.4e-3, 250_000
MJ_A_BYTE = 1000 * _VOLTS * _AMPERES * 8 / _BITS_A_SECOND
# Preamble, delimiter and length; then a header with short addresses, and the checksum.
_PHY_BYTES, _MAC_BYTES, _MOST_FRAME_BYTES = 6, 11, 127


@dataclass(frozen=True)
class Sent:
    """`stray` counts what moved on the other outlet, and frames with a wrong FCS."""

    line: Transfers
    stray: int
    files: dict[str, bytes] = field(default_factory=dict)


def sent_by_chip(settings: Settings, outputs: Traffic) -> Sent:
    if settings[LINK.name] == "uart":
        return Sent(outputs["tx"], len(outputs[RADIO.name]))
    frames = received_frames(outputs[RADIO.name])
    stray = len(outputs["tx"]) + sum(not frame.intact for frame in frames)
    line = Transfers.of_bytes(byte_stream(frames), ends=False)
    return Sent(line, stray, {"frames.pcap": pcap(frames)})


def radio_energy_mj(stream: bytes) -> float:
    """An estimate of what a radio would spend on the chip's bytes. No radio was measured.

    Each packet goes in IEEE 802.15.4 frames of its own, from a CC2420 at 3 V. Only the time on the
    air counts: no start-up, acknowledgement, retry or sleep.
    """
    sizes = (len(run) + 2 * len(FLAG) for run in stream.split(FLAG) if run)
    frames = sum(math.ceil(size / (_MOST_FRAME_BYTES - _MAC_BYTES)) for size in sizes)
    return MJ_A_BYTE * (len(stream) + frames * (_PHY_BYTES + _MAC_BYTES))
