"""How a cocotb test, inside the simulator, talks to the process that launched it."""

import json
from pathlib import Path
from typing import Any

ARGUMENTS_FILE = "arguments.json"
REPLY_FILE = "reply.json"
PROGRESS_PREFIX = "progress "


def arguments() -> dict[str, Any]:
    return json.loads(Path(ARGUMENTS_FILE).read_text())


def reply(**results: object) -> None:
    Path(REPLY_FILE).write_text(json.dumps(results))


def report_progress(fraction: float) -> None:
    print(f"{PROGRESS_PREFIX}{fraction}", flush=True)
