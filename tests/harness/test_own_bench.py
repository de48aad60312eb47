"""The examples of docs/guides/cocotb.md run outside the checkout, in each way that it shows."""

import os
import re
import shutil
import subprocess
import sysconfig
from pathlib import Path

import pytest

from cardiocore.toolchain.tools import managed_prefix

PAGE = (Path(__file__).parents[2] / "docs/guides/cocotb.md").read_text()
FILES = re.findall(
    r"ave this as `(.+?)`(?:, and run `(.+?)`)?:\n\n```\w+\n(.*?)```", PAGE, re.DOTALL
)
COMMANDS = {name: command for name, command, _ in FILES}


@pytest.fixture
def follow(cardiocore, tmp_path):
    """Runs a file's command. Where `setup` installed the simulators, none is on PATH."""
    cardiocore("new", "smooth", out=None)
    for name, _, text in FILES:
        Path(name).write_text(text)
    folders = [f for f in os.get_exec_path() if Path(f) != managed_prefix() / "bin"]
    path = os.pathsep.join([sysconfig.get_path("scripts"), *folders])
    # cocotb's runner behaves otherwise under pytest.
    env = {key: value for key, value in os.environ.items() if not key.startswith("PYTEST")}

    def run(name, simulator="icarus"):
        shutil.rmtree("sim_build", ignore_errors=True)
        given = env | {"PATH": path, "SIM": simulator}
        return subprocess.run(COMMANDS[name], shell=True, env=given, capture_output=True, text=True)

    return run


def test_our_launcher_runs_it_on_both_simulators(follow):
    done = follow("launch.py")
    assert done.stdout == "passed on verilator\npassed on icarus\n", done.stderr


@pytest.mark.parametrize("name", ["runner.py", "Makefile"])
def test_cocotbs_own_flows_find_the_tools(follow, simulator, name):
    done = follow(name, simulator)
    assert (done.returncode, "PASS=1 FAIL=0" in done.stdout) == (0, True), done.stdout + done.stderr


@pytest.mark.parametrize("name", ["launch.py", "runner.py", "Makefile"])
def test_a_wrong_core_fails_the_command(follow, name):
    rtl = Path("smooth/ecg_smooth.v")
    rtl.write_text(rtl.read_text().replace("18'd2", "18'd6"))
    done = follow(name)
    assert done.returncode and "AssertionError" in done.stdout + done.stderr
