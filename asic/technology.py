"""The library that a core is mapped to: IHP SG13G2 from PDK_ROOT, or a user's Liberty files."""

import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cache, cached_property
from pathlib import Path

from cardiocore.asic.cell_map import CellMap, ClockGate, SramFamily, pin_of, read_cell_map
from cardiocore.asic.cells import Cell, Library, Pin, WireLoad, truth_table, variables
from cardiocore.asic.liberty import liberty_text, read_liberty
from cardiocore.models.errors import InputError, MissingToolError

CORNERS = ("slow", "typical", "fast")
IHP_MAP = Path(__file__).with_name("maps") / "sg13g2.toml"
IHP_NAME = "IHP SG13G2"
HOW_TO_GET_A_PDK = (
    "For area, timing and power, clone https://github.com/IHP-GmbH/IHP-Open-PDK and set PDK_ROOT "
    "to that folder, which holds ihp-sg13g2; or name your own library with --liberty."
)
_IHP_CORNERS = {"slow": "slow_1p08V", "typical": "typ_1p20V", "fast": "fast_1p32V"}
# A truth table must fit one machine word.
MOST_GATE_INPUTS = 6
# Comments and strings are matched only to be passed over.
_CELL_NAME = re.compile(r'/\*.*?\*/|//[^\n]*|"[^"]*"|\bcell\s*\(\s*"?([^\s")]+)"?', re.DOTALL)


@dataclass(frozen=True)
class Macro:
    cell: Cell
    family: SramFamily

    @property
    def address_bits(self) -> int:
        return self.cell.pins[self.family.address].width

    @property
    def words(self) -> int:
        return self.family.words or 1 << self.address_bits

    @property
    def bits(self) -> int:
        return self.cell.pins[self.family.data_out].width

    @property
    def mask(self) -> str:
        """The family's, if this macro has it."""
        return self.family.mask if pin_of(self.family.mask) in self.cell.pins else ""

    @property
    def tied_pins(self) -> list[Pin]:
        its = self.family
        driven = (its.clock, its.select, its.write, its.read, its.mask, its.address, its.data_in)
        return [pin for pin in self.cell.inputs if pin.name not in map(pin_of, driven)]


@dataclass(frozen=True)
class Technology:
    """`libraries` holds the typical corner, file by file; `at` reads another."""

    name: str
    corners: Mapping[str, Sequence[Path]]
    libraries: Mapping[Path, Library]
    map: CellMap

    @property
    def is_ihp(self) -> bool:
        return self.name == IHP_NAME

    @cached_property
    def cells(self) -> dict[str, Cell]:
        return {n: cell for library in self.libraries.values() for n, cell in library.cells.items()}

    @cached_property
    def logic_files(self) -> list[Path]:
        """The files with standard cells, the richest first."""
        plain = {
            path: sum(not cell.opaque for cell in library.cells.values())
            for path, library in self.libraries.items()
        }
        return sorted((path for path in plain if plain[path]), key=lambda path: -plain[path])

    @property
    def library(self) -> Library:
        return self.libraries[self.logic_files[0]]

    @property
    def wire_load(self) -> WireLoad | None:
        name = self.map.wire_load or self.library.default_wire_load
        return self.library.wire_loads.get(name or "")

    @cached_property
    def macros(self) -> dict[str, Macro]:
        return {
            name: Macro(cell, family)
            for family in self.map.sram
            for name, cell in self.cells.items()
            if fnmatchcase(name, family.cells)
        }

    @cached_property
    def unusable(self) -> list[str]:
        return [
            name
            for name, cell in self.cells.items()
            if cell.dont_use or len(cell.inputs) > MOST_GATE_INPUTS or self.map.bars(name)
        ]

    def gates(self, *table: bool) -> list[Cell]:
        """The usable cells with this truth table, the smallest first."""
        found = [
            cell
            for name, cell in self.cells.items()
            if not (cell.opaque or cell.flip_flop or name in self.unusable)
            and 1 << len(cell.inputs) == len(table)
            and [truth_table(pin.function or "0") for pin in cell.outputs] == [table]
        ]
        return sorted(found, key=lambda cell: (cell.area, cell.name))

    @cached_property
    def buffer(self) -> Cell:
        # The second smallest is about twice as strong for little more area.
        return self.cells.get(self.map.buffer) or self.gates(False, True)[:2][-1]

    @property
    def clock_buffer(self) -> Cell:
        return self.cells.get(self.map.clock_buffer) or self.buffer

    @property
    def delay(self) -> Cell:
        return self.cells.get(self.map.delay) or self.gates(False, True)[0]

    def clock_pin(self, cell: Cell) -> str | None:
        if cell.name in self.macros:
            return self.macros[cell.name].family.clock
        if (gate := self.map.clock_gate) and cell.name == gate.cell:
            return gate.clock
        return variables(cell.flip_flop.clock)[0] if cell.flip_flop else None

    def at(self, corner: str, cells: Iterable[str]) -> "Technology":
        """With that corner's tables, from its files that define any of `cells`."""
        return replace(self, libraries={p: self._read(p) for p in self.files_with(corner, cells)})

    @cached_property
    def _read(self) -> Callable[[Path], Library]:
        return cache(read_liberty)

    @cached_property
    def hot_corner(self) -> str | None:
        """The hottest that states its supply, unless none is hotter than the typical."""
        others = (corner for corner in self.corners if corner != "typical")
        stated = {corner: self.at(corner, [self.buffer.name]).library for corner in others}
        hotter = [
            c for c, its in stated.items() if its.volts and its.celsius > self.library.celsius
        ]
        return max(
            hotter, key=lambda corner: (stated[corner].celsius, corner == "fast"), default=None
        )

    def files_with(self, corner: str, cells: Iterable[str]) -> list[Path]:
        """Those of a corner's files that define any of `cells`. All must be defined."""
        wanted = set(cells)
        defined = {path: wanted.intersection(_cell_names(path)) for path in self.corners[corner]}
        if absent := wanted.difference(*defined.values()):
            raise InputError(f"the {corner} corner's Liberty files have no cell {min(absent)}")
        return sorted((path for path in defined if defined[path]), key=lambda p: -len(defined[p]))


