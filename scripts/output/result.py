"""result.json: what every command found, and whether that passes."""

import json
import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from cardiocore.models.blocks import count
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.records import Record, write_wfdb
from cardiocore.scripts.output.folder import RESULT_FILE
from cardiocore.scripts.output.provenance import source_commit, tool_versions
from cardiocore.scripts.output.tables import write_csv
from cardiocore.scripts.output.terminal import figure, say
from cardiocore.scripts.requirements import Requirement
from cardiocore.scripts.status import FAILED, PASSED

FORMAT_VERSION = 1
Result = dict[str, Any]


def new_result(command: str, simulator: str | None, **fields: object) -> Result:
    return {
        "format_version": FORMAT_VERSION,
        "command": command,
        **fields,
        "simulator": simulator,
        "tools": tool_versions(simulator),
        "source_commit": source_commit(),
    }


def record_facts(record: Record) -> dict[str, object]:
    return {
        "record": record.name,
        "leads": list(record.leads),
        "rate_hz": record.rate_hz,
        "samples": len(record),
        "invalid_samples": count(record.invalid),
    }


def plain(value: object) -> object:
    """As strict JSON has it: no NumPy types, and null for what is undefined."""
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, np.generic):
        value = value.item()
    return None if isinstance(value, float) and not math.isfinite(value) else value


def write_evaluation(folder: Path, evaluation: Evaluation) -> None:
    if evaluation.output is not None:
        write_wfdb(evaluation.output, folder)
    for name, table in evaluation.tables.items():
        write_csv(folder / f"{name}.csv", table)
    for name, content in evaluation.files.items():
        (folder / name).write_bytes(content)


def write_result(folder: Path, result: Result) -> None:
    """Call this last: it lists the folder's other files."""
    listed = {**result, "files": sorted(path.name for path in folder.iterdir())}
    (folder / RESULT_FILE).write_text(json.dumps(plain(listed), indent=2) + "\n", encoding="utf-8")


def verdict(result: Result, requirements: Sequence[Requirement]) -> int:
    """Say how each requirement fares, and return the exit status."""
    if result.get("bit_exact") is False:
        return FAILED
    status = PASSED
    for requirement, value in [(r, r.value_in(result)) for r in requirements]:
        if requirement.holds_for(value):
            say(f"met: {requirement} ({figure(value)})")
        else:
            found = "undefined" if math.isnan(value) else f"{value:.8g}"
            say(f"FAILED: {requirement} (it is {found})", error=True)
            status = FAILED
    return status
