"""The chip's way out: the UART's `tx`, or the radio in its place."""

from dataclasses import dataclass, field

from cardiocore.models.core import Traffic
from cardiocore.models.link.dsss.frames import byte_stream, pcap
from cardiocore.models.link.dsss.hardware import RADIO
from cardiocore.models.link.dsss.receiver import received_frames
from cardiocore.models.settings import Parameter, Settings
from cardiocore.models.streams import Transfers

LINK = Parameter("LINK", "uart", ("uart", "dsss"), "what the packets leave on")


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
