"""The protocol checks of any RTL that stands in for a core: stalls, resets, recordings in turn.

They run in the bulk gear, on the build that the records will use.
"""

import math
import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path

from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.errors import RtlError
from cardiocore.models.link.uart.core import MISMATCH_PERCENT
from cardiocore.models.records import Record, example_source, read_record
from cardiocore.models.settings import Settings
from cardiocore.models.streams import Stream, Transfers
from cardiocore.tb.harness.bulk import BulkRun, Pacing, Reset, run_bulk
from cardiocore.tb.harness.compare import first_difference, first_mismatch
from cardiocore.tb.harness.design import as_variant
from cardiocore.tb.harness.numbering import unnumbered
from cardiocore.tb.harness.trial import prepare_job

_PROBE_SAMPLES = (11, 101)
# The cycles that the recording's samples may take, in a core of up to _SMALL_CORE_FILES.
_BUDGET_CYCLES = {"verilator": 600_000, "icarus": 12_000}
_SMALL_CORE_FILES = 40
_RANDOM_RESETS = {"verilator": 6, "icarus": 1}
_PAUSE_SHARE = 0.3
_SINK_DELAY_CYCLES = 3
# A length without these factors ends in the middle of a core's groups and frames.
_COMMON_FACTORS = 2 * 3 * 5
_LENGTH_STRIDE = 64


def _excerpt(example: Record, leads: Sequence[str], samples: int) -> Record:
    """Under the names of `leads`. One that the example lacks gets the next of its leads from II."""
    columns = [
        example.leads.index(lead) if lead in example.leads else (place + 1) % len(example.leads)
        for place, lead in enumerate(leads)
    ]
    mv, invalid = example.mv[:samples, columns], example.invalid[:samples, columns]
    return Record("the checks' recording", example.rate_hz, tuple(leads), mv, invalid)


def _twice(traffic: Traffic) -> Traffic:
    return {name: Transfers.join([beats, beats]) for name, beats in traffic.items()}


