"""The traffic on which power is measured: a real record, in real time, once the core is full."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.core import Core, Job
from cardiocore.models.errors import RtlError
from cardiocore.models.records import Record
from cardiocore.models.settings import Settings
from cardiocore.models.streams import Stream
from cardiocore.tb.harness.bulk import Pacing, run_bulk
from cardiocore.tb.harness.compare import compare_with_model
from cardiocore.tb.harness.port_trace import PortTrace
from cardiocore.tb.harness.trial import prepare_job

# One frame of the gate, and a whole number of the compressor's blocks.
WINDOW_S = 4.096
LONGEST_WINDOW_S = 60
# A core keeps up if no sample waits longer. soc's input queue holds 160 ms or more.
LONGEST_WAIT_S = 0.064
_SETTLING_S = 1.024
# The record goes on past the window, so that its end is no part of it.
_TAIL_S = 0.128
_CLOCK_STEP_HZ = 1000


@dataclass(frozen=True)
class Workload:
    """`window` holds the cycles of `trace` that count."""

    trace: PortTrace
    clock_hz: int
    window: range
    longest_wait_s: float
    second_clock_hz: int | None = None


def _repeated(record: Record, seconds: float) -> Record:
    """The first `seconds`. A shorter record is played again, moved up or down to leave no step."""
    turn, index = np.divmod(np.arange(math.ceil(seconds * record.rate_hz)), len(record))
    integers = record.integers
    if turn.any():
        drift = np.linspace(0, record.mv[-1] - record.mv[0], len(record))
        record, integers = replace(record, mv=record.mv - drift), None
    elif integers:
        integers = replace(integers, values=integers.values[index])
    return replace(record, mv=record.mv[index], invalid=record.invalid[index], integers=integers)


def _waits(taken: Ints, period: float) -> Floats:
    """How many cycles each sample would wait, if one came every `period`, from a flat-out run."""
    behind = taken - period * np.arange(len(taken))
    return behind - np.minimum.accumulate(behind)


@dataclass(frozen=True)
class Stimulus:
    """A core's job, and the part of it over which power is counted."""

    core: Core
    job: Job
    start_s: float
    window_s: float
    simulator: str
    rtl: Sequence[Path] = ()
    with_model: bool = True

    @staticmethod
    def start_of(core: Core, settings: Settings) -> float:
        return core.fill_samples(settings) / core.rate_hz + _SETTLING_S

    @classmethod
    def seconds_needed(cls, core: Core, settings: Settings, window_s: float) -> float:
        return cls.start_of(core, settings) + window_s + _TAIL_S

    @classmethod
    def job_for(cls, core: Core, record: Record, given: Settings, window_s: float) -> Job:
        seconds = cls.seconds_needed(core, core.settings(given), window_s)
        return prepare_job(core, _repeated(record, seconds), given)

    def excerpt(self, seconds: float) -> Job:
        """The start of the record, as a recording of its own."""
        return self.core.prepare(_repeated(self.job.record, seconds), self.job.settings)

    def _trace(self, pacing: Pacing, progress: Callable[[float], None] | None = None) -> PortTrace:
        core = self.core
        jobs = [core.clocked(self.job, pacing.clock_hz) if pacing.clock_hz else self.job]
        model = core.model_in_turn(jobs) if self.with_model else None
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

    def _taken(self, trace: PortTrace) -> tuple[Ints, float]:
        """The cycles at which the first stream took lead 0 until the window's end, and its rate."""
        name = self.core.inputs[0].name
        if name not in self.job.inputs or not isinstance(self.core.inputs[0], Stream):
            return np.zeros(0, np.int64), 0.0
        firsts = self.job.inputs[name].ids == 0
        rate_hz = np.count_nonzero(firsts) / self.job.record.seconds
        taken = trace.transfers(name)[firsts] - trace.start
        return taken[: int((self.start_s + self.window_s) * rate_hz) + 1], rate_hz

    def slowest_clocks(self) -> tuple[int, int | None]:
        """The clock that keeps up behind a queue, and the one at which a core needs no queue.

        A core with a serial line, an ADC or a radio runs at the clock that they were set for.
        """
        if not all(isinstance(port, Stream) for port in (*self.core.inputs, *self.core.outputs)):
            return self.core.pin_clock_hz(self.job.settings), None
        taken, rate_hz = self._taken(self._trace(Pacing()))
        counted = taken[int(self.start_s * rate_hz) :]
        # It must not fall behind over the window either, however slowly.
        least = math.ceil(np.diff(counted).mean() * rate_hz / _CLOCK_STEP_HZ)

        def slowest(wait_s: float) -> int:
            def keeps_up(steps: int) -> bool:
                clock_hz = steps * _CLOCK_STEP_HZ
                return bool(_waits(taken, clock_hz / rate_hz).max() <= wait_s * clock_hz)

            return _CLOCK_STEP_HZ * bisect_left(range(10**7), True, least, key=keeps_up)

        # Flat out, a queue of the core's own is always full, and so hides nothing.
        queued_s = self.core.queued_samples(self.job.settings) / rate_hz
        return slowest(queued_s + LONGEST_WAIT_S), slowest(queued_s + 1 / rate_hz)

    def at(self, clock_hz: int, progress: Callable[[float], None] | None = None) -> Workload:
        trace = self._trace(Pacing(real_time=True, clock_hz=clock_hz), progress)
        taken, rate_hz = self._taken(trace)
        late_s = taken / clock_hz - np.arange(len(taken)) / (rate_hz or 1)
        first = trace.start + round(self.start_s * clock_hz)
        window = range(first, first + max(1, round(self.window_s * clock_hz)))
        second_hz = pins.clock_hz if (pins := self.core.iq_pins) else None
        return Workload(trace, clock_hz, window, float(late_s.max(initial=0)), second_hz)
