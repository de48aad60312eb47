"""IEEE 802.15.4 data frames as docs/cores/dsss.md lays them out, and their pcap file."""

import binascii
import struct
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from cardiocore.models.blocks import in_turn
from cardiocore.models.streams import Transfers

SYNC_HEADER = b"\x00\x00\x00\x00\xa7"
LONGEST_FRAME = 127
_FRAME_CONTROL = 0x9841
# RFC 4944 asks this of other protocols. Without it, a packet's flag would read as 6LoWPAN.
_NOT_LOWPAN = 0x3F
# Frame control, sequence number, PAN, destination, source, dispatch.
_HEAD = struct.Struct("<HBHHHB")
_FCS_BYTES = 2
MOST_PAYLOAD = LONGEST_FRAME - _HEAD.size - _FCS_BYTES
_MIRRORED = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))
_PCAP_MAGIC, _PCAP_VERSION, _LINK_TYPE_WITH_FCS = 0xA1B2C3D4, (2, 4), 195


def fcs(data: bytes) -> bytes:
    """The ITU-T CRC-16 from zero, with each byte's lowest bit first."""
    remainder = binascii.crc_hqx(data.translate(_MIRRORED), 0)
    return remainder.to_bytes(_FCS_BYTES, "big").translate(_MIRRORED)


@dataclass(frozen=True)
class Frame:
    """`data` runs from the frame control to the FCS."""

    data: bytes
    time_s: float = 0.0

    @property
    def on_air(self) -> bytes:
        return SYNC_HEADER + bytes([len(self.data)]) + self.data

    @property
    def intact(self) -> bool:
        checked = self.data[:-_FCS_BYTES]
        return bool(checked) and self.data[-_FCS_BYTES:] == fcs(checked)

    @property
    def payload(self) -> bytes:
        """Our bytes in it: none if it is damaged, or of another kind."""
        if len(self.data) < _HEAD.size + _FCS_BYTES or not self.intact:
            return b""
        control, *_, dispatch = _HEAD.unpack_from(self.data)
        ours = (control, dispatch) == (_FRAME_CONTROL, _NOT_LOWPAN)
        return self.data[_HEAD.size : -_FCS_BYTES] if ours else b""


def data_frames(
    stream: Transfers, addresses: Sequence[int], most: int = MOST_PAYLOAD
) -> Iterator[Frame]:
    """`addresses` are the PAN, the destination and the source."""
    packets = (burst.astype("u1").tobytes() for burst in in_turn(stream.bursts()))
    payloads = (p[start : start + most] for p in packets for start in range(0, len(p), most))
    for number, payload in enumerate(payloads):
        checked = _HEAD.pack(_FRAME_CONTROL, number % 256, *addresses, _NOT_LOWPAN) + payload
        yield Frame(checked + fcs(checked))


def byte_stream(frames: Iterable[Frame]) -> bytes:
    """What the UART would have carried, less the frames that are missing or damaged."""
    return b"".join(frame.payload for frame in frames)


def pcap(frames: Iterable[Frame]) -> bytes:
    head = _PCAP_MAGIC, *_PCAP_VERSION, LONGEST_FRAME, _LINK_TYPE_WITH_FCS
    parts = [struct.pack("<IHH8xII", *head)]
    for frame in frames:
        time, size = divmod(round(1e6 * frame.time_s), 10**6), len(frame.data)
        parts.append(struct.pack("<4I", *time, size, size) + frame.data)
    return b"".join(parts)
