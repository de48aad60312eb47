"""The outcomes of finished jobs, a file each, until their run is complete."""

import json
import os
import shutil
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from cardiocore.models.evaluation import Headed, Scored, Table, columns_of
from cardiocore.scripts.regression.job import Job
from cardiocore.scripts.scoring.database import Outcome

FORMAT_VERSION = 1
_FOLDER = ".resume"


def _encoded(outcome: Outcome) -> str:
    """Python's JSON, which keeps every float exactly, NaN too."""
    fields = {name: value for name, value in vars(outcome).items() if name != "task"}
    if scored := outcome.scored:
        tables = {name: [columns_of(rows), list(rows)] for name, rows in scored.tables.items()}
        fields["scored"] = vars(scored) | {"tables": tables}
    return json.dumps({"format_version": FORMAT_VERSION, **fields}, default=np.generic.item)


def _table(columns: list[str], rows: list[dict[str, Any]]) -> Table:
    table = Headed(rows)
    table.columns = columns
    return table


def _decoded(job: Job, text: str) -> Outcome:
    fields = json.loads(text)
    if fields.pop("format_version") != FORMAT_VERSION:
        raise ValueError("another version")
    scored = Scored(**fields.pop("scored"))
    tables = {name: _table(*parts) for name, parts in vars(scored)["tables"].items()}
    return Outcome(
        job.task, scored=replace(scored, leads=tuple(scored.leads), tables=tables), **fields
    )


class Store:
    def __init__(self, out: Path) -> None:
        self._folder = out / _FOLDER

    def _of_suite(self, suite: str) -> Path:
        return self._folder / f"{suite}.jobs"

    def _path(self, job: Job, stamp: str) -> Path:
        return self._of_suite(job.suite) / f"{stamp}.json"

    def load(self, job: Job, stamp: str) -> Outcome | None:
        """None also for a file that is damaged, as after a power cut."""
        try:
            return _decoded(job, self._path(job, stamp).read_text(encoding="ascii"))
        except (OSError, ValueError, KeyError, TypeError, AttributeError):
            return None

    def keep(self, job: Job, stamp: str, outcome: Outcome) -> Outcome:
        """Returns it as `load` would, so that a run's results never depend on an interruption."""
        text, path = _encoded(outcome), self._path(job, stamp)
        path.parent.mkdir(parents=True, exist_ok=True)
        partial = path.with_suffix(f".{os.getpid()}.partial")
        partial.write_text(text, encoding="ascii")
        partial.replace(path)
        return _decoded(job, text)

    def forget(self, suites: Iterable[str]) -> None:
        for suite in suites:
            shutil.rmtree(self._of_suite(suite), ignore_errors=True)
        with suppress(OSError):
            self._folder.rmdir()
