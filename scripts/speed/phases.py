"""Runs a Python program, and says in which phases its time went.

    python -m cardiocore.scripts.speed.phases OUT.json PROGRAM [WORD ...]

A thread looks at the program's stacks every few milliseconds, so the product holds no timers.
"""

import json
import runpy
import sys
import threading
import time
from pathlib import Path
from traceback import walk_stack
from types import FrameType

START_UP, SCORING = "start_up", "scoring"
PHASES = (START_UP, "build", "simulation", "model", SCORING, "report")
# A stack is in the first of these phases that names one of its modules, packages or functions.
MARKS = {
    START_UP: ("importlib._bootstrap", "numba", "cardiocore.toolchain.tools.locate"),
    "build": ("cardiocore.tb.harness.build", "cardiocore.toolchain.programs"),
    "simulation": (
        "cardiocore.tb.harness.launch",
        "cardiocore.tb.audit.runner",
        "cardiocore.asic.events",
        "cardiocore.scripts.centre.device",
    ),
    "model": ("model_in_turn",),
    "report": ("cardiocore.scripts.report", "cardiocore.scripts.output"),
}
# Where one thread only waits for others.
_WAITS = ("next_done", "Future.result")
_PERIOD_S = 0.004


def _phase(frame: FrameType) -> str | None:
    """None while it waits for other threads."""
    stack = (each for each, _ in walk_stack(frame))
    names = " ".join(f".{f.f_globals.get('__name__')}.{f.f_code.co_qualname}." for f in stack)
    marked = (phase for phase, marks in MARKS.items() if any(f".{m}." in names for m in marks))
    return next(marked, None if any(f".{wait}." in names for wait in _WAITS) else SCORING)


def _sample(seconds: dict[str, float], done: threading.Event) -> None:
    main, last = threading.main_thread().ident or 0, time.perf_counter()
    while not done.wait(_PERIOD_S):
        frames = sys._current_frames()
        others = (_phase(frame) for frame in frames.values())
        phase = _phase(frames[main]) or next((p for p in others if p in MARKS), SCORING)
        now = time.perf_counter()
        seconds[phase], last = seconds[phase] + now - last, now


def _main(out: str, *command: str) -> None:
    seconds, done = dict.fromkeys(PHASES, 0.0), threading.Event()
    sampler = threading.Thread(target=_sample, args=(seconds, done))
    sampler.start()
    sys.argv = [*command]
    try:
        runpy.run_path(command[0], run_name="__main__")
    finally:
        done.set()
        sampler.join()
        Path(out).write_text(json.dumps(seconds))


if __name__ == "__main__":
    _main(*sys.argv[1:])
