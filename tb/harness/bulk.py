"""Bulk mode: whole records, with the clock, sources and sinks inside the simulator."""

import shutil
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import blocks, spans
from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.errors import RtlError
from cardiocore.models.ports import core_wires
from cardiocore.models.scratch import ScratchError, writing_scratch
from cardiocore.models.streams import Port, SerialPin, Stream, Transfers
from cardiocore.tb.harness.build import HDL, SAIF_FILE, WAVE_FILE, Recipe, sources_by_name
from cardiocore.tb.harness.design import Design, cell_instances, core_design
from cardiocore.tb.harness.handshake import broken_rule
from cardiocore.tb.harness.launch import launch, wave_path
from cardiocore.tb.harness.port_trace import TRACE_FILE, PortTrace, read_port_trace
from cardiocore.tb.harness.saif import write_saif
from cardiocore.toolchain.templating import text_templates

# A transfer in a file is 64 bits: data, id above it, then last.
_ID_SHIFT, _LAST_SHIFT = 48, 56
# How long a run goes on after the last expected transfer, to see any that should not come.
LAST_WAIT_CYCLES = 2048
# A test's waveform ends here on Verilator: a whole record's would take gigabytes.
_TEST_WAVE_CYCLES = 20_000
_HEX_LINE = 17
# A disk with less than this free has filled.
_LEAST_FREE_BYTES = 1 << 20
_CLOCK_FRACTION = 1 << 16
# Python runs every 2**n cycles: a few times a second on either simulator.
_BLOCK_BITS = {"verilator": 19, "icarus": 13}
# For so many cycles of a user's RTL: Icarus never leaves a combinational loop.
_PATIENCE_S = 120


@dataclass(frozen=True)
class Pacing:
    """The seed of the values at power-up and the pauses, and the share of cycles that pause.

    With `real_time`, samples are offered at the core's rate, as from an ADC. With `clock_hz`
    too, the core is taken to run at that clock, and every input is spread over the record's length.
    A sink takes nothing before cycle `sinks_start`, and no transfer until `sink_delay` cycles after
    it was offered.
    """

    seed: int = 0
    source_gaps: float = 0.0
    sink_stalls: float = 0.0
    real_time: bool = False
    clock_hz: int | None = None
    sinks_start: int = 0
    sink_delay: int = 0


FLAT_OUT = Pacing()


class Reset(NamedTuple):
    """One in mid-stream, at this cycle. If `jammed`, the sinks have taken nothing until then."""

    cycle: int
    jammed: bool = False


@dataclass(frozen=True)
class BulkRun:
    outputs: dict[str, Transfers]
    cycles: int
    sim_seconds: float
    reads: Sequence[int] = ()
    ports: PortTrace | None = None
    # The outputs after each of the `resets`.
    after_resets: Sequence[Traffic] = ()
    bench: "Bench | None" = None
    # For each of the `resets`, or the whole run: the cycles at which streaming began and ended.
    spans: Sequence[Sequence[int]] = ()
    # Likewise, if they were asked for: the cycle of each transfer on each output.
    stamps: Sequence[Mapping[str, Ints]] = ()


class BulkError(RtlError):
    """A rule that a port broke. `failure.explained` takes it further."""

    def __init__(self, bench: "Bench", port: str, rule: str, cycle: int, values: str) -> None:
        super().__init__(f"{bench.core.name}: {port} {rule} in cycle {cycle}: {values}")
        self.bench, self.port, self.rule, self.cycle, self.values = bench, port, rule, cycle, values

    def __reduce__(self) -> tuple[type[RtlError], tuple[str]]:
        """Another process gets only the message."""
        return RtlError, (str(self),)


def can_wait(core: Core, job: Job) -> bool:
    """An ADC or a serial line cannot, so a long stall rightly loses what it sends."""
    used = [port for port in core.inputs if len(job.inputs.get(port.name, ()))]
    return not job.real_time and all(isinstance(port, Stream) for port in used)


def joined_inputs(core: Core, jobs: Sequence[Job]) -> dict[str, Transfers]:
    """The jobs' inputs back to back. A port that a job does not name stays at rest."""
    return {
        port.name: Transfers.join([job.inputs.get(port.name, Transfers.of([])) for job in jobs])
        for port in core.inputs
    }


def encode_transfers(transfers: Transfers) -> bytes:
    words = transfers.data & ((1 << _ID_SHIFT) - 1)
    words |= transfers.ids << _ID_SHIFT | transfers.last.astype(np.int64) << _LAST_SHIFT
    return words.astype(">i8").tobytes()


def write_transfers(path: Path, transfers: Transfers) -> None:
    with writing_scratch(), path.open("wb") as file:
        for span in spans(len(transfers)):
            file.write(encode_transfers(transfers[span]))


