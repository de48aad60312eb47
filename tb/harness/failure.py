"""Explains a failed bulk run, by repeating it: in which cycle, and with a waveform around it.

    try:
        run = run_bulk(core, jobs, expected=expected)
        if mismatch := compare_with_model(core, jobs, run.outputs, expected):
            raise MismatchError(run, mismatch)
    except RtlError as error:
        failure = explained(error, folder / FST_FILE)

A run that passes pays for none of this.
"""

import tempfile
from bisect import bisect_left
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from cardiocore.models.core import Traffic
from cardiocore.models.errors import RtlError
from cardiocore.models.evaluation import Plot
from cardiocore.models.link.packets import FLAG, deframe
from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.build import WAVE_FILE
from cardiocore.tb.harness.bulk import Bench, BulkError, BulkRun, write_transfers
from cardiocore.tb.harness.compare import Mismatch, first_mismatch
from cardiocore.tb.harness.fst import vcd_to_fst

FST_FILE = "failure.fst"
# The rule of a BulkError that only scoring finds.
UNREADABLE = "cannot be read"
_MOST_FST_BYTES = 10_000_000
# The cycles before a failure that its waveform shows: the first of these that fits.
_CYCLES_BEFORE = (2000, 200, 20)
# For a failure before this cycle, optimising the traced build would take longer than it saves.
_EARLY_CYCLES = 1_000_000
# On each side of the first mismatch.
_PLOTTED_SAMPLES = 90
_PLOT_TITLE = "RTL minus model"


class MismatchError(RtlError):
    """In the outputs of `run`, or in those after its reset number `turn`."""

    def __init__(self, run: BulkRun, mismatch: Mismatch, turn: int = -1, prefix: str = "") -> None:
        super().__init__(f"{prefix}{mismatch}")
        self.run, self.mismatch, self.turn, self.prefix = run, mismatch, turn, prefix

    __reduce__ = BulkError.__reduce__


@dataclass(frozen=True)
class Failure:
    """`facts` are those of the message, for result.json."""

    message: str
    facts: Mapping[str, Any] = field(default_factory=dict)
    plots: tuple[Plot, ...] = ()


def _outputs(run: BulkRun, turn: int) -> Traffic:
    return (run.after_resets or [run.outputs])[turn]


def _stamped(bench: Bench, until: Mapping[str, int]) -> BulkRun:
    with tempfile.TemporaryDirectory(prefix="cardiocore-") as scratch:
        return bench.run(bench.recipe(), Path(scratch), {"stamps": 1}, until)


def _is_verbatim(bench: Bench, stream: str) -> bool:
    """Whether it is a port's own transfers, and not decoded from them."""
    return any(port.name == stream for port in bench.core.outputs if port != bench.core.iq_pins)


def _first_damaged_packet(line: Transfers) -> int | None:
    """The number of the byte that closes it."""
    data, flags = line.to_bytes(), np.flatnonzero(line.data == FLAG[0]).tolist()
    first = bisect_left(flags, True, key=lambda at: deframe(data[: at + 1]).damaged > 0)
    return flags[first] if first < len(flags) else None


def _cycle_of(bench: Bench, mismatch: Mismatch, turn: int) -> int:
    """That of the wrong transfer. One that never came is missed from the last that did.

    A stream such as `tx.gate` is decoded from the packets on a pin, where damage comes first.
    """
    name, came = mismatch.stream, min(mismatch.position + 1, len(mismatch.actual))
    verbatim, (pin, dot, _) = _is_verbatim(bench, name), name.partition(".")
    run = _stamped(bench, {f"{name}_count": came} if verbatim else {})
    (start, end), stamps, outputs = run.spans[turn], run.stamps[turn], _outputs(run, turn)

    def decoded_by(cycle: int) -> Transfers:
        sent = {p: outputs[p][: np.searchsorted(stamps[p], cycle, "right")] for p in outputs}
        return bench.core.observe(bench.jobs[0], sent)[name][:came]

    if dot and pin in outputs and (byte := _first_damaged_packet(outputs[pin])) is not None:
        return int(stamps[pin][byte])
    if not came:
        return start
    if verbatim:
        cycle = int(stamps[name][came - 1])
    else:
        whole = decoded_by(end)
        cycle = bisect_left(
            range(end), True, start, key=lambda c: not first_mismatch(name, whole, decoded_by(c))
        )
    return cycle + (came <= mismatch.position)


def _first_wrong_cycle(error: BulkError) -> int | None:
    """On a port that does not stop, which the bench notices only much later."""
    bench, port = error.bench, error.port
    if not bench.expected or port not in bench.expected or not _is_verbatim(bench, port):
        return None
    run = _stamped(bench, {f"{port}_count": len(bench.expected[port]) + 1})
    mismatch = first_mismatch(port, bench.expected[port], run.outputs[port])
    return int(run.stamps[-1][port][mismatch.position]) if mismatch else None


