"""The bulk gear: whole records, with the clock, sources and sinks inside the simulator."""

import shutil
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from cardiocore.models.blocks import blocks, spans
from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.errors import RtlError
from cardiocore.models.ports import core_wires
from cardiocore.models.scratch import ScratchError, writing_scratch
from cardiocore.models.settings import Settings
from cardiocore.models.streams import Port, SerialPin, Stream, Transfers
from cardiocore.tb.harness.build import HDL, SAIF_FILE, WAVE_FILE, Recipe, sources_by_name
from cardiocore.tb.harness.design import Design, cell_instances, core_design
from cardiocore.tb.harness.launch import launch, wave_path
from cardiocore.tb.harness.port_trace import TRACE_FILE, PortTrace, read_port_trace
from cardiocore.tb.harness.saif import write_saif
from cardiocore.toolchain.templating import text_templates

# A beat in a file is 64 bits: data, id above it, then last.
_ID_SHIFT, _LAST_SHIFT = 48, 56
# How long a run goes on after the last expected beat, to see any that should not come.
LAST_WAIT_CYCLES = 2048
# A test's waveform ends here on Verilator: a whole record's would take gigabytes.
_TEST_WAVE_CYCLES = 20_000
_HEX_LINE = 17
# A disk with less than this free has filled.
_LEAST_FREE_BYTES = 1 << 20
_CLOCK_FRACTION = 1 << 16
# Python wakes every 2**n cycles: a few times a second on either simulator.
_BLOCK_BITS = {"verilator": 19, "icarus": 13}


@dataclass(frozen=True)
class Pacing:
    """The seed of the wake-up garbage and the pauses, and the share of cycles that pause.

    With `real_time`, samples are offered at the core's rate, as from an ADC. With `clock_hz`
    too, the core is taken to run at that clock, and every input is spread over the record's length.
    A sink takes nothing before cycle `sinks_wake`, and no beat until `sink_delay` cycles after it
    was offered.
    """

    seed: int = 0
    source_gaps: float = 0.0
    sink_stalls: float = 0.0
    real_time: bool = False
    clock_hz: int | None = None
    sinks_wake: int = 0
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


def joined_inputs(core: Core, jobs: Sequence[Job]) -> dict[str, Transfers]:
    """The jobs' inputs back to back. A port that a job does not name stays at rest."""
    return {
        port.name: Transfers.join([job.inputs.get(port.name, Transfers.of([])) for job in jobs])
        for port in core.inputs
    }


def encode_beats(beats: Transfers) -> bytes:
    words = beats.data & ((1 << _ID_SHIFT) - 1)
    words |= beats.ids << _ID_SHIFT | beats.last.astype(np.int64) << _LAST_SHIFT
    return words.astype(">i8").tobytes()


def _write_beats(path: Path, beats: Transfers) -> None:
    with writing_scratch(), path.open("wb") as file:
        for span in spans(len(beats)):
            file.write(encode_beats(beats[span]))


def _decode_beats(text: str, port: Port, start: int) -> Transfers:
    try:
        words = np.frombuffer(bytes.fromhex(text), dtype=">i8").astype(np.int64)
    except ValueError:
        first = start + min(text.find(mark) for mark in "xXzZ" if mark in text) // _HEX_LINE
        raise RtlError(f"{port.name} drove X in beat {first}") from None
    data = words & ((1 << _ID_SHIFT) - 1)
    if isinstance(port, Stream) and port.signed:
        data -= (data >> (port.bits - 1)) << port.bits
    return Transfers(data, (words >> _ID_SHIFT) & 0xFF, (words >> _LAST_SHIFT).astype(bool))


