"""The user's table of whose each record is, and perhaps of who is healthy."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.records.selection import Names, some_of
from cardiocore.models.records.table_cells import is_missing
from cardiocore.models.records.text import decode

_HEADINGS = {
    "record": re.compile(r"(record(ing)?|file|ecg)s?(id|name|no|number)?"),
    "patient": re.compile(r"(patient|subject|person|participant)s?(id|name|no|number|code)?"),
    "healthy": re.compile(r"(is)?healthy"),
}
_TRUTH = dict.fromkeys(("yes", "y", "true", "1"), True)
_TRUTH |= dict.fromkeys(("no", "n", "false", "0"), False)
_Rows = list[tuple[int, list[str]]]


@dataclass(frozen=True)
class PatientTable:
    """By the record's name."""

    patients: dict[str, str] = field(default_factory=dict)
    healthy: dict[str, bool] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()


def _rows(text: str, delimiter: str) -> _Rows:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    rows = ((reader.line_num, [" ".join(c.split()).lstrip("'") for c in row]) for row in reader)
    return [(line, cells) for line, cells in rows if any(cells)]


def _columns(cells: Sequence[str]) -> dict[str, int]:
    words = [re.sub(r"[\W_]", "", cell).casefold() for cell in cells]
    return {
        column: place
        for place, word in reversed(list(enumerate(words)))
        for column, heading in _HEADINGS.items()
        if heading.fullmatch(word)
    }


def _layout(path: Path, text: str, names: Names) -> tuple[dict[str, int], _Rows]:
    """The columns' places, and the rows under their headings. Two columns need none."""
    readings = [_rows(text, delimiter) for delimiter in ",;\t|"]
    for rows in readings:
        for place, (_, cells) in enumerate(rows):
            if {"record", "patient"} <= (columns := _columns(cells)).keys():
                return columns, rows[place + 1 :]
    for rows in readings:
        if rows and len(rows[0][1]) == 2 and names.find(rows[0][1][0]):
            return {"record": 0, "patient": 1}, rows
    raise InputError(f"{path} needs a row with the headings record and patient")


def _entries(path: Path, names: Names) -> Iterator[tuple[int, dict[str, str]]]:
    try:
        columns, rows = _layout(path, decode(path.read_bytes(), path), names)
    except OSError as error:
        raise InputError(f"cannot read --patients {path}: {error.strerror}") from None
    except csv.Error as error:
        raise InputError(f"{path} is not a CSV file: {error}") from None
    for line, cells in rows:
        entry = {name: "".join(cells[place : place + 1]) for name, place in columns.items()}
        if entry["record"] and not cells[0].startswith("#") and _columns(cells) != columns:
            yield line, entry


def read_patient_table(path: Path, names: Names) -> PatientTable:
    patients: dict[str, str] = {}
    healthy: dict[str, bool] = {}
    unknown = []
    for line, entry in _entries(path, names):
        where = f"{path}, line {line}"
        if not (records := names.find(entry["record"])):
            unknown.append(entry["record"][:40])
        # A spreadsheet may write the patient 7 as 7.0.
        patient = re.sub(r"^(\d+)[.,]0+$", r"\1", entry["patient"])
        for record in records:
            if is_missing(patient):
                raise InputError(f"{where}: {entry['record']} has no patient")
            if patients.setdefault(record, patient).casefold() != patient.casefold():
                raise InputError(f"{where}: {record} is of both {patients[record]} and {patient}")
            cell = entry.get("healthy", "")
            if (well := _TRUTH.get(cell.casefold())) is None and not is_missing(cell):
                raise InputError(f"{where}: healthy is {cell[:40]!r}; write yes or no")
            if well is not None and healthy.setdefault(record, well) != well:
                raise InputError(f"{where}: {record} is both healthy and not")
    if not patients:
        raise InputError(f"{path} names no record of {names.database}, such as {names.all[0]}")
    lacking = f"{path} names records that {names.database} lacks: {some_of(unknown)}"
    return PatientTable(patients, healthy, (lacking,) if unknown else ())
