"""The generated files of the flows that other tools run: LibreLane and Design Compiler."""

import tempfile
from pathlib import Path

from cardiocore.asic.librelane_config import librelane_files
from cardiocore.asic.sdc import sdc_path
from cardiocore.asic.structure import RAM_SOURCE, Structure, find_structure
from cardiocore.asic.synthesis import plan_memories
from cardiocore.asic.technology import ihp_technology
from cardiocore.asic.templating import render
from cardiocore.models.catalogue import core_names, find_core
from cardiocore.models.core import RTL_ROOT, Core
from cardiocore.tb.harness.design import Design, core_design

DC_FOLDER = Path(__file__).with_name("dc")


def _dc_file_list(core: Core, design: Design, structure: Structure) -> str:
    def from_root(path: Path) -> str:
        return path.relative_to(RTL_ROOT.parent).as_posix()

    return render(
        "dc_core.tcl.j2",
        design=design,
        sources=[from_root(path) for path in design.sources if path != RAM_SOURCE],
        constraints=from_root(sdc_path(core)),
        rams=structure.rams,
    )


def flow_files() -> dict[Path, str]:
    """Each file's text, for every core at its default settings. Needs Yosys and PDK_ROOT."""
    technology, files = ihp_technology(), {}
    for core in map(find_core, core_names()):
        design = core_design(core, core.settings())
        with tempfile.TemporaryDirectory() as scratch:
            structure = find_structure(design, Path(scratch))
            plan = plan_memories(design, structure, technology)
            files.update(librelane_files(core, plan, Path(scratch)))
        files[DC_FOLDER / "cores" / f"{core.name}.tcl"] = _dc_file_list(core, design, structure)
    return files
