"""A core's output without the counts that run on from one recording to the next."""

from collections.abc import Iterable
from dataclasses import replace

from cardiocore.models.compress import payloads
from cardiocore.models.core import Core, Traffic
from cardiocore.models.errors import blamed_on_the_rtl
from cardiocore.models.link.dsss.frames import byte_stream
from cardiocore.models.link.dsss.receiver import received_frames
from cardiocore.models.link.packets import Message, deframe, message_transfers, split_messages
from cardiocore.models.streams import Transfers

_SOC_MESSAGES = ("compress", "selected", "tx.coder", "tx.gate", "tx.samples", "tx.beats")


def _as_first_recording(message: Message) -> Message:
    if message.type not in payloads.TYPES:
        return message
    with blamed_on_the_rtl():
        payload = payloads.parse(message)
    if isinstance(payload, payloads.Uncoded):
        return message
    return replace(payload, origin=replace(payload.origin, number=0)).message()


def _messages(messages: Iterable[Message]) -> Transfers:
    return message_transfers(map(_as_first_recording, messages))


def _unnumbered(core: Core, name: str, transfers: Transfers) -> Transfers:
    if core.name == "compress":
        return _messages(packet.message for packet in deframe(transfers.to_bytes()).packets)
    if core.name == "dsss":
        return Transfers.of_bytes(byte_stream(received_frames(transfers)), ends=False)
    if core.name == "soc" and name in _SOC_MESSAGES:
        return _messages(split_messages(transfers))
    return transfers


def unnumbered(core: Core, observed: Traffic) -> Traffic:
    """Packets and frames lose their sequence numbers, and messages their recording's number."""
    return {name: _unnumbered(core, name, transfers) for name, transfers in observed.items()}