def _difference_plot(bench: Bench, mismatch: Mismatch) -> Plot:
    """A transfer that either side lacks is left blank."""
    panels = mismatch.leads or [mismatch.stage]
    first, width = max(mismatch.index - _PLOTTED_SAMPLES, 0), len(panels)
    span = slice(first * width, (mismatch.index + _PLOTTED_SAMPLES + 1) * width)
    want, got = mismatch.expected.data[span], mismatch.actual.data[span]
    both, rows = min(len(want), len(got)), -(-max(len(want), len(got)) // width)
    difference = np.full((rows, width), np.nan)
    difference.flat[:both] = got[:both] - want[:both]
    place = f"first mismatch, in {mismatch.lead or mismatch.stage}"
    # A decimator's samples are not at the core's rate.
    timed = mismatch.leads and len(mismatch.expected) == bench.jobs[0].samples.size
    return Plot(
        _PLOT_TITLE,
        "LSB",
        np.arange(first, first + rows) / (bench.core.rate_hz if timed else 1),
        panels,
        {_PLOT_TITLE: difference},
        {place: np.array([mismatch.index - first])},
        "time, s" if timed else f"{mismatch.unit} number",
    )


def _fails_alike(error: RtlError, again: BulkRun | BulkError) -> bool:
    if isinstance(error, BulkError):
        return error.rule == UNREADABLE or str(again) == str(error)
    if isinstance(again, BulkError) or not isinstance(error, MismatchError):
        return False
    whole, begun = _outputs(error.run, error.turn), _outputs(again, error.turn)
    return not any(first_mismatch(p, whole[p][: len(begun[p])], begun[p]) for p in begun)


def _traced(bench: Bench, error: RtlError, cycle: int, window: range) -> bytes:
    expected = bench.expected or {}
    compared = [p for p in bench.core.outputs if p.name in expected and _is_verbatim(bench, p.name)]
    plusargs = {"failed_at": cycle, "wave_from": window.start, "wave_cycles": window.stop}
    wrong = error.mismatch if isinstance(error, MismatchError) else None
    if wrong and not _is_verbatim(bench, wrong.stream):
        for name, side in {"due": wrong.expected, "got": wrong.actual}.items():
            plusargs[name] = int(side.data[wrong.position :][:1].sum()) % 2**48
    recipe = bench.recipe(bench.simulator == "verilator", compared, "due" in plusargs)
    recipe = replace(recipe, optimised=cycle > _EARLY_CYCLES)
    with tempfile.TemporaryDirectory(prefix="cardiocore-") as scratch:
        folder = Path(scratch)
        for port in compared:
            write_transfers(folder / f"{port.name}.expected", expected[port.name])
        again: BulkRun | BulkError
        try:
            again = bench.run(recipe, folder, plusargs, {"cycle": window.stop} if wrong else {})
        except BulkError as repeated:
            again = repeated
        if not _fails_alike(error, again):
            raise RtlError("the traced run did not fail in the same way")
        return vcd_to_fst(folder / WAVE_FILE)


def _with_waveform(failure: Failure, bench: Bench, error: RtlError, fst: Path) -> Failure:
    cycle, facts = failure.facts["cycle"], failure.facts
    note = f"no waveform: even {_CYCLES_BEFORE[-1]} cycles take {_MOST_FST_BYTES:,} bytes"
    try:
        for before in _CYCLES_BEFORE:
            window = range(max(cycle - before, 0), cycle + before // 4)
            if len(content := _traced(bench, error, cycle, window)) < _MOST_FST_BYTES:
                fst.write_bytes(content)
                note = f"{fst.name} has the waveform from cycle {window.start}"
                facts = {**facts, "waveform": fst.name}
                break
    except Exception as cause:  # Nothing may hide the failure itself.
        note = f"no waveform: {cause}"
    return replace(failure, message=f"{failure.message}\n  {note}", facts=facts)


def explained(error: RtlError, fst: Path | None = None) -> Failure:
    """A BulkError or a MismatchError gets its cycle, and leaves a waveform at `fst` if it can.

    Any other error keeps its message. Finding the cycle takes one more run, up to the failure.
    The waveform takes another, and a build. If either goes wrong, the rest is still said.
    """
    if isinstance(error, BulkError):
        bench, shown = error.bench, error
        with suppress(Exception):
            if error.rule == "does not stop" and (cycle := _first_wrong_cycle(error)):
                shown = BulkError(bench, error.port, error.rule, cycle, error.values)
        facts = {key: getattr(shown, key) for key in ("port", "rule", "cycle", "values")}
        failure = Failure(str(shown), facts)
    elif isinstance(error, MismatchError) and error.run.bench:
        bench, mismatch = error.run.bench, error.mismatch
        with suppress(Exception):
            mismatch = replace(mismatch, cycle=_cycle_of(bench, mismatch, error.turn))
        plot = _difference_plot(bench, mismatch)
        failure = Failure(f"{error.prefix}{mismatch}", mismatch.facts(), (plot,))
    else:
        return Failure(str(error))
    traceable = failure.facts["cycle"] is not None
    return _with_waveform(failure, bench, error, fst) if fst and traceable else failure
