"""What each column of a text table is: a time, a sample number or a signal, and in what unit."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from cardiocore.models.arrays import Floats
from cardiocore.models.records.channels import is_uncalibrated, millivolts_in, seconds_in
from cardiocore.models.records.leads import Kind, is_known_lead, kind_of
from cardiocore.models.records.table_cells import is_clock, is_missing, loose_value

EPOCH = 1e9  # seconds from 1970 to 2001, and more than any converter counts
TREND_ROWS = 50  # the fewest that show a trend: fewer may rise by chance

_TIME = re.compile(
    r"t|ts|(?:[\w-]+[ _])?(?:time|time_?stamp\w*|datetime|zeit|zeitstempel|temps|tiempo|tempo|tijd"
    r"|время|时间|時間|elapsed)(?:[ _(].*)?"
)
_COUNTER = re.compile(
    r"|#|n|no\.?|nr\.?|id|idx|index|row|frame|count(?:er)?|n?seq.*|unnamed.*|samp.*"
)
_OTHER_UNIT = re.compile(r"mmhg|cmh2o|kpa|bpm|%|m?g|k?ohms?|nu|pm|l/min|deg.*|°.*|.*mm:ss.*")
_BRACKETED = re.compile(r"(.*?)[\s_]*(?:\((?:in )?([^()]*)\)|\[([^\[\]]*)\])")
_SUFFIXED = re.compile(r"(.*?)(?:[\s_]in)?[\s_/,.-]+([^\s_/,.-]+)")
_INTERVAL = re.compile(r"(\d*\.?\d+) ?(\w+)")


class Role(Enum):
    SIGNAL = auto()
    TIME = auto()
    CLOCK = auto()
    COUNTER = auto()


@dataclass(frozen=True)
class Column:
    position: int
    name: str
    unit: str
    role: Role
    guessed: bool = False  # the role comes from the values alone
    needs_unit: bool = False  # only its cells state a unit, so each of them must
    unevenness: float = 0  # the share of its first steps that are far from the usual one

    @property
    def label(self) -> str:
        return self.name or str(self.position + 1)


def interval_s(unit: str) -> float | None:
    """The seconds in a unit such as "0.004 sec", which rdsamp puts over its sample numbers."""
    match = _INTERVAL.fullmatch(unit)
    scale = seconds_in(match[2]) if match else None
    return float(match[1]) * scale if match and scale else None


def is_unit_row(cells: Sequence[str], under_names: bool) -> bool:
    present = [cell.strip("()[]") for cell in cells if cell]
    units = sum(map(_is_unit, present))
    if any(map(is_known_lead, present)):
        return False
    if under_names:
        return 2 * units >= len(present)
    return units == len(present) and present != ["V"]


def describe_columns(
    names: Sequence[str],
    units: Sequence[str],
    default_unit: str,
    rows: Sequence[Sequence[str]],
    filled: Sequence[int],
    cell_units: Mapping[int, str],
) -> list[Column]:
    """The columns in `filled`, and those with a name that hold nothing in these rows.

    `cell_units` has the usual unit of each column whose cells state one. `rows` are without it.
    """
    columns: list[Column] = []
    for position in range(max(len(names), filled[-1] + 1)):
        name, unit = _name_and_unit(names[position] if position < len(names) else "")
        if position < len(units):
            unit = _agreed(unit, units[position].strip("()[]"))
        if needs_unit := position in cell_units and is_uncalibrated(unit):
            unit = cell_units[position]
        cells = [row[position] for row in rows if position < len(row)]
        cells = [cell for cell in cells if not is_missing(cell)]
        if position not in filled and not (kind_of(name) is Kind.ECG or _is_lead(name, unit)):
            continue
        values = np.array([value for value in map(loose_value, cells) if value is not None])
        clock = 2 * sum(map(is_clock, cells[:9])) > len(cells[:9])
        with np.errstate(all="ignore"):
            role, guessed = _role(name, unit, values, clock, not columns, alone=len(filled) == 1)
            unevenness = _unevenness(np.diff(values))
        if role is Role.TIME and seconds_in(name):
            unit = name
        if role is Role.SIGNAL:
            unit = unit or default_unit
        columns.append(Column(position, name, unit, role, guessed, needs_unit, unevenness))
    return columns


def _is_lead(name: str, unit: str) -> bool:
    return is_known_lead(name) or bool(millivolts_in(unit))


def _role(
    name: str, unit: str, values: Floats, clock: bool, first: bool, alone: bool
) -> tuple[Role, bool]:
    """With whether it is guessed from the values alone."""
    steps = np.diff(values)
    enough = len(steps) >= TREND_ROWS
    timed = _TIME.fullmatch(name.casefold()) or seconds_in(name)
    # A column that counts is no lead, though it be named i or ecg_sample.
    counts = enough and (steps == 1).mean() > 0.9 and values[0].is_integer()
    stated = unit or clock or timed or (is_known_lead(name) and name != "i")
    if name and counts and not (stated or alone):
        return Role.COUNTER, not _COUNTER.fullmatch(name.casefold())
    if _is_lead(name, unit):
        return Role.SIGNAL, False
    if clock:
        return Role.CLOCK, False
    if timed:
        return Role.TIME, False
    if alone or kind_of(name) is Kind.ECG:
        return Role.SIGNAL, False
    counting = len(steps) == 0 or bool(np.median(steps) == 1)
    if interval_s(unit) or (name and counting and _COUNTER.fullmatch(name.casefold())):
        return Role.COUNTER, False
    if first and seconds_in(unit):
        return Role.TIME, False
    if unit or len(steps) < 2:
        return Role.SIGNAL, False
    if first and counting and (steps.min() > 0 or (enough and (steps == 1).mean() > 0.7)):
        return Role.COUNTER, True
    even = steps.min() > 0 and steps.max() <= 2.01 * np.median(steps)
    dated = values.min() > EPOCH
    # Packet numbers rise too, but by 1 at most.
    rising = enough and steps.min() >= 0 and steps.max() > 0 and (dated or steps.max() != 1)
    if (first and even) or (rising and (first or dated)):
        return Role.TIME, True
    return Role.SIGNAL, False


def _unevenness(steps: Floats) -> float:
    usual = np.median(steps) if len(steps) else 0
    return round(float((np.abs(steps - usual) > usual / 2).mean()), 2) if usual > 0 else 1.0


def _agreed(in_name: str, in_row: str) -> str:
    """One unit from two places. If they differ, the result is no unit that can be used."""
    if is_uncalibrated(in_row) or is_uncalibrated(in_name):
        return in_name if in_name and is_uncalibrated(in_row) else in_row
    same = all(scale(in_name) == scale(in_row) for scale in (millivolts_in, seconds_in))
    return in_name if same else f"both {in_name} and {in_row}"


def is_heading(cell: str) -> bool:
    """Whether a cell is unmistakably the name of a lead or of a time."""
    name, unit = _name_and_unit(cell)
    lead = is_known_lead(name) or name.upper() == "ECG" or (name and millivolts_in(unit))
    return bool(lead) or is_time_heading(cell)


def is_time_heading(cell: str) -> bool:
    return bool(_TIME.fullmatch(_name_and_unit(cell)[0].casefold()))


def _name_and_unit(heading: str) -> tuple[str, str]:
    heading = unicodedata.normalize("NFKC", heading)
    if (match := _BRACKETED.fullmatch(heading)) and (match[3] or _is_unit(match[2] or "?")):
        return match[1], match[3] or match[2]
    # "Lead V" and "ECG_V" are names, but "II_V" is lead II in volts.
    match = _SUFFIXED.fullmatch(heading)
    if match and _is_unit(match[2]) and not is_uncalibrated(match[2]):
        is_name = match[2] in ("V", "v") and not is_known_lead(match[1])
        return (heading, "") if is_name else (match[1], match[2])
    if millivolts_in(heading) and heading not in ("V", "v"):
        return "", heading
    return heading, ""


def _is_unit(text: str) -> bool:
    known = millivolts_in(text) or seconds_in(text) or interval_s(text) or is_uncalibrated(text)
    return bool(known or _OTHER_UNIT.fullmatch(text.casefold()))
