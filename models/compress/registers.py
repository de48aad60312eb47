"""The registers of `ecg_coder`."""

from collections.abc import Sequence

from cardiocore.models.compress.amplitude import DEFAULT_QUALITY
from cardiocore.models.compress.descriptor import MAX_BYTES
from cardiocore.models.settings import Register, Settings

QUALITY = Register(
    "QUALITY", 0x000, 6, DEFAULT_QUALITY, "lossy mode: 8 more halves the quantiser's step"
)
DESCRIPTOR_LENGTH = Register("DESCRIPTOR_LENGTH", 0x004, 9, 0, "bytes of DESCRIPTOR to send")
BUSY = Register("BUSY", 0x008, 1, 0, "from a recording's first sample until its END is out", "ro")
DESCRIPTOR = Register(
    "DESCRIPTOR", 0x800, 8, None, "lead names, scales, rates and length", count=MAX_BYTES + 1
)
REGISTERS = (QUALITY, DESCRIPTOR_LENGTH, BUSY, DESCRIPTOR)


def quality_of(settings: Settings) -> int:
    return int(settings.get(QUALITY.name, DEFAULT_QUALITY))


def coder_writes(descriptor: bytes, settings: Settings) -> list[tuple[int, int]]:
    """The (address, word) writes that load a descriptor, and QUALITY if `settings` has it."""
    writes = [DESCRIPTOR.write(byte, index) for index, byte in enumerate(descriptor)]
    writes.append(DESCRIPTOR_LENGTH.write(len(descriptor)))
    if QUALITY.name in settings:
        writes.append(QUALITY.write(quality_of(settings)))
    return writes


def loaded_descriptor(writes: Sequence[tuple[int, int]]) -> bytes:
    """The descriptor that the coder sends after these writes."""
    words = dict(writes)
    length = words.get(DESCRIPTOR_LENGTH.address, 0)
    return bytes(words[DESCRIPTOR.write(0, index)[0]] for index in range(length))
