"""One record through one suite, and its outcome in the form in which it is kept."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from cardiocore.models.evaluation import Headed, Scored, Table, columns_of
from cardiocore.scripts.regression import snapshot
from cardiocore.scripts.regression.snapshot import Snapshot
from cardiocore.scripts.scoring.database import Outcome, Task, score_task
from cardiocore.scripts.scoring.request import Request


@dataclass(frozen=True)
class Job:
    """`terms` is all that its suite states besides the accepted scores."""

    suite: str
    terms: str
    request: Request
    task: Task

    def inputs(
        self,
        of_record: Callable[[str], Snapshot] = snapshot.record,
        of_core: Callable[[str], Snapshot] = snapshot.own_core,
    ) -> Snapshot:
        found = of_core(self.request.locator) | snapshot.named_files(self.request.settings)
        found |= of_record(self.task.source)
        return found | of_record(self.task.calibration) if self.task.calibration else found

    def run(self) -> Outcome:
        return score_task(self.request, self.task)


def encoded(outcome: Outcome) -> dict[str, Any]:
    assert outcome.scored, "only a job that passed is kept"
    tables = {name: [columns_of(rows), list(rows)] for name, rows in outcome.scored.tables.items()}
    return vars(outcome) | {"task": None, "scored": vars(outcome.scored) | {"tables": tables}}


def _table(columns: list[str], rows: list[dict[str, Any]]) -> Table:
    table = Headed(rows)
    table.columns = columns
    return table


def decoded(job: Job, fields: dict[str, Any]) -> Outcome:
    scored = fields["scored"]
    tables = {name: _table(*parts) for name, parts in scored["tables"].items()}
    scored = Scored(**scored | {"leads": tuple(scored["leads"]), "tables": tables})
    return replace(Outcome(**fields), task=job.task, scored=scored)
