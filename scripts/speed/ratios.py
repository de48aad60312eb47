"""How many times as fast as another checkout's program ours is."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from cardiocore.models.evaluation import Scores
from cardiocore.scripts.output.folder import read_result
from cardiocore.scripts.speed.workspace import OURS, Workspace

_RECORD = "large/1.hea"
# Enough to fill the caches.
_REHEARSAL_SECONDS = 4


@dataclass(frozen=True)
class Ratio:
    """Of the whole command's time, or of its `sim_seconds`. Only our program gets `settings`."""

    name: str
    command: str
    seconds: int
    whole: bool
    settings: str = ""


RATIOS = (
    Ratio("soc", "sim soc", 40, False),
    Ratio("soc_baseline_gate", "sim soc", 40, False, "--set BASELINE=1 --set GATE=1"),
    Ratio("soc_free_running", "sim soc --set FREE_RUNNING=1", 40, False),
    Ratio("run", "run", 40, True),
    Ratio("sim_notch", "sim notch", 2, True),
)


def _seconds(workspace: Workspace, program: Path, ratio: Ratio, most_seconds: int) -> float:
    out, settings = "ours" if program is OURS else "theirs", ratio.settings * (program is OURS)
    words = f"{ratio.command} {_RECORD} {settings} --seconds {most_seconds} --out {out}"
    whole = workspace.seconds_of([program, *words.split()])
    return whole if ratio.whole else read_result(workspace.folder / out)["sim_seconds"]


def measure_ratio(
    workspace: Workspace, theirs: Path, ratio: Ratio, rounds: int, progress: Callable[[float], None]
) -> Scores:
    """Medians over rounds that each time both, so that a busy machine slows them alike."""

    def pairs() -> Iterator[list[float]]:
        for done in range(rounds):
            progress(done / rounds)
            yield [_seconds(workspace, program, ratio, ratio.seconds) for program in (theirs, OURS)]

    for program in (theirs, OURS):
        _seconds(workspace, program, ratio, min(ratio.seconds, _REHEARSAL_SECONDS))
    their_seconds, our_seconds = zip(*pairs(), strict=True)
    speedups = [their / our for their, our in zip(their_seconds, our_seconds, strict=True)]
    return {
        "their_seconds": median(their_seconds),
        "seconds": median(our_seconds),
        "speedup": median(speedups),
        "least_speedup": min(speedups),
    }
