"""Runs Yosys in a scratch folder, on copies of the sources, so that no path needs quoting."""

import json
import re
import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from cardiocore.asic.liberty import liberty_text
from cardiocore.models.errors import ToolError
from cardiocore.tb.harness.design import Design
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


def read_design(design: Design, folder: Path, swapped: Mapping[Path, str] = {}) -> list[str]:
    """Copy the sources, or their text in `swapped`, and give the commands to elaborate them."""
    names: list[str] = []
    for index, path in enumerate(design.sources):
        name = re.sub(r"\W", "_", path.stem, flags=re.ASCII) + ".v"
        names.append(f"{index}_{name}" if name in names else name)
        content = swapped[path].encode() if path in swapped else path.read_bytes()
        (folder / names[-1]).write_bytes(content.removeprefix(b"\xef\xbb\xbf"))
    values = [f"-set {name} {verilog_literal(value)}" for name, value in design.parameters.items()]
    return [
        f"read_verilog -sv -defer {' '.join(names)}",
        *([f"chparam {' '.join(values)} $abstract\\{design.top}"] if values else []),
        f"hierarchy -check -top {design.top}",
        f"rename -top {design.top}",
        DROP_SIMULATION_ONLY,
    ]


def run_yosys(commands: Sequence[str], folder: Path) -> None:
    tool = find_tool("yosys")
    (folder / "script.ys").write_text("\n".join(commands) + "\n", encoding="utf-8")
    done = subprocess.run(
        [tool.program, "-q", "-l", "yosys.log", "script.ys"],
        cwd=folder,
        # ABC takes no spaces in the path of its own scratch folder.
        env=tool.environment() | {"TMPDIR": "."},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        errors="replace",
    )
    if done.returncode:
        lines = (done.stdout + done.stderr).splitlines()
        errors = [line for line in lines if "ERROR" in line] or lines[-3:]
        raise ToolError("\n  ".join(["Yosys could not take it:", *errors[:5]]))


def modules_after(commands: Sequence[str], folder: Path) -> dict[str, Json]:
    run_yosys([*commands, "write_json design.json"], folder)
    return json.loads((folder / "design.json").read_text(encoding="utf-8"))["modules"]
