"""Store the chip's bytes, print its alerts, and write a 12-lead sheet."""

import math
from argparse import ArgumentParser, Namespace
from functools import partial
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.scripts.centre.listening import Limits, Listener, StreamFile, stop_request
from cardiocore.scripts.centre.port import Port
from cardiocore.scripts.centre.recorder import Session
from cardiocore.scripts.centre.registry import Registry
from cardiocore.scripts.centre.text import checked_leads
from cardiocore.scripts.commands import options
from cardiocore.scripts.output.terminal import PASSED


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("source", type=Path, metavar="SOURCE", help="a serial port, a stream.bin or a pipe")
    add("--patient", required=True, metavar="ID", help=options.PATIENT)
    options.add_registry(parser)
    options.add_sheet(parser)
    options.add_leads(parser, "those of a chip that names none")
    options.add_baud(parser)
    limit = partial(add, default=math.inf, metavar="N")
    limit("--seconds", type=options.positive, help="stop listening after N s (default: at Ctrl-C)")
    purpose = "give up on an unplugged port after N s (default: never)"
    limit("--wait", type=options.seconds_or_zero, help=purpose)
    add("--until-end", action="store_true", help="stop listening when the chip ends a recording")


def execute(arguments: Namespace) -> int:
    path, leads = arguments.source, checked_leads(arguments.leads or ())
    if not (path.is_file() or path.is_fifo() or path.is_char_device()):
        raise InputError(f"there is no serial port or file {path}")
    limits = Limits(arguments.seconds, arguments.until_end, arguments.wait)
    with Registry.opened(arguments.registry) as registry:
        session = Session(registry, arguments, path)
        if path.is_file():
            if limits != Limits():
                raise InputError("--seconds, --until-end and --wait are for a port, not a file")
            file = StreamFile(path)
            with session.recorded(str(path), leads, file.digest) as recorder:
                file.read_into(recorder)
        elif path.is_fifo():
            with stop_request() as stopped, session.recorded(str(path), leads) as recorder:
                Listener(recorder, limits, stopped).read_pipe(path)
        else:
            port = Port(path, arguments.baud)
            with stop_request() as stopped, session.recorded(str(path), leads) as recorder, port:
                Listener(recorder, limits, stopped).read_port(port)
    return PASSED
