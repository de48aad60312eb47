"""Runs bench tests in worker processes, so many at once."""

import os
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import suppress
from multiprocessing import Pipe
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Self, TypeVar

from cardiocore.models.errors import ToolError
from cardiocore.tb.audit.outcome import Outcome
from cardiocore.tb.harness.probe import Probe

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_Probe = TypeVar("_Probe", bound=Probe)

_SERVE = "from cardiocore.tb.audit.worker import serve; serve()"
_PYTEST_OPTIONS = ("-q", "--tb=line", "-p", "no:cacheprovider")
_NOT_INHERITED = ("CARDIOCORE_WAVES", "PYTEST_ADDOPTS")


class _Worker:
    def __init__(self, root: Path, benches: Sequence[str], scratch: Path) -> None:
        folder = tempfile.mkdtemp(dir=scratch)
        self._log = Path(folder) / "log"
        self.connection, theirs = Pipe()
        environment = {k: v for k, v in os.environ.items() if k not in _NOT_INHERITED}
        options = [*_PYTEST_OPTIONS, f"--rootdir={root}"]
        with theirs, self._log.open("w") as log:
            self.process = subprocess.Popen(
                [sys.executable, "-P", "-c", _SERVE, str(theirs.fileno()), *options, *benches],
                cwd=root,
                env=environment | {"TMPDIR": folder, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"},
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
            tests, problems = [], [self.last_words()]
        if problems:
            raise ToolError(f"pytest cannot load the benches: {problems[0]}")
        return tests

    def last_words(self) -> str:
        return self._log.read_text(errors="replace").strip().rpartition("\n")[2]

    def stop(self) -> int:
        if self.process.returncode is None:
            with suppress(ProcessLookupError):
                os.killpg(self.process.pid, signal.SIGKILL)
        return self.process.wait()


class Pool:
    """Leaving it stops every worker, and removes `scratch`."""

    def __init__(self, root: Path, benches: Sequence[str], jobs: int | None) -> None:
        self._root, self._benches = root, benches
        self._folder = tempfile.TemporaryDirectory(prefix="cardiocore-", ignore_cleanup_errors=True)
        self.scratch = Path(self._folder.name)
        self._threads = ThreadPoolExecutor(jobs or os.cpu_count())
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
            return Outcome("broke", f"pytest stopped: {worker.last_words()}"), probe
        self._idle.put(worker)
        return reply

    def each(
        self,
        work: Callable[[_Item], _Result],
        items: Sequence[_Item],
        done: Callable[[float], None],
    ) -> list[_Result]:
        """`work` on every item. `done` hears of the fraction finished."""
        futures = [self._threads.submit(work, item) for item in items]
        for count, future in enumerate(as_completed(futures), 1):
            future.result()
            done(count / len(futures))
        return [future.result() for future in futures]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        with self._lock:
            self._closed = True
        for worker in self._workers:
            worker.stop()
        self._threads.shutdown()
        for worker in self._workers:
            worker.connection.close()
        self._folder.cleanup()
