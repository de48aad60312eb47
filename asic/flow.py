"""What follows mapping: power at up to three clocks, and every check of the netlist."""

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import CancelledError
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from threading import Event
from typing import Any

from cardiocore.asic.activity import Activity, simulate_activity
from cardiocore.asic.input_queue import Queue, measure_queue
from cardiocore.asic.netlist_bench import run_gate_level
from cardiocore.asic.power import Comparison, HotPower, cross_check, hot_power, power_by_block
from cardiocore.asic.proof import ProofOutcome, prove
from cardiocore.asic.synthesis import Mapped
from cardiocore.asic.workload import Stimulus, Workload
from cardiocore.models.errors import RtlError
from cardiocore.tb.harness.bulk import BulkRun
from cardiocore.toolchain.pool import Report, in_threads

# The published blocks' power is quoted at this clock.
COMPARISON_HZ = 2_000_000
Blocks = Mapping[str, Mapping[str, float]]
_QUEUE_BLOCK = "(queue)"


@dataclass(frozen=True)
class Power:
    """µW by block and part. The headline has `hot`, and the share of it all that glitches cause."""

    clock_hz: int
    blocks: Blocks
    cycles: int
    longest_wait_s: float
    glitch_uw: float | None = None
    hot: HotPower | None = None
    # It is among the blocks.
    queue: Queue | None = None


@dataclass(frozen=True)
class Checked:
    """A step that met a fault has no result, and leaves a line in `faults`.

    `real_time` is with no queue before the core, and `queued` at the slower clock that one allows.
    """

    faults: Sequence[str]
    real_time: Power | None = None
    queued: Power | None = None
    comparison: Power | None = None
    gate_run: BulkRun | None = None
    proof: ProofOutcome | None = None
    cross_check: Sequence[Comparison] = ()


def total(blocks: Blocks, *parts: str) -> float:
    return sum(v for block in blocks.values() for k, v in block.items() if k in parts or not parts)


def _simulated(
    mapped: Mapped, run_rtl: Callable[[Report], Workload], progress: Report
) -> tuple[Power, Workload, Activity]:
    netlist, technology = mapped.netlist, mapped.plan.technology
    workload = run_rtl(lambda fraction: progress(fraction / 4))
    activity = simulate_activity(
        netlist, technology, workload, lambda fraction: progress((1 + 3 * fraction) / 4)
    )
    blocks = power_by_block(netlist, technology, activity)
    power = Power(workload.clock_hz, blocks, workload.window.stop, workload.longest_wait_s)
    return power, workload, activity


def _headline_power(mapped: Mapped, stimulus: Stimulus, progress: Report) -> Power:
    netlist, technology = mapped.netlist, mapped.plan.technology
    power, _, activity = _simulated(mapped, stimulus.unqueued, progress)
    steady = power_by_block(netlist, technology, activity.without_glitches())
    glitch_uw = total(power.blocks) - total(steady)
    return replace(power, glitch_uw=glitch_uw, hot=hot_power(netlist, technology, activity))


def _comparison_power(mapped: Mapped, stimulus: Stimulus, progress: Report) -> Power:
    return _simulated(mapped, partial(stimulus.at, COMPARISON_HZ), progress)[0]


def _queued_power(
    mapped: Mapped, stimulus: Stimulus, folder: Path, progress: Report
) -> Power | None:
    if not (clock_hz := stimulus.queued_clock_hz):
        return None
    power, workload, _ = _simulated(mapped, partial(stimulus.at, clock_hz), progress)
    queue = measure_queue(stimulus, workload, mapped.plan.technology, folder)
    return replace(power, blocks={**power.blocks, _QUEUE_BLOCK: queue.parts}, queue=queue)


def _run_together(
    tasks: Mapping[str, Callable[[Report], Any]], progress: Report
) -> tuple[dict[str, Any], list[str]]:
    """Their results, and the RtlErrors of those without one. Any other error stops them all."""
    done, stopping, results = dict.fromkeys(tasks, 0.0), Event(), {}

    def run(name: str) -> str | None:
        def report(fraction: float) -> None:
            if stopping.is_set():
                raise CancelledError
            done[name] = fraction
            progress(sum(done.values()) / len(done))

        try:
            results[name] = tasks[name](report)
        except RtlError as error:
            return str(error)
        finally:
            report(1)
        return None

    failures = in_threads(run, list(tasks), stop=stopping.set)
    return results, list(dict.fromkeys(filter(None, failures)))


def check_netlist(
    mapped: Mapped, stimulus: Stimulus, models: tuple[Path, Path], folder: Path, progress: Report
) -> Checked:
    """`models` are the files of the netlist and of its cells."""
    netlist, technology = mapped.netlist, mapped.plan.technology
    for name in ("queue", "proof", "ungated"):
        (folder / name).mkdir()
    results, faults = _run_together(
        {
            "gate_run": partial(run_gate_level, stimulus, *models),
            "real_time": partial(_headline_power, mapped, stimulus),
            "comparison": partial(_comparison_power, mapped, stimulus),
            "queued": partial(_queued_power, mapped, stimulus, folder / "queue"),
            "proof": lambda _: prove(mapped.plan, netlist, folder / "proof"),
            "cross_check": lambda _: cross_check(
                netlist, technology, mapped.sdc, folder / "ungated"
            ),
        },
        progress,
    )
    if results.get("proof") == "differs":
        faults.append("the proof found that the netlist differs from the RTL")
    return Checked(faults, **results)
