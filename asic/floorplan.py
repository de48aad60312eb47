"""A first floorplan on IHP SG13G2: the logic below, and shelves of SRAM above it. All in µm."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from cardiocore.asic.technology import Macro
from cardiocore.models.errors import InputError

HALO = 10
# The share of the logic's room that its cells may fill before the clock tree and buffers come.
UTILISATION = 0.45
# Rows of cells between two macros need a pair of power straps, which come every 75.6 µm.
_CHANNEL = 110
# Below each shelf, where the macros have their signal pins.
_AISLE = 60
_SMALLEST_SIDE = 160
# The core starts on a site, 0.48 by 3.78 µm.
_MARGIN_X, _MARGIN_Y = 14.4, 15.12
# Liberty gives only a macro's area. Its width follows from its columns of bit cells.
_WIDTHS = {32: 146.88, 64: 236.8, 128: 416.64, 192: 596.48, 256: 784.48, 512: 1520.16}

Point = tuple[float, float]
Box = tuple[float, float, float, float]


@dataclass(frozen=True)
class Floorplan:
    """`locations` are the macros' lower left corners, by instance."""

    die: Box
    core: Box
    locations: Mapping[str, Point]


def macro_size(macro: Macro) -> Point:
    """Width and height. The `c2` in a macro's name says that a row holds 2² words."""
    folding = re.search(r"_c(\d)", macro.cell.name)
    width = _WIDTHS.get(macro.bits << int(folding[1])) if folding else None
    if width is None:
        raise InputError(f"asic/floorplan.py does not know the width of {macro.cell.name}")
    return width, round(macro.cell.area / width, 2)


def _arrange(sizes: Mapping[str, Point], logic_room: float, width: int) -> Floorplan:
    locations: dict[str, Point] = {}
    x, shelf, top = 0, 0, math.ceil(logic_room / width)
    for name in sorted(sizes, key=lambda name: (-sizes[name][1], name)):
        wide, high = map(math.ceil, sizes[name])
        if not locations or x + wide + _CHANNEL > width:
            x, shelf = HALO, top + _AISLE
            top = shelf + high + HALO
        locations[name] = (round(_MARGIN_X + x, 2), round(_MARGIN_Y + shelf, 2))
        x += wide + _CHANNEL
    height = max(top, _SMALLEST_SIDE)
    return Floorplan(
        die=(0, 0, round(width + 2 * _MARGIN_X, 2), round(height + 2 * _MARGIN_Y, 2)),
        core=(_MARGIN_X, _MARGIN_Y, round(width + _MARGIN_X, 2), round(height + _MARGIN_Y, 2)),
        locations=dict(sorted(locations.items())),
    )


def plan_floor(sizes: Mapping[str, Point], logic_area: float) -> Floorplan:
    """Of these arrangements the one with the shortest outline, so small and nearly square."""
    room = logic_area / UTILISATION
    slots = [math.ceil(wide) + _CHANNEL for wide, _ in sizes.values()]
    narrowest = HALO + max(slots) if slots else _SMALLEST_SIDE
    widest = narrowest + sum(slots) + math.ceil(math.sqrt(room))
    plans = (_arrange(sizes, room, width) for width in range(narrowest, widest + 1, 10))
    return min(plans, key=lambda plan: plan.die[2] + plan.die[3])
