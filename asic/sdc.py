"""Each core's timing constraints."""

from pathlib import Path

from cardiocore import constraints
from cardiocore.asic.templating import render
from cardiocore.models.core import Core
from cardiocore.models.ports import core_wires

FOLDER = Path(constraints.__file__).parent


def sdc_path(core: Core) -> Path:
    return FOLDER / f"{core.name}.sdc"


def generated_sdc(core: Core) -> str:
    inputs = [w.name + "[*]" * (w.bits > 1) for w in core_wires(core) if w.is_input]
    return render("core.sdc.j2", top=core.top, inputs=inputs)


def core_sdc(core: Core) -> str:
    """The file in constraints/. A core that has none yet gets the usual one."""
    path = sdc_path(core)
    return path.read_text(encoding="utf-8-sig") if path.exists() else generated_sdc(core)
