"""A database's labelled beats, measured once, and whose they are."""

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.classify.beatclass.classes import NO_CLASS, Classes, class_numbers
from cardiocore.models.classify.beatclass.features import Measured
from cardiocore.models.classify.beatclass.scoring import Truth
from cardiocore.models.errors import InputError, MissingRecordError
from cardiocore.models.records import Record, read_record
from cardiocore.models.records.physionet import DEFAULT_URL, VERSIONS
from cardiocore.models.records.selection import some_of
from cardiocore.models.records.sources import named_records
from cardiocore.scripts.studies.shared.cohort import measure_cohort
from cardiocore.scripts.training.beatclass.examples import example_of

DATABASE = "incartdb"


@dataclass(frozen=True)
class Recording:
    """The beats that `qrs` finds in one lead. `numbers` are their annotated classes."""

    measured: Measured
    truth: Truth
    numbers: Ints


@dataclass(frozen=True)
class Dataset:
    """The mappings are by the records' names."""

    classes: Classes
    recordings: dict[str, Recording]
    patients: dict[str, str]
    sources: dict[str, str]
    warnings: list[str]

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


def _find_records(database: str) -> dict[str, str]:
    """Each record's source, by its name. Nothing is downloaded."""
    try:
        return named_records(database)
    except MissingRecordError as error:
        raise MissingRecordError(
            f"{error}. Put INCART (800 MB, from {DEFAULT_URL}/{DATABASE}/{VERSIONS[DATABASE]}/) "
            f"in $ECG_DATA/{DATABASE}, or name its folder: cardiocore study incart FOLDER"
        ) from None


def _measure(classes: Classes, record: Record) -> Recording:
    (found,) = example_of(record).leads
    return Recording(found.measured, found.truth, class_numbers(found.truth.symbols, classes))


def _shortfall(dataset: Dataset) -> str | None:
    if len(dataset.people) < 2:
        return f"the study needs 2 patients or more, and every record is of {dataset.people[0]}"
    for beat_class, counts in zip(dataset.classes, dataset.beat_counts.T, strict=True):
        holders = [dataset.people[place] for place in np.flatnonzero(counts)]
        if len(holders) < 2:
            return (
                f"the class {beat_class.name} ({beat_class.symbols}) needs a patient to train on "
                f"and another to test on, and {f'only {holders[0]}' if holders else 'nobody'} has "
                "such beats; add records, or choose other classes with --set CLASSES"
            )
    return None


def read_dataset(database: str, lead: str, classes: Classes, jobs: int | None) -> Dataset:
    """Raises InputError unless two patients or more have beats of each class."""
    sources, read = _find_records(database), partial(read_record, leads=[lead])
    cohort = measure_cohort(database, read, partial(_measure, classes), jobs, sources)
    recordings = {member.name: member.measured for member in cohort.members}
    patients = {member.name: member.patient for member in cohort.members}
    warnings, left_out = cohort.warnings, cohort.left_out
    if unnamed := [name for name, patient in patients.items() if patient in recordings]:
        warnings.append(
            f"no header comment `patient N` says whose these are, so one person may be on both "
            f"sides: {some_of(unnamed)}"
        )
    dataset = Dataset(classes, recordings, patients, sources, warnings)
    if shortfall := _shortfall(dataset):
        also = f" (records left out: {len(left_out)}, as {left_out[0]})" if left_out else ""
        raise InputError(shortfall + also)
    return dataset
