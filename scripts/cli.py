"""The `cardiocore` command. Imports stay light here, so that `--help` and typos are quick."""

import argparse
import importlib
import signal
from collections.abc import Sequence

from cardiocore import __version__
from cardiocore.models.errors import InputError, RtlError, ToolError
from cardiocore.scripts.output.status import BAD_INPUT, FAILED, INTERRUPTED
from cardiocore.scripts.output.terminal import say
from cardiocore.scripts.parsers import centre, records, signoff
from cardiocore.scripts.parsers.options import Parser, command
from cardiocore.toolchain.numba_cache import forget_damaged_code


def _parser() -> argparse.ArgumentParser:
    parser = Parser(
        prog="cardiocore",
        description="Stream ECG records through Verilog cores, and score what comes out.",
        epilog="Exit status: 0 passed, 1 a check failed, 2 bad input or a missing tool.",
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for group in (records, centre, signoff):
        group.add_commands(commands)

    cores = command(commands, "cores", "list the cores, or one core's settings and files")
    cores.add_argument("core", nargs="?", metavar="CORE")

    command(
        commands, "setup", "install Verilator, Icarus, Yosys and OpenSTA, unless they are on PATH"
    )
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    # Unwinding stops the simulator and removes what is half-written.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        arguments = _parser().parse_args(argv)
        forget_damaged_code()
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
