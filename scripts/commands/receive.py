"""`cardiocore receive SOURCE --patient ID`."""

from argparse import Namespace

from cardiocore.models.errors import InputError
from cardiocore.scripts.centre.listening import Limits, StreamFile, listen_to_pipe, listen_to_port
from cardiocore.scripts.centre.port import Port
from cardiocore.scripts.centre.registry import Registry
from cardiocore.scripts.centre.session import Visit
from cardiocore.scripts.centre.stopping import stop_request
from cardiocore.scripts.centre.text import checked_leads
from cardiocore.scripts.output.status import PASSED


def execute(arguments: Namespace) -> int:
    path, leads = arguments.source, checked_leads(arguments.leads or ())
    if not (path.is_file() or path.is_fifo() or path.is_char_device()):
        raise InputError(f"there is no serial port or file {path}")
    limits = Limits(arguments.seconds, arguments.until_end, arguments.wait)
    with Registry.opened(arguments.registry) as registry:
        visit = Visit(registry, arguments, path)
        if path.is_file():
            if limits != Limits():
                raise InputError("--seconds, --until-end and --wait are for a port, not a file")
            file = StreamFile(path)
            with visit.recorded(str(path), leads, file.digest) as keeper:
                file.read_into(keeper)
        elif path.is_fifo():
            with stop_request() as stopped, visit.recorded(str(path), leads) as keeper:
                listen_to_pipe(path, keeper, limits, stopped)
        else:
            port = Port(path, arguments.baud)
            with stop_request() as stopped, visit.recorded(str(path), leads) as keeper, port:
                listen_to_port(port, keeper, limits, stopped)
    return PASSED
