"""One record through one suite, what its outcome depends on, and the form in which it is kept."""

import hashlib
import os
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Self

from cardiocore.models.catalogue import find_core
from cardiocore.models.core import RTL_ROOT
from cardiocore.models.core_folder import SUITE_FILE
from cardiocore.models.evaluation import Headed, Scored, columns_of
from cardiocore.models.records.sources import as_path, places, record_file
from cardiocore.models.settings import Settings
from cardiocore.scripts.output.guard import files_of_record
from cardiocore.scripts.scoring.database import Outcome, Task, score_task
from cardiocore.scripts.scoring.request import Request
from cardiocore.toolchain.store import PACKAGES, digest, source_files, versions

SOURCE_ROOT = RTL_ROOT.parent
COMMITTED_SUITES = SOURCE_ROOT / "tb" / "regress"


def _written_ns(path: Path) -> int | None:
    try:
        return path.stat().st_ctime_ns
    except OSError:
        return None


@dataclass(frozen=True)
class Snapshot:
    """`contents` has a digest or a version under each name, which is the same on any machine."""

    contents: Mapping[str, str]
    written_ns: Mapping[Path, int | None]

    @classmethod
    def of(cls, files: Mapping[str, Path]) -> Self:
        written_ns = {path: _written_ns(path) for path in files.values()}
        contents = {}
        for name, path in files.items():
            # A job that needs an unreadable file says so itself.
            with suppress(OSError), path.open("rb") as file:
                contents[name] = hashlib.file_digest(file, "sha256").hexdigest()
        return cls(contents, written_ns)

    def __or__(self, other: "Snapshot") -> "Snapshot":
        return Snapshot(
            {**self.contents, **other.contents}, {**self.written_ns, **other.written_ns}
        )

    @property
    def digest(self) -> str:
        return digest(sorted(self.contents.items()))

    def rewritten(self) -> Path | None:
        """A file that has been written since, even if it was then put back as it was."""
        return next((path for path, ns in self.written_ns.items() if _written_ns(path) != ns), None)


def installation() -> Snapshot:
    paths = [path for package in PACKAGES for path in source_files(SOURCE_ROOT / package)]
    files = {str(p.relative_to(SOURCE_ROOT)): p for p in paths if p.parent != COMMITTED_SUITES}
    numbers = {f"version of {name}": number for name, number in versions("verilator").items()}
    return Snapshot.of(files) | Snapshot(numbers, {})


def of_own_core(locator: str) -> Snapshot:
    """The files of a user's folder but its suite, which `--update` writes. Empty for our cores."""
    core = find_core(locator)
    paths = [*source_files(core.folder), *core.source_paths()] if core.folder else []
    named = {f"{core.name}'s {os.path.relpath(path, core.folder)}": path for path in paths}
    return Snapshot.of(
        {name: p for name, p in named.items() if p.name != SUITE_FILE and RTL_ROOT not in p.parents}
    )


def of_record(source: str) -> Snapshot:
    """Empty if the record is not at hand: nothing is downloaded."""
    if (main := next(filter(None, map(record_file, places(source))), None)) is None:
        return Snapshot.of({})
    files = files_of_record(main)
    return Snapshot.of({f"{os.path.relpath(p, main.parent)} of record {source}": p for p in files})


def of_settings(settings: Settings) -> Snapshot:
    """The files that they name, such as a model."""
    files = {}
    for name, value in settings.items():
        with suppress(OSError, ValueError):
            if isinstance(value, str) and as_path(value).is_file():
                files[f"{name} file {value}"] = as_path(value)
    return Snapshot.of(files)


@dataclass(frozen=True)
class Job:
    """`terms` is all that its suite states besides the accepted scores."""

    suite: str
    terms: str
    request: Request
    task: Task

    def inputs(
        self,
        record: Callable[[str], Snapshot] = of_record,
        core: Callable[[str], Snapshot] = of_own_core,
    ) -> Snapshot:
        found = core(self.request.locator) | of_settings(self.request.settings)
        found |= record(self.task.source)
        return found | record(self.task.calibration) if self.task.calibration else found

    def run(self) -> Outcome:
        return score_task(self.request, self.task)


def encoded(outcome: Outcome) -> dict[str, Any]:
    assert outcome.scored, "only a job that passed is kept"
    tables = {name: [columns_of(rows), list(rows)] for name, rows in outcome.scored.tables.items()}
    return vars(outcome) | {"task": None, "scored": vars(outcome.scored) | {"tables": tables}}


def decoded(job: Job, fields: dict[str, Any]) -> Outcome:
    scored = fields["scored"]
    tables = {name: Headed(rows) for name, (_, rows) in scored["tables"].items()}
    for name, (columns, _) in scored["tables"].items():
        tables[name].columns = columns
    scored = Scored(**scored | {"leads": tuple(scored["leads"]), "tables": tables})
    return replace(Outcome(**fields), task=job.task, scored=scored)