def _read_beats(path: Path, port: Port) -> Transfers:
    with path.open() as file:
        return Transfers.gathered(
            _decode_beats(file.read(_HEX_LINE * (span.stop - span.start)), port, span.start)
            for span in spans(path.stat().st_size // _HEX_LINE, width=2)
        )


@contextmanager
def _room_for(folder: Path, beats: int) -> Iterator[None]:
    """A simulator loses beats on a full disk without a word, which would be blamed on the RTL."""
    needed, free = _HEX_LINE * beats + _LEAST_FREE_BYTES, shutil.disk_usage(folder).free
    if free < needed:
        raise ScratchError(f"the simulator needs {needed >> 20} MiB, and {free >> 20} are free")
    try:
        yield
    finally:
        if shutil.disk_usage(folder).free < _LEAST_FREE_BYTES:
            raise ScratchError("the disk filled while the simulator ran")


def bulk_recipe(
    core: Core,
    settings: Settings,
    simulator: str,
    rtl: Sequence[Path] = (),
    waves: bool = False,
    trace_ports: bool = False,
) -> Recipe:
    design = core_design(core, settings, rtl)
    jinja = text_templates(HDL)
    jinja.tests["serial"] = lambda port: isinstance(port, SerialPin)
    top = jinja.get_template("bench_top.v.j2").render(
        core=core,
        design=design,
        block_bits=_BLOCK_BITS[simulator],
        last_wait_cycles=LAST_WAIT_CYCLES,
        wires=core_wires(core) if trace_ports else (),
        trace_file=TRACE_FILE,
    )
    return Recipe(
        Design("bench_top", [*sorted(HDL.glob("bench_*.v")), *design.sources]),
        simulator,
        waves,
        {"bench_top.v": top},
        HDL / "bulk_main.cpp",
    )


def _counting_toggles(recipe: Recipe, cell_files: Sequence[Path]) -> Recipe:
    """Verilator writes SAIF itself, leaving out what is inside a cell. Else it comes from waves."""
    if recipe.waves or recipe.simulator != "verilator":
        return replace(recipe, waves=True)
    cells = [name for name, path in sources_by_name(recipe).items() if path in cell_files]
    control = "".join(["`verilator_config\n", *(f'tracing_off -file "{n}"\n' for n in cells)])
    return replace(recipe, saif=True, generated={**recipe.generated, "cells.vlt": control})


def _period(core: Core, job: Job, pacing: Pacing, port: Port) -> int:
    """The clocks from one beat of lead 0 to the next, in 1/65536; 0 for flat out."""
    if not (pacing.real_time or job.real_time):
        return 0
    if pacing.clock_hz is None:
        return _CLOCK_FRACTION * core.clock_hz // core.rate_hz * isinstance(port, Stream)
    ids = job.inputs.get(port.name, Transfers.of([])).ids
    beats = sum(int(np.count_nonzero(block == 0)) for (block,) in blocks(ids))
    return round(_CLOCK_FRACTION * pacing.clock_hz * job.record.seconds / max(1, beats))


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

    `expected` only spares the wait of `quiet_cycles` at the end; nothing is compared here.
    `saif` is for a netlist, and is timed at the pacing's clock, or else the core's own.
    For each of `resets`, the stream is begun, cut short by that reset, and then run whole.
    Before those, a reset must undo a write to each register.
    """
    excerpt = {} if waves else {"wave_cycles": _TEST_WAVE_CYCLES}
    waves = waves or (None if saif else wave_path())
    recipe = bulk_recipe(core, jobs[0].settings, simulator, rtl, waves is not None, trace_ports)
    *cell_files, netlist = core.source_paths()
    recipe = _counting_toggles(recipe, cell_files) if saif else recipe
    clock_hz = pacing.clock_hz or core.clock_hz
    inputs = joined_inputs(core, jobs)
    counts = {**inputs, **expected} if expected else {}
    countable = any(port.name in counts for port in core.outputs)
    ports = (*core.inputs, *core.outputs) if countable else ()
    wanted = {f"{port.name}_wanted": len(counts.get(port.name, ())) for port in ports}
    with tempfile.TemporaryDirectory(prefix="cardiocore-") as scratch:
        folder = Path(scratch)
        for name, beats in inputs.items():
            _write_beats(folder / f"{name}.in", beats)
        with _room_for(folder, sum(len(counts.get(port.name, ())) for port in core.outputs)):
            finished = launch(
                recipe,
                "cardiocore.tb.harness.bulk_session",
                folder,
                seed=pacing.seed,
                arguments={
                    "writes": [(int(address), int(value)) for address, value in jobs[0].writes],
                    "reads": list(reads),
                    "resets": list(resets),
                    "changes": _register_changes(core) if resets else [],
                    "sinks_wake": pacing.sinks_wake,
                    "inputs": {name: len(beats) for name, beats in inputs.items()},
                    "outputs": {port.name: len(counts.get(port.name, ())) for port in core.outputs},
                },
                plusargs=_plusargs(core, jobs[0], pacing)
                | wanted
                | excerpt
                | {"saif_clock_hz": clock_hz, "steady": int(trace_ports or saif is not None)},
                waves=waves,
                progress=progress,
            )
        if "error" in finished.reply:
            raise RtlError(f"{core.name}: {finished.reply['error']}")
        if saif and recipe.saif:
            shutil.move(folder / SAIF_FILE, saif)
        elif saif:
            cells = cell_instances(netlist, cell_files)
            write_saif(waves or folder / WAVE_FILE, saif, clock_hz, cells)
        outputs = [
            {p.name: _read_beats(folder / f"{p.name}.{number}.out", p) for p in core.outputs}
            for number in range(len(resets) or 1)
        ]
        trace = read_port_trace(folder / TRACE_FILE, core_wires(core)) if trace_ports else None
    cycles, found = finished.reply["cycles"], finished.reply["reads"]
    return BulkRun(outputs[-1], cycles, finished.wall_seconds, found, trace, outputs[: len(resets)])
