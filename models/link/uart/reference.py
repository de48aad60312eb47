"""The serial line in continuous time: its frames, and the mismatch that a receiver can bear."""

from typing import Literal

Parity = Literal["none", "even", "odd"]
# In the order of the PARITY register's values.
PARITIES: tuple[Parity, ...] = ("none", "even", "odd")


def frame_length(parity: Parity) -> int:
    """Bits from the start bit to the stop bit, both included."""
    return 10 + (parity != "none")


def far_clocks_per_bit(clocks_per_bit: int, mismatch_percent: float) -> float:
    """The bit time of a far end whose baud rate is `mismatch_percent` higher."""
    return clocks_per_bit / (1 + mismatch_percent / 100)


def mismatch_limits_percent(clocks_per_bit: int, parity: Parity) -> tuple[float, float]:
    """The slowest and the fastest far end whose stop bit is always hit (docs/cores/uart.md)."""
    stop = frame_length(parity) - 1
    earliest = stop * clocks_per_bit + (clocks_per_bit - 1) // 2
    longest_bit, shortest_bit = earliest / stop, (earliest + 1) / (stop + 1)
    return 100 * (clocks_per_bit / longest_bit - 1), 100 * (clocks_per_bit / shortest_bit - 1)
