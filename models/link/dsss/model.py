"""The samples of `ecg_dsss`, bit for bit."""

from collections.abc import Iterable

import numpy as np

from cardiocore.models.link.dsss.frames import Frame
from cardiocore.models.link.dsss.hardware import CHIP_SAMPLES, burst_transfers
from cardiocore.models.link.dsss.reference import CHIPS, to_symbols
from cardiocore.models.streams import Transfers

HALF_SINE = np.array([0, 5, 7, 5], dtype=np.int8)
# For each symbol, its samples on I and on Q.
_I, _Q = (np.kron(2 * CHIPS[:, first::2] - 1, HALF_SINE).astype(np.int8) for first in (0, 1))


def _burst(frame: Frame) -> Transfers:
    symbols = to_symbols(frame.on_air)
    i, q = _I[symbols].reshape(-1), _Q[symbols].reshape(-1)
    return burst_transfers(np.pad(i, (0, CHIP_SAMPLES)), np.pad(q, (CHIP_SAMPLES, 0)))


def modulate(frames: Iterable[Frame]) -> Transfers:
    return Transfers.gathered(map(_burst, frames))
