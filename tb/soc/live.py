"""The RTL of `soc`, running behind a pseudo-terminal as a board does behind its serial port."""

import os
import subprocess
import tempfile
import termios
import tty
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

from cardiocore.models.arrays import Ints
from cardiocore.models.core import LEADS
from cardiocore.models.errors import ToolError
from cardiocore.models.settings import Settings
from cardiocore.models.soc.core import CORE
from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.bulk import encode_transfers
from cardiocore.tb.soc.loops import build_loop, write_arguments


@dataclass(frozen=True)
class LiveChip:
    port: str
    process: subprocess.Popen[bytes]


@contextmanager
def live_chip(
    settings: Settings,
    writes: Sequence[tuple[int, int]] = (),
    samples: Ints | None = None,
    speed: float = 1.0,
) -> Iterator[LiveChip]:
    """`samples` come in as from an ADC, at up to `speed` times real time, after the `writes`."""
    command = build_loop("live_main.cpp", settings)
    transfer_rate = speed * CORE.rate_hz * int(settings[LEADS.name])
    with ExitStack() as stack:
        transfers = stack.enter_context(tempfile.TemporaryFile())
        transfers.write(b"" if samples is None else encode_transfers(Transfers.of_samples(samples)))
        transfers.seek(0)
        master, slave = os.openpty()
        try:
            port = os.ttyname(slave)
            tty.setraw(slave)
            *flags, _, _, letters = termios.tcgetattr(slave)
            termios.tcsetattr(slave, termios.TCSANOW, [*flags, *[termios.B115200] * 2, letters])
            os.set_blocking(master, False)
            numbers = map(str, (master, CORE.clock_hz, transfer_rate))
            process = subprocess.Popen(
                [*command, *numbers, *write_arguments(writes)],
                stdin=transfers,
                stdout=subprocess.PIPE,
                pass_fds=[master],
            )
        finally:
            # Only then does the simulator see who has the port open, and they see it end.
            os.close(slave)
            os.close(master)
        stack.enter_context(process)
        stack.callback(process.kill)
        if not (process.stdout and process.stdout.readline()):
            raise ToolError("the simulator ended as it started")
        yield LiveChip(port, process)
