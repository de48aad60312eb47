"""Runs single tests for the jobs of the pool, in processes that keep the benches loaded."""

import os
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from multiprocessing import Pipe
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Self, TypeVar

from cardiocore.models.cache import cache_dir
from cardiocore.models.errors import ToolError
from cardiocore.tb.audit.worker import Outcome
from cardiocore.tb.harness.build import Probe
from cardiocore.toolchain.pool import Answer, Item, Report, in_threads

_Probe = TypeVar("_Probe", bound=Probe)

_SERVE = "from cardiocore.tb.audit.worker import serve; serve()"
_NOT_INHERITED = ("CARDIOCORE_WAVES", "PYTEST_ADDOPTS")


class _Worker:
    def __init__(self, root: Path, benches: Sequence[str], scratch: Path) -> None:
        folder = tempfile.mkdtemp(dir=scratch)
        self._log = Path(folder) / "log"
        self.connection, theirs = Pipe()
        environment = {k: v for k, v in os.environ.items() if k not in _NOT_INHERITED}
        environment |= {
            "TMPDIR": folder,
            "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1",
            # Nothing is written in a user's folder.
            "CARDIOCORE_CACHE": str(cache_dir()),
            "PYTHONDONTWRITEBYTECODE": "1",
        }
        with theirs, self._log.open("w") as log:
            self.process = subprocess.Popen(
                [sys.executable, "-P", "-c", _SERVE, str(theirs.fileno()), *benches],
                cwd=root,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                pass_fds=[theirs.fileno()],
                # A group of its own, so that its compilers and simulators stop with it.
                process_group=0,
            )

    def collected(self) -> list[str]:
        try:
            tests, problems = self.connection.recv()
        except EOFError:
            tests, problems = [], [self.last_line()]
        if problems:
            raise ToolError(f"the benches cannot be loaded: {problems[0]}")
        return tests

    def last_line(self) -> str:
        return self._log.read_text(errors="replace").strip().rpartition("\n")[2]

    def stop(self) -> int:
        if self.process.returncode is None:
            with suppress(ProcessLookupError):
                os.killpg(self.process.pid, signal.SIGKILL)
        return self.process.wait()


class Runner:
    """Leaving it stops every worker, and removes `scratch`."""

    def __init__(self, root: Path, benches: Sequence[str], jobs: int | None) -> None:
        self._root, self._benches, self._jobs = root, benches, jobs
        self._folder = tempfile.TemporaryDirectory(prefix="cardiocore-", ignore_cleanup_errors=True)
        self.scratch = Path(self._folder.name)
        self._idle: SimpleQueue[_Worker] = SimpleQueue()
        self._workers: list[_Worker] = []
        self._lock, self._closed = threading.Lock(), False

    def _start(self) -> tuple[_Worker, list[str]]:
        with self._lock:
            if self._closed:
                raise ToolError("the run has been stopped")
            worker = _Worker(self._root, self._benches, self.scratch)
            self._workers.append(worker)
        return worker, worker.collected()

    def tests(self) -> list[str]:
        if not self._benches:
            return []
        worker, tests = self._start()
        self._idle.put(worker)
        return tests

    def run(self, test: str, probe: _Probe, limit_seconds: float = 0) -> tuple[Outcome, _Probe]:
        """Also returns the probe, as the test left it. A limit of 0 is none."""
        try:
            worker = self._idle.get_nowait()
        except Empty:
            worker, _ = self._start()
        try:
            worker.connection.send((test, probe, limit_seconds))
            reply = worker.connection.recv()
        except (EOFError, OSError):
            if worker.stop() == -signal.SIGPROF:
                return Outcome("hung"), probe
            return Outcome("broke", f"its process ended: {worker.last_line()}"), probe
        self._idle.put(worker)
        return reply

    def each(
        self, work: Callable[[Item], Answer], items: Sequence[Item], progress: Report
    ) -> list[Answer]:
        return in_threads(work, items, self._jobs, progress, self._stop)

    def _stop(self) -> None:
        with self._lock:
            self._closed = True
        for worker in self._workers:
            worker.stop()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._stop()
        for worker in self._workers:
            worker.connection.close()
        self._folder.cleanup()
