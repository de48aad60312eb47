"""What a design is made of, before any library, and whether synthesis can take it."""

import re
import tempfile
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from cardiocore.asic.clock_gate import GATE_SOURCE
from cardiocore.asic.memories import Shape, check_fits_flip_flops
from cardiocore.asic.yosys import Json, modules_after, read_design, run_yosys
from cardiocore.models.core import RTL_ROOT
from cardiocore.models.errors import InputError, RtlError
from cardiocore.tb.harness.design import Design

RAM_SOURCE = RTL_ROOT / "common" / "ecg_ram.v"
# Instances this far down keep their boundaries, so that area and power can be told by block.
_BLOCK_DEPTH = 2
_GENERIC_GATES = "AND,NAND,OR,NOR,XOR,XNOR,ANDNOT,ORNOT,MUX"
_CONFLICT = re.compile(r"multiple conflicting drivers for (.+):$", re.MULTILINE)
_LOOP = re.compile(r"found logic loop in module .*((?:\n +.*)*)")


@dataclass(frozen=True)
class Structure:
    """Both are by instance path. `other_bits` are in arrays that are no `ecg_ram`."""

    blocks: list[str]
    rams: dict[str, Shape]
    other_bits: int

    @property
    def memory_bits(self) -> int:
        return self.other_bits + sum(shape.words * shape.bits for shape in self.rams.values())


def _instances(
    modules: Mapping[str, Json], name: str, path: list[str]
) -> Iterator[tuple[list[str], Json]]:
    yield path, modules[name]
    for instance, cell in modules[name]["cells"].items():
        if cell["type"] in modules:
            yield from _instances(modules, cell["type"], [*path, instance])


def _check_storage(module: Json) -> None:
    for cell in module["cells"].values():
        place = re.sub(r"\.\d+-.*", "", cell["attributes"].get("src", "the design"))
        if "dlatch" in cell["type"]:
            raise RtlError(f"there is a latch at {place}")
        if re.fullmatch(r"\$(adff|aldff|dffsr)e?", cell["type"]):
            raise InputError(f"{place} has an asynchronous reset; a core's is synchronous")
        if not int(cell["parameters"].get("CLK_POLARITY", "1"), 2) and cell["type"] == "$dff":
            raise InputError(f"{place} works on the falling edge; a core uses the rising one")


def find_structure(design: Design, folder: Path) -> Structure:
    """Raises RtlError for a latch."""
    modules = modules_after([*read_design(design, folder), "proc", "opt_clean"], folder)
    blocks, rams, other_bits = [], {}, 0
    for path, module in _instances(modules, design.top, []):
        _check_storage(module)
        if module is modules.get(GATE_SOURCE.stem):
            continue
        is_ram = module["attributes"].get("hdlname", "").lstrip("\\") == RAM_SOURCE.stem
        if is_ram and RAM_SOURCE in design.sources:
            (memory,) = module["memories"].values()
            rams[".".join(path)] = Shape(memory["size"], memory["width"])
            if len(path) > 1:
                continue
        else:
            # Yosys makes a nameless memory of a case statement, which is only logic.
            arrays = (m for m in module.get("memories", {}).values() if not m["hide_name"])
            other_bits += sum(array["size"] * array["width"] for array in arrays)
        if path and len(path) <= _BLOCK_DEPTH and "clk" in module["ports"]:
            blocks.append(".".join(path))
    return Structure(sorted(blocks), dict(sorted(rams.items())), other_bits)


def generic_gates(design: Design, structure: Structure, folder: Path) -> Counter[str]:
    """Two-input gates, multiplexers and flip-flops, with every `ecg_ram` left out."""
    check_fits_flip_flops(structure.other_bits, f"{design.top}'s own memory")
    hollow = RAM_SOURCE.read_text().replace("module ecg_ram", "(* keep_hierarchy *) module ecg_ram")
    hollow = re.sub(r"\);.*endmodule", "); endmodule", hollow, flags=re.DOTALL)
    commands = [
        *read_design(design, folder, {RAM_SOURCE: hollow}),
        f"synth -flatten -nofsm -noabc -top {design.top}",
        "dffunmap",
        f"abc -g {_GENERIC_GATES}",
        "opt_clean",
    ]
    cells = modules_after(commands, folder)[design.top]["cells"].values()
    kinds = [cell["type"].strip("$_").lower() for cell in cells if cell["type"].startswith("$_")]
    return Counter("flip_flop" if "dff" in kind else kind for kind in kinds)


def _findings(design: Design, steps: Sequence[str], folder: Path) -> str:
    # Without `-assert`, which would also refuse an undriven net: that is a don't-care.
    commands = [*read_design(design, folder), "proc -noopt", *steps, "tee -q -o check.txt check"]
    run_yosys(commands, folder)
    return (folder / "check.txt").read_text(encoding="utf-8", errors="replace")


def _plain(wire: str) -> str:
    return wire.replace("\\", "").replace(" [", "[")


def check_wiring(design: Design) -> None:
    """Refuses a net with two drivers or a combinational loop, which synthesis would hide."""
    with tempfile.TemporaryDirectory(prefix="cardiocore-") as name:
        # As buffers, assignments count as drivers, and nets keep their own names.
        steps = ["insbuf", "flatten -noscopeinfo"]
        found = _findings(design, steps, Path(name))
        if conflict := _CONFLICT.search(found):
            raise InputError(f"{_plain(conflict[1])} has more than one driver")
        # What is a loop among words may be none among their bits.
        if _LOOP.search(found):
            found = _findings(design, [*steps, "techmap", "opt_expr", "opt_clean"], Path(name))
    if loop := _LOOP.search(found):
        wires = ", ".join(map(_plain, re.findall(r"wire (\\\S+(?: \[\d+\])?)", loop[1])[:3]))
        raise InputError(f"{design.top} has a combinational loop{wires and ' through '}{wires}")
