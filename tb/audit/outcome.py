"""How one run of a test ended."""

from dataclasses import dataclass
from typing import Literal

# "broke" is the failure of a tool or of the machine, which says nothing about the RTL.
Ending = Literal["passed", "failed", "skipped", "broke", "out of scope", "hung"]


@dataclass(frozen=True)
class Outcome:
    ending: Ending
    message: str = ""
    cpu_seconds: float = 0.0
