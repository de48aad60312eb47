"""Which records are of one person. Any evidence joins two records, and none parts them."""

import hashlib
import re
import zlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from cardiocore.models.arrays import Floats
from cardiocore.models.errors import InputError
from cardiocore.models.records import Record
from cardiocore.models.records.formats import HEADER_SUFFIX
from cardiocore.models.records.selection import some_of
from cardiocore.models.records.wfdb_header import read_header

# As in INCART's headers, and in that of MIT-BIH's 202.
_PATIENT_COMMENT = re.compile(r"patient[\s:#]+(\d+)", re.IGNORECASE)
_SAME_TAPE = re.compile(r"same\s+analog\s+tape\s+as\s+record\s+(\w+)", re.IGNORECASE)
_OPENING_STEPS, _OPENING_SAMPLES = 2048, 32768
# Steps that pack into fewer bytes are a test pattern, which different people's records may share.
_LEAST_PACKED_BYTES = 128


@dataclass(frozen=True)
class Identity:
    """What a record gives away of whose it is. `patients` are names for them, the best first."""

    name: str
    patients: tuple[str, ...] = ()
    file: Path | None = None
    same_tape_as: str = ""
    fingerprints: tuple[str, ...] = ()


def _fingerprints(mv: Floats) -> Iterator[str]:
    """Of all the samples, and of each lead's first ups and downs, which outlast gain and format."""
    if (mv != mv[0]).any():
        yield hashlib.sha256(np.rint(mv * 1e4).astype(np.int64).tobytes()).hexdigest()
    for lead in mv[:_OPENING_SAMPLES].T:
        steps = np.diff(lead)
        rises = np.packbits(steps[steps != 0][:_OPENING_STEPS] > 0).tobytes()
        if len(zlib.compress(rises)) >= _LEAST_PACKED_BYTES:
            yield hashlib.sha256(rises).hexdigest()


def identify(record: Record, name: str = "", patient: str = "") -> Identity:
    """`name` replaces the record's own, and `patient` is what the user says."""
    path = record.path
    has_header = path is not None and path.suffix.lower() == HEADER_SUFFIX
    comments = [line.strip() for line in read_header(path).comments] if path and has_header else []
    numbered = [match for line in comments if (match := _PATIENT_COMMENT.fullmatch(line))]
    stated = record.patient if record.patient != record.name else ""
    names = filter(None, (patient, stated, *(f"patient {int(match[1])}" for match in numbered)))
    tape = found[1] if (found := _SAME_TAPE.search(" ".join(comments))) else ""
    fingerprints = tuple(_fingerprints(record.mv))
    return Identity(name or record.name, tuple(names), path and path.resolve(), tape, fingerprints)


def _links(identities: Sequence[Identity]) -> dict[str, dict[tuple[str, str], str]]:
    """For each record, what it may share with another, and the words for sharing that."""
    tapes = {identity.same_tape_as for identity in identities} - {""}
    found = {}
    for identity in identities:
        links = {("file", str(identity.file or identity.name)): "are the same file"}
        for patient in identity.patients:
            links["patient", patient.casefold()] = f"are of the same patient ({patient})"
        for tape in tapes & {identity.same_tape_as, PurePosixPath(identity.name).name}:
            links["tape", tape] = "are of the same patient (a header says that they share a tape)"
        for fingerprint in identity.fingerprints:
            links["samples", fingerprint] = "hold the same samples"
        found[identity.name] = links
    return found


def patients_of(identities: Sequence[Identity]) -> dict[str, str]:
    """Each record's patient. One whom nothing names goes by their first record."""
    people = DisjointSet(identity.name for identity in identities)
    first_with: dict[tuple[str, str], str] = {}
    for name, links in _links(identities).items():
        for link in links:
            people.merge(name, first_with.setdefault(link, name))
    stated = {identity.name: identity.patients[:1] for identity in identities}
    patients: dict[str, str] = {}
    for records in people.subsets():
        names = [patient for record in records for patient in stated[record]]
        patients |= dict.fromkeys(records, min(names or records))
    return dict(sorted(patients.items()))


def refuse_overlap(
    identities: Sequence[Identity], train: Sequence[str], test: Sequence[str]
) -> None:
    """Raises InputError if anyone is on both sides. The names are those of the identities."""
    patients: Mapping[str, str] = patients_of(identities)
    trained = {patients[name]: name for name in sorted(train, reverse=True)}
    if not (leaks := sorted(name for name in test if patients[name] in trained)):
        return
    leak = leaks[0]
    if leak in train:
        cause = f"{leak} is in both"
    else:
        other, links = trained[patients[leak]], _links(identities)
        direct = (words for link, words in links[other].items() if link in links[leak])
        shared = next(direct, "are of the same patient (other records link them)")
        cause = f"{other} (training) and {leak} (test) {shared}"
    more = f". So it is with {some_of(leaks[1:])}" if leaks[1:] else ""
    raise InputError(
        f"training and test overlap: {cause}{more}. Keep each patient on one side; "
        f"adding ,-{leak.partition('/')[2] or leak} to a list takes that record out"
    )
