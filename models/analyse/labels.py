"""A beat's label word, which `beatclass` writes and `rules` passes on."""

from typing import TypeVar

from cardiocore.models.arrays import Ints

# AAMI's groups as de Chazal maps them, in the order of their codes. MIT-BIH has no B, n, r or ?.
GROUPS = {"N": "NLRejB", "S": "AaJSn", "V": "VEr", "F": "F", "Q": "/fQ?"}
# The class is in bits 3:0 and its group in bits 6:4, below these two flags.
GROUP_SHIFT = 4
FAR, LABELLED = 1 << 7, 1 << 8
Labels = TypeVar("Labels", int, Ints)


def groups_of(labels: Labels) -> Labels:
    return labels >> GROUP_SHIFT & 7
