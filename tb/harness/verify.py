"""The protocol checks of any core: registers, resets, stalls, wake-ups and the like.

All but the registers' run in bulk mode, on the build that the records will use.
"""

import math
import random
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path
from threading import Event
from typing import Literal, NamedTuple

import numpy as np

from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.errors import RtlError
from cardiocore.models.link.uart.core import MISMATCH_PERCENT
from cardiocore.models.records import Record, example_source, read_record, record_of
from cardiocore.models.settings import Settings
from cardiocore.models.streams import Stream, Transfers
from cardiocore.tb.harness.bulk import BulkError, BulkRun, Pacing, Reset, can_wait, run_bulk
from cardiocore.tb.harness.compare import Mismatch, first_difference, first_mismatch
from cardiocore.tb.harness.design import as_variant
from cardiocore.tb.harness.failure import Failure, MismatchError, explained
from cardiocore.tb.harness.numbering import unnumbered
from cardiocore.tb.harness.protocol import check_registers
from cardiocore.tb.harness.trial import prepare_job
from cardiocore.toolchain.pool import begun_in_turn

_PROBE_SAMPLES = (11, 101)
# The cycles that the recording's samples may take, in a core of up to _SMALL_CORE_FILES.
_BUDGET_CYCLES = {"verilator": 600_000, "icarus": 12_000}
_SMALL_CORE_FILES = 40
_RANDOM_RESETS = {"verilator": 6, "icarus": 1}
_PAUSE_SHARE = 0.3
_SINK_DELAY_CYCLES = 3
# Samples that come so many times as slowly as a core can take them find it asleep.
_SLOWER = 3
# A length without these factors ends in the middle of a core's groups and frames.
_COMMON_FACTORS = 2 * 3 * 5
_LENGTH_STRIDE = 64
_LEAST_FULL_SCALE_SAMPLES = 31
_TOP_RAIL, _BOTTOM_RAIL = 32767, -32768
# The parameters with which a core has all of its registers, where they are not its defaults.
_WITH_EVERY_REGISTER: dict[str, Settings] = {"soc": {"ACQUIRE": 1, "LINK": "dsss", "GATE": 1}}


class Outcome(NamedTuple):
    status: Literal["passed", "failed", "skipped"]
    # The fault, or why the check was skipped.
    message: str | None = None
    failure: Failure | None = None


class _SkippedError(Exception):
    """The check cannot be made."""


def _excerpt(example: Record, leads: Sequence[str], samples: int) -> Record:
    """Under the names of `leads`. One that the example lacks gets the next of its leads from II."""
    columns = [
        example.leads.index(lead) if lead in example.leads else (place + 1) % len(example.leads)
        for place, lead in enumerate(leads)
    ]
    mv, invalid = example.mv[:samples, columns], example.invalid[:samples, columns]
    return Record("the checks' recording", example.rate_hz, tuple(leads), mv, invalid)


