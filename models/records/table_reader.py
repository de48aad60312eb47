"""CSV, TSV and other text tables with a row for each sample, and the rate and place of the rows."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.errors import InputError
from cardiocore.models.records.channels import Channel, Reader, Samples, seconds_in
from cardiocore.models.records.clock import MOST_SAMPLES_A_ROW, RATE_TOLERANCE, fit_clock
from cardiocore.models.records.record import MAX_VALUES, check_extent, check_rate, samples_within
from cardiocore.models.records.table_columns import Column, Role, interval_s
from cardiocore.models.records.table_layout import Layout, find_layout
from cardiocore.models.records.table_rows import Rows

_COUNTED_BYTES = 1 << 22
_SLOWEST_ECG_HZ, _FEWEST_IN_A_PACKET = 50, 4

RATE_ROWS = 1 << 16  # the rate comes from so many rows
_HOUR_S, _DAY_S = 3600, 86400
# A factor of 1000, so that exactly one of s, ms, us and ns fits a column without a unit.
_LOWEST_LIKELY_HZ, _HIGHEST_LIKELY_HZ = 20, 20_000
_SMALLEST_TIMER = 1 << 15


class Timeline:
    """A stated rate, or else `fs`, is the nominal one. It holds if the times bear it out."""

    def __init__(self, path: Path, layout: Layout, fs: float | None) -> None:
        self._path, self._layout, self._fs = path, layout, fs
        clocks = [c for c in layout.columns if c.role in (Role.TIME, Role.CLOCK)]
        counters = [c for c in layout.columns if c.role is Role.COUNTER]
        # A device's own clock is steadier than the computer's.
        self._clock = min(
            clocks, key=lambda c: (c.unevenness, c.guessed, c.role.value), default=None
        )
        self._counter = min(counters, key=lambda c: c.unevenness, default=None)
        self.columns = [column for column in (self._clock, self._counter) if column]
        interval = interval_s(self._counter.unit) if self._counter else None
        self._stated = float(f"{1 / interval:.5g}") if interval else layout.metadata.rate_hz
        self._nominal = self._stated or fs
        self.warnings: list[str] = []

    def of(self, rows: Rows) -> tuple[float, Ints]:
        """The rate, and the sample number of each row. `warnings` are then about these rows."""
        warnings = self.warnings = []
        rate_hz, places = self._nominal, self._counted(rows)
        if self._clock and _moves(rows.column(self._clock)):
            rate_hz, places = self._timed(self._clock, rows, places)
        if rate_hz is None and (rate_hz := self._layout.metadata.likely_rate_hz):
            warnings.append(f"{rate_hz:g} Hz, in the lines above the samples, is taken as the rate")
        if rate_hz is None:
            cause = self._layout.unread_time or "has no column of times that gives one"
            raise InputError(f"{self._path} states no rate, and {cause}; give the rate with --fs")
        check_rate(str(self._path), rate_hz)
        if self._fs and self._fs != rate_hz and _agree(self._fs, rate_hz):
            warnings.append(f"the file states {rate_hz:g} Hz, and is read at {self._fs:g} as asked")
            rate_hz = self._fs
        return rate_hz, places

    def _counted(self, rows: Rows) -> Ints:
        """Each row's place by the counter, which may wrap. Beside a clock, only one that wraps."""
        in_order = np.arange(len(rows))
        if not (column := self._counter) or len(rows) < 2:
            return in_order
        counts = rows.column(column)
        counts[np.isinf(counts)] = np.nan
        steps = np.nan_to_num(np.diff(counts), nan=1)
        # A later column that counts may count something else, such as samples since a beat.
        doubtful = column.guessed and column.position > 0
        if wraps := bool((backward := steps < 0).any()):
            steps[backward] += np.nanmax(counts) - np.nanmin(counts) + 1
            wraps = bool((steps[backward] == 1).mean() >= (0.75 if doubtful else 0.5))
        sound = steps.min() >= 1 and steps.sum() <= MOST_SAMPLES_A_ROW * len(rows)
        if sound and (wraps or not (self._clock or backward.any())):
            if column.guessed and column.name:
                self.warnings.append(f"column {column.label} is taken as the sample number")
            return np.cumsum(np.rint([0, *steps])).astype(np.int64)
        if self._clock or doubtful:
            return in_order
        raise self._refusal(_worst_step(column, np.nan_to_num(counts), rows))

    def _timed(self, column: Column, rows: Rows, counted: Ints) -> tuple[float | None, Ints]:
        warn = self.warnings.append
        stamps = _unwrapped(_filled(rows.column(column)), column)
        noise = 4 * float(np.spacing(np.abs(stamps).max()))
        stamps = stamps - stamps[0]
        head = stamps[:RATE_ROWS]
        scale = _seconds_in_unit(column, head[-1] / counted[len(head) - 1])
        steps = np.diff(head)
        if not column.unit and column.role is Role.TIME and np.median(steps) == 1 == steps.min():
            if self._nominal is None:
                raise InputError(
                    f"{self._path}, line {rows.lines()[1]}: column {column.label} goes up by 1, "
                    "which may be a sample or a millisecond; give --fs, or name the column "
                    f"'{column.label} (ms)'"
                )
            scale = 1 / self._nominal
        elif scale != 1 and not seconds_in(column.unit):
            warn(f"column {column.label} has no unit, and is taken to count {scale:g} s")
        if column.guessed:
            warn(f"column {column.label} only rises, and is taken as time")

        # A row that the counter skips takes the next one's time, as if it had come late.
        times = np.repeat(stamps * scale, np.diff(counted, prepend=-1))
        fit = fit_clock(times, noise * scale, RATE_ROWS, self._nominal)
        if fit is None:
            fault = _worst_step(column, stamps, rows)
            if not (self._nominal and _agree(self._nominal * times[-1], counted[-1])):
                raise self._refusal(fault)
            warn(f"{fault}; the rows are taken as evenly spaced")
            return self._nominal, counted
        if self._nominal and not _agree(self._nominal, fit.rate_hz, fit.doubt):
            if self._stated:
                raise InputError(
                    f"{self._path} states a rate of {self._stated:g} Hz, but its times give "
                    f"{fit.rate_hz:g} Hz; remove whichever is wrong"
                )
            raise InputError(
                f"{self._path} is sampled at {fit.rate_hz:g} Hz, not {self._fs:g}, by the times in "
                f"column {column.label}; leave out --fs, or remove that column if it is wrong"
            )
        rate_hz = self._nominal or fit.rate_hz
        if not fit.even or rate_hz != fit.rate_hz:
            warn(
                f"column {column.label} gives a mean rate of {fit.rate_hz:g} Hz; "
                f"the rows are taken as evenly spaced at {rate_hz:g} Hz"
            )
        return rate_hz, fit.places[counted]

    def _refusal(self, fault: str) -> InputError:
        rate = "" if self._nominal else " and give the rate with --fs"
        return InputError(f"{self._path}, {fault}; correct it, or remove the column{rate}")


