"""What is measured: our checkout or a user's folder, with its RTL, its cores and its benches."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

from cardiocore.models.cache import cache_dir
from cardiocore.models.catalogue import core_names, find_core
from cardiocore.models.core import RTL_ROOT, Core
from cardiocore.models.errors import InputError
from cardiocore.tb.audit.fingerprint import Fingerprints, contents
from cardiocore.toolchain.store import PACKAGES, Store, digest, source_files, versions
from cardiocore.toolchain.tools import SIMULATORS

# Among the benches, this stands for the protocol checks of a user's core.
PROTOCOL = "protocol"
# Proofs simulate nothing, and take long to find that out.
_NOT_BENCHES = ("formal",)


def kept() -> Store:
    """What both commands keep between runs."""
    return Store(cache_dir() / "verdicts")


def name_in(root: Path, path: Path) -> str | None:
    path, root = path.resolve(), root.resolve()
    return path.relative_to(root).as_posix() if path.is_relative_to(root) else None


def verilog_text(path: Path) -> str:
    return path.read_text(encoding="utf-8-sig", errors="replace")


@dataclass(frozen=True)
class Checkout:
    """Files are named relative to `root`, as in "rtl/link/ecg_uart.v"."""

    root: Path
    cores: Sequence[Core]
    survivors_file: ClassVar[str] = "tb/audit/survivors.json"

    def text(self, file: str) -> str:
        return verilog_text(self.root / file)

    def _glob(self, pattern: str) -> list[str]:
        return sorted(path.relative_to(self.root).as_posix() for path in self.root.glob(pattern))

    def rtl_files(self) -> list[str]:
        return self._glob("rtl/**/*.v")

    def sources(self, core: Core) -> list[str]:
        return [f"rtl/{source}" for source in core.sources]

    def own_files(self, core: Core) -> list[str]:
        """A core that is built from others leaves the files of smaller cores to them."""
        smaller = [other for other in self.cores if len(other.sources) < len(core.sources)]
        composite = any(other.sources[-1] in core.sources for other in smaller)
        theirs = {file for other in smaller for file in self.sources(other) if composite}
        return [file for file in self.sources(core) if file not in theirs]

    def benches(self, cores: Sequence[Core]) -> list[str]:
        """The benches of these cores, and those of blocks, which are named after no core."""
        others = {f"test_{core.name}" for core in self.cores if core not in cores}
        paths = map(Path, self._glob("tb/*/test_*.py"))
        return [str(p) for p in paths if p.stem not in others and p.parent.name not in _NOT_BENCHES]

    def watched(self) -> list[str]:
        """Besides the RTL, the files whose edit during a run could pass for a caught mutant."""
        return []

    def fingerprints(self) -> Callable[[str], str]:
        return Fingerprints(self.root).of


class OwnFolder(Checkout):
    """It has one core. A source from outside it is compiled, but neither counted nor mutated."""

    survivors_file = "survivors.json"

    def rtl_files(self) -> list[str]:
        return self.own_files(self.cores[0])

    def sources(self, core: Core) -> list[str]:
        return [
            (RTL_ROOT not in path.parents and name_in(self.root, path)) or str(path)
            for path in core.source_paths()
        ]

    def own_files(self, core: Core) -> list[str]:
        return [file for file in self.sources(core) if not Path(file).is_absolute()]

    def benches(self, cores: Sequence[Core]) -> list[str]:
        return [PROTOCOL, *self._glob("test_*.py")]

    def watched(self) -> list[str]:
        return self._glob("*.py")

    def fingerprints(self) -> Callable[[str], str]:
        ours = [path for package in PACKAGES for path in source_files(RTL_ROOT.parent / package)]
        theirs = [path for path in source_files(self.root) if path.name != self.survivors_file]
        files = contents([*ours, *theirs, *self.cores[0].source_paths()], self.root)
        shared = digest(files, versions(*SIMULATORS))
        return lambda test: digest(test, shared)


def _our_checkout() -> Checkout:
    root = RTL_ROOT.resolve().parent
    if not (root / "conftest.py").is_file():
        raise InputError(
            "the benches of cardiocore's cores run only in a checkout: clone the repository and "
            "use make, or name the folder of a core of your own"
        )
    return Checkout(root, [find_core(name) for name in core_names()])


def chosen(names: Sequence[str]) -> tuple[Checkout, list[Core]]:
    """The cores of these names, or all of ours, and where they lie."""
    cores = list(dict.fromkeys(map(find_core, names)))
    folder = next((core.folder for core in cores if core.folder), None)
    if folder is None:
        ours = _our_checkout()
        return ours, cores or list(ours.cores)
    if len(cores) > 1:
        raise InputError(f"{folder} has benches of its own, so name no other core with it")
    theirs = OwnFolder(folder, cores)
    if not theirs.rtl_files():
        raise InputError(f"none of the sources of {cores[0].name} lies in {folder}")
    return theirs, cores
