"""A source tree: its RTL, its cores and its benches."""

from collections.abc import Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from cardiocore.models.catalogue import core_names, find_core
from cardiocore.models.core import RTL_ROOT, Core
from cardiocore.models.errors import InputError, MissingToolError

# Proofs simulate nothing, and take long to find that out.
_NOT_BENCHES = ("formal",)


@dataclass(frozen=True)
class Checkout:
    """Files are named relative to `root`, as in "rtl/link/ecg_uart.v"."""

    root: Path
    cores: Sequence[Core]

    def text(self, file: str) -> str:
        return (self.root / file).read_text(encoding="utf-8")

    def name_of(self, path: Path) -> str | None:
        path, root = path.resolve(), self.root.resolve()
        return path.relative_to(root).as_posix() if path.is_relative_to(root) else None

    def _glob(self, pattern: str) -> list[str]:
        return sorted(path.relative_to(self.root).as_posix() for path in self.root.glob(pattern))

    def rtl_files(self) -> list[str]:
        return self._glob("rtl/**/*.v")

    def chosen(self, names: Sequence[str]) -> list[Core]:
        """The cores of these names, or all."""
        known = {core.name: core for core in self.cores}
        for name in names:
            if name.lower() not in known:
                raise InputError(f"there is no core {name!r}; the cores are {', '.join(known)}")
        return [known[name] for name in dict.fromkeys(map(str.lower, names or [*known]))]

    def own_files(self, core: Core) -> list[str]:
        """A core that is built from others leaves the files of smaller cores to them."""
        smaller = [other for other in self.cores if len(other.sources) < len(core.sources)]
        composite = any(other.sources[-1] in core.sources for other in smaller)
        theirs = {source for other in smaller for source in other.sources if composite}
        return [f"rtl/{source}" for source in core.sources if source not in theirs]

    def benches(self, cores: Sequence[Core]) -> list[str]:
        """The benches of these cores, and those of blocks, which are named after no core."""
        others = {f"test_{core.name}" for core in self.cores if core not in cores}
        return [
            file
            for file in self._glob("tb/*/test_*.py")
            if Path(file).stem not in others and Path(file).parent.name not in _NOT_BENCHES
        ]


def this_checkout() -> Checkout:
    root = RTL_ROOT.resolve().parent
    if not (root / "conftest.py").is_file():
        raise InputError("the benches run only in a checkout: clone the repository and use make")
    if find_spec("pytest") is None:
        raise MissingToolError("the benches need pytest, which `make setup` installs")
    return Checkout(root, [find_core(name) for name in core_names()])
