"""The core's own bench on its netlist, with every way in which a clock gate must wake a block."""

import tempfile
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from cardiocore.asic.workload import Stimulus
from cardiocore.models.core import Core, Job
from cardiocore.models.errors import RtlError
from cardiocore.models.settings import Register
from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.bulk import Bench, BulkRun, Pacing, Reset, can_wait, run_bulk
from cardiocore.tb.harness.compare import compare_with_model
from cardiocore.tb.harness.gate_level import as_netlist, built_quickly
from cardiocore.toolchain.pool import Report

_PAUSE_SHARE = 0.2
_SINK_DELAY_CYCLES = 3
# A reset comes after a quarter of the recording, which then starts again.
_RESET_AFTER_ONE_IN = 4


def _registers(core: Core) -> list[tuple[Register, int]]:
    """Those whose value is known after a reset, with each of their indices."""
    known = (r for r in core.registers if r.access == "rw" and r.reset is not None)
    return [(register, index) for register in known for index in range(register.count)]


def _stalled(core: Core, job: Job) -> Pacing:
    if can_wait(core, job):
        return Pacing(source_gaps=_PAUSE_SHARE, sink_stalls=_PAUSE_SHARE)
    return Pacing(source_gaps=_PAUSE_SHARE, sink_delay=_SINK_DELAY_CYCLES)


def _scenarios(core: Core, job: Job, stalled_cycles: int) -> list[tuple[str, Pacing, Reset]]:
    """Before each, the bench checks that a reset from sleep restores the registers."""
    clock_hz = core.pin_clock_hz(job.settings)
    in_real_time = Pacing(1, real_time=True, clock_hz=clock_hz, sink_delay=_SINK_DELAY_CYCLES)
    at_work = Reset(stalled_cycles // _RESET_AFTER_ONE_IN + 1)
    # Just before a sample comes, a core that keeps up is asleep.
    samples = len(job.record) // _RESET_AFTER_ONE_IN + 1
    asleep = Reset(int(samples * clock_hz / job.record.rate_hz) - 1)
    return [
        ("with stalls, after a reset at work", _stalled(core, job), at_work),
        ("in real time, after a reset between samples", in_real_time, asleep),
    ]


def _read_back(bench: Bench) -> Sequence[int]:
    """With no traffic, so from sleep: write another value to each register, then read them all."""
    writes = [
        register.write(register.allowed[0 if register.reset == register.allowed[-1] else -1], index)
        for register, index in _registers(bench.core)
    ]
    job = replace(bench.jobs[0], inputs={}, writes=writes)
    nothing = {port.name: Transfers.of([]) for port in bench.core.outputs}
    idle = replace(bench, jobs=[job], pacing=Pacing(), resets=(), expected=nothing)
    with tempfile.TemporaryDirectory(prefix="cardiocore-") as name:
        # A write may set the core going for ever, so the run ends at Python's first look.
        return idle.run(idle.recipe(), Path(name), {}, until={"cycle": 0}).reads


def _check_reads(addresses: Sequence[int], rtl: Sequence[int], netlist: Sequence[int]) -> None:
    for address, wanted, found in zip(addresses, rtl, netlist, strict=True):
        if found != wanted:
            raise RtlError(f"as a netlist, register {address:#x} reads {found}, not {wanted}")


def run_gate_level(stimulus: Stimulus, netlist: Path, cells: Path, progress: Report) -> BulkRun:
    """Each scenario starts from a random state, and ends with register reads. Gives the first.

    Raises RtlError unless it gives the model's output, or without a model the RTL's.
    """
    core, job = stimulus.core, stimulus.bench_job
    netlisted = as_netlist(core, netlist, [cells])
    model = netlisted.model_in_turn([job]) if stimulus.with_model else None
    reads = [register.write(0, index)[0] for register, index in _registers(core)]
    bench = partial(run_bulk, jobs=[job], simulator=stimulus.simulator, reads=reads)
    # With its ports traced it is the build that power uses.
    on_rtl = partial(bench, core, rtl=stimulus.rtl, trace_ports=True)
    scenarios = _scenarios(core, job, on_rtl(pacing=_stalled(core, job)).cycles)
    runs: list[BulkRun] = []
    for name, pacing, reset in scenarios:
        rtl = on_rtl(pacing=pacing, resets=[reset])
        at_pins = {port.name: rtl.outputs[port.name] for port in netlisted.outputs}
        expected = model or core.observe(job, at_pins)
        with built_quickly():
            run = bench(
                netlisted,
                pacing=pacing,
                resets=[reset],
                expected={**expected, **at_pins},
                progress=lambda done: progress((len(runs) + done) / len(scenarios)),
            )
        if mismatch := compare_with_model(netlisted, [job], run.outputs, expected):
            raise RtlError(f"as a netlist {name}, {mismatch}")
        _check_reads(reads, rtl.reads, run.reads)
        runs.append(run)
    if reads and rtl.bench and run.bench:
        written = _read_back(rtl.bench)
        with built_quickly():
            _check_reads(reads, written, _read_back(run.bench))
    return runs[0]
