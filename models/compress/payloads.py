"""The payloads of DESCRIPTOR, COMPRESSED and END messages (docs/reference/streams.md)."""

import struct
from dataclasses import dataclass

from cardiocore.models.errors import InputError
from cardiocore.models.link import samples as link
from cardiocore.models.link.packets import Message, PacketType
from cardiocore.models.preproc.baseline.host import Filters

MAX_POSITIONS = 4095
RECORDING_NUMBERS = 16
DESCRIPTOR_PERIOD = 8192

_COMPRESSED_HEAD = struct.Struct("<BI")
_COMPRESSED_TAIL = struct.Struct("<H")
_END = struct.Struct("<BBI")
_COUNT_BITS = 12
_OPENS = 0x10

BLOCK_OVERHEAD = _COMPRESSED_HEAD.size + _COMPRESSED_TAIL.size


@dataclass(frozen=True)
class Mode:
    """One way of coding. A change to what its bytes mean takes a new `code`."""

    name: str
    code: int
    # Positions coded after the last sample, until the transform has let go of it.
    flush: int


LOSSY = Mode("lossy", 1, 512)
PUBLISHED = Mode("published", 2, 256)
LOSSLESS = Mode("lossless", 3, 0)
MODES = {mode.name: mode for mode in (LOSSY, PUBLISHED, LOSSLESS)}
# No mode of the coder's: what `soc` sends beside it, in SAMPLES messages.
UNCODED = Mode("samples", 0, 0)


class PayloadError(InputError):
    """A packet passed its CRC, yet no coder of this version could have sent it."""


@dataclass(frozen=True)
class Origin:
    """The recording that a message belongs to. If it is `raw`, its baseline is still in it."""

    mode: Mode
    leads: int
    number: int
    raw: bool = False

    @property
    def format_byte(self) -> int:
        return link.RAW_FORMAT * self.raw | self.mode.code << 4 | self.leads


@dataclass(frozen=True)
class Announcement:
    """A DESCRIPTOR. `opens` marks the first of a recording. A raw one has `filters`."""

    origin: Origin
    opens: bool
    descriptor: bytes
    filters: Filters | None = None

    def message(self) -> Message:
        head = bytes([self.origin.format_byte, self.origin.number | _OPENS * self.opens])
        filters = bytes([self.filters.byte]) if self.filters else b""
        return Message(PacketType.DESCRIPTOR, head + filters + self.descriptor)


@dataclass(frozen=True)
class Block:
    """A COMPRESSED: `count` positions of every lead, from `start`."""

    origin: Origin
    start: int
    count: int
    code: bytes

    @property
    def stop(self) -> int:
        return self.start + self.count

    def message(self) -> Message:
        head = _COMPRESSED_HEAD.pack(self.origin.format_byte, self.start)
        tail = _COMPRESSED_TAIL.pack(self.origin.number << _COUNT_BITS | self.count)
        return Message(PacketType.COMPRESSED, head + self.code + tail)


@dataclass(frozen=True)
class End:
    origin: Origin
    samples: int

    def message(self) -> Message:
        origin = self.origin
        return Message(PacketType.END, _END.pack(origin.format_byte, origin.number, self.samples))


@dataclass(frozen=True)
class Uncoded:
    """A SAMPLES. It does not say which recording it belongs to."""

    block: link.Block

    @property
    def origin(self) -> Origin:
        return Origin(UNCODED, self.block.samples.shape[1], 0, self.block.raw)

    @property
    def start(self) -> int:
        return self.block.position

    @property
    def stop(self) -> int:
        return self.block.stop


Payload = Announcement | Block | End | Uncoded
TYPES = (PacketType.DESCRIPTOR, PacketType.COMPRESSED, PacketType.END, PacketType.SAMPLES)


def _origin(format_byte: int, number: int) -> Origin:
    code, leads = divmod(format_byte & ~link.RAW_FORMAT, 16)
    mode = next((mode for mode in MODES.values() if mode.code == code), None)
    if mode is None:
        code = format_byte >> 4
        raise PayloadError(f"it is in coding format {code}, which this cardiocore does not read")
    if leads not in link.LEAD_COUNTS:
        raise PayloadError(f"it claims {leads} leads")
    return Origin(mode, leads, number % RECORDING_NUMBERS, bool(format_byte & link.RAW_FORMAT))


def _announcement(data: bytes) -> Announcement:
    origin, opens = _origin(data[0], data[1]), bool(data[1] & _OPENS)
    if not origin.raw:
        return Announcement(origin, opens, data[2:])
    if not (filters := link.named_filters(data)):
        raise PayloadError("it names no baseline filter that this cardiocore knows")
    return Announcement(origin, opens, data[3:], filters)


def parse(message: Message) -> Payload:
    """Read a message of one of the `TYPES`."""
    data = message.payload
    if message.type == PacketType.DESCRIPTOR and len(data) >= 2:
        return _announcement(data)
    if message.type == PacketType.END and len(data) == _END.size:
        format_byte, number, samples = _END.unpack(data)
        return End(_origin(format_byte, number), samples)
    if message.type == PacketType.SAMPLES and (block := link.read_block(data)):
        return Uncoded(block)
    if message.type == PacketType.COMPRESSED and len(data) >= BLOCK_OVERHEAD:
        head, tail = _COMPRESSED_HEAD.size, _COMPRESSED_TAIL.size
        format_byte, start = _COMPRESSED_HEAD.unpack(data[:head])
        number, count = divmod(_COMPRESSED_TAIL.unpack(data[-tail:])[0], 1 << _COUNT_BITS)
        if not count:
            raise PayloadError("it holds no samples")
        return Block(_origin(format_byte, number), start, count, data[head:-tail])
    raise PayloadError(f"its payload cannot be {len(data)} bytes long")
