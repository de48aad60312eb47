"""What `cardiocore fpga` found, as result.json holds it."""

from collections.abc import Sequence
from dataclasses import asdict

from cardiocore.fpga.flow import Outcome, Target
from cardiocore.models.core import Core
from cardiocore.scripts.output.result import Result, new_result

_LAYOUT_FIGURES = ("fits", "fmax_mhz")


def score_keys(target: Target) -> list[str]:
    figures = (*target.family.resources, *(_LAYOUT_FIGURES if target.device else ()))
    return [f"{target.name}_{figure}" for figure in figures]


def bitstream_name(core: Core, target: Target) -> str:
    return f"{core.name}-{target.title}.bit"


def problem(core: Core, outcome: Outcome) -> str | None:
    """Why the core cannot run on the target's device, if it cannot."""
    layout, device = outcome.layout, outcome.target.device
    if layout is None or device is None:
        return None
    if layout.misfit:
        return f"{core.name} does not fit the {device.name}: {layout.misfit}"
    for clock in layout.clocks:
        own_mhz = core.clocks.get(clock.name, core.clock_hz) / 1e6
        needed_mhz = clock.target_mhz if outcome.target.board else own_mhz
        if clock.fmax_mhz < needed_mhz:
            return (
                f"{core.name} is too slow on the {device.name}: {clock.name} reaches "
                f"{clock.fmax_mhz:g} MHz, and {needed_mhz:g} MHz is needed"
            )
    return None


def _figures(outcome: Outcome) -> dict[str, object]:
    figures: dict[str, object] = {**outcome.target.family.count(outcome.netlist.cells)}
    if layout := outcome.layout:
        figures |= zip(_LAYOUT_FIGURES, (layout.misfit is None, layout.fmax_mhz), strict=True)
    return figures


def _details(core: Core, outcome: Outcome) -> dict[str, object]:
    target, layout = outcome.target, outcome.layout
    return {
        "title": target.title,
        "device": target.device.name if target.device else None,
        **_figures(outcome),
        "bitstream": bitstream_name(core, target) if outcome.bitstream else None,
        "usage": [asdict(usage) for usage in layout.usage] if layout else [],
        "clocks": [asdict(clock) for clock in layout.clocks] if layout else [],
        "memories": outcome.netlist.memories,
        "cells": outcome.netlist.cells,
    }


def fpga_result(core: Core, outcomes: Sequence[Outcome], **request: object) -> Result:
    result = new_result(
        "fpga",
        None,
        core=core.name,
        scores={f"{o.target.name}_{k}": v for o in outcomes for k, v in _figures(o).items()},
        targets={outcome.target.name: _details(core, outcome) for outcome in outcomes},
        **request,
        warnings=[text for outcome in outcomes if (text := problem(core, outcome))],
    )
    versions = {name: version for o in outcomes for name, version in o.versions.items()}
    return result | {"tools": versions | result["tools"]}
