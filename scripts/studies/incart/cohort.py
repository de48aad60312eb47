"""A database's labelled beats, measured once, and whose they are."""

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.classify.beatclass.classes import NO_CLASS, Classes, class_numbers
from cardiocore.models.classify.beatclass.features import Measured
from cardiocore.models.classify.beatclass.scoring import Truth
from cardiocore.models.errors import InputError, MissingRecordError
from cardiocore.models.records import read_record
from cardiocore.models.records.listing import named_records
from cardiocore.models.records.physionet import DEFAULT_URL, VERSIONS
from cardiocore.models.records.selection import some_of
from cardiocore.models.training.patients import Identity, identify, patients_of
from cardiocore.scripts.output.terminal import Progress
from cardiocore.scripts.parallel import in_parallel
from cardiocore.scripts.training.beatclass.examples import example_of

DATABASE = "incartdb"


@dataclass(frozen=True)
class Recording:
    """The beats that `qrs` finds in one lead. `numbers` are their annotated classes."""

    identity: Identity
    measured: Measured
    truth: Truth
    numbers: Ints
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Cohort:
    """Both mappings are by the records' names."""

    classes: Classes
    recordings: dict[str, Recording]
    patients: dict[str, str]
    warnings: tuple[str, ...] = ()

    @cached_property
    def people(self) -> list[str]:
        return sorted(set(self.patients.values()))

    @cached_property
    def beat_counts(self) -> Ints:
        """A row for each of `people`, and a column for each class."""
        counts = np.zeros((len(self.people), len(self.classes)), np.int64)
        for name, recording in self.recordings.items():
            known = recording.numbers[recording.numbers != NO_CLASS]
            np.add.at(counts[self.people.index(self.patients[name])], known, 1)
        return counts


def find_records(database: str) -> dict[str, str]:
    """Each record's source, by its name. Nothing is downloaded."""
    try:
        return named_records(database)
    except MissingRecordError as error:
        raise MissingRecordError(
            f"{error}. Put INCART (800 MB, from {DEFAULT_URL}/{DATABASE}/{VERSIONS[DATABASE]}/) "
            f"in $ECG_DATA/{DATABASE}, or name its folder: cardiocore study incart FOLDER"
        ) from None


def _measure(lead: str, classes: Classes, named: tuple[str, str]) -> Recording | str:
    """Or the reason why not."""
    name, source = named
    try:
        record = read_record(source, [lead])
        (found,) = example_of(record).leads
    except InputError as error:
        return f"{name}: {error}"
    numbers = class_numbers(found.truth.symbols, classes)
    identity = identify(record, name)
    return Recording(identity, found.measured, found.truth, numbers, record.warnings)


def _shortfall(cohort: Cohort) -> str | None:
    if len(cohort.people) < 2:
        return f"the study needs 2 patients or more, and every record is of {cohort.people[0]}"
    for beat_class, counts in zip(cohort.classes, cohort.beat_counts.T, strict=True):
        holders = [cohort.people[place] for place in np.flatnonzero(counts)]
        if len(holders) < 2:
            return (
                f"the class {beat_class.name} ({beat_class.symbols}) needs a patient to train on "
                f"and another to test on, and {f'only {holders[0]}' if holders else 'nobody'} has "
                "such beats; add records, or choose other classes with --set CLASSES"
            )
    return None


def read_cohort(sources: dict[str, str], lead: str, classes: Classes, jobs: int | None) -> Cohort:
    """Raises InputError unless two patients or more have beats of each class."""
    with Progress(f"measuring the beats of {len(sources)} records") as progress:
        outcomes = in_parallel(partial(_measure, lead, classes), [*sources.items()], jobs, progress)
    left_out = [reason for reason in outcomes if isinstance(reason, str)]
    recordings = {one.identity.name: one for one in outcomes if isinstance(one, Recording)}
    if not recordings:
        raise InputError(f"no record can be used. The first, {left_out[0]}")

    warnings = [f"left out {reason}" for reason in left_out]
    warnings += [f"{name}: {text}" for name, one in recordings.items() for text in one.warnings]
    patients = patients_of([one.identity for one in recordings.values()])
    if unnamed := [name for name, patient in patients.items() if patient in recordings]:
        warnings.append(
            f"no header comment `patient N` says whose these are, so one person may be on both "
            f"sides: {some_of(unnamed)}"
        )
    cohort = Cohort(classes, recordings, patients, (*warnings,))
    if shortfall := _shortfall(cohort):
        also = f" (records left out: {len(left_out)}, as {left_out[0]})" if left_out else ""
        raise InputError(shortfall + also)
    return cohort
