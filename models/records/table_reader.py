"""CSV, TSV and other text tables with a row for each sample."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.errors import InputError
from cardiocore.models.records.limits import MAX_VALUES, Limit, check_extent, samples_within
from cardiocore.models.records.reader import Channel, Reader, Samples
from cardiocore.models.records.table_columns import Role
from cardiocore.models.records.table_layout import find_layout
from cardiocore.models.records.table_rows import Rows
from cardiocore.models.records.table_time import RATE_ROWS, Timeline, Timing

_COUNTED_BYTES = 1 << 22
_SLOWEST_ECG_HZ, _FEWEST_IN_A_PACKET = 50, 4


class TableReader(Reader):
    def __init__(self, path: Path, fs: float | None) -> None:
        super().__init__(path, fs)
        self._layout = find_layout(path)
        self._timeline = Timeline(path, self._layout, fs)
        self._signals = [column for column in self._layout.columns if column.role is Role.SIGNAL]
        sensors = self._layout.metadata.sensors
        self.channels = [Channel(c.name, c.unit, sensors.get(c.name, "")) for c in self._signals]

    def read(self, indices: Sequence[int], seconds: float | None) -> list[Samples]:
        leads = [self._signals[i] for i in indices]
        rows = Rows(self.path, self._layout, [*leads, *self._timeline.columns])
        # The same rows give the rate, however few are wanted.
        rows.read_to(RATE_ROWS)
        timing = self._timing(rows)
        self._refuse_if_packets(timing.rate_hz)
        self._refuse_if_long(len(leads), timing.rate_hz, seconds)
        wanted = samples_within(seconds, timing.rate_hz, MAX_VALUES // len(leads) + 1)
        if timing.places[-1] + 1 < wanted and len(rows) == RATE_ROWS:
            rows.read_to(wanted)
            timing = self._timing(rows)
        if timing.places[-1] + 1 < wanted and rows.fault:
            raise rows.fault

        self.warnings += timing.warnings
        length = min(wanted, int(timing.places[-1]) + 1)
        check_extent(str(self.path), length, len(leads), timing.rate_hz, self._whole_limit())
        places = timing.places[timing.places < length]
        return [_samples(rows.column(lead), places, length, timing.rate_hz) for lead in leads]

    def _timing(self, rows: Rows) -> Timing:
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

    def _whole_limit(self) -> Limit:
        """A table is held in memory, even for a core that works in blocks."""
        return replace(self.limit, values=MAX_VALUES)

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
                check_extent(part, wanted, leads, rate_hz, self._whole_limit())
                if wanted < rows:
                    return


def _samples(rows: Floats, places: Ints, length: int, rate_hz: float) -> Samples:
    values = np.full(length, np.nan)
    values[places] = rows[: len(places)]
    invalid = ~np.isfinite(values)
    values[invalid] = 0
    whole = np.abs(values).max() < 2**31 and (values == np.rint(values)).all()
    return Samples(values.astype(np.int64) if whole else values, invalid, rate_hz)
