"""A new recording of a patient's, from its first byte to its sheet."""

from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.reconstruction.twelve_leads import sent_leads
from cardiocore.scripts.centre.files import check_folders
from cardiocore.scripts.centre.patients import Chart, calibration_of
from cardiocore.scripts.centre.port import PortError
from cardiocore.scripts.centre.recorder import Recorder, RegistryStore
from cardiocore.scripts.centre.registry import Registry
from cardiocore.scripts.centre.rows import Recording, new_uid, now
from cardiocore.scripts.centre.sheets import (
    NoWaveformError,
    compose_sheet,
    default_sheet_path,
    sheet_target,
    write_sheet,
)
from cardiocore.scripts.centre.text import one_line
from cardiocore.scripts.output.terminal import say, warn


class Session:
    """All that can be refused is refused here, before anything is received."""

    def __init__(self, registry: Registry, arguments: Namespace, *inputs: Path) -> None:
        self.chart = Chart.read(registry, arguments.patient)
        self._registry, self._sheet, self._folder = registry, arguments.sheet, arguments.out
        self._inputs = (registry.path, *inputs)
        if self._sheet:
            sheet_target(self._sheet, self._inputs).check()
        elif self._folder:
            check_folders(self._folder / "sheet.pdf")
        self.registered_leads = sent_leads(self.chart.current.chest)

    def _recording(self, source: str, leads: Sequence[str], digest: str) -> Recording:
        """A file that was received before, in whole or in part, is the same recording."""
        named = ",".join(leads)
        for earlier in self.chart.recordings:
            if digest and (earlier.digest, earlier.leads) == (digest, named):
                say(f"this file is recording {earlier.code} already; nothing is stored twice")
                return earlier
        twins = self._registry.select(Recording, "WHERE digest = ?", digest) if digest else []
        for twin in twins:
            whose = "with other --leads" if twin in self.chart.recordings else "of another patient"
            warn([f"this file is also recording {twin.code}, {whose}"])
        registration, centre = self.chart.current.uid, self._registry.centre
        return Recording(new_uid(), registration, now(), centre, one_line(source), named, digest)

    @contextmanager
    def recorded(
        self, source: str, leads: Sequence[str] = (), digest: str = ""
    ) -> Iterator[Recorder]:
        """`leads` are what the user says that the chip sends."""
        recording = self._recording(source, leads, digest)
        store, lost = RegistryStore(self._registry, recording), None
        say(f"recording {recording.code} of {self.chart.title}, from {recording.source}")
        calibration = calibration_of(self.chart.registration_of(recording))
        with Recorder(store, leads or sent_leads(calibration.chest), calibration) as recorder:
            try:
                yield recorder
            except PortError as error:
                lost = error
            if store.size and not recorder.watcher.packets:
                recorder.alert("unreadable", "no packet came whole")
        if not (recorder.watcher.packets or lost):
            noise = f"none of its {store.size} bytes made one; on a port, check --baud"
            cause = noise if store.size else "it was silent"
            raise InputError(f"no packet that can be read came from {source}: {cause}")
        # Ctrl-C also ends a `| tee`, and the sheet is still wanted.
        with suppress(BrokenPipeError):
            say(f"stored {store.size} bytes and {store.alerts} alert(s) in {self._registry.path}")
        try:
            sheet = compose_sheet(self._registry, self.chart, recording)
            path = self._sheet or default_sheet_path(self._folder, self.chart, recording)
            write_sheet(sheet, sheet_target(path, self._inputs))
        except NoWaveformError as error:
            warn([str(error)])
        if lost:
            raise lost
