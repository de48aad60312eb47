"""List the cores, or one core's settings and files."""

from argparse import ArgumentParser, Namespace

from cardiocore.models.catalogue import core_names, find_core
from cardiocore.models.core import Core
from cardiocore.scripts.commands import options
from cardiocore.scripts.output.terminal import PASSED, say, say_table
from cardiocore.scripts.training import trainer_of


def _say_core(core: Core) -> None:
    say(f"{core.top}: {core.summary}")
    training = trainer.options if (trainer := trainer_of(core)) else ()
    for title, items in (
        ("Parameters", core.parameters),
        ("Options", core.options),
        ("Options of `train`", training),
    ):
        if items:
            say(f"\n{title}")
            options.say_settings(items)
    if core.registers:
        say("\nRegisters")
        rows = [
            (f"  {r.name}" + f"[{r.count}]" * (r.count > 1), f"{r.address:#06x}", r.access, r.doc)
            for r in core.registers
        ]
        say_table([], rows)
    say("\nFiles")
    for path in core.source_paths():
        say(f"  {path}")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("core", nargs="?", metavar="CORE", help=options.CORE)


def execute(arguments: Namespace) -> int:
    if arguments.core:
        _say_core(find_core(arguments.core))
    else:
        say_table([], ((name, find_core(name).summary) for name in core_names()))
    return PASSED
