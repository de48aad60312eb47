"""The `cardiocore` command. Imports stay light here, so that `--help` and typos are quick."""

import argparse
import importlib
import math
import signal
import sys
from collections.abc import Callable, Sequence
from importlib.metadata import version
from pathlib import Path
from typing import NoReturn

from cardiocore.models.errors import InputError, RtlError, ToolError
from cardiocore.scripts.output.terminal import say
from cardiocore.scripts.requirements import Requirement
from cardiocore.scripts.status import BAD_INPUT, FAILED, INTERRUPTED
from cardiocore.tb.harness.tools import SIMULATORS

_RECORD = "a WFDB, EDF, DICOM or CSV file, or a PhysioNet name such as ptbdb/patient001/s0010_re"
_CORE = "a core, as `cardiocore cores` lists them"
_SETTING = "a parameter, register or option, as `cardiocore cores CORE` lists them"


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see `{self.prog} --help`)")


def _number(
    kind: Callable[[str], float], low: float, high: float, what: str
) -> Callable[[str], float]:
    def parse(text: str) -> float:
        try:
            if low <= kind(text) <= high:
                return kind(text)
        except ValueError:
            pass
        raise argparse.ArgumentTypeError(f"{text!r} is not {what}")

    return parse


_positive = _number(float, math.ulp(0), sys.float_info.max, "a positive number")


def _leads(text: str) -> tuple[str, ...]:
    leads = tuple(name.strip() for name in text.split(",") if name.strip())
    if not leads:
        raise argparse.ArgumentTypeError("it names no lead")
    return leads


def _setting(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name.strip() and equals):
        raise argparse.ArgumentTypeError(f"{text!r} is not NAME=VALUE")
    return name.strip().upper(), value


def _add_output_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", type=Path, metavar="DIR", help="where to write (default: in out/)")
    parser.add_argument(
        "--require",
        type=Requirement.parse,
        action="append",
        default=[],
        metavar="'KEY>=VALUE'",
        help="exit 1 unless this score holds; repeatable",
    )


def _add_jobs(parser: argparse.ArgumentParser, what: str = "records") -> None:
    parser.add_argument(
        "--jobs",
        type=_number(int, 1, 4096, "a whole number from 1 to 4096"),
        metavar="N",
        help=f"{what} at once (default: one for each processor)",
    )


def _add_settings(parser: argparse.ArgumentParser, what: str = _SETTING) -> None:
    parser.add_argument(
        "--set",
        type=_setting,
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help=f"{what}; repeatable",
    )


def _add_rtl(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--rtl",
        type=Path,
        action="append",
        metavar="FILE",
        help="your own Verilog, in place of the modules of the same name; repeatable",
    )


def _add_seed(parser: argparse.ArgumentParser, purpose: str) -> None:
    whole = _number(int, 0, 2**31 - 1, "a whole number from 0 to 2147483647")
    parser.add_argument("--seed", type=whole, default=0, metavar="N", help=purpose)


