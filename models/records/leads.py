"""Lead names: which are an ECG's, their usual forms, and choosing leads by name."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from enum import Enum, auto

from cardiocore.models.blocks import Array, mapped
from cardiocore.models.errors import InputError
from cardiocore.models.records.record import Integers, Record

# Old headers give these no unit, which in WFDB would make them millivolts.
NOT_A_VOLTAGE = re.compile(
    r"(?<![a-z])(?:resp|pleth|ppg|annotation|marker|accel|temp|label|event|status|trigger"
    r"|(?:abp|art|bp|cvp|pap|co2|spo2|sao2|gsr|hr|rr)(?![a-z]))",
    re.IGNORECASE,
)
# These outweigh ECG in a name, as in ECG_Quality. Those of _OTHER do not, as in ECG (thorax).
_ABOUT_AN_ECG = re.compile(
    r"(?<![a-z])(?:quality|counter|heart.?rate|rr.?(?:list|int)|ecgtohr|leads?.?off|impedance"
    r"|(?:bpm|hrv|ibi|rri|id|idx|index|flags?|peaks?|gain)(?![a-z]))",
    re.IGNORECASE,
)
_OTHER = re.compile(
    r"(?<![a-z])(?:eeg|eog|emg|gyro|v?batt|snor|airflow|thora|abdo|packet|digital|pulse"
    r"|(?:eda|egg|bvp|acc|chin|loc|roc|flow|rssi|fp[12z]|[fcpo]z)(?![a-z]))"
    r"|^[fcpot]\d\W+(?:[fcpotam]\d|ref|le|avg)$",  # an EEG derivation, such as C4-A1
    re.IGNORECASE,
)
_ECG = re.compile(
    r"(?<![a-z])e[ck]g|(?-i:E[CK]G)|ele[ck]t?t?ro[ck]ardio|экг|心電|心电|심전도"
    r"|^(?:i{1,3}|-?av[rlf]|v\dr?|v[xyz]?|mli{1,3}|mcl\d?|(?:ml|cm|cc|cs)\d|d[1-4]|v\d-v\d)(?:#\d+)?$",
    re.IGNORECASE,
)

STANDARD_LEADS = ("I", "II", "III", "aVR", "aVL", "aVF", "V1", "V2", "V3", "V4", "V5", "V6")
BIPOLAR_LEADS = STANDARD_LEADS[:3]

_OTHER_LEADS = ("MLI", "MLII", "MLIII", "V7", "V8", "V9", "V3R", "V4R", "V5R", "V6R")
_SPELLINGS = {lead.casefold(): lead for lead in STANDARD_LEADS + _OTHER_LEADS}
_SPELLINGS |= {"di": "I", "dii": "II", "diii": "III", "ml2": "MLII"}
# A hyphen is dropped only after a prefix: "-aVR" is another lead than aVR.
_DECORATION = re.compile(
    r"^(?:(?:mdc|ecg|ekg|lead)[-:.]?)+|(?:\(?(?:einthoven|goldberger|wilson)\)?|-?e[ck]g|lead)$"
)
# A limb lead by its electrodes, anywhere in a name such as Shimmer_ECG_LL-RA_24BIT_CAL.
_ELECTRODES = re.compile(r"(?<![a-z])(la-ra|ll-ra|ll-la)(?![a-z])")
_BETWEEN = {"la-ra": "I", "ll-ra": "II", "ll-la": "III"}


class Kind(Enum):
    ECG = auto()
    UNKNOWN = auto()
    OTHER = auto()


def kind_of(name: str) -> Kind:
    """By a canonical name."""
    if NOT_A_VOLTAGE.search(name) or _ABOUT_AN_ECG.search(name):
        return Kind.OTHER
    if _ECG.search(name):
        return Kind.ECG
    return Kind.OTHER if _OTHER.search(name) else Kind.UNKNOWN


def canonical_lead(name: str) -> str:
    """The usual form of a known lead ("ECG lead avr" is aVR); any other name as it is."""
    if electrodes := _ELECTRODES.search(name.casefold()):
        return _BETWEEN[electrodes[1]]
    bare = _DECORATION.sub("", _squeezed(name))
    return _SPELLINGS.get(bare, " ".join(name.split()))


def is_known_lead(name: str) -> bool:
    return canonical_lead(name) in _SPELLINGS.values()


def distinct_names(names: Sequence[str]) -> list[str]:
    """Canonical names that all differ: a second II is II#2, and a nameless third signal is ch3."""
    canonical = [canonical_lead(name) or f"ch{i}" for i, name in enumerate(names, 1)]
    taken = {_key(name) for name in canonical}
    seen: Counter[str] = Counter()
    distinct = []
    for name in canonical:
        key = _key(name)
        seen[key] += 1
        if seen[key] > 1:
            while _key(f"{name}#{seen[key]}") in taken:
                seen[key] += 1
            name = f"{name}#{seen[key]}"
        distinct.append(name)
    return distinct


def find_leads(source: str, present: Sequence[str], wanted: Sequence[str]) -> list[int]:
    """Where each wanted lead is among those present. ch1 is the first, unless one is so named."""
    if not wanted:
        raise InputError(f"{source}: no lead was asked for; it has {', '.join(present)}")
    position = {f"ch{i + 1}": i for i in range(len(present))}
    position |= {_key(name): i for i, name in reversed(list(enumerate(present)))}
    missing = [canonical_lead(name) or "''" for name in wanted if _key(name) not in position]
    if missing:
        raise InputError(f"{source} has no lead {', '.join(missing)}; it has {', '.join(present)}")
    found = [position[_key(name)] for name in wanted]
    for index, times in Counter(found).items():
        if times > 1:
            raise InputError(f"{source}: lead {present[index]} is asked for more than once")
    return found


def default_leads(names: Sequence[str], count: int = 3) -> list[str]:
    """I, II and V2 for three leads, II or MLII for one, and failing that the first `count`.

    Names of an ECG come first. Those of other signals, such as an EEG, are taken only if all are.
    """
    kinds = {name: kind_of(canonical_lead(name)) for name in names}
    likely = [name for kind in (Kind.ECG, Kind.UNKNOWN) for name in names if kinds[name] is kind]
    by_lead = {canonical_lead(name): name for name in reversed(names)}
    for preferred in (("I", "II", "V2"), ("II",), ("MLII",)):
        if len(preferred) == count and all(lead in by_lead for lead in preferred):
            return [by_lead[lead] for lead in preferred]
    return list(likely or names)[:count]


def select_leads(record: Record, leads: Sequence[str]) -> Record:
    """The record with only these leads, in this order."""
    columns = find_leads(record.name, record.leads, leads)

    def chosen(signal: Array) -> Array:
        return mapped(lambda rows: rows[:, columns], signal)

    integers = record.integers and Integers(
        chosen(record.integers.values),
        tuple(record.integers.per_mv[i] for i in columns),
        tuple(record.integers.zero[i] for i in columns),
    )
    names = tuple(record.leads[i] for i in columns)
    mv, invalid = chosen(record.mv), chosen(record.invalid)
    return replace(record, leads=names, mv=mv, invalid=invalid, integers=integers)


def _key(name: str) -> str:
    return _squeezed(canonical_lead(name))


def _squeezed(name: str) -> str:
    # Without commas, so that any name can be typed in a comma-separated list.
    return re.sub(r"[\s_,'\"]", "", name).casefold()
