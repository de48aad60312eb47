"""The kinds of value, and the options, that several commands share."""

import argparse
import math
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NoReturn, TypeAlias

from cardiocore.models.errors import InputError
from cardiocore.scripts.output.requirements import Requirement
from cardiocore.toolchain.tools import SIMULATORS

RECORD = "a WFDB, EDF, DICOM or CSV file, or a PhysioNet name such as ptbdb/patient001/s0010_re"
CORE = "a core, as `cardiocore cores` lists them"
_SETTING = "a parameter, register or option, as `cardiocore cores CORE` lists them"


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see `{self.prog} --help`)")


Commands: TypeAlias = "argparse._SubParsersAction[Parser]"


def command(commands: Commands, name: str, purpose: str) -> Parser:
    return commands.add_parser(name, help=purpose, description=purpose)


def number(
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


positive = number(float, math.ulp(0), sys.float_info.max, "a positive number")


def lead_list(text: str) -> tuple[str, ...]:
    leads = tuple(name.strip() for name in text.split(",") if name.strip())
    if not leads:
        raise argparse.ArgumentTypeError("it names no lead")
    return leads


def setting(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name.strip() and equals):
        raise argparse.ArgumentTypeError(f"{text!r} is not NAME=VALUE")
    return name.strip().upper(), value


def add_output_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", type=Path, metavar="DIR", help="where to write (default: in out/)")
    parser.add_argument(
        "--require",
        type=Requirement.parse,
        action="append",
        default=[],
        metavar="'KEY>=VALUE'",
        help="exit 1 unless this score holds; repeatable",
    )


def add_jobs(parser: argparse.ArgumentParser, what: str = "records") -> None:
    parser.add_argument(
        "--jobs",
        type=number(int, 1, 4096, "a whole number from 1 to 4096"),
        metavar="N",
        help=f"{what} at once (default: one for each processor)",
    )


def add_settings(parser: argparse.ArgumentParser, what: str = _SETTING) -> None:
    parser.add_argument(
        "--set",
        type=setting,
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help=f"{what}; repeatable",
    )


def add_rtl(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--rtl",
        type=Path,
        action="append",
        metavar="FILE",
        help="your own Verilog, in place of the modules of the same name; repeatable",
    )


def add_seed(parser: argparse.ArgumentParser, purpose: str) -> None:
    whole = number(int, 0, 2**31 - 1, "a whole number from 0 to 2147483647")
    parser.add_argument("--seed", type=whole, default=0, metavar="N", help=purpose)


def add_file_facts(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--fs", type=positive, metavar="HZ", help="the rate of a file that does not state it")
    add("--units", help="the unit (mV, uV, V) of a file that does not state it")


def add_record_options(parser: argparse.ArgumentParser) -> None:
    add_output_options(parser)
    add_settings(parser)
    add = parser.add_argument
    add("--leads", type=lead_list, metavar="i,ii,v2", help="the leads to stream, in any case")
    add("--sim", choices=SIMULATORS, help="the simulator (default: Verilator if there is one)")
    add_file_facts(parser)
    parser.set_defaults(netlist=None, cells=[], clock=None)
