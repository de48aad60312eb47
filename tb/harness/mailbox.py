"""How a cocotb test, inside the simulator, talks to the process that launched it."""

import pickle
from pathlib import Path
from typing import Any

ARGUMENTS_FILE = "arguments.pickle"
REPLY_FILE = "reply.pickle"
PROGRESS_PREFIX = "progress "
CLOCK_PERIOD_NS = 10


def arguments() -> dict[str, Any]:
    return pickle.loads(Path(ARGUMENTS_FILE).read_bytes())


def reply(**results: object) -> None:
    Path(REPLY_FILE).write_bytes(pickle.dumps(results))


def report_progress(fraction: float) -> None:
    print(f"{PROGRESS_PREFIX}{fraction}", flush=True)