def _agree(one: float, other: float, doubt: float = 0) -> bool:
    return math.isclose(one, other, rel_tol=RATE_TOLERANCE + doubt)


def _moves(stamps: Floats) -> bool:
    known = stamps[np.isfinite(stamps)]
    return bool((known != known[:1]).any())


def _filled(stamps: Floats) -> Floats:
    """Rows with no time share their packet's, if most have none, and else take the next row's."""
    known = np.flatnonzero(np.isfinite(stamps))
    if len(known) == len(stamps):
        return stamps
    rows = np.arange(len(stamps))
    by_packet = len(known) <= len(stamps) / 2
    nearest = np.searchsorted(known, rows, "right") - 1 if by_packet else known.searchsorted(rows)
    return stamps[known[nearest.clip(0, len(known) - 1)]]


def _unwrapped(stamps: Floats, column: Column) -> Floats:
    """A time of day starts again at midnight, mm:ss at the hour, and a timer at a power of two."""
    if column.role is Role.CLOCK:
        cycle = _DAY_S if stamps.max() >= _HOUR_S else _HOUR_S
    else:
        cycle = 2 ** math.ceil(math.log2(max(stamps.max() + 1, _SMALLEST_TIMER)) % 64)
    wraps = np.diff(stamps, prepend=stamps[0]) < -0.9 * cycle
    return stamps + cycle * np.cumsum(wraps, dtype=float)


def _worst_step(column: Column, values: Floats, rows: Rows) -> str:
    steps = np.diff(values)
    usual = np.median(steps)
    worst = int(np.abs(steps - usual).argmax())
    return (
        f"line {rows.lines()[worst + 1]}: column {column.label} is not evenly spaced: it moves by "
        f"{steps[worst]:.6g} there, and usually by {usual:.6g}"
    )


