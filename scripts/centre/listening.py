"""Takes the chip's bytes to a Recorder, from a port, a file or a pipe, until Ctrl-C."""

import hashlib
import math
import os
import select
import signal
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.soc.following import Deframer
from cardiocore.scripts.centre.port import Port, PortError
from cardiocore.scripts.centre.recorder import Recorder
from cardiocore.scripts.centre.registry import SQLITE_MAGIC
from cardiocore.scripts.output.terminal import Progress

# How long bytes gather before they are stored, and so the most that a kill can lose.
GATHER_SECONDS = 0.2
# Even in event mode, the chip sends a summary every 16.4 s.
SILENCE_SECONDS = 40.0
_PIECE_BYTES = 1 << 14
_SNIFFED_BYTES = 1 << 20
# These hold some intact packets among their own bytes, a registry those of many patients.
_CONTAINERS = {
    SQLITE_MAGIC: "a database",
    **dict.fromkeys((b"\xd4\xc3\xb2\xa1", b"\n\r\r\n"), "a capture of radio frames"),
}
_SIGNALS = (signal.SIGINT, signal.SIGTERM)


@dataclass(frozen=True)
class Limits:
    """When to stop listening. `wait_s` is for a port that has gone."""

    seconds: float = math.inf
    until_end: bool = False
    wait_s: float = math.inf


class Listener:
    """Follows a live stream until a limit is reached or `stopped`, and alerts to its silence."""

    def __init__(self, recorder: Recorder, limits: Limits, stopped: Callable[[], bool]) -> None:
        self._recorder, self._limits, self._stopped = recorder, limits, stopped
        self._follower = recorder.watcher.follower
        self._deadline = time.monotonic() + limits.seconds
        self._packets, self._since, self._noise, self._silent = 0, time.monotonic(), 0, False

    def _over(self) -> bool:
        ended = self._limits.until_end and self._follower.ends > 0
        return self._stopped() or time.monotonic() >= self._deadline or ended

    def _take(self, data: bytes) -> None:
        recorder, self._noise = self._recorder, self._noise + len(data)
        recorder.take(data)
        if recorder.watcher.packets != self._packets:
            if self._silent:
                recorder.alert("chip back")
            self._packets, self._since = recorder.watcher.packets, time.monotonic()
            self._noise, self._silent = 0, False
        elif not self._silent and time.monotonic() - self._since >= SILENCE_SECONDS:
            noise = f", in {self._noise} bytes: is --baud right?" if self._noise else ""
            recorder.alert("chip silent", f"no packet for {SILENCE_SECONDS:g} s{noise}")
            self._silent = True

    def _comes_back(self, port: Port) -> bool:
        # While it stays open, a USB port that comes back gets another name.
        port.close()
        deadline = time.monotonic() + self._limits.wait_s
        while port.can_return and time.monotonic() < deadline and not self._over():
            time.sleep(GATHER_SECONDS)
            with suppress(PortError):
                port.reopen()
                return True
        return False

    def read_port(self, port: Port) -> None:
        """Raises PortError if the port goes for good in the middle of a recording."""
        while not self._over():
            try:
                self._take(port.read(GATHER_SECONDS))
            except PortError:
                self._recorder.alert("port lost", "nothing is being received")
                if self._comes_back(port):
                    self._recorder.alert("port back")
                elif self._follower.part.ended or self._stopped():
                    return
                else:
                    raise

    def read_pipe(self, path: Path) -> None:
        with os.fdopen(os.open(path, os.O_RDONLY | os.O_NONBLOCK), "rb", buffering=0) as pipe:
            while not self._over():
                ready = select.select([pipe], [], [], GATHER_SECONDS)[0]
                data = pipe.read(_PIECE_BYTES) if ready else None
                if data == b"":
                    return
                self._take(data or b"")


class StreamFile:
    """A file of the chip's bytes, as long as it was when first seen."""

    def __init__(self, path: Path) -> None:
        self.path, self.size = path, path.stat().st_size
        deframer = Deframer()
        with path.open("rb") as file:
            head = file.read(_SNIFFED_BYTES)
        for magic, kind in _CONTAINERS.items():
            if head.startswith(magic):
                raise InputError(f"{path} is {kind}, and not the chip's stream.bin")
        if not (next(deframer.feed(head), None) or deframer.other_versions):
            where = " in its first MiB" if self.size > _SNIFFED_BYTES else ""
            raise InputError(f"{path} is not the chip's stream: it has no intact packet{where}")
        digest = hashlib.sha256()
        for piece in self._pieces():
            digest.update(piece)
        self.digest = digest.hexdigest()

    def _pieces(self) -> Iterator[bytes]:
        with self.path.open("rb") as file:
            for start in range(0, self.size, _PIECE_BYTES):
                yield file.read(min(_PIECE_BYTES, self.size - start))

    def read_into(self, recorder: Recorder) -> None:
        with Progress(self.path.name) as progress:
            for number, piece in enumerate(self._pieces()):
                progress(number * _PIECE_BYTES / self.size)
                recorder.take(piece)


@contextmanager
def stop_request() -> Iterator[Callable[[], bool]]:
    """Tells whether Ctrl-C or SIGTERM has come, so no step is cut in two. A second interrupts."""
    asked = False

    def ask(*_: object) -> None:
        nonlocal asked
        if asked:
            raise KeyboardInterrupt
        asked = True

    before = {number: signal.signal(number, ask) for number in _SIGNALS}
    try:
        yield lambda: asked
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
