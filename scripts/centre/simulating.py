"""Offers the simulated chip under a name of the user's choosing, until they stop it."""

import time
from argparse import Namespace
from contextlib import suppress
from functools import partial
from pathlib import Path

from cardiocore.models.core import LEADS
from cardiocore.models.errors import InputError, ToolError
from cardiocore.models.records import choose_leads, read_record
from cardiocore.models.soc.core import CORE
from cardiocore.models.soc.model import ACQUIRE
from cardiocore.models.soc.outlet import LINK
from cardiocore.scripts.centre.stopping import stop_request
from cardiocore.scripts.output.terminal import say, warn
from cardiocore.tb.harness.trial import prepare_job
from cardiocore.tb.soc.live import live_chip

_POLL_SECONDS = 0.2


def _check_name(link: Path) -> None:
    """A link to a pseudo-terminal that has gone is what a killed simulation leaves."""
    if link.exists() or (link.is_symlink() and link.readlink().parent != Path("/dev/pts")):
        raise InputError(f"{link} exists; give the simulated port another name, or remove that")
    if not link.absolute().parent.is_dir():
        raise InputError(f"there is no folder {link.parent} for the simulated port")


def simulate(arguments: Namespace) -> None:
    link, given = arguments.port, dict(arguments.set)
    _check_name(link)
    settings, samples = CORE.settings(given), None
    for parameter in (ACQUIRE, LINK):
        if settings[parameter.name] != parameter.default:
            raise InputError(
                "the simulated chip has its stream port and UART alone, so not "
                f"{parameter.name}={settings[parameter.name]}"
            )
    if arguments.record:
        facts = {"fs": arguments.fs, "units": arguments.units}
        pick = partial(CORE.default_leads, given=given)
        leads = arguments.leads or choose_leads(arguments.record, pick, **facts)
        record = read_record(arguments.record, leads, seconds=arguments.seconds, **facts)
        job = prepare_job(CORE, record, {name: settings[name] for name in given})
        warn([*record.warnings, *job.warnings])
        settings, writes, samples = dict(job.settings), job.writes, job.samples
        heard = f"its ADC hears {record.seconds:g} s of {', '.join(record.leads)}"
    else:
        if unused := [option.name for option in CORE.options if option.name in given]:
            raise InputError(f"without a RECORD the chip starts bare, so {unused[0]} does nothing")
        writes, heard = CORE.register_writes(settings), f"it has {settings[LEADS.name]} leads"
    say("building the simulator, which takes a minute the first time")
    with live_chip(settings, writes, samples, arguments.speed) as chip, stop_request() as stopped:
        _check_name(link)
        link.unlink(missing_ok=True)
        link.symlink_to(chip.port)
        try:
            say(f"the chip is on {link}; {heard}. Ctrl-C unplugs it")
            while not stopped() and chip.process.poll() is None:
                time.sleep(_POLL_SECONDS)
        finally:
            with suppress(OSError):
                link.unlink()
        if not stopped():
            raise ToolError(f"the simulator ended with status {chip.process.returncode}")
