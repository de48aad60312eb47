"""A file's channels: their units, what a reader gives of them, and which of them are leads."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.errors import InputError
from cardiocore.models.records.leads import (
    NOT_A_VOLTAGE,
    Kind,
    distinct_names,
    find_leads,
    is_known_lead,
    kind_of,
)
from cardiocore.models.records.record import IN_MEMORY

_MV = {"": 1e3, "m": 1.0, "milli": 1.0, "u": 1e-3, "micro": 1e-3, "mikro": 1e-3}
_MV |= {"n": 1e-6, "nano": 1e-6}
_VOLTAGE = re.compile(
    r"(\d+\.?\d*(?:e-?\d+)?|\.\d+)?\*?(m|milli|u|micro|mikro|n|nano|)(?:v|volts?)",
)
_SECONDS = {
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds"), 1.0),
    **dict.fromkeys(("ms", "msec", "millis", "millisecond", "milliseconds"), 1e-3),
    **dict.fromkeys(("us", "usec", "micros", "microsecond", "microseconds"), 1e-6),
    **dict.fromkeys(("ns", "nsec", "nanosecond", "nanoseconds"), 1e-9),
    **dict.fromkeys(("min", "minute", "minutes"), 60.0),
    **dict.fromkeys(("hour", "hours"), 3600.0),
}
_IN_OTHER_SCRIPTS = {"мкв": "uv", "мв": "mv", "微伏": "uv", "毫伏": "mv", "мс": "ms"}
_UNCALIBRATED = ("", "-", "adu", "adc", "au", "a.u.", "count", "counts", "lsb", "raw", "no_units")

_GIVE_UNITS = "give it with --units, such as mV, uV or 4.88uV for one count"


def millivolts_in(unit: str) -> float | None:
    """The millivolts in one of `unit` ("uV", "0.5 µV"), or None if it is not a voltage."""
    match = _VOLTAGE.fullmatch(_plain(unit))
    return (float(match[1] or 1) * _MV[match[2]] or None) if match else None


def seconds_in(unit: str) -> float | None:
    return _SECONDS.get(_plain(unit))


def is_uncalibrated(unit: str) -> bool:
    """Whether `unit` is absent, or only says that the values are a converter's counts."""
    return _plain(unit) in _UNCALIBRATED


def _plain(unit: str) -> str:
    # Folding the case turns the micro sign into a Greek mu.
    plain = "".join(unit.split()).casefold().replace("\N{GREEK SMALL LETTER MU}", "u")
    return _IN_OTHER_SCRIPTS.get(plain, plain)


@dataclass(frozen=True)
class Channel:
    """A signal as the file names it. `unit` is "" where the file states none."""

    name: str
    unit: str
    sensor: str = ""  # what was plugged in, where a file says so apart from the name
    dead: bool = False  # the file says that none of its samples is valid


@dataclass(frozen=True)
class Samples:
    """One channel as stored. In its unit it is (values - zero) / per_unit, where not invalid."""

    values: Ints | Floats
    invalid: Bools
    rate_hz: float
    per_unit: float = 1.0
    zero: float = 0.0
    skew: float = 0.0  # sample k was taken at k + skew, which is within half a sample


class Reader(ABC):
    """Opening reads only the header. `fs` is the rate to use if the file states none."""

    implied_unit = ""  # what the format means by no unit

    def __init__(self, path: Path, fs: float | None) -> None:
        self.path = path
        self.fs = fs
        self.limit = IN_MEMORY
        self.channels: list[Channel] = []
        self.comments: Sequence[str] = ()
        self.patient = ""
        self.warnings: list[str] = []

    @abstractmethod
    def read(self, indices: Sequence[int], seconds: float | None) -> list[Samples]:
        """The chosen channels from the start, for `seconds` at least, or to the end."""


