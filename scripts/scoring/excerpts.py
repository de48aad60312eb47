"""For studies: the start of every record of a database, in batches that share a simulation."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import groupby

import numpy as np

from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.evaluation import Cell, Scores, Table, aggregate
from cardiocore.models.records import Record, default_leads, lead_names, list_records, read_record
from cardiocore.models.settings import Settings
from cardiocore.scripts.output.terminal import Progress
from cardiocore.scripts.parallel import in_parallel
from cardiocore.tb.harness.bulk import run_bulk
from cardiocore.tb.harness.compare import compare_with_model
from cardiocore.tb.harness.trial import prepare_job

# Starting a simulator costs about as much as streaming this much signal through it.
_BATCH_SECONDS = 200


@dataclass(frozen=True)
class Excerpts:
    """The first `seconds` of `leads`. A record that lacks one gives as many of its own."""

    leads: Sequence[str]
    seconds: float
    least_seconds: float = 1.0

    def read(self, source: str) -> Record:
        present = lead_names(source)
        complete = set(self.leads) <= set(present)
        leads = self.leads if complete else default_leads(present, len(self.leads))
        record = read_record(source, leads, seconds=self.seconds)
        if record.seconds < self.least_seconds - 1 / record.rate_hz:
            raise InputError(f"{source} has {record.seconds:g} s, not {self.least_seconds:g}")
        if not np.ptp(record.mv, axis=0).any():
            raise InputError(f"{source} is flat")
        return record


@dataclass
class Tally:
    """What the work on some records has given."""

    rows: Table = field(default_factory=list)
    # Of each record that was read.
    patients: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    mismatches: list[str] = field(default_factory=list)
    cycles: int = 0

    def add(self, other: "Tally") -> None:
        self.rows += other.rows
        self.patients |= other.patients
        self.warnings += [warning for warning in other.warnings if warning not in self.warnings]
        self.mismatches += other.mismatches
        self.cycles += other.cycles

    def cohort(self) -> str:
        return f"{len(self.patients)} records of {len({*self.patients.values()})} patients"

    def rtl_facts(self) -> dict[str, object]:
        mismatch = self.mismatches[0] if self.mismatches else None
        return {"bit_exact": not mismatch, "mismatch": mismatch, "cycles": self.cycles}

    def simulate(
        self, core: Core, cases: Sequence[tuple[Record, Settings]], simulator: str
    ) -> Iterator[tuple[Job, Traffic]]:
        """Each case through the RTL. They may differ only in settings that are the host's."""
        jobs = [prepare_job(core, *case) for case in cases]
        for _, alike in groupby(jobs, lambda job: len(job.record.leads)):
            turn = list(alike)
            model = core.model_in_turn(turn)
            run = run_bulk(core, turn, simulator=simulator, expected=model)
            self.cycles += run.cycles
            self.warnings += [f"{j.record.name}: {text}" for j in turn for text in j.warnings]
            if mismatch := compare_with_model(core, turn, run.outputs, model):
                self.mismatches.append(f"{mismatch}, counting from {turn[0].record.name}")
            beats = run.outputs["m_axis"]
            ends = np.flatnonzero(beats.last) + 1
            if len(ends) != len(turn):
                raise RtlError(f"{core.name} ended {len(ends)} recordings of {len(turn)}")
            for job, start, end in zip(turn, [0, *ends], ends, strict=False):
                yield job, {"m_axis": beats[start:end]}


Work = Callable[[Sequence[Record], Tally], None]


def _batch(excerpts: Excerpts, work: Work, sources: Sequence[str]) -> Tally:
    tally, records = Tally(), []
    for source in sources:
        try:
            records.append(excerpts.read(source))
        except InputError as error:
            tally.warnings.append(f"left out: {error}")
    tally.patients = {record.name: record.patient or record.name for record in records}
    tally.warnings += [f"{record.name}: {text}" for record in records for text in record.warnings]
    work(records, tally)
    return tally


def survey(database: str, excerpts: Excerpts, work: Work, jobs: int | None) -> Tally:
    """`work` adds rows for a batch of records. It must pickle."""
    sources, size = list_records(database), max(1, round(_BATCH_SECONDS / excerpts.seconds))
    batches = [sources[start : start + size] for start in range(0, len(sources), size)]
    whole = Tally()
    with Progress(f"{len(sources)} records of {database}") as progress:
        for tally in in_parallel(partial(_batch, excerpts, work), batches, jobs, progress):
            whole.add(tally)
    if not whole.rows:
        raise InputError(f"{database} has no record to study; " + "; ".join(whole.warnings[:1]))
    return whole


def pooled(rows: Table, by: Sequence[str], keys: Sequence[str]) -> dict[tuple[Cell, ...], Scores]:
    """`aggregate` of the columns `keys`, for each set of values in the columns `by`."""
    groups: dict[tuple[Cell, ...], list[Scores]] = defaultdict(list)
    for row in rows:
        groups[tuple(row[name] for name in by)].append({k: float(row[k] or 0) for k in keys})
    return {group: aggregate(scores) for group, scores in groups.items()}
