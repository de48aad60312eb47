"""One record through one suite."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass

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

    def inputs(self, of_record: Callable[[str], Snapshot] = snapshot.record) -> Snapshot:
        found = snapshot.named_files(self.request.settings) | of_record(self.task.source)
        return found | of_record(self.task.calibration) if self.task.calibration else found

    def stamp(self, seen: Snapshot) -> str:
        """Jobs with the same stamp have the same outcome."""
        return hashlib.sha256(ascii((self, seen.digest)).encode()).hexdigest()

    def run(self) -> Outcome:
        return score_task(self.request, self.task)
