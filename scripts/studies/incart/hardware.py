"""One run's model through the RTL."""

import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from cardiocore.models.arrays import Ints
from cardiocore.models.classify.beatclass.core import CORE, MODEL
from cardiocore.models.classify.beatclass.scoring import CONFUSION, pooled
from cardiocore.models.errors import InputError
from cardiocore.models.training.model_file import MODEL_FILE
from cardiocore.scripts.output.terminal import Progress
from cardiocore.scripts.scoring.database import Task, score_tasks
from cardiocore.scripts.scoring.request import Request


@dataclass(frozen=True)
class Simulated:
    """`confusion` is None if the RTL gave no labels. `facts` are for result.json."""

    confusion: Ints | None
    facts: dict[str, object]


def simulate(
    model_text: str, sources: Sequence[str], lead: str, simulator: str, jobs: int | None
) -> Simulated:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, MODEL_FILE)
        path.write_text(model_text, encoding="utf-8")
        request = Request(CORE.name, simulator, {MODEL.name: str(path)}, [lead])
        with Progress(f"simulating {len(sources)} records") as progress:
            outcomes = score_tasks(request, [*map(Task, sources)], jobs, progress)
    for outcome in outcomes:
        if outcome.status == "error":
            raise InputError(f"cannot simulate {outcome.task.source}: {outcome.message}")
    failures = [f"{one.task.source}: {one.message}" for one in outcomes if one.status == "failed"]
    tables = [one.scored.tables for one in outcomes if one.scored]
    matrices = [table[CONFUSION] for table in tables if CONFUSION in table]
    facts: dict[str, object] = {
        "bit_exact": not failures,
        # The replay is to use the copy that stays.
        "mismatch": failures[0].replace(str(path), MODEL_FILE) if failures else None,
        "rtl_records": len(sources),
        "cycles": sum(one.cycles for one in outcomes),
    }
    return Simulated(pooled(matrices) if matrices else None, facts)
