"""Compiles a design for Verilator or Icarus. Builds are cached by content."""

import codecs
import hashlib
import os
import re
import shlex
import shutil
import tempfile
from collections.abc import Mapping, Sequence
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from pathlib import Path

import cocotb_tools.config as cocotb_config

from cardiocore.models.cache import cache_dir
from cardiocore.models.errors import ToolError
from cardiocore.tb.harness.design import Design
from cardiocore.toolchain import programs
from cardiocore.toolchain.cached_files import is_intact, keep, locked
from cardiocore.toolchain.templating import verilog_literal
from cardiocore.toolchain.tools import Tool, find_tool

HDL = Path(__file__).with_name("hdl")
WAVE_FILE = "dump.vcd"
SAIF_FILE = "dump.saif"
COVERAGE_FILE = "coverage.dat"
# Verilator's own library holds the loop that runs at every edge.
_LIBRARY_LEVEL = "OPT_GLOBAL=-O2"
_COCOTB_MAIN = cocotb_config.share_dir / "lib" / "verilator" / "verilator.cpp"
_MAIN, _PRODUCT = "main.cpp", "simulation"


@dataclass(frozen=True)
class Recipe:
    """How to build. Without a `main` of its own, cocotb drives the clock and sees every signal."""

    design: Design
    simulator: str
    waves: bool = False
    generated: Mapping[str, str] = field(default_factory=dict)
    main: Path | None = None
    # A per-cycle test is so short that the compiler's time matters more.
    optimised: bool = True
    # Verilator then leaves COVERAGE_FILE in the folder where it runs.
    coverage: bool = False
    # And SAIF_FILE, which it cannot write together with waves.
    saif: bool = False


def _digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:16]


def _run(tool: Tool, command: Sequence[str], folder: Path) -> None:
    log = programs.run(replace(tool, program=command[0]), command[1:], folder)
    if log.status:
        lines = log.text.splitlines()
        errors = [line for line in lines if "error" in line.lower()] or lines[-5:]
        raise ToolError("\n  ".join([f"{log.program} could not build it:", *errors[:5]]))


def _verilator_flags(recipe: Recipe) -> list[str]:
    design = recipe.design
    return [
        *("--cc", "--exe", "--vpi", "--prefix", "Vtop", "-Mdir", ".", "-o", _PRODUCT),
        *("--top-module", design.top, "--timescale", "1ns/1ns", "--no-timing", "-O3"),
        *("--x-assign", "unique", "--x-initial", "unique", "-Wno-fatal", "-Wno-lint"),
        *("--output-split", "0"),
        *(["--trace"] if recipe.waves else []),
        *(["--trace-saif", "--trace-underscore"] if recipe.saif else []),
        # Our own mains change no input at a rising edge, and so can have the faster clock gates.
        "-DECG_GATE_AS_LATCH" if recipe.main else "--public-flat-rw",
        *(["--coverage-line"] if recipe.coverage else []),
        *(f"-G{name}={verilog_literal(value)}" for name, value in design.parameters.items()),
    ]


def _make_flags(recipe: Recipe) -> list[str]:
    libraries = shlex.quote(str(cocotb_config.libs_dir))
    level = os.environ.get("CARDIOCORE_OPTIMISE", "-O2")
    return [
        f"OPT_FAST={level if recipe.optimised else '-O0'}",
        _LIBRARY_LEVEL,
        f"USER_LDLIBS=-L{libraries} -Wl,-rpath,{libraries} -lcocotbvpi_verilator",
    ]


def _icarus_flags(recipe: Recipe) -> list[str]:
    top = recipe.design.top
    return [
        *("-g2012", "-o", _PRODUCT, "-f", "timescale.f", "-s", top),
        *(["-s", "bench_waves"] if recipe.waves else []),
        *(f"-P{top}.{k}={verilog_literal(v)}" for k, v in recipe.design.parameters.items()),
    ]


def _precompiled(tool: Tool, make: Sequence[str], header: Path, folder: Path) -> str:
    """The setting that spares make Verilator's headers, which take longer than most designs."""
    with locked(header.parent):
        if not (is_intact(header) and is_intact(Path(f"{header}.gch"))):
            includes = '#include "verilated.h"\n#include "verilated_vpi.h"\n'
            (folder / header.name).write_text(includes)
            keep(folder / header.name, header)
            rule = "gch: ; $(CXX) $(OPT_FAST) $(CXXFLAGS) $(CPPFLAGS) -x c++-header $(HEADER) -o $@"
            _run(tool, [*make, "--eval", rule, f"HEADER={shlex.quote(str(header))}", "gch"], folder)
            keep(folder / "gch", Path(f"{header}.gch"))
    return f"USER_CPPFLAGS=-include {shlex.quote(str(header))}"


