"""The pool of jobs on a Dask cluster. Importing it needs the extra `cluster`."""

import logging
import time
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import CancelledError
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from queue import Empty, SimpleQueue
from typing import Any

from distributed import Client, Future, KilledWorker, get_worker

from cardiocore.models.errors import InputError, ToolError
from cardiocore.scripts.output.terminal import warn
from cardiocore.scripts.regression.job import Job, Snapshot, installation
from cardiocore.scripts.scoring.database import Outcome
from cardiocore.toolchain.pool import Pool

ANSWER_S = 10.0
# Long enough for Dask to restart a worker that died.
NO_WORKER_S = 15.0
_POLL_S = 1.0


@dataclass(frozen=True)
class Declined:
    """The worker has other `contents` than the job was meant for."""

    contents: Mapping[str, str]

    def cause(self, wanted: Mapping[str, str]) -> str:
        names = sorted({name for name, _ in wanted.items() ^ self.contents.items()})
        name = names[0]
        how = "lacks" if name not in self.contents else "has another" if name in wanted else "adds"
        more = f" ({len(names)} differences in all)" if len(names) > 1 else ""
        return (
            f"it {how} {name}{more}; each worker needs this machine's cardiocore and tools, and "
            "the same records and models under its own ECG_DATA and working directory"
        )


def _python(contents: Mapping[str, str]) -> dict[str, str]:
    return {name: digest for name, digest in contents.items() if name.endswith(".py")}


@cache
def _loaded_python() -> dict[str, str]:
    """A worker outlives a run, and goes on with the modules that it imported for the first."""
    return _python(installation().contents)


def run_if_alike(job: Job, digest: str) -> Outcome | Declined:
    """On a worker, which must see the same source, tools and records as we do."""
    loaded, installed = _loaded_python(), installation()
    seen = installed | job.inputs()
    if seen.digest != digest:
        return Declined(seen.contents)
    if loaded != _python(installed.contents):
        raise ToolError("cardiocore's Python has changed since the worker loaded it; restart it")
    outcome = job.run()
    if changed := seen.rewritten():
        raise ToolError(f"{changed} changed during the job")
    return outcome


def _on_worker(job: Job, digest: str) -> tuple[str, Outcome | Declined | ToolError]:
    try:
        return get_worker().address, run_if_alike(job, digest)
    except ToolError as error:
        return get_worker().address, error


class _ClusterPool:
    def __init__(self, client: Client, address: str, seen_by: Callable[[Job], Snapshot]) -> None:
        self._client, self._address, self._seen_by = client, address, seen_by
        self._ready: SimpleQueue[tuple[Job, Future[Any]]] = SimpleQueue()
        self._workers: set[str] = set()
        self._empty_since: float | None = None

    @contextmanager
    def _connected(self) -> Iterator[None]:
        lost = ToolError(f"lost the scheduler at {self._address}; run again to resume")
        try:
            yield
        except (OSError, CancelledError):
            raise lost from None
        except Exception:
            # Dask raises several kinds of error from a client that has closed.
            if self._client.status != "running":
                raise lost from None
            raise

    def add(self, job: Job) -> None:
        with self._connected():
            future = self._client.submit(_on_worker, job, self._seen_by(job).digest, pure=False)
            self._watch(job, future)

    def _watch(self, job: Job, future: "Future[Any]") -> None:
        future.add_done_callback(lambda done: self._ready.put((job, done)))

    def _check_workers(self) -> None:
        """Dask gives a dead worker's jobs to the others, and with none would wait for ever."""
        workers = set(self._client.nthreads(callback_timeout=ANSWER_S))
        if workers:
            gone = sorted(self._workers - workers)
            warn(f"the worker at {worker} is gone; the others take its jobs" for worker in gone)
            self._workers, self._empty_since = workers, None
        elif self._empty_since is None:
            self._empty_since = time.monotonic()
        elif time.monotonic() - self._empty_since > NO_WORKER_S:
            advice = "left; start one, and run again to resume" if self._workers else "to run jobs"
            raise ToolError(f"the cluster at {self._address} has no worker {advice}")

    def _outcome(self, job: Job, future: "Future[Any]") -> Outcome:
        if future.status == "error" and (error := future.exception(ANSWER_S)):
            if isinstance(error, KilledWorker):
                raise ToolError(
                    f"{job.suite}: every worker that took {job.task.name} died, the last at "
                    f"{error.last_worker.address}; it may have run out of memory"
                )
            first_line = str(error).strip().partition("\n")[0] or type(error).__name__
            raise ToolError(
                f"the cluster at {self._address} cannot run a job ({first_line}); "
                "its scheduler and its workers need this machine's cardiocore"
            )
        worker, answer = future.result(ANSWER_S)
        if isinstance(answer, Outcome):
            return answer
        if isinstance(answer, Declined):
            answer = answer.cause(self._seen_by(job).contents)
        raise ToolError(f"the worker at {worker} cannot run {job.suite}: {answer}")

    def next_done(self) -> tuple[Job, Outcome]:
        with self._connected():
            while True:
                self._check_workers()
                try:
                    job, future = self._ready.get(timeout=_POLL_S)
                    return job, self._outcome(job, future)
                except Empty:
                    pass
                except TimeoutError:
                    # Its worker died with the answer, and Dask runs the job again.
                    self._watch(job, future)


@contextmanager
def cluster_pool(address: str, seen_by: Callable[[Job], Snapshot]) -> Iterator[Pool[Job, Outcome]]:
    """A worker takes a job only if it sees what `seen_by` gives."""
    with ExitStack() as stack:
        # Dask logs a traceback for each failure that we report in one line.
        for logger in map(logging.getLogger, ("distributed", "distributed.client")):
            stack.callback(logger.setLevel, logger.level)
            logger.setLevel(logging.CRITICAL + 1)
        try:
            client = Client(address, timeout=ANSWER_S, set_as_default=False)
        except (ValueError, TypeError) as error:
            raise InputError(
                f"--scheduler {address} is not an address such as tcp://host:8786: {error}"
            ) from None
        except OSError:
            raise ToolError(
                f"no Dask scheduler answered at {address} within {ANSWER_S:g} s"
            ) from None
        try:
            yield _ClusterPool(client, address, seen_by)
        finally:
            with suppress(OSError):
                client.close(timeout=_POLL_S)