def _add_file_facts(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--fs", type=_positive, metavar="HZ", help="the rate of a file that does not state it")
    add("--units", help="the unit (mV, uV, V) of a file that does not state it")


def _add_record_options(parser: argparse.ArgumentParser) -> None:
    _add_output_options(parser)
    _add_settings(parser)
    add = parser.add_argument
    add("--leads", type=_leads, metavar="i,ii,v2", help="the leads to stream, in any case")
    add("--sim", choices=SIMULATORS, help="the simulator (default: Verilator if there is one)")
    _add_file_facts(parser)
    parser.set_defaults(netlist=None, cells=[], clock=None)


def _add_netlist_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--netlist", type=Path, metavar="FILE", help="run this netlist, and write its SAIF")
    add(
        "--cells",
        type=Path,
        action="append",
        metavar="FILE",
        help="Verilog models of the netlist's cells; repeatable",
    )
    add(
        "--clock",
        type=_number(int, 1000, 100_000_000, "a whole number from 1000 to 100000000"),
        metavar="HZ",
        help="offer the samples in real time at this clock (default: as fast as they are taken)",
    )


def _add_asic_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("core", nargs="?", metavar="CORE", help=f"{_CORE}, or all (the default)")
    add("record", nargs="?", metavar="RECORD", help=f"for power: {_RECORD}")
    add(
        "--liberty",
        action="append",
        metavar="[CORNER=]FILE",
        help="your own library, at the slow, typical (the default) or fast corner; repeatable",
    )
    add("--cell-map", type=Path, metavar="FILE", help="names the library's SRAM and clock gate")
    add("--quick", action="store_true", help="area and timing alone: no power, proof or bench")
    add("--seconds", type=_positive, metavar="N", help="count power over N s (default: 4.096)")
    _add_record_options(parser)
    _add_rtl(parser)
    add("--no-model", action="store_true", help="compare the netlist with the RTL alone")
    add("--update", action="store_true", help="make these the project's committed figures")
    parser.set_defaults(seed=0, stalls=0.0)


def _add_training_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("core", metavar="CORE", help="a core with a classifier to fit, such as gate")
    add("database", metavar="DATABASE", help="a folder, or a name under ECG_DATA")
    for flag, purpose in (
        ("--train", "records or folders to fit to (default: all but --test; of MIT-BIH, DS1)"),
        ("--test", "those to score on, as in DS2,-202; @FILE reads a list"),
    ):
        add(flag, action="append", default=[], metavar="LIST", help=purpose)
    add(
        "--folds",
        type=_number(int, 0, 1_000_000, "a whole number from 0 to 1000000"),
        metavar="N",
        help="without --test, cross-validate over N groups of patients (default: 5; 0 skips it)",
    )
    add("--patients", type=Path, metavar="CSV", help="says whose each record is: record, patient")
    add("--leads", type=_leads, metavar="i,ii,v2", help="the leads to learn from, in any case")
    _add_file_facts(parser)
    _add_seed(parser, "seeds the folds and the fit")
    _add_jobs(parser, "records or folds")
    _add_settings(parser)
    _add_output_options(parser)


def _add_simulation_options(parser: argparse.ArgumentParser, *, variant: bool) -> None:
    _add_record_options(parser)
    add = parser.add_argument
    add("--seconds", type=_positive, metavar="N", help="take only the first N seconds")
    add("--waves", action="store_true", help="write a VCD file; it is large, so use --seconds")
    _add_seed(parser, "seeds the stalls and the state in which the chip wakes up")
    add(
        "--stalls",
        type=_number(float, 0, 0.9, "a share from 0 to 0.9"),
        default=0.0,
        metavar="SHARE",
        help="pause the source and the sink for this share of the cycles",
    )
    parser.set_defaults(rtl=None, no_model=False)
    if variant:
        _add_rtl(parser)
        add("--no-model", action="store_true", help="score against the reference alone")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="cardiocore",
        description="Stream ECG records through Verilog cores, and score what comes out.",
        epilog="Exit status: 0 passed, 1 a check failed, 2 bad input or a missing tool.",
    )
    parser.add_argument("--version", action="version", version=version("cardiocore"))
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def command(name: str, purpose: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=purpose, description=purpose)

    run = command("run", "the whole chip on a record: three leads in, twelve scored leads out")
    run.add_argument("record", nargs="?", metavar="RECORD", help=_RECORD)
    run.add_argument("--calibrate", metavar="RECORD", help="fit on this 12-lead recording instead")
    _add_simulation_options(run, variant=False)

    sim = command("sim", "one core on one record")
    sim.add_argument("core", metavar="CORE", help=_CORE)
    sim.add_argument("record", metavar="RECORD", help=_RECORD)
    _add_simulation_options(sim, variant=True)
    _add_netlist_options(sim)

    score = command("score", "one core on every record of a database")
    score.add_argument("core", metavar="CORE", help=_CORE)
    score.add_argument("database", metavar="DATABASE", help="a folder, or a name under ECG_DATA")
    score.add_argument(
        "--records",
        action="append",
        default=[],
        metavar="LIST",
        help="only these, as in 100,103 or DS2,-202; @FILE reads a list",
    )
    _add_jobs(score)
    _add_simulation_options(score, variant=True)

    study = command("study", "one published table, computed again")
    study.add_argument("name", nargs="?", metavar="NAME", help="without it, lists the studies")
    study.add_argument("database", nargs="?", metavar="DATABASE", help="default: the study's own")
    _add_settings(study, "an option, as `cardiocore study` lists them")
    _add_jobs(study)
    _add_output_options(study)

    _add_training_options(command("train", "fit a core's classifier, split by patient"))

    decode = command("decode", "the chip's bytes back to a record")
    decode.add_argument("stream", type=Path, metavar="STREAM", help="a stream.bin")
    _add_output_options(decode)

    regress = command("regress", "score the databases at hand against the committed baseline")
    regress.add_argument(
        "suites", nargs="*", metavar="SUITE", help="suites or cores (default: all)"
    )
    regress.add_argument("--out", type=Path, metavar="DIR", help="default: out/regress")
    regress.add_argument("--baseline", type=Path, metavar="DIR", help="your own folder of suites")
    regress.add_argument("--update", action="store_true", help="make these scores the baseline")
    regress.add_argument("--fresh", action="store_true", help="do not resume an interrupted run")
    regress.add_argument("--scheduler", metavar="ADDRESS", help="run the jobs on this Dask cluster")
    _add_jobs(regress)

    compare = command("compare", "two runs side by side, ours or LibreLane's; exit 1 if B is worse")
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

    bench = command("bench", "time the bulk gear against the per-cycle gear and a bare C++ loop")
    bench.add_argument("record", nargs="?", metavar="RECORD", help=_RECORD)
    _add_output_options(bench)

    _add_asic_options(command("asic", "area, timing and power, as pre-layout estimates"))

    fpga = command("fpga", "resources on Xilinx 7-series; place, route and Fmax on iCE40 and ECP5")
    fpga.add_argument("core", metavar="CORE", help=_CORE)
    fpga.add_argument(
        "--family", action="append", metavar="NAME", help="xc7, ice40 or ecp5; repeatable"
    )
    fpga.add_argument("--board", metavar="NAME", help="write a bitstream of soc for this board")
    _add_settings(fpga)
    _add_rtl(fpga)
    _add_seed(fpga, "seeds the placer")
    _add_output_options(fpga)

    coverage = command("coverage", "the share of RTL lines that the benches reach")
    coverage.add_argument("cores", nargs="*", metavar="CORE", help="default: every core")
    _add_jobs(coverage, "tests")
    _add_output_options(coverage)

    mutate = command("mutate", "put one-line faults in the RTL, and see that the benches fail")
    mutate.add_argument("cores", nargs="*", metavar="CORE", help="default: every core")
    mutate.add_argument(
        "--faults",
        type=_number(int, 1, 10_000, "a whole number from 1 to 10000"),
        default=30,
        metavar="N",
        help="in each core (default: 30)",
    )
    _add_seed(mutate, "chooses the faults")
    _add_jobs(mutate, "faults")
    _add_output_options(mutate)

    cores = command("cores", "list the cores, or one core's settings and files")
    cores.add_argument("core", nargs="?", metavar="CORE")

    command("setup", "install Verilator, Icarus, Yosys and OpenSTA, unless they are on PATH")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    # Unwinding stops the simulator and removes what is half-written.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        arguments = _parser().parse_args(argv)
        module = importlib.import_module(f"cardiocore.scripts.commands.{arguments.command}")
        return module.execute(arguments)
    except (InputError, ToolError) as error:
        say(f"cardiocore: {error}", error=True)
        return BAD_INPUT
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        say(f"cardiocore: {place}{error.strerror or error}", error=True)
        return BAD_INPUT
    except RtlError as error:
        say(f"cardiocore: {error}", error=True)
        return FAILED
    except KeyboardInterrupt:
        say("cardiocore: interrupted", error=True)
        return INTERRUPTED