def _move_start_up_code(folder: Path) -> None:
    """It is a third of a design's C++, and runs once: so it goes, unoptimised, to the other job."""
    includes = (f'#include "{path.name}"\n' for path in sorted(folder.glob("*__Slow.cpp")))
    with (folder / _MAIN).open("a") as main:
        main.writelines(['\n#pragma GCC optimize("O0")\n', *includes])


def _library_objects(folder: Path) -> list[str]:
    """Those parts of Verilator's own library that the design in `folder` needs."""
    listed = (folder / "Vtop_classes.mk").read_text()
    return [f"{name}.o" for name in re.findall(r"^\s+(verilated\w*)\b", listed, re.MULTILINE)]


def _build_verilator(tool: Tool, recipe: Recipe, names: Sequence[str], folder: Path) -> None:
    _run(tool, [tool.program, *_verilator_flags(recipe), *names], folder)
    _move_start_up_code(folder)
    make = ["make", "-j2", "-f", "Vtop.mk", "VM_SLOW=", *_make_flags(recipe)]
    # Verilator's own library takes most of the time, and is the same for every design.
    library = (
        cache_dir() / "builds" / f"library-{_digest(tool.program, tool.version, _LIBRARY_LEVEL)}"
    )
    needed = _library_objects(folder)
    with locked(library):
        if missing := [name for name in needed if not is_intact(library / name)]:
            _run(tool, [*make, *missing], folder)
            for name in missing:
                keep(folder / name, library / name)
    for name in needed:
        shutil.copy(library / name, folder)
    variant = _digest(recipe.waves, recipe.coverage, recipe.saif, _make_flags(recipe)[0])
    header = library / variant / "headers.h"
    _run(tool, [*make, _precompiled(tool, make, header, folder)], folder)


def _build_icarus(tool: Tool, recipe: Recipe, names: Sequence[str], folder: Path) -> None:
    (folder / "timescale.f").write_text("+timescale+1ns/1ns\n")
    _run(tool, [tool.program, *_icarus_flags(recipe), *names], folder)


def _files(recipe: Recipe) -> dict[str, bytes]:
    # Verilator's control files count only for what it reads after them.
    files = {name: text.encode() for name, text in recipe.generated.items() if ".vlt" in name}
    for index, path in enumerate(recipe.design.sources):
        name = "".join(c if c.isalnum() else "_" for c in path.stem) + ".v"
        # An editor's byte-order mark is a syntax error to both simulators.
        content = path.read_bytes().removeprefix(codecs.BOM_UTF8)
        files[f"{index}_{name}" if name in files else name] = content
    files |= {name: text.encode() for name, text in recipe.generated.items()}
    if recipe.simulator == "verilator":
        files[_MAIN] = (recipe.main or _COCOTB_MAIN).read_bytes()
    elif recipe.waves:
        dump = f'$dumpfile("{WAVE_FILE}"); $dumpvars(0, {recipe.design.top});'
        files["bench_waves.v"] = f"module bench_waves; initial begin {dump} end endmodule".encode()
    return files


def sources_by_name(recipe: Recipe) -> dict[str, Path]:
    """The design's sources, under the names that the simulator knows them by."""
    names = (name for name in _files(recipe) if name not in recipe.generated)
    return dict(zip(names, recipe.design.sources, strict=False))


def build(recipe: Recipe, builds: Path | None = None) -> list[str]:
    """Build unless it is intact in `builds` or the cache, and return the command that runs it."""
    tool = find_tool(recipe.simulator)
    verilator = recipe.simulator == "verilator"
    files = _files(recipe)
    flags = _verilator_flags(recipe) + _make_flags(recipe) if verilator else _icarus_flags(recipe)
    key = _digest(tool.program, tool.version, flags, files)
    product = (builds or cache_dir() / "builds") / f"{recipe.design.top}-{key}" / _PRODUCT
    with locked(product.parent):
        if not is_intact(product):
            # Sources are copied to a scratch folder, since make cannot take paths with spaces.
            with tempfile.TemporaryDirectory(prefix="cardiocore-") as scratch:
                folder = Path(scratch)
                for name, content in files.items():
                    (folder / name).write_bytes(content)
                (_build_verilator if verilator else _build_icarus)(tool, recipe, [*files], folder)
                keep(folder / _PRODUCT, product)
    if verilator:
        return [str(product), *(["--trace"] if recipe.waves else [])]
    vvp = shutil.which("vvp", path=tool.search_path) or "vvp"
    return [vvp, "-n", "-m", cocotb_config.lib_entry("vpi", "icarus"), str(product)]


class Probe:
    """Where coverage and mutation step in between a test and its simulator. This one does not."""

    def command(self, recipe: Recipe) -> list[str]:
        return build(recipe)

    def ran(self, recipe: Recipe, folder: Path, status: int) -> None:
        """The simulator has exited with `status`, and its files are still in `folder`."""


_PLAIN = Probe()
PROBE = ContextVar("probe", default=_PLAIN)
