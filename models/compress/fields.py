"""Fields of a bit string, most significant bit first. A bit string is an array of 0 and 1."""

from numba import njit

from cardiocore.models.arrays import Ints


@njit(cache=True)
def put(bits: Ints, cursor: int, value: int, width: int) -> int:
    """Write the low `width` bits of `value`, and return the cursor after them."""
    for index in range(width):
        bits[cursor + index] = value >> (width - 1 - index) & 1
    return cursor + width


@njit(cache=True)
def get(bits: Ints, cursor: int, width: int) -> int:
    """Past its end a bit string reads as zeros."""
    value = 0
    for index in range(cursor, cursor + width):
        value = value << 1 | (bits[index] if index < len(bits) else 0)
    return value


@njit(cache=True)
def signed_word(value: int) -> int:
    """The low 16 bits, as two's complement."""
    return ((value + 0x8000) & 0xFFFF) - 0x8000
