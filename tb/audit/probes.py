"""What happens between a test and its simulator: a recording of the run, or a fault put in."""

import math
import re
import resource
import signal
from dataclasses import dataclass, field, replace
from pathlib import Path

from cardiocore.models.errors import ToolError
from cardiocore.tb.audit.checkout import Checkout
from cardiocore.tb.audit.points import Point, read_points
from cardiocore.tb.audit.store import digest
from cardiocore.tb.harness.build import COVERAGE_FILE, Recipe, build, sources_by_name
from cardiocore.tb.harness.probe import Probe

_INSTANCE = re.compile(r'\.scope module, "[^"]*" "(\w+)"')
_MODULE = re.compile(r"^\s*module\s+(\w+)", re.MULTILINE)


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

    checkout: Checkout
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
        files = filter(None, map(self.checkout.name_of, recipe.design.sources))
        return [file for file in files if modules & {*_MODULE.findall(self.checkout.text(file))}]

    def command(self, recipe: Recipe) -> list[str]:
        started = cpu_seconds()
        self.sources.update(filter(None, map(self.checkout.name_of, recipe.design.sources)))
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
            files = {k: self.checkout.name_of(path) for k, path in sources_by_name(recipe).items()}
            for point in read_points(folder / COVERAGE_FILE):
                if (file := files.get(point.file)) and file.startswith("rtl/"):
                    self.points.append(point._replace(file=file))


@dataclass
class Saboteur(Probe):
    """Compiles `mutant` in place of `original`, and stops a simulator that takes too long."""

    original: Path
    mutant: Path
    limit_seconds: float
    simulated: bool = False
    hung: bool = False
    broke: bool = False

    def command(self, recipe: Recipe) -> list[str]:
        sources = [
            self.mutant if path.resolve() == self.original.resolve() else path
            for path in recipe.design.sources
        ]
        design = replace(recipe.design, sources=sources)
        try:
            command = build(replace(recipe, design=design), self.mutant.parent)
        except ToolError:
            self.broke = True
            raise
        self.simulated |= self.mutant in sources
        # Processor time, unlike wall time, is the same on a busy machine.
        limits = f"ulimit -c 0; ulimit -S -t {math.ceil(self.limit_seconds)}"
        return ["sh", "-c", f'{limits}; exec "$@"', "sh", *command]

    def ran(self, recipe: Recipe, folder: Path, status: int) -> None:
        self.hung |= status == -signal.SIGXCPU
        self.broke |= status < 0
