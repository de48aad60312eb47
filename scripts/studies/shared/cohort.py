"""The cohort runner: reads a database, leaves out what will not do, and works on the rest."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Generic, Self, TypeVar

from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Table
from cardiocore.models.records import Record, list_records
from cardiocore.models.settings import Option
from cardiocore.models.training.patients import Identity, identify, patients_of
from cardiocore.scripts.output.terminal import Progress
from cardiocore.scripts.parallel import in_parallel
from cardiocore.scripts.studies.shared.bench import Bench

PEOPLE = Option("PEOPLE", 40, range(1, 100_001), "at most so many, spread evenly over the database")
# Starting a simulator costs about as much as streaming this much signal through it.
_BATCH_SECONDS = 200

Item = TypeVar("Item")
Answer = TypeVar("Answer")
Measured = TypeVar("Measured")
# From a source to its record. Raises InputError if the study cannot use it.
Read = Callable[[str], Record]
# What a study does on the bench with one record, or with several.
Work = Callable[[Record, Bench], Answer]
BatchWork = Callable[[Sequence[Record], Bench], Answer]


def with_progress(
    label: str, work: Callable[[Item], Answer], items: Sequence[Item], jobs: int | None
) -> list[Answer]:
    with Progress(label) as progress:
        return in_parallel(work, items, jobs, progress)


@dataclass(frozen=True)
class Member(Generic[Measured]):
    """A usable record, without its samples."""

    name: str
    source: str
    identity: Identity
    diagnosis: str
    warnings: Sequence[str]
    measured: Measured
    patient: str = ""


@dataclass(frozen=True)
class Cohort(Generic[Measured]):
    """`patients` counts all who have a usable record. `left_out` says why the others are not."""

    read: Read
    members: Sequence[Member[Measured]]
    patients: int
    left_out: Sequence[str]

    @property
    def warnings(self) -> list[str]:
        own = [f"{member.name}: {text}" for member in self.members for text in member.warnings]
        return [*(f"left out: {reason}" for reason in self.left_out), *own]

    def __str__(self) -> str:
        count = len(self.members)
        if count > self.patients:
            return f"{count} records of {self.patients} patients"
        some = f" of {self.patients}" if count < self.patients else ""
        return f"one record each of {count}{some} people" if self.patients > 1 else "one record"

    def one_each(self, most: int | None = None) -> Self:
        """Each patient's first record. Of more than `most` patients, so many, evenly spread."""
        first: dict[str, Member[Measured]] = {}
        for member in self.members:
            first.setdefault(member.patient, member)
        everyone, count = [*first.values()], min(len(first), most or len(first))
        return replace(self, members=[everyone[n * len(first) // count] for n in range(count)])

    def simulate(self, work: Work[Answer], bench: Bench, jobs: int | None) -> list[Answer]:
        """An answer for each member."""
        return self._in_batches(partial(_on_one, work), 1, bench, jobs)

    def tabulate(self, work: Work[Table], bench: Bench, jobs: int | None) -> Table:
        """The rows of each member, after columns that say whose they are."""
        return [
            {"patient": member.patient, "record": member.name, "diagnosis": member.diagnosis, **row}
            for member, rows in zip(self.members, self.simulate(work, bench, jobs), strict=True)
            for row in rows
        ]

    def tabulate_batches(
        self, work: BatchWork[Table], seconds: float, bench: Bench, jobs: int | None
    ) -> Table:
        """For excerpts of so few `seconds` that several had better share a simulation."""
        tables = self._in_batches(work, max(1, round(_BATCH_SECONDS / seconds)), bench, jobs)
        if not any(tables):
            raise InputError(f"no lead of {self} can be scored: all are flat or invalid")
        return [row for rows in tables for row in rows]

    def _in_batches(
        self, work: BatchWork[Answer], size: int, bench: Bench, jobs: int | None
    ) -> list[Answer]:
        batches = [self.members[n : n + size] for n in range(0, len(self.members), size)]
        on_batch = partial(_on_batch, self.read, work, bench.simulator)
        done = with_progress(f"simulating {len(self.members)} records", on_batch, batches, jobs)
        for _, used in done:
            bench.add(used)
        return [answer for answer, _ in done]


def _on_one(work: Work[Answer], batch: Sequence[Record], bench: Bench) -> Answer:
    return work(batch[0], bench)


def _on_batch(
    read: Read, work: BatchWork[Answer], simulator: str, batch: Sequence[Member[Measured]]
) -> tuple[Answer, Bench]:
    bench = Bench(simulator)
    return work([replace(read(one.source), patient=one.patient) for one in batch], bench), bench


def _member(
    read: Read, measure: Callable[[Record], Measured], named: tuple[str, str]
) -> Member[Measured] | str:
    """Or the reason why the record is left out."""
    name, source = named
    try:
        record = read(source)
        measured = measure(record)
    except InputError as error:
        return str(error) if source in str(error) else f"{name}: {error}"
    diagnosis = record.diagnosis or "not stated"
    return Member(name, source, identify(record, name), diagnosis, record.warnings, measured)


def measure_cohort(
    database: str,
    read: Read,
    measure: Callable[[Record], Measured],
    jobs: int | None,
    sources: Mapping[str, str] | None = None,
) -> Cohort[Measured]:
    """Every record that neither function refuses. `sources` gives them names of their own.

    These functions, and the `work` that the cohort is given, must pickle.
    """
    named = [*(sources or {source: source for source in list_records(database)}).items()]
    on_record = partial(_member, read, measure)
    found = with_progress(f"reading {len(named)} records", on_record, named, jobs)
    left_out = [reason for reason in found if isinstance(reason, str)]
    if not (usable := [member for member in found if isinstance(member, Member)]):
        raise InputError(f"no record of {database} will do: {left_out[0]}")
    patients = patients_of([member.identity for member in usable])
    members = [replace(member, patient=patients[member.name]) for member in usable]
    return Cohort(read, members, len({*patients.values()}), left_out)


def read_cohort(database: str, read: Read, jobs: int | None) -> Cohort[int]:
    """For a study that measures nothing but through the RTL."""
    return measure_cohort(database, read, len, jobs)


def first_patients(database: str, read: Read, most: int) -> tuple[list[Record], list[str]]:
    """A record each of the first patients, and warnings. It reads no further than it must."""
    first: dict[str, Record] = {}
    left_out = []
    for source in list_records(database):
        try:
            record = read(source)
        except InputError as error:
            left_out.append(str(error))
            continue
        first.setdefault(record.patient, record)
        if len(first) == most:
            break
    if not first:
        raise InputError(f"no record of {database} will do: {left_out[0]}")
    return [*first.values()], [f"left out: {reason}" for reason in left_out]
