"""How fast `soc` simulates in bulk mode, in per-cycle mode and in a bare C++ loop."""

import subprocess
import time
from collections.abc import Callable
from statistics import median

from cardiocore.models.errors import RtlError
from cardiocore.models.evaluation import Scores
from cardiocore.models.reconstruction.twelve_leads import first_samples
from cardiocore.models.records import Record
from cardiocore.models.soc.core import CORE
from cardiocore.tb.harness.bulk import LAST_WAIT_CYCLES, encode_transfers, run_bulk
from cardiocore.tb.harness.design import altered
from cardiocore.tb.harness.protocol import run_per_cycle
from cardiocore.tb.harness.trial import prepare_job
from cardiocore.tb.soc.loops import build_loop, write_arguments

PER_CYCLE_SECONDS = 0.25
# Watching the inner streams too would slow per-cycle mode, and flatter the ratio.
_PINS_ONLY = altered(CORE, outputs=tuple(port for port in CORE.outputs if port.name == "tx"))


def _round(record: Record) -> Scores:
    job = prepare_job(CORE, record)
    bulk = run_bulk(CORE, [job], expected=CORE.model(job))

    command = build_loop("bare_main.cpp", job.settings)
    # The last stop bit is read after bulk mode's count ends.
    cycles = bulk.cycles + 16
    words = write_arguments(job.writes)
    stream = encode_transfers(job.inputs["s_axis"])
    started = time.perf_counter()
    bare = subprocess.run([*command, str(cycles), *words], input=stream, capture_output=True)
    bare_seconds = time.perf_counter() - started
    if bare.returncode or bare.stdout != bulk.outputs["tx"].to_bytes():
        raise RtlError("the bare loop and bulk mode saw different bytes on tx")

    excerpt = first_samples(record, max(1, round(PER_CYCLE_SECONDS * record.rate_hz)))
    jobs = [prepare_job(CORE, excerpt)]
    per_cycle = run_per_cycle(_PINS_ONLY, jobs, simulator="verilator", optimised=True)
    bulk_hz, bare_hz = bulk.cycles / bulk.sim_seconds, cycles / bare_seconds
    per_cycle_hz = (per_cycle.cycles + LAST_WAIT_CYCLES) / per_cycle.sim_seconds
    return {
        "bulk_cycles_per_second": bulk_hz,
        "per_cycle_cycles_per_second": per_cycle_hz,
        "bare_cycles_per_second": bare_hz,
        "bulk_over_per_cycle": bulk_hz / per_cycle_hz,
        "bulk_of_bare_percent": 100 * bulk_hz / bare_hz,
        "multiple_of_real_time": record.seconds / bulk.sim_seconds,
    }


def measure_speed(record: Record, count: int, progress: Callable[[float], None]) -> Scores:
    """Medians over rounds that each time all three, so that a busy machine slows them alike."""
    rounds = []
    for done in range(count):
        progress(done / count)
        rounds.append(_round(record))
    return {key: median(each[key] for each in rounds) for key in rounds[0]}
