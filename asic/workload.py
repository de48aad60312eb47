"""The traffic on which power is measured: a real record, in real time, once the core is full."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.errors import RtlError
from cardiocore.models.records import Record
from cardiocore.models.settings import Settings
from cardiocore.models.streams import Stream
from cardiocore.tb.harness.bulk import Pacing, run_bulk
from cardiocore.tb.harness.compare import compare_with_model
from cardiocore.tb.harness.port_trace import PortTrace
from cardiocore.toolchain.pool import Report

# One frame of the gate, and a whole number of the compressor's blocks.
WINDOW_S = 4.096
LONGEST_WINDOW_S = 60
# The queue that the slower clock assumes. soc's input queue holds 160 ms or more.
QUEUE_S = 0.064
# `ecg_fifo` passes a word in two cycles.
QUEUE_CYCLES_A_WORD = 2
_SETTLING_S = 1.024
# The record goes on past the window, so that its end is no part of it.
TAIL_S = 0.128
_CLOCK_STEP_HZ = 1000
# A clock that proves too slow is raised by this share, up to so many times.
_RAISE, _MOST_RAISES = 0.05, 8


@dataclass(frozen=True)
class Workload:
    """`window` holds the cycles of `trace` that count.

    A wait lasts from when a sample comes until the core has taken its last lead.
    `most_waiting` are the transfers that come in the longest.
    """

    trace: PortTrace
    clock_hz: int
    window: range
    longest_wait_s: float
    second_clock_hz: int | None = None
    most_waiting: int = 0


def pins_set_clock(core: Core) -> bool:
    """A core with a serial line, an ADC or a radio runs at the clock that they were set for."""
    return not all(isinstance(port, Stream) for port in (*core.inputs, *core.outputs))


def repeated(record: Record, seconds: float) -> Record:
    """The first `seconds`. A shorter record is played again, moved up or down to leave no step."""
    turn, index = np.divmod(np.arange(math.ceil(seconds * record.rate_hz)), len(record))
    integers = record.integers
    if turn.any():
        drift = np.linspace(0, record.mv[-1] - record.mv[0], len(record))
        record, integers = replace(record, mv=record.mv - drift), None
    elif integers:
        integers = replace(integers, values=integers.values[index])
    return replace(record, mv=record.mv[index], invalid=record.invalid[index], integers=integers)


def window_start_s(core: Core, settings: Settings) -> float:
    return core.fill_samples(settings) / core.rate_hz + _SETTLING_S


@dataclass(frozen=True)
class Intake:
    """The cycles in which a core took each sample's first lead and its last, and their rate."""

    first: Ints
    last: Ints
    rate_hz: float
    leads: int = 1

    def _due(self, clock_hz: int) -> Floats:
        return np.arange(len(self.first), dtype=np.float64) * (clock_hz / self.rate_hz)

    def longest_wait_s(self, clock_hz: int) -> float:
        """Of a run in real time at this clock."""
        return float((self.last - self._due(clock_hz)).max()) / clock_hz

    def foreseen_wait_s(self, clock_hz: int) -> float:
        """Of a run flat out: the longest wait if the samples came in real time at this clock."""
        due = self._due(clock_hz)
        # In real time a core cannot run ahead: it takes a sample a cycle after that comes, at best.
        ahead = np.minimum.accumulate(np.minimum(self.first - due - 1, 0))
        return float((self.last - due - ahead).max()) / clock_hz

    def slowest_clock(self, wait_s: float, from_s: float) -> int:
        """Of a run flat out. Nor may the core fall behind after `from_s`, however slowly."""
        cycles = np.diff(self.first[int(from_s * self.rate_hz) :])
        least = math.ceil(cycles.mean() * self.rate_hz / _CLOCK_STEP_HZ) if len(cycles) else 1

        def keeps_up(steps: int) -> bool:
            return self.foreseen_wait_s(steps * _CLOCK_STEP_HZ) <= wait_s

        return _CLOCK_STEP_HZ * bisect_left(range(10**7), True, least, key=keeps_up)


