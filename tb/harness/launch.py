"""Runs cocotb tests on a built design."""

import os
import pickle
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from importlib.machinery import PathFinder
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from find_libpython import find_libpython

from cardiocore.models.errors import InputError, RtlError, ToolError
from cardiocore.tb.harness import mailbox, quick_start
from cardiocore.tb.harness.build import PROBE, WAVE_FILE, Recipe
from cardiocore.tb.harness.design import Design
from cardiocore.toolchain.pool import waiting
from cardiocore.toolchain.tools import find_tool

__all__ = ["Design", "run_cocotb"]

_LOG_LINES = 60
# `$error`, `$fatal`, a failed assertion or a missing `$readmem` file, from either simulator.
_RTL_ERROR = re.compile(r"(\[\d+\] )?(%Error|%Fatal|ERROR|FATAL|%Warning(?=.*\$readmem)): .*:\d+: ")


@dataclass(frozen=True)
class Finished:
    reply: dict[str, Any]
    wall_seconds: float


@cache
def _libpython() -> str:
    library = os.environ.get("LIBPYTHON_LOC") or find_libpython()
    if library is None:
        raise ToolError(
            "cocotb needs Python's shared library, and this Python has none "
            "(on Debian or Ubuntu: sudo apt-get install python3-dev)"
        )
    return library


def _entry_point() -> str:
    """As `cocotb-config --pygpi-entry-point` has it, without importing cocotb and pytest."""
    package = find_spec("cocotb")
    library = package and PathFinder.find_spec("simulator", package.submodule_search_locations)
    if not library:
        raise ToolError("cocotb's simulator library is missing: install cocotb again")
    return f"{library.origin},initialize"


def _environment(recipe: Recipe, module: str, tests: Sequence[str], seed: int) -> dict[str, str]:
    return find_tool(recipe.simulator).environment() | {
        "GPI_USERS": f"{_libpython()};{_entry_point()}",
        "PYGPI_USERS": ",".join(quick_start.ENTRY_POINTS),
        "PYGPI_PYTHON_BIN": sys.executable,
        "PYTHONPATH": os.pathsep.join(str(Path(entry).absolute()) for entry in sys.path),
        "TOPLEVEL_LANG": "verilog",
        "COCOTB_TOPLEVEL": recipe.design.top,
        "COCOTB_TEST_MODULES": module,
        "COCOTB_TEST_FILTER": rf"\.({'|'.join(map(re.escape, tests))})(/|$)" if tests else ".",
        "COCOTB_RANDOM_SEED": str(seed),
        "COCOTB_RESULTS_FILE": "results.xml",
        "COCOTB_ANSI_OUTPUT": "0",
        "COCOTB_TRUST_INERTIAL_WRITES": str(int(recipe.simulator == "verilator")),
        # Rewriting every imported library for pytest's assertions costs seconds at each start.
        "COCOTB_REWRITE_ASSERTION_FILES": "*_checks.py" if module.endswith("_checks") else "",
        "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1",
    }


def _check_results(results: Path, status: int, log: str) -> None:
    cases = list(ElementTree.parse(results).iter("testcase")) if results.exists() else []
    if any(case.find(kind) is not None for case in cases for kind in ("failure", "error")):
        raise RtlError(f"a cocotb test failed:\n{log}")
    if status or not cases or any(case.find("skipped") is not None for case in cases):
        raise ToolError(f"the simulator stopped before its tests had run (status {status}):\n{log}")


def _check_line(line: str) -> None:
    if line.startswith("WIDTH: "):
        raise InputError(line.removeprefix("WIDTH: ").strip())
    if line.startswith("Timeout ("):
        raise RtlError("simulated time stands still: look for a combinational loop")
    if _RTL_ERROR.match(line):
        hint = "; the bench reads no data files, so write the table as constants"
        raise RtlError(f"the simulation reports {line.strip()}{hint * ('$readmem' in line)}")


def launch(
    recipe: Recipe,
    module: str,
    folder: Path,
    *,
    tests: Sequence[str] = (),
    seed: int = 0,
    arguments: Mapping[str, object] | None = None,
    plusargs: Mapping[str, int] | None = None,
    waves: Path | None = None,
    progress: Callable[[float], None] | None = None,
) -> Finished:
    """Run the tests of `module` with `folder` as their working directory. Raises if any fails."""
    command = [
        *PROBE.get().command(recipe),
        # Flip-flops and memories power up at random. To Verilator, seed 0 means "any seed".
        "+verilator+rand+reset+2",
        f"+verilator+seed+{seed % (2**31 - 2) + 1}",
        *(f"+{name}={value}" for name, value in (plusargs or {}).items()),
    ]
    (folder / mailbox.ARGUMENTS_FILE).write_bytes(pickle.dumps(arguments or {}))
    environment = _environment(recipe, module, tests, seed)
    log: deque[str] = deque(maxlen=_LOG_LINES)
    started = time.perf_counter()
    with (
        waiting(),
        subprocess.Popen(
            command,
            cwd=folder,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
        ) as process,
    ):
        try:
            for line in process.stdout or ():
                if not line.startswith(mailbox.PROGRESS_PREFIX):
                    _check_line(line)
                    log.append(line)
                elif progress:
                    progress(float(line.removeprefix(mailbox.PROGRESS_PREFIX)))
        except BaseException:
            process.kill()
            raise
        process.wait()
        wall_seconds = time.perf_counter() - started
    PROBE.get().ran(recipe, folder, process.returncode)
    if waves and (folder / WAVE_FILE).exists():
        waves.parent.mkdir(parents=True, exist_ok=True)
        shutil.move(folder / WAVE_FILE, waves)
    _check_results(folder / "results.xml", process.returncode, "".join(log))
    reply = folder / mailbox.REPLY_FILE
    return Finished(pickle.loads(reply.read_bytes()) if reply.exists() else {}, wall_seconds)


def wave_path() -> Path | None:
    """Where the running pytest test leaves its waveform, if CARDIOCORE_WAVES names a folder."""
    folder = os.environ.get("CARDIOCORE_WAVES")
    if not folder:
        return None
    test = os.environ.get("PYTEST_CURRENT_TEST", "waves").split("::")[-1].removesuffix(" (call)")
    return Path(folder).absolute() / (re.sub(r"[^\w.-]+", "-", test).strip("-") + ".vcd")


def run_cocotb(
    design: Design,
    module: str,
    *,
    simulator: str,
    tests: Sequence[str] | None = None,
    seed: int = 0,
    arguments: Mapping[str, object] | None = None,
    optimised: bool = False,
) -> Finished:
    """Run `@cocotb.test()` coroutines on any module, with the clock in Python's hands."""
    waves = wave_path()
    recipe = Recipe(design, simulator, waves=waves is not None, optimised=optimised)
    with tempfile.TemporaryDirectory(prefix="cardiocore-") as folder:
        run = partial(launch, recipe, module, Path(folder))
        return run(tests=tests or (), seed=seed, arguments=arguments, waves=waves)
