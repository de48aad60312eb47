"""What follows mapping: power at up to three clocks, and every check of the netlist."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from cardiocore.asic.activity import simulate_activity
from cardiocore.asic.crosscheck import Comparison, cross_check
from cardiocore.asic.gate_run import GateRun, run_gate_level
from cardiocore.asic.mapping import Mapped
from cardiocore.asic.power import power_by_block
from cardiocore.asic.proof import Verdict, prove
from cardiocore.asic.tasks import run_together
from cardiocore.asic.workload import Stimulus, Workload
from cardiocore.models.core import Job
from cardiocore.toolchain.pool import Report

# The published blocks' power is quoted at this clock.
COMPARISON_HZ = 2_000_000
Blocks = Mapping[str, Mapping[str, float]]


@dataclass(frozen=True)
class Power:
    """µW by block and part. `glitch_uw` is the share of it all that glitches cause."""

    clock_hz: int
    blocks: Blocks
    glitch_uw: float
    cycles: int
    longest_wait_s: float


@dataclass(frozen=True)
class Checked:
    """A step that met a fault has no result, and leaves a line in `faults`.

    `real_time` is with no queue before the core, and `queued` at the slower clock that one allows.
    """

    faults: Sequence[str]
    real_time: Power | None = None
    queued: Power | None = None
    comparison: Power | None = None
    gate_run: GateRun | None = None
    proof: Verdict | None = None
    cross_check: Sequence[Comparison] = ()


def total(blocks: Blocks, *parts: str) -> float:
    return sum(v for block in blocks.values() for k, v in block.items() if k in parts or not parts)


def _power(mapped: Mapped, run_rtl: Callable[[Report], Workload], progress: Report) -> Power:
    netlist, technology = mapped.netlist, mapped.plan.technology
    workload = run_rtl(lambda fraction: progress(fraction / 4))
    activity = simulate_activity(
        netlist, technology, workload, lambda fraction: progress((1 + 3 * fraction) / 4)
    )
    blocks = power_by_block(netlist, technology, activity)
    steady = power_by_block(netlist, technology, activity.without_glitches())
    glitch_uw, cycles = total(blocks) - total(steady), workload.window.stop
    return Power(workload.clock_hz, blocks, glitch_uw, cycles, workload.longest_wait_s)


def _queued_power(mapped: Mapped, stimulus: Stimulus, progress: Report) -> Power | None:
    clock_hz = stimulus.queued_clock_hz
    return _power(mapped, partial(stimulus.at, clock_hz), progress) if clock_hz else None


def check_netlist(
    mapped: Mapped,
    stimulus: Stimulus,
    bench_job: Job,
    models: tuple[Path, Path],
    folder: Path,
    progress: Report,
) -> Checked:
    """`models` are the files of the netlist and of its cells."""

    def within(name: str, step: Callable[[Path], object]) -> Callable[[Report], object]:
        (folder / name).mkdir()
        return lambda _: step(folder / name)

    results, faults = run_together(
        {
            "gate_run": partial(run_gate_level, stimulus, bench_job, *models),
            "real_time": partial(_power, mapped, stimulus.unqueued),
            "comparison": partial(_power, mapped, partial(stimulus.at, COMPARISON_HZ)),
            "queued": partial(_queued_power, mapped, stimulus),
            "proof": within("proof", partial(prove, mapped.plan, mapped.netlist)),
            "cross_check": within("ungated", partial(cross_check, mapped.plan, mapped.sdc)),
        },
        progress,
    )
    if results.get("proof") == "differs":
        faults.append("the proof found that the netlist differs from the RTL")
    return Checked(faults, **results)
