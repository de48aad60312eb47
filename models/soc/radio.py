"""An estimate of the energy that a radio would spend on the chip's bytes. No radio was measured.

Each packet goes in IEEE 802.15.4 frames of its own, from a CC2420 at 3 V. Only the time on the
air counts: no start-up, acknowledgement, retry or sleep.
"""

import math

from cardiocore.models.link.packets import FLAG

_VOLTS, _AMPERES, _BITS_A_SECOND = 3.0, 17.4e-3, 250_000
MJ_A_BYTE = 1000 * _VOLTS * _AMPERES * 8 / _BITS_A_SECOND
# Preamble, delimiter and length; then a header with short addresses, and the checksum.
_PHY_BYTES, _MAC_BYTES, _MOST_FRAME_BYTES = 6, 11, 127


def radio_energy_mj(stream: bytes) -> float:
    sizes = (len(run) + 2 * len(FLAG) for run in stream.split(FLAG) if run)
    frames = sum(math.ceil(size / (_MOST_FRAME_BYTES - _MAC_BYTES)) for size in sizes)
    return MJ_A_BYTE * (len(stream) + frames * (_PHY_BYTES + _MAC_BYTES))
