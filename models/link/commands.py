"""Register access over the link: the requests and their replies (docs/reference/packets.md)."""

import struct
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from cardiocore.models.errors import InputError
from cardiocore.models.link.packets import SEQUENCE_NUMBERS, Message, Packet, PacketType

# Both fit the 255 bytes of payload that the chip accepts, with two packets in its buffer.
WRITES_PER_MESSAGE = 60
READS_PER_MESSAGE = 120

_PAIR = struct.Struct("<HH")
_REPLY_HEAD = struct.Struct("<HBB")


@dataclass(frozen=True)
class Reply:
    """The answer to the request that came in packet `sequence`."""

    sequence: int
    request_type: int
    refused: bool = False
    # (address, value) for each register read.
    values: tuple[tuple[int, int], ...] = ()

    @property
    def message(self) -> Message:
        """As `ecg_register_bridge` sends it."""
        head = _REPLY_HEAD.pack(self.sequence % SEQUENCE_NUMBERS, self.request_type, self.refused)
        pairs = b"".join(_PAIR.pack(*pair) for pair in self.values)
        return Message(PacketType.REGISTER_REPLY, head + pairs)


def _requests(kind: PacketType, words: Sequence[int], words_per_message: int) -> list[Message]:
    for word in words:
        if not 0 <= word <= 0xFFFF:
            raise InputError(f"a register's address and value are 0 to 65535, not {word}")
    starts = range(0, len(words), words_per_message)
    parts = (words[start : start + words_per_message] for start in starts)
    return [Message(kind, struct.pack(f"<{len(part)}H", *part)) for part in parts]


def write_messages(writes: Iterable[tuple[int, int]]) -> list[Message]:
    """The requests that write each (address, value), in order."""
    words = [word for address, value in writes for word in (address, value)]
    return _requests(PacketType.REGISTER_WRITE, words, 2 * WRITES_PER_MESSAGE)


def read_messages(addresses: Iterable[int]) -> list[Message]:
    """The requests that read each address, in order."""
    return _requests(PacketType.REGISTER_READ, list(addresses), READS_PER_MESSAGE)


def _reply(payload: bytes) -> Reply:
    if len(payload) < _REPLY_HEAD.size or (len(payload) - _REPLY_HEAD.size) % _PAIR.size:
        raise InputError(f"a REGISTER_REPLY of {len(payload)} bytes is malformed")
    sequence, request_type, outcome = _REPLY_HEAD.unpack_from(payload)
    values = tuple(_PAIR.iter_unpack(payload[_REPLY_HEAD.size :]))
    return Reply(sequence, request_type, bool(outcome), values)


def read_replies(messages: Iterable[Message | Packet]) -> list[Reply]:
    """The replies among `messages`."""
    return [_reply(m.payload) for m in messages if m.type == PacketType.REGISTER_REPLY]
