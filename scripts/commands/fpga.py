"""Resources on Xilinx 7-series; place, route and Fmax on iCE40 and ECP5."""

import shlex
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

from cardiocore.asic.structure import check_wiring
from cardiocore.fpga.boards import BOARD_CORE, DEFAULT_BOARD, find_board
from cardiocore.fpga.families import ECP5, FAMILIES, find_family
from cardiocore.fpga.flow import Outcome, Target, implement
from cardiocore.models.catalogue import find_core
from cardiocore.models.core import Core
from cardiocore.models.errors import InputError
from cardiocore.models.settings import Settings
from cardiocore.scripts.commands import options
from cardiocore.scripts.output.checks import checked, report_checks
from cardiocore.scripts.output.folder import REPORT_FILE, default_folder
from cardiocore.scripts.output.result import Result, new_result
from cardiocore.scripts.output.terminal import Progress, say, say_table, warn
from cardiocore.scripts.report.reporting import reporting, write_report
from cardiocore.tb.harness.design import core_design

_LAYOUT_FIGURES = ("fits", "fmax_mhz")
_COLUMNS = ("luts", "lutram", "ffs", "bram", "spram", "dsps", "fits", "fmax_mhz")


def _bitstream_name(core: Core, target: Target) -> str:
    return f"{core.name}-{target.title}.bit"


def _problem(core: Core, outcome: Outcome) -> str | None:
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
        "bitstream": _bitstream_name(core, target) if outcome.bitstream else None,
        "usage": [asdict(usage) for usage in layout.usage] if layout else [],
        "clocks": [asdict(clock) for clock in layout.clocks] if layout else [],
        "memories": outcome.netlist.memories,
        "cells": outcome.netlist.cells,
    }


def _result(core: Core, outcomes: Sequence[Outcome], **request: object) -> Result:
    result = new_result(
        "fpga",
        None,
        core=core.name,
        scores={f"{o.target.name}_{k}": v for o in outcomes for k, v in _figures(o).items()},
        targets={outcome.target.name: _details(core, outcome) for outcome in outcomes},
        **request,
        warnings=[text for outcome in outcomes if (text := _problem(core, outcome))],
    )
    versions = {name: version for o in outcomes for name, version in o.versions.items()}
    return result | {"tools": versions | result["tools"]}


def _parameters(core: Core, given: Settings) -> Settings:
    names = [parameter.name for parameter in core.parameters]
    for name in given:
        if name not in names:
            raise InputError(
                f"{name} is not a parameter of {core.name}, and only those change the hardware; "
                f"it has {', '.join(names) or 'none'}"
            )
    return core.parameter_values(core.settings(given))


def choose_targets(core: Core, families: list[str] | None, board: str | None) -> list[Target]:
    """What was named. With nothing named: every family, and a board if the core has one."""
    if families is None and board is None:
        families = list(FAMILIES)
        board = DEFAULT_BOARD.name if core.locator == BOARD_CORE else None
    chosen = {family.name: family for family in map(find_family, families or ())}
    targets = [Target(family) for family in chosen.values()]
    if board is None:
        return targets
    if core.locator != BOARD_CORE:
        raise InputError(f"--board takes {BOARD_CORE}, the whole chip, and not {core.name}")
    return [*targets, Target(ECP5, find_board(board))]


def _watch(step: str) -> Progress:
    say(step, error=True)
    return Progress(step)


def _write_products(folder: Path, core: Core, outcome: Outcome) -> None:
    name = outcome.target.name
    (folder / f"{name}-yosys.log").write_text(outcome.netlist.log, encoding="utf-8")
    if outcome.layout:
        (folder / f"{name}-nextpnr.log").write_text(outcome.layout.log, encoding="utf-8")
    if outcome.bitstream:
        (folder / _bitstream_name(core, outcome.target)).write_bytes(outcome.bitstream)


def _say_summary(result: Result, targets: list[Target], folder: Path) -> None:
    rows = result["targets"].values()
    columns = [key for key in _COLUMNS if any(key in row for row in rows)]
    cells = ([row["title"], row["device"] or "-", *map(row.get, columns)] for row in rows)
    say_table([result["core"], "device", *columns], cells)
    say()
    warn(result["warnings"])
    for target in targets:
        if target.board and (name := result["targets"][target.name]["bitstream"]):
            say(f"bitstream: {folder / name} (it has not been tried on a board)")
            say(f"load it with: {target.board.loader} {shlex.quote(str(folder / name))}")
    say(f"report: {folder / REPORT_FILE}")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("core", metavar="CORE", help=options.CORE)
    options.add_repeatable(parser, "--family", "NAME", "xc7, ice40 or ecp5")
    parser.add_argument("--board", metavar="NAME", help="write a bitstream of soc for this board")
    options.add_settings(parser)
    options.add_rtl(parser)
    options.add_seed(parser, "seeds the placer")
    options.add_output_options(parser)


def execute(arguments: Namespace) -> int:
    core = find_core(arguments.core)
    parameters, rtl = _parameters(core, dict(arguments.set)), arguments.rtl or []
    design = core_design(core, parameters, rtl)
    targets = choose_targets(core, arguments.family or None, arguments.board)
    # The tools take minutes, so a missing one or a misspelt key is refused before any runs.
    keys = [
        f"{target.name}_{figure}"
        for target in targets
        for figure in (*target.family.resources, *(_LAYOUT_FIGURES if target.device else ()))
    ]
    for requirement in arguments.require:
        requirement.value_in({"scores": dict.fromkeys(keys)})
    for target in targets:
        target.tools()
    if rtl or core.folder:
        check_wiring(design)

    folder = arguments.out or default_folder("fpga", core.name)
    with reporting("fpga", folder, design.sources, [REPORT_FILE], core=core.name) as staging:
        outcomes = [implement(design, target, arguments.seed, _watch) for target in targets]
        for outcome in outcomes:
            if arguments.board and outcome.target.board and not outcome.bitstream:
                raise InputError(f"no bitstream, as {_problem(core, outcome)}")
            _write_products(staging, core, outcome)
        request = {"settings": parameters, "rtl": list(map(str, rtl)), "seed": arguments.seed}
        result = checked(_result(core, outcomes, **request), arguments.require)
        write_report(staging, "fpga", result)
    _say_summary(result, targets, folder)
    return report_checks(result)
