"""FuseSoC (CAPI2) core files.

Each cell of rtl/common is a core of its own, so that a design with several of our cores compiles
it only once.
"""

from importlib.metadata import version
from pathlib import Path

from cardiocore.models.catalogue import core_names, find_core
from cardiocore.models.core import RTL_ROOT, Core
from cardiocore.models.settings import describe
from cardiocore.scripts.generators.render import render

_COMMON = RTL_ROOT / "common"


def _identifier(library: str, source: Path) -> str:
    return f"cardiocore:{library}:{source.stem.removeprefix('ecg_')}:{version('cardiocore')}"


def _cells(core: Core) -> list[Path]:
    return [path for path in core.source_paths() if path.parent == _COMMON]


def _core_file(core: Core) -> str:
    cells = _cells(core)
    return render(
        "core.core.j2",
        name=_identifier("cores", Path(core.top)),
        core=core,
        files=[source for source in core.sources if RTL_ROOT / source not in cells],
        dependencies=[_identifier("common", cell) for cell in cells],
        describe=describe,
    )


def core_files() -> dict[Path, str]:
    cores = [find_core(name) for name in core_names()]
    files = {RTL_ROOT / f"{core.top}.core": _core_file(core) for core in cores}
    for cell in dict.fromkeys(cell for core in cores for cell in _cells(core)):
        name = _identifier("common", cell)
        files[cell.with_suffix(".core")] = render("cell.core.j2", name=name, cell=cell)
    return files
