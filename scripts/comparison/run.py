"""A run's figures under our names, whichever tool made it."""

import json
import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cardiocore.models.errors import InputError
from cardiocore.models.records.text import decode

LIBRELANE = "LibreLane"
_LARGEST_FILE_BYTES = 1 << 28

Figure = float | None


@dataclass(frozen=True)
class Run:
    """`kind` is one of our commands, or LIBRELANE. A figure of None is undefined.

    `conditions` say what was run. `details` are the figures that only matter when they go wrong.
    `unstated` are those that a file of this form never holds. `faults` say why it failed sign-off.
    """

    path: Path
    kind: str
    figures: Mapping[str, Figure]
    conditions: Mapping[str, object] = field(default_factory=dict)
    details: frozenset[str] = frozenset()
    unstated: frozenset[str] = frozenset()
    faults: Sequence[str] = ()
    # Whether each FPGA's Fmax is enough for the core's own clocks.
    fast_enough: Mapping[str, bool] = field(default_factory=dict)
    # `area_mm2` and `power_uw`, by block.
    blocks: Mapping[str, Mapping[str, Figure]] = field(default_factory=dict)


def read_text(path: Path) -> str:
    if path.stat().st_size > _LARGEST_FILE_BYTES:
        raise InputError(f"{path} is too large to be a run's figures")
    return decode(path.read_bytes(), path)


def json_object(text: str, path: Path) -> dict[str, Any]:
    try:
        content = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid JSON: {error}") from None
    return table(content, "its content", path)


def table(value: object, name: str, path: Path) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise InputError(f"{path}: {name} is not a JSON object")
    return value


def as_figure(value: object, name: str, path: Path) -> Figure:
    if value is None:
        return None
    with suppress(OverflowError):
        if isinstance(value, int | float):
            return value if math.isfinite(value) else None
    raise InputError(f"{path}: {name} is {value!r:.60}, not a number")
