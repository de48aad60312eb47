"""The commands that check and measure the cores themselves."""

import argparse
from pathlib import Path

from cardiocore.scripts.parsers.options import (
    CORE,
    RECORD,
    Commands,
    add_jobs,
    add_output_options,
    add_record_options,
    add_rtl,
    add_seed,
    add_settings,
    command,
    number,
    positive,
)


def _add_asic_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("core", nargs="?", metavar="CORE", help=f"{CORE}, or all (the default)")
    add("record", nargs="?", metavar="RECORD", help=f"for power: {RECORD}")
    add(
        "--liberty",
        action="append",
        metavar="[CORNER=]FILE",
        help="your own library, at the slow, typical (the default) or fast corner; repeatable",
    )
    add("--cell-map", type=Path, metavar="FILE", help="names the library's SRAM and clock gate")
    add("--quick", action="store_true", help="area and timing alone: no power, proof or bench")
    add("--seconds", type=positive, metavar="N", help="count power over N s (default: 4.096)")
    add_record_options(parser)
    add_rtl(parser)
    add("--no-model", action="store_true", help="compare the netlist with the RTL alone")
    add("--update", action="store_true", help="make these the project's committed figures")
    parser.set_defaults(seed=0, stalls=0.0)


def add_commands(commands: Commands) -> None:
    regress = command(
        commands, "regress", "score the databases at hand against the committed baseline"
    )
    regress.add_argument(
        "suites", nargs="*", metavar="SUITE", help="suites or cores (default: all)"
    )
    regress.add_argument("--out", type=Path, metavar="DIR", help="default: out/regress")
    regress.add_argument("--baseline", type=Path, metavar="DIR", help="your own folder of suites")
    regress.add_argument("--update", action="store_true", help="make these scores the baseline")
    regress.add_argument("--fresh", action="store_true", help="do not resume an interrupted run")
    regress.add_argument("--scheduler", metavar="ADDRESS", help="run the jobs on this Dask cluster")
    add_jobs(regress)

    compare = command(
        commands, "compare", "two runs side by side, ours or LibreLane's; exit 1 if B is worse"
    )
    compare.add_argument("a", type=Path, metavar="A", help="a run's folder, result.json or metrics")
    compare.add_argument("b", type=Path, metavar="B", help="the run to judge against A")
    for flag, form, purpose in (
        ("--tolerance", "[KEY=]N[%]", "how much worse a figure may get (default: 1%%)"),
        ("--only", "KEY", "compare just these figures; * stands for anything"),
        ("--ignore", "KEY", "show these figures without judging them"),
    ):
        compare.add_argument(
            flag, action="append", default=[], metavar=form, help=f"{purpose}; repeatable"
        )
    compare.add_argument("--all", action="store_true", help="show each lead's and corner's too")

    bench = command(
        commands, "bench", "time the bulk gear against the per-cycle gear and a bare C++ loop"
    )
    bench.add_argument("record", nargs="?", metavar="RECORD", help=RECORD)
    add_output_options(bench)

    _add_asic_options(command(commands, "asic", "area, timing and power, as pre-layout estimates"))

    fpga = command(
        commands, "fpga", "resources on Xilinx 7-series; place, route and Fmax on iCE40 and ECP5"
    )
    fpga.add_argument("core", metavar="CORE", help=CORE)
    fpga.add_argument(
        "--family", action="append", metavar="NAME", help="xc7, ice40 or ecp5; repeatable"
    )
    fpga.add_argument("--board", metavar="NAME", help="write a bitstream of soc for this board")
    add_settings(fpga)
    add_rtl(fpga)
    add_seed(fpga, "seeds the placer")
    add_output_options(fpga)

    coverage = command(commands, "coverage", "the share of RTL lines that the benches reach")
    coverage.add_argument("cores", nargs="*", metavar="CORE", help="default: every core")
    add_jobs(coverage, "tests")
    add_output_options(coverage)

    mutate = command(
        commands, "mutate", "put one-line faults in the RTL, and see that the benches fail"
    )
    mutate.add_argument("cores", nargs="*", metavar="CORE", help="default: every core")
    mutate.add_argument(
        "--faults",
        type=number(int, 1, 10_000, "a whole number from 1 to 10000"),
        default=30,
        metavar="N",
        help="in each core (default: 30)",
    )
    add_seed(mutate, "chooses the faults")
    add_jobs(mutate, "faults")
    add_output_options(mutate)
