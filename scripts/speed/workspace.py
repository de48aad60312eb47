"""The scratch folder in which commands are timed, with their inputs."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path

from cardiocore.models.cache import cache_dir
from cardiocore.models.catalogue import find_core
from cardiocore.models.records import Record, write_wfdb
from cardiocore.scripts.speed import cases, phases
from cardiocore.toolchain.tools import default_simulator, find_tool

OURS = Path(sysconfig.get_path("scripts"), "cardiocore")
_SIMULATE = """\
import sys, cardiocore
try:
    sys.exit(cardiocore.simulate(*sys.argv[1:]).failure)
except (cardiocore.InputError, cardiocore.ToolError) as error:
    print(error, file=sys.stderr)
    sys.exit(2)
"""
_PHASES_FILE = "phases.json"


class CommandError(Exception):
    """A command's exit status and its last line. Status 2 is a missing tool or record."""

    def __init__(self, status: int, output: str) -> None:
        super().__init__(output.strip().rpartition("\n")[2].removeprefix("cardiocore: "))
        self.status = status


class Workspace:
    def __init__(self, folder: Path, records: Mapping[str, Record]) -> None:
        self.folder = folder
        self._done: set[str] = set()
        # Nothing is downloaded, and the user's own patients are left alone.
        self._environment = os.environ | {"PHYSIONET_URL": "off", "CARDIOCORE_REGISTRY": ""}
        self._environment["CARDIOCORE_CACHE"] = str(cache_dir())
        for name in filter(os.environ.get, ("ECG_DATA", "PDK_ROOT")):
            self._environment[name] = str(Path(os.environ[name]).expanduser().absolute())
        for size, copies in cases.DATABASES.items():
            for number in range(1, copies + 1):
                write_wfdb(records[size], folder / size, str(number))
        notch = find_core("notch")
        top = next(path for path in notch.source_paths() if path.stem == notch.top)
        shutil.copy(top, folder / cases.VARIANT)
        (folder / f"{cases.SIMULATE}.py").write_text(_SIMULATE)

    @contextmanager
    def _started(
        self, command: Sequence[str | Path], environment: Mapping[str, str] | None = None
    ) -> Iterator[subprocess.Popen[str]]:
        with subprocess.Popen(
            command,
            cwd=self.folder,
            env={**self._environment, **(environment or {})},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
        ) as process:
            try:
                yield process
            finally:
                if process.poll() is None:
                    # Unlike a kill, this lets it stop its own simulator.
                    process.terminate()
                    process.communicate()

    def seconds_of(
        self, command: Sequence[str | Path], environment: Mapping[str, str] | None = None
    ) -> float:
        started = time.perf_counter()
        with self._started(command, environment) as process:
            output, _ = process.communicate()
        if process.returncode:
            raise CommandError(process.returncode, output)
        return time.perf_counter() - started

    @contextmanager
    def _chip(self) -> Iterator[None]:
        with self._started([OURS, "device", "simulate", cases.PORT]) as process:
            said = ""
            for said in process.stdout or ():
                if said.startswith("the chip is on"):
                    break
            else:
                raise CommandError(process.wait(), said)
            yield

    def _cache_after_an_edit(self) -> dict[str, str]:
        """It has Verilator's own library, but no design."""
        cache = Path(tempfile.mkdtemp(dir=self.folder))
        (cache / "builds").mkdir()
        # The library is kept under Verilator's path, which must therefore stay as it is.
        path = find_tool(default_simulator()).search_path
        for kept in cache_dir().glob("builds/library-*"):
            (cache / kept.relative_to(cache_dir())).symlink_to(kept)
        return {"CARDIOCORE_CACHE": str(cache), "PATH": path}

    def time(self, case: cases.Case) -> dict[str, float]:
        """Its `seconds` in all, and those of each phase."""
        for command in case.before:
            if command not in self._done:
                self.seconds_of([OURS, *command.split()])
                self._done.add(command)
        first, *rest = case.command.split()
        program = [f"{first}.py"] if first == cases.SIMULATE else [str(OURS), first]
        sampled = [sys.executable, "-m", phases.__name__, _PHASES_FILE, *program, *rest]
        with self._chip() if case.needs_chip else nullcontext():
            if case.cache == "warm":
                self.seconds_of(sampled)
            environment = self._cache_after_an_edit() if case.cache == "edited" else {}
            seconds = self.seconds_of(sampled, environment)
        split = json.loads((self.folder / _PHASES_FILE).read_text())
        # Python's own start and exit.
        split[phases.START_UP] += seconds - sum(split.values())
        return {"seconds": seconds} | {f"{phase}_seconds": split[phase] for phase in phases.PHASES}
