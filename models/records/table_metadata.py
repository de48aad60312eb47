"""What the lines above a table state: its rate, its unit, its lead, the names of its columns."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import partial

from cardiocore.models.records.channels import Kind, kind_of
from cardiocore.models.records.leads import is_known_lead
from cardiocore.models.records.table_columns import is_heading, is_unit_row
from cardiocore.models.records.units import millivolts_in, seconds_in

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