@dataclass(frozen=True)
class Stimulus:
    """A core's job, the part of it over which power is counted, and a shorter one for the bench."""

    core: Core
    job: Job
    bench_job: Job
    start_s: float
    window_s: float
    simulator: str
    rtl: Sequence[Path] = ()
    with_model: bool = True

    @cached_property
    def _model(self) -> Traffic:
        return self.core.model_in_turn([self.job])

    def _trace(self, pacing: Pacing, progress: Report | None = None) -> PortTrace:
        core = self.core
        jobs = [core.clocked(self.job, pacing.clock_hz) if pacing.clock_hz else self.job]
        model = None
        if self.with_model:
            model = self._model if jobs[0] is self.job else core.model_in_turn(jobs)
        run = run_bulk(
            core,
            jobs,
            simulator=self.simulator,
            pacing=pacing,
            rtl=self.rtl,
            expected=model,
            progress=progress,
            trace_ports=True,
        )
        if model and (mismatch := compare_with_model(core, jobs, run.outputs, model)):
            raise RtlError(str(mismatch))
        assert run.ports is not None
        return run.ports

    def _intake(self, trace: PortTrace) -> Intake | None:
        """Of the first input until the window's end, if that is a stream."""
        port = self.core.inputs[0]
        if port.name not in self.job.inputs or not isinstance(port, Stream):
            return None
        firsts = self.job.inputs[port.name].ids == 0
        rate_hz = np.count_nonzero(firsts) / self.job.record.seconds
        taken = trace.transfers(port.name) - trace.start
        count = int((self.start_s + self.window_s) * rate_hz) + 1
        leads = len(firsts) // int(firsts.sum())
        return Intake(taken[firsts][:count], taken[np.roll(firsts, -1)][:count], rate_hz, leads)

    @cached_property
    def _flat_out(self) -> Intake | None:
        return None if pins_set_clock(self.core) else self._intake(self._trace(Pacing()))

    def _slowest_clock(self, intake: Intake, wait_s: float) -> int:
        # Flat out, a queue of the core's own is always full, and so hides nothing.
        own_s = self.core.queued_samples(self.job.settings) / intake.rate_hz
        return intake.slowest_clock(own_s + wait_s, self.start_s)

    @property
    def unqueued_clock_hz(self) -> int | None:
        """The slowest at which a run flat out foresees each sample taken before the next comes."""
        intake = self._flat_out
        return self._slowest_clock(intake, 1 / intake.rate_hz) if intake else None

    @property
    def queued_clock_hz(self) -> int | None:
        """The slowest that keeps up behind a queue of QUEUE_S, if that is any slower."""
        intake, unqueued_hz = self._flat_out, self.unqueued_clock_hz
        if intake is None or unqueued_hz is None:
            return None
        steps = math.ceil(QUEUE_CYCLES_A_WORD * intake.leads * intake.rate_hz / _CLOCK_STEP_HZ)
        clock_hz = max(self._slowest_clock(intake, QUEUE_S), steps * _CLOCK_STEP_HZ)
        return clock_hz if clock_hz < unqueued_hz else None

    def at(self, clock_hz: int, progress: Report | None = None) -> Workload:
        trace = self._trace(Pacing(real_time=True, clock_hz=clock_hz), progress)
        intake = self._intake(trace)
        wait_s = intake.longest_wait_s(clock_hz) if intake else 0.0
        first = trace.start + round(self.start_s * clock_hz)
        window = range(first, first + max(1, round(self.window_s * clock_hz)))
        second_hz = pins.clock_hz if (pins := self.core.iq_pins) else None
        waiting = intake.leads * (int(wait_s * intake.rate_hz) + 1) if intake else 0
        return Workload(trace, clock_hz, window, wait_s, second_hz, waiting)

    def unqueued(self, progress: Report | None = None) -> Workload:
        """At a clock that is seen to lose no sample of a source that cannot wait."""
        intake, clock_hz = self._flat_out, self.unqueued_clock_hz
        if intake is None or clock_hz is None:
            return self.at(self.core.pin_clock_hz(self.job.settings), progress)
        for _ in range(_MOST_RAISES + 1):
            workload = self.at(clock_hz, progress)
            if workload.longest_wait_s <= 1 / intake.rate_hz:
                return workload
            clock_hz += _CLOCK_STEP_HZ * math.ceil(_RAISE * clock_hz / _CLOCK_STEP_HZ)
        raise RtlError(
            f"{self.core.name} does not keep up: at {workload.clock_hz:,} Hz a sample "
            f"still waits {1000 * workload.longest_wait_s:.3g} ms"
        )
