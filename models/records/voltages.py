"""Which of a file's channels are leads, and how many millivolts one of their units is."""

import math
from collections.abc import Sequence

from cardiocore.models.errors import InputError
from cardiocore.models.records.channels import NOT_A_VOLTAGE, Kind, kind_of
from cardiocore.models.records.leads import distinct_names, find_leads, is_known_lead
from cardiocore.models.records.reader import Reader
from cardiocore.models.records.units import is_uncalibrated, millivolts_in

_GIVE_UNITS = "give it with --units, such as mV, uV or 4.88uV for one count"


class Voltages:
    def __init__(self, source: str, reader: Reader, units: str | None) -> None:
        self._source, self._reader = source, reader
        self._units = units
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
