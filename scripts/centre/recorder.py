"""Stores a stream's bytes with their alerts as they come, and then prints the alerts."""

import sqlite3
import tempfile
import time
from collections import Counter
from collections.abc import Sequence
from typing import BinaryIO, Self

from cardiocore.models.errors import InputError
from cardiocore.models.reconstruction.personal import Calibration
from cardiocore.scripts.centre.alerts import Watcher
from cardiocore.scripts.centre.history import alert_line
from cardiocore.scripts.centre.registry import Registry
from cardiocore.scripts.centre.rows import Alert, Chunk, Recording, Row, StoredAlert, now
from cardiocore.scripts.output.terminal import say, warn

# A port must be read on, and alerts must be printed, whoever holds the registry.
_LIVE_WAIT_SECONDS = 0.1
# Hours of a port's bytes. A row takes about so much memory besides its own.
MOST_HELD_BYTES, _ROW_BYTES = 1 << 24, 256


class FileStore:
    """The bytes alone, for a stream that is no patient's."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file

    def keep(self, data: bytes, alerts: Sequence[Alert]) -> None:
        self._file.write(data)
        self._file.flush()

    def close(self) -> None:
        self._file.close()


class RegistryStore:
    """Each piece goes in with its alerts, in one transaction. What is there already is passed over.

    While the registry is locked or its disk is full, a live stream's rows wait in memory.
    """

    def __init__(self, registry: Registry, recording: Recording) -> None:
        self._registry, self._recording = registry, recording
        self._live = not recording.digest
        self._held: list[Row] = []
        self._held_bytes, self._behind = 0, False
        # By what they say, not by their number: an earlier release raised fewer of the same file.
        self._stored_alerts = Counter(
            Alert(each.part, each.time_ms, each.level, each.name, each.detail)
            for each in registry.pieces(StoredAlert, recording.uid)
        )
        self.size, self.alerts = 0, self._stored_alerts.total()
        self._stored_size = registry.size(recording.uid)

    def keep(self, data: bytes, alerts: Sequence[Alert]) -> None:
        uid, when = self._recording.uid, now() if self._live else ""
        if fresh := data[max(self._stored_size - self.size, 0) :]:
            self._held.append(Chunk(uid, self.size + len(data) - len(fresh), when, fresh))
        self.size += len(data)
        for alert in alerts:
            if self._stored_alerts[alert]:
                self._stored_alerts[alert] -= 1
            else:
                self._held.append(StoredAlert(uid, self.alerts, when, **vars(alert)))
                self.alerts += 1
        self._held_bytes += len(fresh) + _ROW_BYTES * (bool(fresh) + len(alerts))
        if not self._live or self._held_bytes > MOST_HELD_BYTES:
            self.close()
            return
        try:
            self._commit(_LIVE_WAIT_SECONDS)
        except sqlite3.Error as error:
            if not self._behind:
                warn([f"{self._registry.path}: {error}; what comes is not stored until that ends"])
            self._behind = True

    def _commit(self, wait_s: float | None) -> None:
        if self._held:
            with self._registry.writing(wait_s):
                for row in (self._recording, *self._held):
                    self._registry.add(row)
            self._held, self._held_bytes = [], 0
        if self._behind:
            say("all that had waited is stored", error=True)
        self._behind = False

    def close(self) -> None:
        try:
            self._commit(None)
        except (sqlite3.Error, KeyboardInterrupt) as error:
            remedy, self._behind = self._set_aside(), False
            if isinstance(error, KeyboardInterrupt):
                warn([remedy])
                raise
            raise InputError(f"cannot store in {self._registry.path}: {error}; {remedy}") from None

    def _set_aside(self) -> str:
        held, self._held, self._held_bytes = self._held, [], 0
        if not self._live:
            return "the same command goes on from where this one stopped"
        with tempfile.NamedTemporaryFile(prefix="unstored-", suffix=".bin", delete=False) as file:
            file.writelines(row.data for row in held if isinstance(row, Chunk))
        return f"the rest of the bytes are in {file.name}, which `cardiocore receive` can read"


class Recorder:
    """`leads` are those that the chip should send, of the patient with this `calibration`."""

    def __init__(
        self,
        store: FileStore | RegistryStore,
        leads: Sequence[str] = (),
        calibration: Calibration | None = None,
    ) -> None:
        self._store, self.watcher = store, Watcher(leads, calibration)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        try:
            if failure is None:
                self._keep(b"", self.watcher.finish())
        finally:
            self._store.close()

    @property
    def ended(self) -> bool:
        """Whether the chip's last word was that its recording is over."""
        return self.watcher.follower.part.ended

    def take(self, data: bytes) -> None:
        self._keep(data, self.watcher.feed(data))

    def alert(self, name: str, detail: str = "") -> None:
        self._keep(b"", [self.watcher.technical(name, detail)])

    def _keep(self, data: bytes, alerts: Sequence[Alert]) -> None:
        try:
            self._store.keep(data, alerts)
        finally:
            for alert in alerts:
                say(f"{time.strftime('%H:%M:%S')}  {alert_line(alert)}")
