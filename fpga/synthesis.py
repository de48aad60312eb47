"""Maps a design to a family's cells with Yosys."""

import json
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cardiocore.asic.yosys import DROP_SIMULATION_ONLY
from cardiocore.fpga.boards import BOARD_CORE, Board
from cardiocore.fpga.families import Family
from cardiocore.fpga.programs import Progress, run
from cardiocore.tb.harness.design import Design
from cardiocore.toolchain.templating import verilog_literal
from cardiocore.toolchain.tools import find_tool

# One flat module, as Yosys writes it in JSON.
Module = dict[str, Any]

_MILESTONES = ("Executing FLATTEN", "Executing MEMORY_LIBMAP", "Executing DFFLEGALIZE", "ABC: +")
_MEMORY = re.compile(r"^(?:mapping|using FF mapping for) memory [^.]+\.(\S+)(?: via (\S+))?$", re.M)
_MEMORY_KINDS = {"LUTRAM": "LUT RAM", "DPR16X4": "LUT RAM", "SPRAM": "SPRAM"}


@dataclass(frozen=True)
class Netlist:
    module: Module
    # What became of each array of the RTL, by its path.
    memories: dict[str, str]
    log: str

    @property
    def cells(self) -> dict[str, int]:
        types = Counter(cell["type"] for cell in self.module["cells"].values())
        return {name: types[name] for name in sorted(types) if name != "$scopeinfo"}


def _read(source: Path, folder: Path) -> str:
    """The command that reads a copy of `source`, whose name needs no quoting in a script."""
    name = re.sub(r"\W", "_", source.stem, flags=re.ASCII) + ".v"
    while (folder / name).exists():
        name = f"_{name}"
    (folder / name).write_bytes(source.read_bytes().removeprefix(b"\xef\xbb\xbf"))
    return f"read_verilog -sv -defer {name}"


def _elaboration(design: Design, board: Board | None, folder: Path) -> list[str]:
    script = [_read(source, folder) for source in design.sources]
    if design.parameters:
        values = " ".join(f"-set {k} {verilog_literal(v)}" for k, v in design.parameters.items())
        script.append(f"chparam {values} $abstract\\{design.top}")
    script.append(f"hierarchy -top {design.top}")
    if board:
        if design.top != f"ecg_{BOARD_CORE}":
            script.append(f"rename {design.top} ecg_{BOARD_CORE}")
        script += [_read(board.source, folder), f"hierarchy -top {board.top}"]
    return [*script, DROP_SIMULATION_ONLY]


def _memories(log: str) -> dict[str, str]:
    def kind(cell: str) -> str:
        named = (name for mark, name in _MEMORY_KINDS.items() if mark in cell)
        return next(named, "block RAM" if cell else "flip-flops")

    # A name with a $ is a table that Yosys made of a case statement.
    return {path: kind(cell) for path, cell in sorted(_MEMORY.findall(log)) if "$" not in path}


def synthesise(
    design: Design,
    family: Family,
    folder: Path,
    *,
    board: Board | None = None,
    progress: Progress | None = None,
) -> Netlist:
    """The design alone, or inside a board's top level. `folder` is for scratch files."""
    top = board.top if board else design.top
    script = [
        *_elaboration(design, board, folder),
        *(command.format(top=top) for command in family.synthesis),
        "write_json netlist.json",
    ]
    (folder / "synthesis.ys").write_text("\n".join(script) + "\n", encoding="utf-8")
    log = run(find_tool("yosys"), ["-s", "synthesis.ys"], folder, _MILESTONES, progress)
    log.check()
    modules = json.loads((folder / "netlist.json").read_bytes())["modules"]
    return Netlist(modules[top], _memories(log.text), log.text)
