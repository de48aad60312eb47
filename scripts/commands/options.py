"""The kinds of value, and the options, that several commands share."""

import math
import os
import sys
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from cardiocore.models.settings import Option, Parameter, describe
from cardiocore.scripts.output.checks import Requirement
from cardiocore.scripts.output.terminal import say_table
from cardiocore.toolchain.tools import SIMULATORS

RECORD = "a WFDB, EDF, DICOM or CSV file, or a PhysioNet name such as ptbdb/patient001/s0010_re"
CORE = "a core that `cardiocore cores` lists, or the folder of your own"
PATIENT = "the patient's ID; ID@CENTRE if two patients share it"
_SETTING = "a parameter, register or option, as `cardiocore cores CORE` lists them"
Parse = Callable[[str], float]


def number(kind: Parse, low: float, high: float, what: str) -> Parse:
    def parse(text: str) -> float:
        with suppress(ValueError):
            if low <= kind(text) <= high:
                return kind(text)
        raise ArgumentTypeError(f"{text!r} is not {what}")

    return parse


def whole(low: int, high: int) -> Parse:
    return number(int, low, high, f"a whole number from {low} to {high}")


positive = number(float, math.ulp(0), sys.float_info.max, "a positive number")
seconds_or_zero = number(float, 0, 1e9, "a number of seconds")


def lead_list(text: str) -> tuple[str, ...]:
    if not (leads := tuple(name.strip() for name in text.split(",") if name.strip())):
        raise ArgumentTypeError("it names no lead")
    return leads


def setting(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name.strip() and equals):
        raise ArgumentTypeError(f"{text!r} is not NAME=VALUE")
    return name.strip().upper(), value


def add_repeatable(
    parser: ArgumentParser, flag: str, form: str, purpose: str, kind: Callable[[str], object] = str
) -> None:
    purpose += "; repeatable"
    parser.add_argument(flag, type=kind, action="append", default=[], metavar=form, help=purpose)


def add_output_options(parser: ArgumentParser) -> None:
    parser.add_argument("--out", type=Path, metavar="DIR", help="where to write (default: in out/)")
    purpose = "exit 1 unless this score holds"
    add_repeatable(parser, "--require", "'KEY>=VALUE'", purpose, Requirement.parse)


def add_cores(parser: ArgumentParser) -> None:
    purpose = "or your core's folder (default: all)"
    parser.add_argument("cores", nargs="*", metavar="CORE", help=purpose)


def add_jobs(parser: ArgumentParser, what: str = "records") -> None:
    purpose = f"{what} at once (default: one for each processor)"
    parser.add_argument("--jobs", type=whole(1, 4096), metavar="N", help=purpose)


def add_settings(parser: ArgumentParser, what: str = _SETTING) -> None:
    add_repeatable(parser, "--set", "NAME=VALUE", what, setting)


def add_rtl(parser: ArgumentParser) -> None:
    purpose = "your own Verilog, in place of the modules of the same name"
    add_repeatable(parser, "--rtl", "FILE", purpose, Path)


def add_seed(parser: ArgumentParser, purpose: str) -> None:
    parser.add_argument("--seed", type=whole(0, 2**31 - 1), default=0, metavar="N", help=purpose)


def add_leads(parser: ArgumentParser, purpose: str = "the leads to stream, in any case") -> None:
    parser.add_argument("--leads", type=lead_list, metavar="i,ii,v2", help=purpose)


def add_file_facts(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--fs", type=positive, metavar="HZ", help="the rate of a file that does not state it")
    add("--units", help="the unit (mV, uV, V) of a file that does not state it")


def add_record_options(parser: ArgumentParser) -> None:
    add_output_options(parser)
    add_settings(parser)
    add = parser.add_argument
    add_leads(parser)
    add("--sim", choices=SIMULATORS, help="the simulator (default: Verilator if there is one)")
    add_file_facts(parser)
    parser.set_defaults(netlist=None, cells=[], clock=None)


def add_simulation_options(parser: ArgumentParser, *, variant: bool) -> None:
    add_record_options(parser)
    add = parser.add_argument
    add("--seconds", type=positive, metavar="N", help="take only the first N seconds")
    add("--waves", action="store_true", help="write a VCD file; it is large, so use --seconds")
    add_seed(parser, "seeds the stalls and the state in which the chip powers up")
    share = number(float, 0, 0.9, "a share from 0 to 0.9")
    purpose = "pause the source and the sink for this share of the cycles"
    add("--stalls", type=share, default=0.0, metavar="SHARE", help=purpose)
    parser.set_defaults(rtl=None, no_model=False)
    if variant:
        add_rtl(parser)
        add("--no-model", action="store_true", help="score against the reference alone")


def add_registry(parser: ArgumentParser) -> None:
    default = Path(os.environ.get("CARDIOCORE_REGISTRY") or "patients.db").expanduser()
    purpose = "default: $CARDIOCORE_REGISTRY, else patients.db"
    parser.add_argument("--registry", type=Path, default=default, metavar="FILE", help=purpose)


def add_sheet(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--sheet", type=Path, metavar="FILE", help="the 12-lead sheet: a .pdf or a .png")
    add("--out", type=Path, metavar="DIR", help="where to write without --sheet (default: in out/)")


def add_baud(parser: ArgumentParser) -> None:
    baud = number(int, 1, 100_000_000, "a baud rate")
    parser.add_argument("--baud", type=baud, default=115_200, metavar="N", help="default: 115200")


def say_settings(items: Iterable[Parameter | Option]) -> None:
    """What --set takes."""
    say_table([], ((f"  {i.name}={i.default}", f"{i.doc} ({describe(i.allowed)})") for i in items))
