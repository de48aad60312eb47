"""Between a test and its simulator: one probe records the run, and one puts a mutant in."""

import math
import re
import resource
import signal
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from cardiocore.models.errors import ToolError
from cardiocore.tb.audit.checkout import name_in, verilog_text
from cardiocore.tb.harness.build import COVERAGE_FILE, Probe, Recipe, build, sources_by_name
from cardiocore.toolchain.store import digest

_INSTANCE = re.compile(r'\.scope module, "[^"]*" "(\w+)"')
_MODULE = re.compile(r"^\s*module\s+(\w+)", re.MULTILINE)
_ENTRY = re.compile(r"^C '(.*)' (\d+)$", re.MULTILINE)


class Point(NamedTuple):
    """A block, or one side of a branch. Every instance of a module has the same `place`."""

    file: str
    place: str
    lines: list[int]
    hits: int


def _lines(spans: str) -> list[int]:
    """From the form "3,7-9"."""
    ends = [[int(end) for end in span.split("-")] for span in spans.split(",") if span]
    return [line for span in ends for line in range(span[0], span[-1] + 1)]


def _read_points(path: Path) -> Iterator[Point]:
    for keys, count in _ENTRY.findall(path.read_text(encoding="utf-8", errors="replace")):
        field = dict(item.split("\x02", 1) for item in keys.split("\x01") if item)
        place = f"{field['l']}:{field.get('n', '')}:{field.get('o', '')}"
        yield Point(field["f"], place, _lines(field.get("S", "")) or [int(field["l"])], int(count))


def merged(points: Iterable[Point]) -> list[Point]:
    """One point for each place, over all instances, parameters and runs."""
    found: dict[tuple[str, str], Point] = {}
    for point in points:
        if other := found.get((point.file, point.place)):
            lines = sorted({*point.lines, *other.lines})
            point = point._replace(lines=lines, hits=point.hits + other.hits)
        found[point.file, point.place] = point
    return list(found.values())


def cpu_seconds() -> float:
    """Of this process, and of its children that have ended."""
    usages = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    return sum(usage.ru_utime + usage.ru_stime for usage in usages)


class OutOfScope(BaseException):
    """Ends a test that would simulate something of no interest."""


@dataclass(frozen=True)
class Scope:
    files: frozenset[str]
    simulators: tuple[str, ...]

    def takes(self, simulator: str, files: list[str]) -> bool:
        return simulator in self.simulators and not self.files.isdisjoint(files)


@dataclass
class Recorder(Probe):
    """Notes what a test compiles and which lines it reaches. Its first design must be in scope."""

    root: Path
    rtl_files: list[str]
    scope: Scope
    scratch: Path
    sources: set[str] = field(default_factory=set)
    # By a digest of each design: its simulator, and the files whose modules it instantiates.
    designs: dict[str, tuple[str, list[str]]] = field(default_factory=dict)
    points: list[Point] = field(default_factory=list)
    build_seconds: float = 0.0

    def _instantiated(self, recipe: Recipe) -> list[str]:
        # Icarus elaborates at once, and its product names every instance's module.
        product = build(replace(recipe, simulator="icarus"), self.scratch)[-1]
        modules = set(_INSTANCE.findall(Path(product).read_text(errors="replace")))
        paths = [p for p in recipe.design.sources if modules & {*_MODULE.findall(verilog_text(p))}]
        return self._names(paths)

    def _names(self, paths: Iterable[Path]) -> list[str]:
        return [name for path in paths if (name := name_in(self.root, path))]

    def command(self, recipe: Recipe) -> list[str]:
        started = cpu_seconds()
        self.sources.update(self._names(recipe.design.sources))
        files = self._instantiated(recipe)
        first, design = not self.designs, recipe.design
        key = digest(design.top, design.parameters, recipe.generated, recipe.simulator)
        self.designs[key] = (recipe.simulator, files)
        if first and not self.scope.takes(recipe.simulator, files):
            raise OutOfScope
        command = build(replace(recipe, coverage=True))
        self.build_seconds += cpu_seconds() - started
        return command

    def ran(self, recipe: Recipe, folder: Path, status: int) -> None:
        if recipe.simulator == "verilator" and not status:
            files = {k: name_in(self.root, path) for k, path in sources_by_name(recipe).items()}
            for point in _read_points(folder / COVERAGE_FILE):
                if (file := files.get(point.file)) and file in self.rtl_files:
                    self.points.append(point._replace(file=file))


@dataclass
class Injector(Probe):
    """Compiles `copy` in place of `original`, and stops a simulator that takes too long."""

    original: Path
    copy: Path
    limit_seconds: float
    simulated: bool = False
    hung: bool = False
    broke: bool = False

    def command(self, recipe: Recipe) -> list[str]:
        original = self.original.resolve()
        sources = [self.copy if p.resolve() == original else p for p in recipe.design.sources]
        design = replace(recipe.design, sources=sources)
        try:
            command = build(replace(recipe, design=design), self.copy.parent)
        except ToolError:
            self.broke = True
            raise
        self.simulated |= self.copy in sources
        # Processor time, unlike wall time, is the same on a busy machine.
        limits = f"ulimit -c 0; ulimit -S -t {math.ceil(self.limit_seconds)}"
        return ["sh", "-c", f'{limits}; exec "$@"', "sh", *command]

    def ran(self, recipe: Recipe, folder: Path, status: int) -> None:
        self.hung |= status == -signal.SIGXCPU
        self.broke |= status < 0
