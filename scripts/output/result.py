"""What a command found, as result.json and CSV tables, with the source and tools behind it."""

import csv
import json
import math
import platform
import subprocess
from collections.abc import Mapping
from importlib.metadata import distribution, version
from pathlib import Path
from typing import Any

import numpy as np

from cardiocore.models.blocks import count
from cardiocore.models.core import RTL_ROOT
from cardiocore.models.evaluation import Cell, Evaluation, Table, columns_of
from cardiocore.models.records import Record, write_wfdb
from cardiocore.scripts.output.folder import RESULT_FILE
from cardiocore.toolchain.tools import find_tool

_LIBRARIES = ("cardiocore", "cocotb", "numpy", "scipy", "PyWavelets", "wfdb")
FORMAT_VERSION = 1
Result = dict[str, Any]
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def _source_commit() -> str | None:
    """The checkout's commit, or the one that pip installed from. A plain wheel has neither."""
    checkout = RTL_ROOT.parent
    if (checkout / ".git").exists():
        describe = ["git", "describe", "--always", "--dirty", "--abbrev=40", "--exclude=*"]
        try:
            done = subprocess.run(describe, cwd=checkout, capture_output=True, text=True)
        except OSError:
            return None
        return done.stdout.strip() or None
    origin = json.loads(distribution("cardiocore").read_text("direct_url.json") or "{}")
    return origin.get("vcs_info", {}).get("commit_id")


def new_result(command: str, simulator: str | None, **fields: object) -> Result:
    tools = {simulator: find_tool(simulator).version} if simulator else {}
    tools["python"] = platform.python_version()
    return {
        "format_version": FORMAT_VERSION,
        "command": command,
        **fields,
        "simulator": simulator,
        "tools": tools | {name: version(name) for name in _LIBRARIES},
        "source_commit": _source_commit(),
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


def _cell(value: Cell) -> Cell:
    if isinstance(value, str) and value.startswith(_FORMULA_STARTS):
        # A spreadsheet would run it.
        return f"'{value}"
    return None if isinstance(value, float) and math.isnan(value) else value


def write_csv(path: Path, table: Table) -> None:
    columns = columns_of(table)
    with path.open("w", newline="", encoding="utf-8", errors="replace") as file:
        writer = csv.writer(file)
        writer.writerow(map(_cell, columns))
        writer.writerows([_cell(row.get(column)) for column in columns] for row in table)