def _decoded(text: str, port: Port | None) -> Transfers:
    words = np.frombuffer(bytes.fromhex(text), dtype=">i8").astype(np.int64)
    data = words & ((1 << _ID_SHIFT) - 1)
    if isinstance(port, Stream) and port.signed:
        data -= (data >> (port.bits - 1)) << port.bits
    return Transfers(data, (words >> _ID_SHIFT) & 0xFF, (words >> _LAST_SHIFT).astype(bool))


def read_transfers(path: Path, port: Port | None = None) -> Transfers:
    with path.open() as file:
        return Transfers.gathered(
            _decoded(file.read(_HEX_LINE * (span.stop - span.start)), port)
            for span in spans(path.stat().st_size // _HEX_LINE, width=2)
        )


@contextmanager
def _room_for(folder: Path, transfers: int) -> Iterator[None]:
    """A simulator silently loses transfers on a full disk, which would be blamed on the RTL."""
    needed, free = _HEX_LINE * transfers + _LEAST_FREE_BYTES, shutil.disk_usage(folder).free
    if free < needed:
        raise ScratchError(f"the simulator needs {needed >> 20} MiB, and {free >> 20} are free")
    try:
        yield
    finally:
        if shutil.disk_usage(folder).free < _LEAST_FREE_BYTES:
            raise ScratchError("the disk filled while the simulator ran")


def _period(core: Core, job: Job, pacing: Pacing, port: Port) -> int:
    """The clocks from one transfer of lead 0 to the next, in 1/65536; 0 for flat out."""
    if not (pacing.real_time or job.real_time):
        return 0
    if pacing.clock_hz is None:
        return _CLOCK_FRACTION * core.clock_hz // core.rate_hz * isinstance(port, Stream)
    ids = job.inputs.get(port.name, Transfers.of([])).ids
    transfers = sum(int(np.count_nonzero(block == 0)) for (block,) in blocks(ids))
    return round(_CLOCK_FRACTION * pacing.clock_hz * job.record.seconds / max(1, transfers))


def _plusargs(core: Core, job: Job, pacing: Pacing) -> dict[str, int]:
    return {
        **{f"{port.name}_period": _period(core, job, pacing, port) for port in core.inputs},
        "pause_seed": pacing.seed % 2**31,
        "gaps": min(round(256 * pacing.source_gaps), 255),
        "stalls": min(round(256 * pacing.sink_stalls), 255),
        "sink_delay": pacing.sink_delay,
        "bit_period": round(_CLOCK_FRACTION * job.line.clocks_per_bit),
        "parity": ("none", "even", "odd").index(job.line.parity),
        "idle_bits": job.line.idle_bits,
    }


def _register_changes(core: Core) -> list[tuple[str, int, int]]:
    """For each register that a reset must restore: its name, and a write of another value."""
    changes = []
    for register in core.registers:
        if register.access == "rw" and register.reset is not None:
            low, high = register.allowed[0], register.allowed[-1]
            other = low if register.reset == high else high
            changes += [(register.name, *register.write(other, n)) for n in range(register.count)]
    return changes


@dataclass(frozen=True)
class Bench:
    """All that decides what happens in a bulk run, so that a failed one can be repeated."""

    core: Core
    jobs: Sequence[Job]
    simulator: str
    pacing: Pacing
    rtl: Sequence[Path]
    reads: Sequence[int]
    expected: Traffic | None
    resets: Sequence[Reset]
    trace_ports: bool
    counts_toggles: bool

    def recipe(
        self, waves: bool = False, compared: Sequence[Port] | None = None, decoded: bool = False
    ) -> Recipe:
        """With `compared` and `decoded`, it has the scope of hdl/bench_failure.v.j2."""
        core, verilator = self.core, self.simulator == "verilator"
        design = core_design(core, self.jobs[0].settings, self.rtl)
        jinja = text_templates(HDL)
        jinja.tests["serial"] = lambda port: isinstance(port, SerialPin)
        top = jinja.get_template("bench_top.v.j2").render(
            core=core,
            design=design,
            block_bits=_BLOCK_BITS[self.simulator],
            last_wait_cycles=LAST_WAIT_CYCLES,
            wires=core_wires(core) if self.trace_ports else (),
            sized=core_wires(core) if core.folder else (),
            trace_file=TRACE_FILE,
            compared=compared,
            decoded=decoded,
        )
        whole = Design("bench_top", [*sorted(HDL.glob("bench_*.v")), *design.sources])
        recipe = Recipe(whole, self.simulator, waves, {"bench_top.v": top}, HDL / "bulk_main.cpp")
        if not (self.counts_toggles and verilator) or (waves and compared is None):
            return recipe
        # Verilator writes SAIF itself unless it writes waves, and leaves out a cell's inside.
        cell_files = core.source_paths()[:-1]
        cells = [name for name, path in sources_by_name(recipe).items() if path in cell_files]
        control = "".join(["`verilator_config\n", *(f'tracing_off -file "{n}"\n' for n in cells)])
        return replace(recipe, saif=not waves, generated={**recipe.generated, "cells.vlt": control})

    def run(
        self,
        recipe: Recipe,
        folder: Path,
        plusargs: Mapping[str, int],
        until: Mapping[str, int] | None = None,
        waves: Path | None = None,
        progress: Callable[[float], None] | None = None,
    ) -> BulkRun:
        """A run without resets ends soon after a counter of the bench reaches its `until`."""
        core, job, pacing, resets = self.core, self.jobs[0], self.pacing, self.resets
        inputs = joined_inputs(core, self.jobs)
        counts = {**inputs, **self.expected} if self.expected else {}
        outputs = {port.name: len(counts.get(port.name, ())) for port in core.outputs}
        offered = {name: len(transfers) for name, transfers in inputs.items()}
        wanted = offered | outputs if outputs.keys() & counts.keys() else {}
        for name, transfers in inputs.items():
            write_transfers(folder / f"{name}.in", transfers)
        may_loop = self.simulator == "icarus" and bool(core.folder or self.rtl)
        with _room_for(folder, sum(outputs.values())):
            finished = launch(
                recipe,
                "cardiocore.tb.harness.bulk_session",
                folder,
                seed=pacing.seed,
                arguments={
                    "writes": [(int(at), int(value)) for at, value in job.writes],
                    "reads": list(self.reads),
                    "resets": list(map(tuple, resets)),
                    "changes": _register_changes(core) if resets else [],
                    "sinks_start": pacing.sinks_start,
                    "inputs": offered,
                    "outputs": outputs,
                    "patience_s": _PATIENCE_S * may_loop,
                    "until": until if until and not resets else {},
                },
                plusargs={
                    **_plusargs(core, job, pacing),
                    **{f"{name}_wanted": count for name, count in wanted.items()},
                    "saif_clock_hz": pacing.clock_hz or core.clock_hz,
                    "steady": int(self.trace_ports or self.counts_toggles),
                    **plusargs,
                },
                waves=waves,
                progress=progress,
            )
        reply, faults = finished.reply, {p: folder / f"{p.name}.fault" for p in core.outputs}
        if broken := [broken_rule(p, f.read_text()) for p, f in faults.items() if f.exists()]:
            raise BulkError(self, *min(broken, key=lambda fault: fault[2]))
        if "error" in reply:
            raise BulkError(self, *reply["error"])
        turns = range(len(reply["spans"]))
        found = [
            {p.name: read_transfers(folder / f"{p.name}.{turn}.out", p) for p in core.outputs}
            for turn in turns
        ]
        start, end = reply["spans"][-1]
        return BulkRun(
            found[-1],
            end - start,
            finished.wall_seconds,
            reply["reads"],
            read_port_trace(folder / TRACE_FILE, core_wires(core)) if self.trace_ports else None,
            found[: len(resets)],
            self,
            reply["spans"],
            [
                {name: read_transfers(folder / f"{name}.{turn}.cycles").data for name in outputs}
                for turn in turns
                if "stamps" in plusargs
            ],
        )


def run_bulk(
    core: Core,
    jobs: Sequence[Job],
    *,
    simulator: str = "verilator",
    pacing: Pacing = FLAT_OUT,
    rtl: Sequence[Path] = (),
    reads: Sequence[int] = (),
    expected: Traffic | None = None,
    waves: Path | None = None,
    progress: Callable[[float], None] | None = None,
    trace_ports: bool = False,
    saif: Path | None = None,
    resets: Sequence[Reset] = (),
) -> BulkRun:
    """Stream the jobs back to back, under the first one's settings, then read the `reads`.

    Nothing is compared here: `expected` spares the wait of `quiet_cycles` at the end, and goes
    into a failure's waveform. A broken rule raises BulkError. failure.py explains both.
    `saif` is for a netlist, and is timed at the pacing's clock, or else the core's own.
    For each of `resets`, the stream is begun, cut short by that reset, and then run whole.
    Before those, a reset must undo a write to each register.
    """
    bench = Bench(
        core, jobs, simulator, pacing, rtl, reads, expected, resets, trace_ports, saif is not None
    )
    excerpt = {} if waves else {"wave_cycles": _TEST_WAVE_CYCLES}
    waves = waves or (None if saif else wave_path())
    recipe = bench.recipe(waves is not None or (saif is not None and simulator == "icarus"))
    with tempfile.TemporaryDirectory(prefix="cardiocore-") as scratch:
        folder = Path(scratch)
        run = bench.run(recipe, folder, excerpt, waves=waves, progress=progress)
        if saif and recipe.saif:
            shutil.move(folder / SAIF_FILE, saif)
        elif saif:
            *cell_files, netlist = core.source_paths()
            cells = cell_instances(netlist, cell_files)
            write_saif(waves or folder / WAVE_FILE, saif, pacing.clock_hz or core.clock_hz, cells)
    return run
