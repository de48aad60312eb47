"""Collects bench files with pytest, and makes each of their tests a plain function."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import pytest
from _pytest.runner import runtestprotocol

from cardiocore.models.errors import MissingRecordError

_User = Callable[[Mapping[str, Callable[[], None]], list[str]], None]


@dataclass(eq=False)
class _Plugin:
    use: _User
    errors: list[BaseException] = field(default_factory=list)
    uncollected: list[str] = field(default_factory=list)

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if not report.passed:
            self.uncollected.append(f"{report.nodeid}: {report.longreprtext.splitlines()[-1]}")

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, call: pytest.CallInfo[None]) -> None:
        if call.excinfo:
            self.errors.append(call.excinfo.value)

    def _run(self, item: pytest.Item) -> None:
        self.errors.clear()
        runtestprotocol(item, log=False)
        for error in self.errors:
            skipped = isinstance(error, pytest.skip.Exception | pytest.xfail.Exception)
            raise MissingRecordError(error) if skipped else error

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        # A test that is expected to fail can neither vouch for a line nor catch a mutant.
        items = [item for item in session.items if not item.get_closest_marker("xfail")]
        self.use({item.nodeid: partial(self._run, item) for item in items}, self.uncollected)
        return True


def collect(files: list[str], use: _User) -> None:
    """Calls `use` with the tests, and with why any file could not be loaded."""
    options = ["-q", "--tb=line", "-p", "no:cacheprovider", f"--rootdir={Path.cwd()}"]
    pytest.main([*options, *files], plugins=[_Plugin(use)])
