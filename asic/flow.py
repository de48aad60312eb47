"""What follows mapping: power at up to three clocks, and every check of the netlist."""

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import CancelledError
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from threading import Event
from typing import Any

from cardiocore.asic.activity import simulate_activity
from cardiocore.asic.power import Comparison, cross_check, power_by_block
from cardiocore.asic.proof import ProofOutcome, prove
from cardiocore.asic.synthesis import Mapped
from cardiocore.asic.workload import Stimulus, Workload
from cardiocore.models.core import Traffic
from cardiocore.models.errors import RtlError
from cardiocore.tb.harness.bulk import BulkRun, Pacing, run_bulk
from cardiocore.tb.harness.compare import compare_with_model
from cardiocore.tb.harness.gate_level import as_netlist
from cardiocore.toolchain.pool import Report, in_threads

# The published blocks' power is quoted at this clock.
COMPARISON_HZ = 2_000_000
Blocks = Mapping[str, Mapping[str, float]]
_STALLS = 0.2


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
    gate_run: BulkRun | None = None
    proof: ProofOutcome | None = None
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


def _run_gate_level(stimulus: Stimulus, netlist: Path, cells: Path, progress: Report) -> BulkRun:
    """The core's own bench: a recording with stalls from a random state, then register reads.

    Raises RtlError unless it gives the model's output, or without a model the RTL's.
    """
    core, job = stimulus.core, stimulus.bench_job
    netlisted, pacing = as_netlist(core, netlist, [cells]), Pacing(0, _STALLS, _STALLS)
    reads = [
        register.write(0, index)[0]
        for register in core.registers
        for index in range(register.count)
        if register.access == "rw" and register.reset is not None
    ]
    bench = partial(run_bulk, jobs=[job], simulator=stimulus.simulator, pacing=pacing, reads=reads)
    rtl = bench(core, rtl=stimulus.rtl)
    at_pins = {port.name: rtl.outputs[port.name] for port in netlisted.outputs}
    expected: Traffic = (
        netlisted.model_in_turn([job]) if stimulus.with_model else core.observe(job, at_pins)
    )
    run = bench(netlisted, expected={**expected, **at_pins}, progress=progress)
    if mismatch := compare_with_model(netlisted, [job], run.outputs, expected):
        raise RtlError(f"as a netlist, {mismatch}")
    for address, wanted, found in zip(reads, rtl.reads, run.reads, strict=True):
        if found != wanted:
            raise RtlError(f"as a netlist, register {address:#x} reads {found}, not {wanted}")
    return run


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

    def within(name: str, step: Callable[[Path], object]) -> Callable[[Report], object]:
        (folder / name).mkdir()
        return lambda _: step(folder / name)

    results, faults = _run_together(
        {
            "gate_run": partial(_run_gate_level, stimulus, *models),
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
