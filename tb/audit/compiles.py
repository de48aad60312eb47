"""Whether a module compiles on both simulators. On its own, that takes a fraction of a second."""

import re
import subprocess
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path

from cardiocore.models.core import Core
from cardiocore.tb.audit.store import digest, recall, remember
from cardiocore.toolchain.templating import verilog_literal
from cardiocore.toolchain.tools import SIMULATORS, find_tool

# A fault in a constant function can send elaboration round for ever.
_LIMITED = ("sh", "-c", 'ulimit -c 0; ulimit -t 30; exec "$@"', "sh")
_ICARUS = ("-g2005", "-t", "null", "-s")
# Widths that do not match stop a plain Verilator build, so such a fault never reaches a bench.
_VERILATOR = ("--lint-only", "-Wno-fatal", "-Werror-WIDTH", "-Werror-SELRANGE", "--top-module")


def _modes(core: Core, text: str) -> set[tuple[str, ...]]:
    """The defaults, and the core's variants where a parameter such as MODE selects other code."""
    return {
        tuple(
            f"{name}={verilog_literal(value)}"
            for name, value in variant.items()
            if re.search(rf'\b{name}\s*==\s*"', text)
        )
        for variant in ({}, *core.variants)
    }


def _commands(core: Core, file: str, text: str) -> Iterator[tuple[str, list[str]]]:
    top = Path(file).stem
    for mode in sorted(_modes(core, text)):
        yield "verilator", [*_VERILATOR, top, *(f"-G{setting}" for setting in mode)]
        yield "icarus", [*_ICARUS, top, *(f"-P{top}.{setting}" for setting in mode)]


def _used_by(file: str, texts: Mapping[str, str]) -> dict[str, str]:
    used = {file: texts[file]}
    others = {name: text for name, text in texts.items() if name != file}
    for other in others:
        if re.search(rf"^\s*{re.escape(Path(other).stem)}\b", texts[file], re.MULTILINE):
            used |= _used_by(other, others)
    return used


def _first_error(texts: Mapping[str, str], commands: list[tuple[str, list[str]]]) -> str:
    with tempfile.TemporaryDirectory(prefix="cardiocore-") as folder:
        names = [Path(file).name for file in texts]
        for name, text in zip(names, texts.values(), strict=True):
            (Path(folder) / name).write_text(text, encoding="utf-8")
        for simulator, flags in commands:
            tool = find_tool(simulator)
            done = subprocess.run(
                [*_LIMITED, tool.program, *flags, *names],
                cwd=folder,
                env=tool.environment(),
                capture_output=True,
                text=True,
                errors="replace",
            )
            if done.returncode:
                errors = [line for line in done.stderr.splitlines() if "error" in line.lower()]
                return errors[0] if errors else f"{simulator} ended with status {done.returncode}"
    return ""


def compile_error(core: Core, file: str, texts: Mapping[str, str]) -> str:
    """Empty if `file` compiles. `texts` are the core's sources, each named after its module."""
    used, commands = _used_by(file, texts), list(_commands(core, file, texts[file]))
    key = digest("compiles", used, commands, [find_tool(name).version for name in SIMULATORS])
    if (known := recall(key)) is None:
        known = {"error": _first_error(used, commands)}
        remember(key, known)
    return known["error"]
