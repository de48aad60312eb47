"""The cells of a text table: numbers with either decimal mark or a unit, clock times and gaps."""

import re

from cardiocore.models.records.units import millivolts_in, seconds_in

# What a logger writes for a sample while an electrode is loose.
LEAD_OFF = re.compile(
    r"!+|(?:leads?|electrodes?)[ _-]?off(?: detected)?\W*|\blo[-+]?$", re.IGNORECASE
)
_MISSING = {"na", "n/a", "nan", "-nan", "null", "none", "inf", "-inf"}
SPREADSHEET_ERRORS = ("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!")
NUMBER = re.compile(r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?")
# Both marks, so the last one is the decimal mark: 1,234.5 or 1.234,5.
_GROUPED = re.compile(r"[-+]?\d{1,3}(?:(?:,\d{3})+\.|(?:\.\d{3})+,)\d+")
_SPACED_THOUSANDS = re.compile(
    r"(?<=\d)(?:[\u00a0\u2009\u202f'\u2019](?=\d{3}(?!\d))| (?=\d{3},\d))"
)
_DATE = r"\w{1,9}(?:[-/.]|\.? )\w{1,9}(?:[-/.]|,? )\d{1,4}"
_CLOCK = re.compile(
    rf"\[?(?:{_DATE},?[ T]+)?(?:(\d{{1,6}}):)?(\d{{1,6}}):(\d\d(?:[.,]\d+|:\d{{3}})?) ?([AP]M)?"
    rf"(?:Z| ?[-+]\d\d:?\d\d)?(?: {_DATE})?\]?",
    re.IGNORECASE,
)
_LAST_WORD = re.compile(r"(?<=[\d.,])\s*([^\W\d_]{1,12})$")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_ARABIC_MARKS = {0x066B: ",", 0x066C: "", 0x061C: "", 0x200E: "", 0x200F: ""}


def is_missing(cell: str) -> bool:
    if not cell.strip("-*?") or cell.casefold() in _MISSING:
        return True
    return cell in SPREADSHEET_ERRORS or bool(LEAD_OFF.fullmatch(cell))


def is_clock(cell: str) -> bool:
    return bool(_CLOCK.fullmatch(cell))


def split_unit(cell: str) -> tuple[str, str]:
    """The two parts of a voltage or a time such as "0.12 mV". Any other cell has the unit ""."""
    word = _LAST_WORD.search(cell) if cell[-1:].isalpha() else None
    if word and (millivolts_in(word[1]) or seconds_in(word[1])):
        number = cell[: word.start()]
        if NUMBER.fullmatch(plain(number.strip())):
            return number, word[1]
    return cell, ""


def loose_value(cell: str) -> float | None:
    """A number, or a clock time in seconds, whichever decimal mark it has; else None."""
    cell = plain(cell)
    if NUMBER.fullmatch(cell):
        return float(cell.replace(",", "."))
    if clock := _CLOCK.fullmatch(cell):
        hours = int(clock[1] or 0)
        if clock[4]:
            hours = hours % 12 + 12 * (clock[4].upper() == "PM")
        seconds = float(clock[3].replace(",", ".").replace(":", "."))
        return 3600 * hours + 60 * int(clock[2]) + seconds
    return None


def plain(cell: str) -> str:
    """A number without its thousands separators and typographic signs."""
    if not cell.isascii() or "'" in cell or " " in cell:
        cell = _SPACED_THOUSANDS.sub("", cell).replace("\N{MINUS SIGN}", "-")
        cell = cell.translate(_FULL_WIDTH).translate(_ARABIC_MARKS)
    if "," in cell and "." in cell and _GROUPED.fullmatch(cell):
        grouping = "," if cell.index(",") < cell.index(".") else "."
        # The extra zeros keep three decimals from looking like thousands again.
        return cell.replace(grouping, "") + "000"
    return cell
