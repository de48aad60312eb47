"""A pytest session that collects the benches once, then runs single tests on request."""

import signal
import sys
from collections.abc import Generator
from multiprocessing.connection import Connection

import pytest
from _pytest.runner import runtestprotocol

from cardiocore.models.errors import MissingRecordError, ToolError
from cardiocore.tb.audit.outcome import Ending, Outcome
from cardiocore.tb.audit.probes import OutOfScope, cpu_seconds
from cardiocore.tb.harness.probe import PROBE, Probe


def _outcome_of(error: BaseException) -> tuple[Ending, str]:
    message = str(error).strip() or type(error).__name__
    if isinstance(error, OutOfScope):
        return "out of scope", ""
    if isinstance(error, MissingRecordError | pytest.skip.Exception | pytest.xfail.Exception):
        return "skipped", message
    if isinstance(error, ToolError | OSError | MemoryError):
        return "broke", message
    return "failed", message


class _Server:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._errors: list[BaseException] = []
        self._uncollected: list[str] = []

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if not report.passed:
            self._uncollected.append(f"{report.nodeid}: {report.longreprtext.splitlines()[-1]}")

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(
        self, call: pytest.CallInfo[None]
    ) -> Generator[None, object, object]:
        if call.excinfo:
            self._errors.append(call.excinfo.value)
        return (yield)

    def _run(self, item: pytest.Item, probe: Probe, limit_seconds: float) -> Outcome:
        self._errors.clear()
        PROBE.set(probe)
        started = cpu_seconds()
        # Garbage from a faulty core may trap the host's code too. The signal ends this process.
        signal.setitimer(signal.ITIMER_PROF, limit_seconds)
        runtestprotocol(item, log=False)
        signal.setitimer(signal.ITIMER_PROF, 0)
        if self._errors:
            return Outcome(*_outcome_of(self._errors[0]), cpu_seconds() - started)
        return Outcome("passed", "", cpu_seconds() - started)

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        # A test that is expected to fail can neither vouch for a line nor catch a fault.
        items = {i.nodeid: i for i in session.items if not i.get_closest_marker("xfail")}
        self._connection.send((list(items), self._uncollected))
        while True:
            try:
                test, probe, limit_seconds = self._connection.recv()
            except EOFError:
                return True
            self._connection.send((self._run(items[test], probe, limit_seconds), probe))


def serve() -> None:
    """The arguments are a connection's descriptor, then pytest's."""
    pytest.main(sys.argv[2:], plugins=[_Server(Connection(int(sys.argv[1])))])
