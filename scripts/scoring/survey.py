"""For studies: an excerpt of each person in a database, put through some work and the RTL."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Generic, TypeVar

import numpy as np

from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.evaluation import Cell, Scores, Table, aggregate
from cardiocore.models.records import Record, list_records, read_record, record_of, to_chip
from cardiocore.models.settings import Interval, Option, Settings
from cardiocore.models.training.patients import Identity, identify, patients_of
from cardiocore.scripts.output.terminal import Progress
from cardiocore.scripts.parallel import in_parallel
from cardiocore.tb.harness.bulk import run_bulk
from cardiocore.tb.harness.compare import compare_with_model
from cardiocore.toolchain.tools import default_simulator

PEOPLE = Option("PEOPLE", 40, range(1, 100_001), "at most so many, spread evenly over the database")
EVERYONE = "all"
Answer = TypeVar("Answer")
Reader = Callable[[str], Record]


def seconds_option(default: float, least: float) -> Option:
    return Option("SECONDS", default, Interval(least, 3600), "of each record's start, at most")


def read_excerpt(source: str, leads: Sequence[str], seconds: float, least: int) -> Record:
    """At the chip's rate and in its steps: at least `least` samples, all valid, no lead flat."""
    record = read_record(source, leads, seconds=seconds)
    counts, clipping = to_chip(record)
    if len(counts) < least:
        raise InputError(f"{source} has {record.seconds:g} s, and the study needs {least / 1000} s")
    if record.invalid.any() or not np.ptp(counts, axis=0).all():
        raise InputError(f"{source} has invalid samples or a flat lead")
    chip = record_of(counts, record.leads)
    return replace(
        record,
        rate_hz=chip.rate_hz,
        mv=chip.mv,
        invalid=chip.invalid,
        integers=chip.integers,
        warnings=(*record.warnings, *clipping),
    )


@dataclass
class Bench:
    """Runs RTL, and counts its cycles. A study has no figures from RTL that is not bit-exact."""

    simulator: str
    cycles: int = 0

    def outputs(self, core: Core, job: Job) -> Traffic:
        model = core.model(job)
        run = run_bulk(core, [job], simulator=self.simulator, expected=model)
        if mismatch := compare_with_model(core, [job], run.outputs, model):
            raise RtlError(f"{job.record.name}: {mismatch}")
        self.cycles += run.cycles
        return run.outputs


@dataclass(frozen=True)
class Person(Generic[Answer]):
    name: str
    source: str
    diagnosis: str
    answer: Answer
    cycles: int
    warnings: Sequence[str]


@dataclass(frozen=True)
class Survey(Generic[Answer]):
    people: Sequence[Person[Answer]]
    warnings: Sequence[str]
    simulator: str
    # Who was studied, in words.
    scope: str

    @property
    def facts(self) -> dict[str, object]:
        cycles = sum(person.cycles for person in self.people)
        return {"patients": len(self.people), "bit_exact": True, "cycles": cycles}


def _identity(read: Reader, source: str) -> Identity | str:
    """Or the reason why the record will not do."""
    try:
        return identify(read(source))
    except InputError as error:
        return str(error)


def _person(
    read: Reader, work: Callable[[Record, Bench], Answer], simulator: str, who: tuple[str, str]
) -> Person[Answer]:
    (name, source), bench = who, Bench(simulator)
    record = read(source)
    answer = work(replace(record, patient=name), bench)
    warnings = [f"{source}: {line}" for line in record.warnings]
    return Person(name, source, record.diagnosis or "not stated", answer, bench.cycles, warnings)


def survey(
    database: str,
    read: Reader,
    work: Callable[[Record, Bench], Answer],
    settings: Settings,
    jobs: int | None,
) -> Survey[Answer]:
    """`work` on the first record of each person that `read` accepts. Both must pickle."""
    sources, simulator = list_records(database), default_simulator()
    with Progress(f"reading {len(sources)} records") as progress:
        found = in_parallel(partial(_identity, read), sources, jobs, progress)
    left_out = [reason for reason in found if isinstance(reason, str)]
    usable = [identity for identity in found if isinstance(identity, Identity)]
    if not usable:
        raise InputError(f"no record of {database} will do: {left_out[0]}")
    patients, first = patients_of(usable), dict[str, str]()
    for identity in usable:
        first.setdefault(patients[identity.name], identity.name)
    everyone, count = [*first.items()], min(len(first), int(settings[PEOPLE.name]))
    chosen = [everyone[place * len(everyone) // count] for place in range(count)]
    with Progress(f"simulating {count} records") as progress:
        people = in_parallel(partial(_person, read, work, simulator), chosen, jobs, progress)
    warnings = [f"left out: {reason}" for reason in left_out]
    warnings += [line for person in people for line in person.warnings]
    some = f" of {len(everyone)}" if count < len(everyone) else ""
    who = f"one record each of {count}{some} people" if len(everyone) > 1 else "one record"
    scope = f"up to {settings['SECONDS']:g} s of {who}"
    return Survey(people, warnings, simulator, scope)


def rows_of(people: Sequence[Person[Table]]) -> Table:
    return [
        {"patient": person.name, "record": person.source, "diagnosis": person.diagnosis, **row}
        for person in people
        for row in person.answer
    ]


def numbers_of(row: dict[str, Cell]) -> Scores:
    return {key: value for key, value in row.items() if isinstance(value, float)}


def pooled_by(rows: Table, *columns: str) -> Table:
    """A row for each value of the columns: its people, and the `aggregate` of their figures."""
    groups: dict[tuple[Cell, ...], Table] = defaultdict(list)
    for row in rows:
        groups[tuple(row[column] for column in columns)].append(row)
    return [
        {
            **dict(zip(columns, values, strict=True)),
            "people": len({row["patient"] for row in group}),
            **aggregate([numbers_of(row) for row in group]),
        }
        for values, group in groups.items()
    ]


def by_diagnosis(rows: Table, *columns: str) -> Table:
    """`pooled_by` for everyone, and then for each diagnosis."""
    everyone: Table = [{**row, "diagnosis": EVERYONE} for row in rows]
    ordered = sorted(rows, key=lambda row: str(row["diagnosis"]))
    return pooled_by(everyone + ordered, "diagnosis", *columns)
