"""Runs Yosys in a scratch folder, on copies of the sources, so that no path needs quoting."""

import json
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from cardiocore.asic.liberty import liberty_text
from cardiocore.tb.harness.design import Design
from cardiocore.toolchain.programs import run
from cardiocore.toolchain.templating import verilog_literal
from cardiocore.toolchain.tools import find_tool

Json = dict[str, Any]
# `$display`, `$write` and assertions are no hardware.
DROP_SIMULATION_ONLY = "delete t:$print t:$check"


def _with_width(bus_type: re.Match[str]) -> str:
    """Yosys takes no bus type without `bit_width`, which Liberty leaves optional."""
    head, body = bus_type.groups()
    ends = [int(end) for end in re.findall(r'\bbit_(?:from|to)\s*:\s*"?(\d+)', body)]
    if "bit_width" in body or len(ends) != 2:
        return bus_type[0]
    return f"{head} bit_width : {max(ends) - min(ends) + 1};{body}"


def stage_libraries(paths: Sequence[Path], folder: Path, prefix: str = "library") -> list[str]:
    names = [f"{prefix}{index}.lib" for index in range(len(paths))]
    for name, path in zip(names, paths, strict=True):
        text = re.sub(r"(\btype\s*\([^)]*\)\s*\{)([^}]*)", _with_width, liberty_text(path))
        (folder / name).write_text(text, encoding="utf-8")
    return names


def stage_sources(
    paths: Sequence[Path], folder: Path, swapped: Mapping[Path, str] = {}
) -> list[str]:
    """Copy the sources, or their text in `swapped`, and give the copies' names."""
    names: list[str] = []
    for index, path in enumerate(paths):
        name = re.sub(r"\W", "_", path.stem, flags=re.ASCII) + ".v"
        names.append(f"{index}_{name}" if name in names else name)
        content = swapped[path].encode() if path in swapped else path.read_bytes()
        (folder / names[-1]).write_bytes(content.removeprefix(b"\xef\xbb\xbf"))
    return names


def set_parameters(design: Design) -> list[str]:
    values = [f"-set {name} {verilog_literal(value)}" for name, value in design.parameters.items()]
    return [f"chparam {' '.join(values)} $abstract\\{design.top}"] if values else []


def read_design(design: Design, folder: Path, swapped: Mapping[Path, str] = {}) -> list[str]:
    """The commands that elaborate it."""
    return [
        f"read_verilog -sv -defer {' '.join(stage_sources(design.sources, folder, swapped))}",
        *set_parameters(design),
        f"hierarchy -check -top {design.top}",
        f"rename -top {design.top}",
        DROP_SIMULATION_ONLY,
    ]


def run_yosys(commands: Sequence[str], folder: Path) -> None:
    (folder / "script.ys").write_text("\n".join(commands) + "\n", encoding="utf-8")
    log = run(find_tool("yosys"), ["-q", "-l", "yosys.log", "script.ys"], folder)
    log.check("Yosys could not take it:")


def modules_after(commands: Sequence[str], folder: Path) -> dict[str, Json]:
    run_yosys([*commands, "write_json design.json"], folder)
    return json.loads((folder / "design.json").read_text(encoding="utf-8"))["modules"]
