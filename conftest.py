"""What every test shares: the simulators, waveforms, and what to do without a tool or a record."""

import os
import re
from pathlib import Path

import pytest

from cardiocore.models.errors import MissingRecordError, MissingToolError
from cardiocore.toolchain.tools import SIMULATORS, default_simulator

IN_CI = os.environ.get("CI", "").lower() not in ("", "0", "false")
_MISSING = (MissingToolError, MissingRecordError)


def pytest_addoption(parser):
    parser.addoption(
        "--sim", choices=(*SIMULATORS, "best"), help="run the benches on this simulator alone"
    )
    parser.addoption("--waves", metavar="DIR", help="leave a VCD file of each simulation here")


def pytest_configure(config):
    # No test downloads a record.
    os.environ["PHYSIONET_URL"] = "off"
    # The tests spend longer in the compiler than in its code.
    os.environ.setdefault("CARDIOCORE_OPTIMISE", "-O1")
    if config.getoption("--waves"):
        os.environ["CARDIOCORE_WAVES"] = config.getoption("--waves")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    lines = (Path(__file__).parent / "tests" / "thorough.txt").read_text().splitlines()
    listed = [re.escape(line).replace(r"\*", ".*") for line in lines if line[:1] not in ("", "#")]
    thorough = re.compile("|".join(listed))
    for item in items:
        if thorough.search(item.nodeid):
            item.add_marker("thorough")


def pytest_generate_tests(metafunc):
    if "simulator" in metafunc.fixturenames:
        chosen = metafunc.config.getoption("--sim")
        chosen = default_simulator() if chosen == "best" else chosen
        metafunc.parametrize("simulator", [chosen] if chosen else SIMULATORS)


@pytest.fixture
def data():
    """Finds a file or a folder under ECG_DATA."""

    def find(name):
        path = Path(os.environ.get("ECG_DATA", "")) / name
        if not path.exists():
            raise MissingRecordError(f"{name} is not under ECG_DATA")
        return path

    return find


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    """On a user's machine, a test that lacks a tool or a record is skipped. In CI it fails."""
    report = yield
    if not IN_CI and call.excinfo and call.excinfo.errisinstance(_MISSING):
        report.outcome = "skipped"
        report.longrepr = (str(item.path), item.location[1], f"Skipped: {call.excinfo.value}")
    return report


def pytest_terminal_summary(terminalreporter, config):
    if folder := config.getoption("--waves"):
        terminalreporter.write_line(f"waveforms: {folder}")