@cache
def _cell_names(path: Path) -> list[str]:
    return [name for name in _CELL_NAME.findall(liberty_text(path)) if name]


def _check_defined_once(corner: str, paths: Iterable[Path]) -> None:
    homes: dict[str, Path] = {}
    for path in paths:
        for name in _cell_names(path):
            if name in homes:
                raise InputError(
                    f"the {corner} corner defines {name} twice, in {homes[name]} and in {path}; "
                    "give each corner its own files, as in --liberty slow=FILE"
                )
            homes[name] = path


def _check_pins(technology: Technology, cell: str, pins: Iterable[str]) -> None:
    if cell not in technology.cells:
        raise InputError(f"the cell map names {cell}, which the typical Liberty files lack")
    present = technology.cells[cell].pins
    for pin in filter(None, map(pin_of, pins)):
        if pin not in present:
            raise InputError(f"the cell map names a pin {pin}; {cell} has {', '.join(present)}")


def _is_plain_flip_flop(cell: Cell) -> bool:
    """It takes one data pin, and at most an enable, on the rising edge."""
    if not ((its := cell.flip_flop) and its.clock and its.next_state):
        return False
    names = variables(its.next_state)
    has_enable = len(names) == 3 and (its.state in names or its.inverse in names)
    return truth_table(its.clock) == (False, True) and (len(names) == 1 or has_enable)


def _check_areas(technology: Technology) -> None:
    """Of the cells that a netlist can hold."""
    its = technology.map
    named = {its.buffer, its.clock_buffer, its.delay, *technology.macros}
    named |= {its.clock_gate.cell} if its.clock_gate else set()
    for path, library in technology.libraries.items():
        for name, cell in library.cells.items():
            mappable = cell.outputs and not cell.opaque and name not in technology.unusable
            if cell.area <= 0 and (name in named or mappable):
                raise InputError(f"{path} gives no area for {name}")