def _rails(leads: Sequence[str], samples: int, seed: int) -> Record:
    """A quarter each: one rail, the other, a step at every sample, and steps at random.

    Neighbouring leads are on opposite rails, until the random steps.
    """
    time, lead = np.indices((samples, len(leads)))
    at_random = np.random.default_rng(seed).integers(2, size=time.shape)
    low = np.choose(4 * time // samples, [lead, lead + 1, lead + time, at_random]) % 2
    return record_of(np.where(low, _BOTTOM_RAIL, _TOP_RAIL), leads, "the full-scale recording")


def _twice(traffic: Traffic) -> Traffic:
    return {name: Transfers.join([once, once]) for name, once in traffic.items()}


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
    unwanted: Event = field(default_factory=Event)

    def _stop_if_unwanted(self, _fraction: float) -> None:
        if self.unwanted.is_set():
            raise _SkippedError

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
        first, second = (self._flat_out(job).cycles for job in map(job_of, _PROBE_SAMPLES))
        budget = _BUDGET_CYCLES[self.simulator] // self._size
        affordable = budget * (more - few) // max(second - first, 1)
        lengths = [n for n in range(few, len(example)) if math.gcd(n, _COMMON_FACTORS) == 1]
        longer = [n for n in lengths if n >= min(affordable, lengths[-1])]
        # A core that classifies whole frames puts out nothing for less, and so cannot be stalled.
        for job in map(job_of, longer[::_LENGTH_STRIDE]):
            if any(map(len, (self._model(job) or self._flat_out(job).outputs).values())):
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
        """Each `turn` powers up with other random values."""
        pacing = replace(pacing or Pacing(), seed=self.seed + turn)
        run = partial(run_bulk, simulator=self.simulator, rtl=self.rtl, resets=resets)
        return run(
            self.core, jobs, pacing=pacing, expected=expected, progress=self._stop_if_unwanted
        )

    def _model(self, *jobs: Job) -> Traffic | None:
        return self.core.model_in_turn(jobs) if self.core.has_model else None

    def _flat_out(self, job: Job) -> BulkRun:
        return self._run([job], self._model(job), 0)

    @cached_property
    def _model_once(self) -> Traffic | None:
        return self._model(self.job)

    @cached_property
    def _alone(self) -> BulkRun:
        return self._run([self.job], self._model_once if self.with_model else None, 0)

    def _observed(self, outputs: Traffic) -> Traffic:
        """A model names the streams that do not depend on timing."""
        observed = self.core.observe(self.job, outputs)
        return {name: observed[name] for name in self._model_once or observed}

    @cached_property
    def _expected(self) -> Traffic:
        return (self.with_model and self._model_once) or self._observed(self._alone.outputs)

    def _mismatch(self, expected: Traffic, observed: Traffic) -> Mismatch | None:
        mismatch = first_difference(self.core, self.job, expected, observed)
        if mismatch and not self.with_model:
            return replace(mismatch, against="its own output for one recording without stalls")
        return mismatch

    def _match(self, expected: Traffic, run: BulkRun) -> None:
        if mismatch := self._mismatch(expected, self._observed(run.outputs)):
            raise MismatchError(run, mismatch)

    def _once(self, turn: int, pacing: Pacing) -> None:
        self._match(self._expected, self._run([self.job], self._expected, turn, pacing))

    def _in_turn(self, turn: int, pacing: Pacing) -> None:
        model = self._model(self.job, self.job)
        expected = (self.with_model and model) or _twice(self._expected)
        run = self._run([self.job] * 2, expected, turn, pacing)
        if self.with_model or not (model and self._model_once):
            return self._match(expected, run)
        plain, observed = partial(unnumbered, self.core), self._observed(run.outputs)
        repeated, joined = _twice(plain(self._model_once)), plain(model)
        # What sums up a whole run, such as soc's flags, is not meant to come twice.
        names = [n for n in joined if not first_mismatch(n, repeated[n], joined[n])]
        expected = _twice(plain({name: self._expected[name] for name in names}))
        if mismatch := self._mismatch(expected, plain(observed)):
            # A stream that was taken out of its packets no longer tells the cycle.
            untouched = mismatch.actual is observed[mismatch.stream]
            raise MismatchError(run, mismatch) if untouched else RtlError(str(mismatch))

    @property
    def _can_wait(self) -> bool:
        return can_wait(self.core, self.job)

    @property
    def _pauses(self) -> Pacing:
        return Pacing(source_gaps=_PAUSE_SHARE, sink_stalls=_PAUSE_SHARE * self._can_wait)

    def registers(self) -> None:
        if not self.core.registers:
            raise _SkippedError(f"{self.core.name} has no registers")
        settings = _WITH_EVERY_REGISTER.get(self.core.name)
        try:
            check_registers(self.core, settings, simulator=self.simulator, rtl=self.rtl)
        except RtlError as error:
            causes = re.findall(r"RtlError: (.*)", str(error))
            raise RtlError(causes[-1] if causes else str(error)) from None

    def power_up(self) -> None:
        """What a reset leaves uncleared is X on Icarus, and differs between runs on Verilator."""
        try:
            first = self._observed(self._alone.outputs)
        except RtlError as error:
            if isinstance(error, BulkError) and error.rule == "drove X":
                raise
            raise _SkippedError("the core does not finish one recording") from None
        second = self._run([self.job], first, 6)
        if mismatch := self._mismatch(first, self._observed(second.outputs)):
            against = "its own output from another power-up state"
            raise MismatchError(second, replace(mismatch, against=against))

    def alone(self) -> None:
        self._match(self._expected, self._alone)

    def stalls(self) -> None:
        if any(isinstance(port, Stream) and not port.path for port in self.core.outputs):
            start = self._alone.cycles * self._can_wait
            self._once(1, Pacing(sinks_start=start, sink_delay=_SINK_DELAY_CYCLES))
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
            # Between the last sample in and the last transfer out.
            Reset(max(cycles - 2, 1)),
            *(Reset(rng.randrange(cycles // 2, cycles)) for _ in range(count)),
        ]
        self._after(resets, 5, Pacing())

    def wake_ups(self) -> None:
        if not self._can_wait:
            raise _SkippedError("its input keeps its own pace, and so wakes it in every check")
        cycles = _SLOWER * max(self._alone.cycles, 2)
        clock_hz = math.ceil(cycles / self.job.record.seconds)
        reset = Reset(random.Random(self.seed).randint(1, cycles // _SLOWER))
        stalls = Pacing(sink_stalls=_PAUSE_SHARE, real_time=True, clock_hz=clock_hz)
        self._after([reset], 8, stalls)

    def _after(self, resets: Sequence[Reset], turn: int, pacing: Pacing) -> None:
        run = self._run([self.job], self._expected, turn, pacing, resets)
        for index, (reset, outputs) in enumerate(zip(resets, run.after_resets, strict=True)):
            if mismatch := self._mismatch(self._expected, self._observed(outputs)):
                when = f"after a reset {reset.cycle} cycles in, "
                raise MismatchError(run, mismatch, index, when)

    def full_scale(self) -> None:
        samples = max(len(self.job.record), _LEAST_FULL_SCALE_SAMPLES)
        job = prepare_job(self.core, _rails(self.leads, samples, self.seed), self.settings)
        at_the_rails = replace(self)
        vars(at_the_rails)["job"] = job
        at_the_rails.alone()
        if not self.with_model:
            at_the_rails._once(7, self._pauses)


CHECKS = {
    "registers": _Bench.registers,
    "reset at power-up": _Bench.power_up,
    "one recording": _Bench.alone,
    "stalls": _Bench.stalls,
    "recordings back to back": _Bench.back_to_back,
    "a reset in mid-stream": _Bench.resets,
    "wake-ups": _Bench.wake_ups,
    "full scale": _Bench.full_scale,
}
# Several checks run at once, but the others only when these have shown that the core can finish.
_FIRST_CHECKS = 3


def _outcome(check: Callable[[_Bench], None], bench: _Bench) -> Outcome:
    try:
        check(bench)
    except _SkippedError as reason:
        return Outcome("skipped", str(reason))
    return Outcome("passed")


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
    fst: Path | None = None,
) -> dict[str, Outcome]:
    """Each of CHECKS. Those after a failure are skipped: the same fault would fail them too.

    `settings` are those that the user gave. Without the model, the RTL is held to its own output
    for one recording without stalls. A failure on a stream leaves its waveform at `fst`.
    """
    # What a UART makes of a wrong baud rate rightly depends on the gaps between the bytes.
    settings = {name: value for name, value in settings.items() if name != MISMATCH_PERCENT.name}
    with_model &= core.has_model
    bench = _Bench(as_variant(core, rtl), settings, leads, simulator, rtl, seed, with_model)
    outcomes: dict[str, Outcome] = {}
    try:
        for names in ([*CHECKS][:_FIRST_CHECKS], [*CHECKS][_FIRST_CHECKS:]):
            bench.unwanted.clear()
            checks = [partial(_outcome, CHECKS[name], bench) for name in names]
            with begun_in_turn(checks, bench.unwanted.set) as begun:
                for name, check in zip(names, begun, strict=True):
                    outcomes[name] = check.result()
                    if progress:
                        progress(len(outcomes) / len(CHECKS))
    except RtlError as error:
        rest = dict.fromkeys(CHECKS, Outcome("skipped", f'"{name}" failed first'))
        failure = explained(error, fst)
        return rest | outcomes | {name: Outcome("failed", failure.message, failure)}
    return outcomes
