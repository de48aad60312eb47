"""result.json: what every command found."""

import json
import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from cardiocore.models.blocks import count
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.records import Record, write_wfdb
from cardiocore.scripts.output.ownership import RESULT_FILE
from cardiocore.scripts.output.provenance import source_commit, tool_versions
from cardiocore.scripts.output.tables import write_csv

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