def _check(technology: Technology) -> None:
    cell_map, cells = technology.map, technology.cells.values()
    if not (any(cell.flip_flop for cell in cells) and technology.gates(False, True)):
        raise InputError("the typical Liberty files lack standard cells: no flip-flop or no buffer")
    if not any(_is_plain_flip_flop(cell) for cell in cells if cell.name not in technology.unusable):
        raise InputError(
            "the typical Liberty files have no plain rising-edge flip-flop: "
            "scan, falling-edge and dont_use ones are not mapped to"
        )
    if technology.library.volts <= 0:
        raise InputError(
            f"{technology.logic_files[0]} states no supply voltage: it needs nom_voltage, "
            "default_operating_conditions or a voltage_map"
        )
    for name in filter(None, (cell_map.buffer, cell_map.clock_buffer, cell_map.delay)):
        _check_pins(technology, name, ())
        if [truth_table(p.function or "0") for p in technology.cells[name].outputs] != [(0, 1)]:
            raise InputError(f"the cell map takes {name} for a buffer, which it is not")
    if cell_map.wire_load and technology.wire_load is None:
        raise InputError(f"{technology.library.name} has no wire_load {cell_map.wire_load}")
    if gate := cell_map.clock_gate:
        _check_pins(technology, gate.cell, (gate.clock, gate.enable, gate.output))
    for family in cell_map.sram:
        if not (members := [m for m in technology.macros.values() if m.family is family]):
            raise InputError(f"no cell of the typical Liberty files is named like {family.cells}")
        if not any(macro.mask for macro in members):
            _check_pins(technology, members[0].cell.name, [family.mask])
    for name, macro in technology.macros.items():
        its = macro.family
        controls = (its.clock, its.select, its.write, its.read)
        _check_pins(technology, name, (*controls, its.address, its.data_in, its.data_out))
        if macro.mask and macro.cell.pins[pin_of(macro.mask)].width != macro.bits:
            raise InputError(f"the cell map's mask must have a bit for each of {name}'s data bits")
        if not 2 <= macro.words <= 1 << (bits := macro.address_bits):
            raise InputError(f"{name} has {bits} address bits, not {macro.words} words")


def _stated_clock_gate(libraries: Iterable[Library], cell_map: CellMap) -> ClockGate | None:
    """Vendors mark clock gates dont_use to keep them out of logic, so that mark bars none."""
    cells = [cell for library in libraries for cell in library.cells.values()]
    cells.sort(key=lambda cell: (cell.dont_use, len(cell.pins), cell.area, cell.name))
    gates = (ClockGate(cell.name, *cell.gate_pins) for cell in cells if cell.gate_pins)
    return next((gate for gate in gates if not cell_map.bars(gate.cell)), None)


def load_technology(
    corners: Mapping[str, Sequence[Path]], cell_map: Path | None, name: str = ""
) -> Technology:
    if not corners.get("typical"):
        raise InputError("--liberty names no file for the typical corner")
    chosen = read_cell_map(cell_map) if cell_map else CellMap()
    for corner, paths in corners.items():
        _check_defined_once(corner, paths)
    libraries = {path: read_liberty(path) for path in corners["typical"]}
    if chosen.clock_gate is None:
        chosen = replace(chosen, clock_gate=_stated_clock_gate(libraries.values(), chosen))
    largest = max(libraries.values(), key=lambda library: len(library.cells))
    in_order = {corner: corners[corner] for corner in CORNERS if corners.get(corner)}
    technology = Technology(name or largest.name, in_order, libraries, chosen)
    _check(technology)
    _check_areas(technology)
    return technology


def ihp_files(root: Path) -> dict[str, list[Path]]:
    """`root` is the folder that holds ihp-sg13g2, or that folder itself."""
    folders = (root / "ihp-sg13g2" / "libs.ref", root / "libs.ref")
    if (references := next((folder for folder in folders if folder.is_dir()), None)) is None:
        raise MissingToolError(f"PDK_ROOT={root} has no ihp-sg13g2/libs.ref. {HOW_TO_GET_A_PDK}")
    corners = {}
    for corner, tag in _IHP_CORNERS.items():
        cells = sorted(references.glob(f"sg13g2_stdcell/lib/sg13g2_stdcell_{tag}_*.lib"))
        macros = sorted(references.glob(f"sg13g2_sram/lib/RM_IHPSG13_1P_*_{tag}_*.lib"))
        if not (cells and macros):
            raise MissingToolError(f"{references} lacks the cells or the SRAM at {tag}")
        corners[corner] = [*cells[:1], *macros]
    return corners


@cache
def _ihp(root: Path, cell_map: Path) -> Technology:
    return load_technology(ihp_files(root), cell_map, IHP_NAME)


def ihp_technology(cell_map: Path | None = None) -> Technology:
    if not (root := os.environ.get("PDK_ROOT")):
        raise MissingToolError(f"PDK_ROOT is not set. {HOW_TO_GET_A_PDK}")
    return _ihp(Path(root).expanduser().absolute(), cell_map or IHP_MAP)
