"""What stands above a table's samples: its rate, unit and lead, and rows of names and units."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from cardiocore.models.records.channels import millivolts_in, seconds_in
from cardiocore.models.records.leads import Kind, is_known_lead, kind_of
from cardiocore.models.records.table_cells import (
    SPACES,
    WHOLE_LINE,
    Dialect,
    RowError,
    is_clock,
    is_comment,
    loose_value,
)
from cardiocore.models.records.table_columns import is_heading, is_unit_row

_pattern = partial(re.compile, flags=re.IGNORECASE)
_NUMBER = r"\d+(?:[.,]\d+)?"
_THOUSANDS = _pattern(r"(?<=\d)[^\S\t](?=\d{3}\b)")
_HERTZ = r"(?:hz|her[tcz]|гц|герц|赫|ヘルツ|헤르츠|הרץ|هرتز|เฮิรตซ์|χερτζ|sps|samples(?:/s| per s))"
_RATE = _pattern(
    r"(?:\bsampl\w*[ _]?(?:rate|freq\w*)|\bfs\b|^\W*rate(?!.*(?:bpm|/min))"
    r"|(?:abtast|mess)(?:rate|frequenz)"
    r"|chantillonnage|muestreo|campionamento|amostragem|дискретизации|采样率|取樣率|サンプルレート)"
    r"[\s\"':=,;(\[]*(?:(?P<kilo>k?)hz[\s\"':=,;)\]]*)?"
    rf"(?P<number>\d+(?:\.\d+|,\d+(?=\s?k?{_HERTZ}))?)\s?(?P<prefix>k?)"
)
_INTERVAL = _pattern(
    rf"(?:^\W*|sampl\w*[ _])(?:interval|period)[\s\"':=,;]+({_NUMBER})\s?(\w+)"
    rf"|({_NUMBER})\s?(\w+)/sample"
)
_FREQUENCY = _pattern(rf"(?P<number>{_NUMBER})\s?(?P<prefix>k?)(?P<kilo>){_HERTZ}\w*")
_FILTER = _pattern(r"filt|pass|band|notch|cut|max|limit|range|[lh]pf?\b|фильтр|フィルタ|滤波")
_LOWEST_GUESSED_HZ = 100  # mains and most filters are below it
_UNIT = _pattern(
    r"(?:\b(?:unit[sé]?|unità|unidade?|einheit|eenheid|enhe[td]|yksikkö|jednostka|единиц[^,;:]*)"
    r"|単位|单位|單位|단위)[\s\"':=,;]+((?:[\d.]+ ?)?\w+)"
)
_LEAD_KEY = _pattern(r"lead|ableitung|d[eé]riva\w+|отведение|誘導|リード|导联|導程|유도")
_LEAD_NAME = _pattern(r"(?<![a-z])(?:(?-i:I{1,3})|av[rlf]|v[1-6]|mlii)(?![a-z\d])")
_NAMES_KEY = _pattern(r"labels?|columns|channel(?: names|s)")
_PAIR = re.compile(r"""[#%/"\s]*([^,;:=\t"]+?)"?\s*(:=|[:=,;\t])\s*"?(.*?)["\s,;]*""")

_SPACED_NAME = re.compile(
    r"""(?:'[^']*'|"[^"]*"|(?:(?:lead|elapsed) )?\S+)(?: #| [(\[][^)\]]*[)\]])?""", re.IGNORECASE
)
_KEY_OR_DATE = re.compile(r"^[^,;|\t]+(?:: |=)|\d[-/.]\d\d?[-/.]\d")
# LabChart starts each line with a key, and "Range=" stands over what look like units.
_OTHER_KEY = re.compile(r"(?!.*(?:title|name|unit))\w+=", re.IGNORECASE)


@dataclass
class Metadata:
    rate_hz: float | None = None
    likely_rate_hz: float | None = None  # a frequency under a name that is not known
    unit: str = ""
    lead: str = ""
    names: list[str] = field(default_factory=list)
    sensors: dict[str, str] = field(default_factory=dict)  # by the column's name
    lines: set[int] = field(default_factory=set)  # those that state any of this


def metadata_of(lines: Iterable[tuple[int, str]]) -> Metadata:
    """Watches write their keys in the phone's language, so the values count for more."""
    found = Metadata()
    for number, line in lines:
        line = _THOUSANDS.sub("", line)
        stated = [read(found, line) for read in (_rate, _unit, _keyed, _opensignals)]
        if any(stated) or line.strip('"').startswith("sep="):
            found.lines.add(number)
    return found


def _rate(found: Metadata, line: str) -> bool:
    rates = list(_RATE.finditer(line))
    if rate := next(filter(_may_be_the_ecgs, rates), None):
        found.rate_hz = found.rate_hz or _hertz(rate)
    elif interval := _INTERVAL.search(line):
        number, unit = filter(None, interval.groups())
        if seconds := float(number.replace(",", ".")) * (seconds_in(unit) or 0):
            found.rate_hz = found.rate_hz or float(f"{1 / seconds:.5g}")
    return bool(rates or interval)


def _may_be_the_ecgs(statement: re.Match[str]) -> bool:
    """Not so "EEG unit: uV" or "ACC sampling rate: 50 Hz"."""
    owner = re.split(r"[,;:\t]", statement.string[: statement.start()])[-1]
    return kind_of(owner) is not Kind.OTHER


def _hertz(rate: re.Match[str]) -> float:
    number = float(rate["number"].replace(",", "."))
    thousands = re.fullmatch(r"\d[.,]\d{3}", rate["number"])
    return number * (1000 if rate["kilo"] or rate["prefix"] or thousands else 1)


def _unit(found: Metadata, line: str) -> bool:
    units = [unit for unit in _UNIT.finditer(line) if millivolts_in(unit[1])]
    found.unit = found.unit or next((unit[1] for unit in units if _may_be_the_ecgs(unit)), "")
    return bool(units)


def _keyed(found: Metadata, line: str) -> bool:
    """A key and its value, such as "Ableitung,Ableitung I". Two headings can look the same."""
    if not (pair := _PAIR.fullmatch(line)) or is_heading(pair[1]) or is_unit_row([pair[1]], False):
        return False
    key, value = pair[1], pair[3]
    leads = _LEAD_NAME.findall(value)
    repeated = len(key) > 1 and key.casefold() in value.casefold()
    if frequency := _FREQUENCY.fullmatch(value):
        if _hertz(frequency) >= _LOWEST_GUESSED_HZ and not _FILTER.search(key):
            found.likely_rate_hz = found.likely_rate_hz or _hertz(frequency)
    elif len(leads) == 1 and (_LEAD_KEY.fullmatch(key) or repeated) and is_known_lead(leads[0]):
        found.lead = leads[0]
    elif (found.lead or found.likely_rate_hz) and value.isalpha() and millivolts_in(value):
        found.unit = found.unit or value
    elif _NAMES_KEY.fullmatch(key) and pair[2] in (":=", ":", "=") and not value.isdecimal():
        found.names = [name.strip() for name in re.split(r"[,;\t]", value)]
    else:
        return False
    return True


def _opensignals(found: Metadata, line: str) -> bool:
    """BITalino and biosignalsplux describe each device's columns in a line of JSON."""
    try:
        devices = sorted(json.loads(line.lstrip("# ")).values(), key=lambda d: d.get("position", 0))
        names = [str(name) for device in devices for name in device["column"]]
        pairs = [zip(d.get("label", ()), d.get("sensor", ()), strict=False) for d in devices]
    except (ValueError, TypeError, AttributeError, KeyError, RecursionError):
        return False
    found.names = names
    found.sensors = {str(label): str(sensor) for pair in pairs for label, sensor in pair}
    return True


def find_headings(
    path: Path, above: dict[int, str], metadata: Metadata, dialect: Dialect, filled: list[int]
) -> tuple[list[str], list[str]]:
    """The names and the units of the columns, of which `filled` hold numbers. Either may be []."""

    def fits(row: list[str]) -> bool:
        named = sum(bool(row[i]) for i in filled if i < len(row))
        unnamed_first = len(filled) > 1 and len(row) > filled[0] and not row[filled[0]]
        return len(row) > filled[-1] and (named > 1 or named == len(filled) or unnamed_first)

    last_stated = max((n for n in metadata.lines if not is_comment(above[n])), default=0)
    rows = {}
    for number, line in above.items():
        if number not in metadata.lines and line.strip("-=_+|#*,; \t"):
            row = _cells(line, dialect, filled[-1] + 1)
            if not _is_metadata(line, row, number < last_stated, alone=filled == [0]):
                rows[number] = row
    # A comment is a heading only if it fits exactly, as the one that numpy.savetxt writes.
    numbers = [n for n in rows if not is_comment(above[n])]
    if not numbers or not fits(rows[numbers[-1]]):
        numbers = [n for n in rows if n in numbers or len(rows[n]) == filled[-1] + 1]
    if not numbers:
        return [], []
    number, last, quoted = numbers[-1], rows[numbers[-1]], repr(above[numbers[-1]][:60])
    if not fits(last):
        if (count := sum(map(bool, last))) > 1 and any(map(is_heading, last)):
            fault = f"{quoted} names {count} columns, but the rows have {filled[-1] + 1}"
            remedy = "name every column, or start the line with # if it is a title"
            raise RowError(path, number, fault, remedy)
        return [], []
    before = rows[numbers[-2]] if len(numbers) > 1 and fits(rows[numbers[-2]]) else []
    if is_unit_row(last, under_names=bool(before)):
        return before, last
    banner = len(last) == 1 and not re.search(r"\d", last[0])
    misplaced = any(map(is_heading, before)) or any(loose_value(cell) is not None for cell in last)
    if before and misplaced and not any(map(is_heading, last)) and not banner:
        fault = f"{quoted} is neither samples nor known units"
        raise RowError(path, number, fault, "correct it, or start the line with #")
    if before and banner and is_heading(before[0]) and not is_heading(last[0]):
        return before, [last[0].strip("()[]")] if last[0][0] in "([" else []
    return last, []


def _is_metadata(line: str, row: list[str], among_metadata: bool, alone: bool) -> bool:
    """Whether it reads like "Age,54", "Patient: Ann Lee" or "10:00:00 -> Ready"."""
    cells = [cell for cell in row if cell]
    if any(map(is_clock, cells)) or _OTHER_KEY.fullmatch("".join(row[:1])):
        return True
    named = any(is_heading(cell) or kind_of(cell) is Kind.ECG for cell in cells)
    if named or is_unit_row(cells, under_names=False):
        return False
    if among_metadata and len(row) > 1 and len(cells) <= 2:
        return True
    if alone and (len(cells) > 1 or len("".join(cells).split()) > 2):
        return True
    pair = len(cells) == 2 and loose_value(cells[0]) is None and loose_value(cells[1]) is not None
    return pair or bool(_KEY_OR_DATE.search(line))


def _cells(line: str, dialect: Dialect, width: int) -> list[str]:
    delimiter = "," if dialect.delimiter == WHOLE_LINE else dialect.delimiter
    # A lone # is the name of a column of row numbers.
    if is_comment(line) and (delimiter == SPACES or line[1:2] != delimiter):
        line = line.lstrip("#%/ ")
    if delimiter != SPACES:
        return Dialect(delimiter).cells(line)
    for cells in (line.split(), re.split(r"\s{2,}", line.strip()), _SPACED_NAME.findall(line)):
        if len(cells) == width:
            return [cell.strip("'\"") for cell in cells]
    return line.split()
