"""Takes a netlist through its core's own bench."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from cardiocore.asic.workload import Stimulus
from cardiocore.models.core import Job, Traffic
from cardiocore.models.errors import RtlError
from cardiocore.tb.harness.bulk import Pacing, run_bulk
from cardiocore.tb.harness.compare import compare_with_model
from cardiocore.tb.harness.gate_level import as_netlist

STALLS = 0.2


@dataclass(frozen=True)
class GateRun:
    seconds: float
    cycles: int
    sim_seconds: float


def run_gate_level(
    stimulus: Stimulus, job: Job, netlist: Path, cells: Path, progress: Callable[[float], None]
) -> GateRun:
    """A whole recording with stalls, from garbage, and then the registers read back.

    Raises RtlError unless it gives the model's output, or without a model the RTL's.
    """
    core, simulator = stimulus.core, stimulus.simulator
    netlisted, pacing = as_netlist(core, netlist, [cells]), Pacing(0, STALLS, STALLS)
    reads = [
        register.write(0, index)[0]
        for register in core.registers
        for index in range(register.count)
        if register.access == "rw" and register.reset is not None
    ]
    rtl = run_bulk(core, [job], simulator=simulator, pacing=pacing, rtl=stimulus.rtl, reads=reads)
    at_pins = {port.name: rtl.outputs[port.name] for port in netlisted.outputs}
    expected: Traffic = (
        netlisted.model_in_turn([job]) if stimulus.with_model else core.observe(job, at_pins)
    )
    run = run_bulk(
        netlisted,
        [job],
        simulator=simulator,
        pacing=pacing,
        reads=reads,
        expected={**expected, **at_pins},
        progress=progress,
    )
    if mismatch := compare_with_model(netlisted, [job], run.outputs, expected):
        raise RtlError(f"as a netlist, {mismatch}")
    for address, wanted, found in zip(reads, rtl.reads, run.reads, strict=True):
        if found != wanted:
            raise RtlError(f"as a netlist, register {address:#x} reads {found}, not {wanted}")
    return GateRun(job.record.seconds, run.cycles, run.sim_seconds)