@dataclass(frozen=True)
class _Bench:
    """Each check raises RtlError if it fails."""

    core: Core
    settings: Settings
    leads: Sequence[str]
    simulator: str
    rtl: Sequence[Path]
    seed: int
    with_model: bool

    @property
    def _size(self) -> int:
        """Roughly how many times as long as a small core's its cycles take."""
        return math.ceil(len(self.core.sources) / _SMALL_CORE_FILES)

    @cached_property
    def job(self) -> Job:
        """As much of pydicom's real recording as the budget allows. Two short runs tell."""
        example = read_record(example_source())

        def job_of(samples: int) -> Job:
            return prepare_job(self.core, _excerpt(example, self.leads, samples), self.settings)

        few, more = _PROBE_SAMPLES
        first, second = (
            self._run([job], self.core.model_in_turn([job]), 0).cycles
            for job in map(job_of, _PROBE_SAMPLES)
        )
        budget = _BUDGET_CYCLES[self.simulator] // self._size
        affordable = budget * (more - few) // max(second - first, 1)
        lengths = [n for n in range(few, len(example)) if math.gcd(n, _COMMON_FACTORS) == 1]
        longer = [n for n in lengths if n >= min(affordable, lengths[-1])]
        # A core that judges whole frames says nothing of less, and so could not be stalled.
        for job in map(job_of, longer[::_LENGTH_STRIDE]):
            if any(map(len, self.core.model(job).values())):
                break
        return job

    def _run(
        self,
        jobs: Sequence[Job],
        expected: Traffic | None,
        turn: int,
        pacing: Pacing | None = None,
        resets: Sequence[Reset] = (),
    ) -> BulkRun:
        """Each `turn` wakes up as other garbage."""
        pacing = replace(pacing or Pacing(), seed=self.seed + turn)
        run = partial(run_bulk, simulator=self.simulator, rtl=self.rtl, resets=resets)
        return run(self.core, jobs, pacing=pacing, expected=expected)

    @cached_property
    def _model(self) -> Traffic:
        return self.core.model_in_turn([self.job])

    @cached_property
    def _model_twice(self) -> Traffic:
        return self.core.model_in_turn([self.job, self.job])

    @cached_property
    def _alone(self) -> BulkRun:
        return self._run([self.job], self._model if self.with_model else None, 0)

    def _observed(self, outputs: Traffic) -> Traffic:
        """The model names the streams that do not depend on timing."""
        observed = self.core.observe(self.job, outputs)
        return {name: observed[name] for name in self._model}

    @cached_property
    def _expected(self) -> Traffic:
        return self._model if self.with_model else self._observed(self._alone.outputs)

    def _match(self, expected: Traffic, observed: Traffic) -> None:
        if mismatch := first_difference(self.core, self.job, expected, observed):
            own = replace(mismatch, against="its own output for one recording without stalls")
            raise RtlError(str(mismatch if self.with_model else own))

    def _once(self, turn: int, pacing: Pacing) -> None:
        run = self._run([self.job], self._expected, turn, pacing)
        self._match(self._expected, self._observed(run.outputs))

    def _in_turn(self, turn: int, pacing: Pacing) -> None:
        expected = self._model_twice if self.with_model else _twice(self._expected)
        observed = self._observed(self._run([self.job] * 2, expected, turn, pacing).outputs)
        if not self.with_model:
            plain = partial(unnumbered, self.core)
            repeated, joined = _twice(plain(self._model)), plain(self._model_twice)
            # What sums up a whole run, such as soc's flags, is not meant to come twice.
            names = [n for n in joined if not first_mismatch(n, repeated[n], joined[n])]
            expected = _twice(plain({name: self._expected[name] for name in names}))
            observed = plain(observed)
        self._match(expected, observed)

    @property
    def _can_wait(self) -> bool:
        """An ADC or a serial line cannot, so a long stall rightly loses what it sends."""
        used = [port for port in self.core.inputs if len(self.job.inputs.get(port.name, ()))]
        return not self.job.real_time and all(isinstance(port, Stream) for port in used)

    @property
    def _pauses(self) -> Pacing:
        return Pacing(source_gaps=_PAUSE_SHARE, sink_stalls=_PAUSE_SHARE * self._can_wait)

    def alone(self) -> None:
        self._match(self._expected, self._observed(self._alone.outputs))

    def stalls(self) -> None:
        if any(isinstance(port, Stream) and not port.path for port in self.core.outputs):
            wake = self._alone.cycles * self._can_wait
            self._once(1, Pacing(sinks_wake=wake, sink_delay=_SINK_DELAY_CYCLES))
        self._once(2, self._pauses)

    def back_to_back(self) -> None:
        self._in_turn(3, Pacing())
        # A small core also meets the next recording while the last one's end is stalled.
        if self._size == 1:
            self._in_turn(4, replace(self._pauses, sink_delay=_SINK_DELAY_CYCLES))

    def resets(self) -> None:
        cycles, rng = max(self._alone.cycles, 2), random.Random(self.seed)
        count = max(_RANDOM_RESETS[self.simulator] // self._size, 1)
        resets = [
            Reset(cycles, jammed=True),
            # Between the last sample in and the last beat out.
            Reset(max(cycles - 2, 1)),
            *(Reset(rng.randrange(cycles // 2, cycles)) for _ in range(count)),
        ]
        run = self._run([self.job], self._expected, 5, resets=resets)
        for reset, outputs in zip(resets, run.after_resets, strict=True):
            try:
                self._match(self._expected, self._observed(outputs))
            except RtlError as error:
                raise RtlError(f"after a reset in cycle {reset.cycle}, {error}") from None


def verify_protocol(
    core: Core,
    settings: Settings,
    leads: Sequence[str],
    *,
    simulator: str,
    rtl: Sequence[Path] = (),
    seed: int = 0,
    with_model: bool = True,
    progress: Callable[[float], None] | None = None,
) -> dict[str, str | None]:
    """Each check's fault, or None if it passed. They end at the first fault.

    `settings` are those that the user gave. Without the model, the RTL is held to its own output
    for one recording without stalls.
    """
    # What a UART makes of a wrong baud rate rightly depends on the gaps between the bytes.
    settings = {name: value for name, value in settings.items() if name != MISMATCH_PERCENT.name}
    bench = _Bench(as_variant(core, rtl), settings, leads, simulator, rtl, seed, with_model)
    checks = {
        "one recording": bench.alone,
        "stalls": bench.stalls,
        "recordings back to back": bench.back_to_back,
        "a reset in mid-stream": bench.resets,
    }
    faults: dict[str, str | None] = {}
    for name, check in checks.items():
        try:
            check()
        except RtlError as error:
            return faults | {name: str(error)}
        faults[name] = None
        if progress:
            progress(len(faults) / len(checks))
    return faults