def _seconds_in_unit(column: Column, period: float) -> float:
    if column.role is Role.CLOCK:
        return 1.0
    likely = (
        scale
        for scale in (1e-3, 1e-6, 1e-9)
        if 1 / _HIGHEST_LIKELY_HZ <= period * scale < 1 / _LOWEST_LIKELY_HZ and period > 0.1
    )
    return seconds_in(column.unit) or next(likely, 1.0)


class TableReader(Reader):
    def __init__(self, path: Path, fs: float | None) -> None:
        super().__init__(path, fs)
        self._layout = find_layout(path)
        self._timeline = Timeline(path, self._layout, fs)
        self._signals = [column for column in self._layout.columns if column.role is Role.SIGNAL]
        sensors = self._layout.metadata.sensors
        self.channels = [Channel(c.name, c.unit, sensors.get(c.name, "")) for c in self._signals]

    def read(self, indices: Sequence[int], seconds: float | None) -> list[Samples]:
        # A table is held in memory, even for a core that works in blocks.
        self.limit = replace(self.limit, values=MAX_VALUES)
        leads = [self._signals[i] for i in indices]
        rows = Rows(self.path, self._layout, [*leads, *self._timeline.columns])
        # The same rows give the rate, however few are wanted.
        rows.read_to(RATE_ROWS)
        rate_hz, places = self._timing(rows)
        self._refuse_if_packets(rate_hz)
        self._refuse_if_long(len(leads), rate_hz, seconds)
        wanted = samples_within(seconds, rate_hz, MAX_VALUES // len(leads) + 1)
        if places[-1] + 1 < wanted and len(rows) == RATE_ROWS:
            rows.read_to(wanted)
            rate_hz, places = self._timing(rows)
        if places[-1] + 1 < wanted and rows.fault:
            raise rows.fault

        self.warnings += self._timeline.warnings
        length = min(wanted, int(places[-1]) + 1)
        check_extent(str(self.path), length, len(leads), rate_hz, self.limit)
        places = places[places < length]
        return [_samples(rows.column(lead), places, length, rate_hz) for lead in leads]

    def _timing(self, rows: Rows) -> tuple[float, Ints]:
        rows.numbers.check_marks()
        try:
            if not len(rows):
                raise InputError(f"{self.path} holds no complete row of samples")
            return self._timeline.of(rows)
        except InputError as error:
            raise rows.fault or error from None  # a faulty row is the likelier cause

    def _refuse_if_packets(self, rate_hz: float) -> None:
        stems = {re.sub(r"\d", "", column.name) for column in self._signals}
        count = len(self._signals)
        if rate_hz < _SLOWEST_ECG_HZ and count >= _FEWEST_IN_A_PACKET and len(stems) == 1:
            raise InputError(
                f"{self.path} has only {rate_hz:g} rows a second, so each seems to hold a packet "
                f"of {count} samples; save it with a row for each sample"
            )

    def _refuse_if_long(self, leads: int, rate_hz: float, seconds: float | None) -> None:
        """Counting lines is far quicker than converting them."""
        feeds = returns = 0
        with self.path.open("rb") as file:
            while block := file.read(_COUNTED_BYTES):
                codes = np.frombuffer(block, dtype=np.uint8)
                feeds += int(np.count_nonzero(codes == ord("\n")))
                returns += int(np.count_nonzero(codes == ord("\r")))
                lines = max(feeds, returns) - self._layout.first_line
                rows = max(1, lines // (1 + self._layout.double_spaced))
                wanted = samples_within(seconds, rate_hz, rows)
                part = f"{self.path}, in its first {file.tell() / 1e6:.0f} MB"
                check_extent(part, wanted, leads, rate_hz, self.limit)
                if wanted < rows:
                    return


def _samples(rows: Floats, places: Ints, length: int, rate_hz: float) -> Samples:
    values = np.full(length, np.nan)
    values[places] = rows[: len(places)]
    invalid = ~np.isfinite(values)
    values[invalid] = 0
    whole = np.abs(values).max() < 2**31 and (values == np.rint(values)).all()
    return Samples(values.astype(np.int64) if whole else values, invalid, rate_hz)
