"""A process that loads the benches once, then runs single tests on request."""

import signal
import sys
from collections.abc import Callable
from functools import partial
from itertools import product
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Literal, NamedTuple

import pytest
from _pytest.runner import runtestprotocol

from cardiocore.models.catalogue import find_core
from cardiocore.models.core import Core
from cardiocore.models.errors import InputError, MissingRecordError, RtlError, ToolError
from cardiocore.models.records import example_source, lead_names
from cardiocore.models.settings import Settings
from cardiocore.tb.audit.checkout import PROTOCOL
from cardiocore.tb.audit.probes import OutOfScope, cpu_seconds
from cardiocore.tb.harness.build import PROBE
from cardiocore.tb.harness.verify import verify_protocol
from cardiocore.toolchain.tools import SIMULATORS

# "broke" is the failure of a tool or of the machine, which says nothing about the RTL.
Ending = Literal["passed", "failed", "skipped", "broke", "out of scope", "hung"]
# By name. Each raises unless it passes.
Tests = dict[str, Callable[[], None]]


class Outcome(NamedTuple):
    ending: Ending
    message: str = ""
    cpu_seconds: float = 0.0


def _check_protocol(core: Core, settings: Settings, simulator: str) -> None:
    try:
        leads = core.default_leads(lead_names(example_source()), settings)
        outcomes = verify_protocol(core, settings, leads, simulator=simulator)
    except InputError as error:  # Such as a model that crashes, which catches no mutant.
        raise ToolError(error) from None
    for check, outcome in outcomes.items():
        if outcome.status == "failed":
            raise RtlError(f"{check}: {outcome.message}")


def _protocol_tests(core: Core) -> Tests:
    tests: Tests = {}
    for settings, tool in product(({}, *core.variants), SIMULATORS):
        case = "".join(f"[{name}={value}]" for name, value in settings.items())
        tests[f"{PROTOCOL}::{tool}{case}"] = partial(_check_protocol, core, settings, tool)
    return tests


def _ending(test: Callable[[], None]) -> tuple[Ending, str]:
    try:
        test()
    except OutOfScope:
        return "out of scope", ""
    except BaseException as error:  # pytest's failures are no Exception.
        message = str(error).strip() or type(error).__name__
        if isinstance(error, MissingRecordError | pytest.skip.Exception | pytest.xfail.Exception):
            return "skipped", message
        broke = isinstance(error, ToolError | OSError | MemoryError)
        return "broke" if broke else "failed", message
    return "passed", ""


class _Server:
    """A pytest plugin, which adds the tests that pytest collects to those that it was given."""

    def __init__(self, connection: Connection, tests: Tests) -> None:
        self._connection, self._tests = connection, tests
        self._errors: list[BaseException] = []
        self._uncollected: list[str] = []

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if not report.passed:
            self._uncollected.append(f"{report.nodeid}: {report.longreprtext.splitlines()[-1]}")

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, call: pytest.CallInfo[None]) -> None:
        if call.excinfo:
            self._errors.append(call.excinfo.value)

    def _run(self, item: pytest.Item) -> None:
        self._errors.clear()
        runtestprotocol(item, log=False)
        if self._errors:
            raise self._errors[0]

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        # A test that is expected to fail can neither vouch for a line nor catch a mutant.
        items = [item for item in session.items if not item.get_closest_marker("xfail")]
        self._tests |= {item.nodeid: partial(self._run, item) for item in items}
        self.answer()
        return True

    def answer(self) -> None:
        self._connection.send((list(self._tests), self._uncollected))
        while True:
            try:
                test, probe, limit_seconds = self._connection.recv()
            except EOFError:
                return
            PROBE.set(probe)
            started = cpu_seconds()
            # A mutant's output may trap the host's code in a loop. The signal ends this process.
            signal.setitimer(signal.ITIMER_PROF, limit_seconds)
            ending = _ending(self._tests[test])
            signal.setitimer(signal.ITIMER_PROF, 0)
            self._connection.send((Outcome(*ending, cpu_seconds() - started), probe))


def serve() -> None:
    """The arguments are a connection's descriptor, then the benches of the working directory."""
    descriptor, *benches = sys.argv[1:]
    protocol = _protocol_tests(find_core(".")) if PROTOCOL in benches else {}
    server = _Server(Connection(int(descriptor)), protocol)
    if files := [bench for bench in benches if bench != PROTOCOL]:
        options = ["-q", "--tb=line", "-p", "no:cacheprovider", f"--rootdir={Path.cwd()}"]
        pytest.main([*options, *files], plugins=[server])
    else:
        server.answer()
