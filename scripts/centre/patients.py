"""Finding a patient by ID, and all that is theirs."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Self

from cardiocore.models.errors import InputError
from cardiocore.models.reconstruction.average_beat import AverageBeat
from cardiocore.models.reconstruction.personal import Calibration, parse_fits
from cardiocore.scripts.centre.registry import Registry
from cardiocore.scripts.centre.rows import Note, Patient, Recording, Registration
from cardiocore.scripts.centre.text import AT, folded, one_line


class Directory:
    """An ID that two patients share finds neither: it needs their centre, or their code."""

    def __init__(self, registry: Registry) -> None:
        self._path = registry.path
        self.patients = registry.select(Patient, "ORDER BY id, centre, uid")
        self._by_id: dict[str, list[Patient]] = defaultdict(list)
        for patient in self.patients:
            self._by_id[folded(patient.id)].append(patient)

    def matches(self, reference: str) -> list[Patient]:
        name, at, qualifier = map(str.strip, folded(reference).partition(AT))
        namesakes = self._by_id.get(name, [])
        if not at:
            return namesakes
        by_code = [patient for patient in namesakes if qualifier in (patient.code, patient.uid)]
        return by_code or [p for p in namesakes if qualifier and qualifier == folded(p.centre)]

    def reference(self, patient: Patient) -> str:
        """The simplest that finds this patient alone."""
        tails = (AT + tail for tail in (patient.centre, patient.code, patient.uid))
        spellings = (patient.id + tail for tail in ("", *tails))
        return next(text for text in spellings if self.matches(text) == [patient])

    def find(self, reference: str) -> Patient:
        found = self.matches(reference)
        if not found:
            raise InputError(
                f"{self._path} has no patient {one_line(reference)}; "
                "`cardiocore patient list` shows who it has"
            )
        if len(found) > 1:
            choices = " or ".join(map(self.reference, found))
            raise InputError(f"{len(found)} patients have that ID: say {choices}")
        return found[0]


@dataclass(frozen=True)
class Chart:
    """A patient's rows, each kind oldest first, but for the bytes and alerts of the recordings."""

    patient: Patient
    reference: str
    registrations: list[Registration]
    recordings: list[Recording]
    notes: list[Note]

    @classmethod
    def read(cls, registry: Registry, reference: str) -> Self:
        with registry.reading():
            directory = Directory(registry)
            patient = directory.find(reference)
            theirs = "WHERE registration IN (SELECT uid FROM registrations WHERE patient = ?)"
            return cls(
                patient,
                directory.reference(patient),
                registrations_of(registry, patient),
                registry.select(Recording, f"{theirs} ORDER BY started_at, uid", patient.uid),
                registry.select(Note, "WHERE patient = ? ORDER BY written_at, uid", patient.uid),
            )

    @property
    def current(self) -> Registration:
        return self.registrations[-1]

    @property
    def title(self) -> str:
        return one_line(", ".join(filter(None, (self.reference, self.current.name))))

    def registration_of(self, recording: Recording) -> Registration:
        return next(each for each in self.registrations if each.uid == recording.registration)

    def recording(self, code: str | None) -> Recording:
        """By the start of its code; or the latest."""
        found = [each for each in self.recordings if each.uid.startswith((code or "").lower())]
        if not found or (code and len(found) > 1):
            what = f"no single recording {one_line(code)}" if code else "no recording yet"
            raise InputError(f"{self.reference} has {what}; see `cardiocore patient history`")
        return found[-1]


def calibration_of(registered: Registration) -> Calibration:
    beat = AverageBeat.parse(registered.beat)
    return Calibration(parse_fits(registered.fits), registered.chest, beat)


def registrations_of(registry: Registry, patient: Patient) -> list[Registration]:
    return registry.select(Registration, "WHERE patient = ? ORDER BY made_at, uid", patient.uid)
