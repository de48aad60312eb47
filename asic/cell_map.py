"""The cell map: a small TOML file that names a library's clock gate and SRAM pins."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import MISSING, dataclass, fields
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any, TypeVar

from cardiocore.models.errors import InputError

FORMAT_VERSION = 1
_Entry = TypeVar("_Entry", bound="ClockGate | SramFamily | CellMap")


@dataclass(frozen=True)
class ClockGate:
    """A latch and an AND gate. Any other input, such as a scan enable, is tied low."""

    cell: str
    clock: str
    enable: str
    output: str


@dataclass(frozen=True)
class SramFamily:
    """Single-port macros with like pins. `!CEN` is active low; an input not named is tied low."""

    cells: str
    clock: str
    select: str
    write: str
    address: str
    data_in: str
    data_out: str
    read: str = ""
    # A write enable for each bit. A macro of the family may lack it.
    mask: str = ""
    tie_high: Sequence[str] = ()
    # Whether data_out keeps the last word read while other words are written.
    holds_output: bool = False
    # Where a macro has fewer words than addresses.
    words: int = 0


@dataclass(frozen=True)
class CellMap:
    wire_load: str = ""
    dont_use: Sequence[str] = ()
    buffer: str = ""
    clock_buffer: str = ""
    delay: str = ""
    clock_gate: ClockGate | None = None
    sram: Sequence[SramFamily] = ()

    def bars(self, cell: str) -> bool:
        return any(fnmatchcase(cell, pattern) for pattern in self.dont_use)


def pin_of(control: str) -> str:
    return control.removeprefix("!")


def is_active_low(control: str) -> bool:
    return control.startswith("!")


def _entry(kind: type[_Entry], table: object, place: str, **parts: Any) -> _Entry:  # noqa: ANN401
    if not isinstance(table, Mapping):
        raise InputError(f"{place} must be a table")
    known = {field.name: field for field in fields(kind)}
    for key, value in table.items():
        if key not in known:
            raise InputError(f"{place} has no key {key}; its keys are {', '.join(known)}")
        default = known[key].default
        wanted = {tuple: list, type(MISSING): str}.get(type(default), type(default))
        items = value if isinstance(value, list) else []
        if type(value) is not wanted or not all(isinstance(item, str) for item in items):
            names = {str: "a name in quotes", list: "a list of names", bool: "true or false"}
            raise InputError(f"{place}: {key} must be {names.get(wanted, 'a whole number')}")
    if absent := [k for k, field in known.items() if field.default is MISSING and k not in table]:
        raise InputError(f"{place} lacks {', '.join(absent)}")
    return kind(**table, **parts)


def read_cell_map(path: Path) -> CellMap:
    try:
        table = tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise InputError(f"cannot read the cell map {path}: {error.strerror}") from None
    except ValueError as error:
        raise InputError(f"the cell map {path} is not TOML in UTF-8: {error}") from None
    if (given := table.pop("format_version", FORMAT_VERSION)) != FORMAT_VERSION:
        raise InputError(f"{path} has format_version {given}; this release reads {FORMAT_VERSION}")
    gate, families = table.pop("clock_gate", None), table.pop("sram", [])
    families = families if isinstance(families, list) else [families]
    clock_gate = None if gate is None else _entry(ClockGate, gate, f"{path}: [clock_gate]")
    sram = [_entry(SramFamily, family, f"{path}: [[sram]]") for family in families]
    return _entry(CellMap, table, str(path), clock_gate=clock_gate, sram=sram)