class Voltages:
    def __init__(self, source: str, reader: Reader, units: str | None) -> None:
        self._source, self._reader, self._units = source, reader, units
        self._given_mv = None if units is None else millivolts_in(units)
        if units is not None and not (self._given_mv and math.isfinite(self._given_mv)):
            raise InputError(f"--units {units!r} is not a voltage; use V, mV, uV or nV")
        self.names = distinct_names([channel.name for channel in reader.channels])
        self.dead = {name for name, c in zip(self.names, reader.channels, strict=True) if c.dead}
        self.is_wfdb = bool(reader.implied_unit)

    def leads_of(self, kind: Kind) -> list[str]:
        """The leads that are of this kind by name. An ECG that lacks only its unit is an error."""
        usable = self.choose(None)
        found = [i for i in range(len(self.names)) if self._kind(i) is kind]
        leads = [self.names[i] for i in found if i in usable]
        no_other = all(self._kind(i) is Kind.OTHER for i in usable)
        unscaled = [i for i in found if no_other or is_uncalibrated(self._reader.channels[i].unit)]
        if kind is Kind.ECG and unscaled and not leads:
            raise InputError(f"{self._source}: {self._why_no_lead(unscaled[0], named=False)}")
        return leads

    def _kind(self, index: int) -> Kind:
        by_name = kind_of(self.names[index])
        return kind_of(self._reader.channels[index].sensor) if by_name is Kind.UNKNOWN else by_name

    def choose(self, leads: Sequence[str] | None) -> list[int]:
        """The channels with these names, or every lead."""
        if not self.names:
            raise InputError(f"{self._source} holds no signals")
        if leads is None:
            everything = range(len(self.names))
            if chosen := [i for i in everything if not self._why_no_lead(i, named=False)]:
                return chosen
            if not any(channel.unit for channel in self._reader.channels) and not self._units:
                raise InputError(f"{self._source} does not state its unit; {_GIVE_UNITS}")
            reasons = "; ".join(self._why_no_lead(i, named=False) for i in everything[:12])
            raise InputError(f"{self._source} has no leads: {reasons}")
        chosen = find_leads(self._source, self.names, leads)
        for index in chosen:
            if reason := self._why_no_lead(index, named=True):
                raise InputError(f"{self._source}: {reason}")
        return chosen

    def scales(self, indices: Sequence[int]) -> tuple[list[float], list[str]]:
        """Millivolts for one unit of each chosen channel, and warnings."""
        channels = [self._reader.channels[i] for i in indices]
        stated = [millivolts_in(channel.unit) for channel in channels]
        implied_mv = millivolts_in(self._reader.implied_unit)
        warnings = []
        if self._given_mv:
            for index, channel, mv in zip(indices, channels, stated, strict=True):
                if mv and not math.isclose(mv, self._given_mv):
                    conflict = f"lead {self.names[index]} is stated to be in {channel.unit}"
                    if all(stated):
                        raise InputError(
                            f"{self._source}: {conflict}, not {self._units}; leave out --units"
                        )
                    warnings.append(f"{conflict}, so --units does not apply to it")
            if implied_mv not in (None, self._given_mv) and not all(stated):
                warnings.append(
                    f"a header without units means {self._reader.implied_unit}, "
                    f"but {self._units} is used as asked"
                )
        warnings += [
            f"more than one signal is named {self.names[i].rpartition('#')[0]}; "
            f"a later one is called {self.names[i]}"
            for i in self._repeats(indices)
        ]
        return [mv or self._given_mv or implied_mv or 1.0 for mv in stated], warnings

    def _repeats(self, indices: Sequence[int]) -> list[int]:
        """Channels that were renamed for sharing a name with one of these, or are one of these."""
        chosen = {self.names[i].casefold() for i in indices}
        return [
            i
            for i, (name, channel) in enumerate(zip(self.names, self._reader.channels, strict=True))
            if name.count("#") > channel.name.count("#")
            and chosen & {name.casefold(), name.rpartition("#")[0].casefold()}
        ]

    def _why_no_lead(self, index: int, named: bool) -> str:
        """Why a channel is not a lead, or ""."""
        name, unit = self.names[index], self._reader.channels[index].unit
        if millivolts_in(unit):
            return ""
        if not is_uncalibrated(unit):
            return f"{name} is in {unit}, which is not a voltage"
        if NOT_A_VOLTAGE.search(name) and not is_known_lead(name) and not (named and self._units):
            return f"{name} states no unit, and by its name is not an ECG lead"
        if self._units or (self._reader.implied_unit and not unit):
            return ""
        return f"{name} does not state its unit; {_GIVE_UNITS}"
