"""Resources on Xilinx 7-series; place, route and Fmax on iCE40 and ECP5."""

import shlex
from argparse import ArgumentParser, Namespace
from pathlib import Path

from cardiocore.asic.wiring import check_wiring
from cardiocore.fpga.boards import BOARD_CORE, DEFAULT_BOARD, find_board
from cardiocore.fpga.families import FAMILIES, find_family
from cardiocore.fpga.flow import Outcome, Target, implement
from cardiocore.models.catalogue import find_core
from cardiocore.models.core import Core
from cardiocore.models.errors import InputError
from cardiocore.models.settings import Settings
from cardiocore.scripts.commands import options
from cardiocore.scripts.output.checks import checked, report_checks
from cardiocore.scripts.output.folder import REPORT_FILE, default_folder
from cardiocore.scripts.output.result import Result
from cardiocore.scripts.output.terminal import Progress, say, say_table, warn
from cardiocore.scripts.report.reporting import reporting, write_report
from cardiocore.scripts.signoff.fpga_result import bitstream_name, fpga_result, problem, score_keys
from cardiocore.tb.harness.design import core_design

_COLUMNS = ("luts", "lutram", "ffs", "bram", "spram", "dsps", "fits", "fmax_mhz")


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
    return [*targets, Target.of_board(find_board(board))]


def _watch(step: str) -> Progress:
    say(step, error=True)
    return Progress(step)


def _write_products(folder: Path, core: Core, outcome: Outcome) -> None:
    name = outcome.target.name
    (folder / f"{name}-yosys.log").write_text(outcome.netlist.log, encoding="utf-8")
    if outcome.layout:
        (folder / f"{name}-nextpnr.log").write_text(outcome.layout.log, encoding="utf-8")
    if outcome.bitstream:
        (folder / bitstream_name(core, outcome.target)).write_bytes(outcome.bitstream)


def _say_summary(result: Result, targets: list[Target], folder: Path) -> None:
    rows = result["targets"].values()
    columns = [key for key in _COLUMNS if any(key in row for row in rows)]
    say_table(
        [result["core"], "device", *columns],
        ([row["title"], row["device"] or "-", *map(row.get, columns)] for row in rows),
    )
    say()
    warn(result["warnings"])
    for target in targets:
        if target.board and (name := result["targets"][target.name]["bitstream"]):
            say(f"bitstream: {folder / name} (it has not been tried on a board)")
            say(f"load it with: {target.board.loader} {shlex.quote(str(folder / name))}")
    say(f"report: {folder / REPORT_FILE}")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("core", metavar="CORE", help=options.CORE)
    parser.add_argument(
        "--family", action="append", metavar="NAME", help="xc7, ice40 or ecp5; repeatable"
    )
    parser.add_argument("--board", metavar="NAME", help="write a bitstream of soc for this board")
    options.add_settings(parser)
    options.add_rtl(parser)
    options.add_seed(parser, "seeds the placer")
    options.add_output_options(parser)


def execute(arguments: Namespace) -> int:
    core = find_core(arguments.core)
    parameters, rtl = _parameters(core, dict(arguments.set)), arguments.rtl or []
    design = core_design(core, parameters, rtl)
    targets = choose_targets(core, arguments.family, arguments.board)
    # The tools take minutes, so a missing one or a misspelt key is refused before any runs.
    keys = [key for target in targets for key in score_keys(target)]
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
                raise InputError(f"no bitstream, as {problem(core, outcome)}")
            _write_products(staging, core, outcome)
        result = fpga_result(
            core, outcomes, settings=parameters, rtl=list(map(str, rtl)), seed=arguments.seed
        )
        result = checked(result, arguments.require)
        write_report(staging, "fpga", result)
    _say_summary(result, targets, folder)
    return report_checks(result)
