"""Each core's timing constraints."""

from collections.abc import Iterable
from pathlib import Path

from cardiocore import constraints
from cardiocore.asic.templating import render
from cardiocore.models.core import Core
from cardiocore.models.ports import Wire, core_wires

FOLDER = Path(constraints.__file__).parent


def sdc_path(core: Core) -> Path:
    return (core.folder or FOLDER) / f"{core.name}.sdc"


def _ports(wires: Iterable[Wire]) -> str:
    return f"[get_ports {{{' '.join(w.name + '[*]' * (w.bits > 1) for w in wires)}}}]"


def generated_sdc(core: Core) -> str:
    wires = core_wires(core)
    outputs = {
        clock: _ports(wire for wire in wires if wire.clock == clock and not wire.is_input)
        for clock in core.clocks
    }
    return render(
        "core.sdc.j2",
        top=core.top,
        clocks=[*core.clocks],
        inputs=_ports(wire for wire in wires if wire.is_input),
        outputs=outputs if len(outputs) > 1 else dict.fromkeys(outputs, "[all_outputs]"),
    )


def core_sdc(core: Core) -> str:
    """The file in constraints/, or in the core's own folder. Without one it gets the usual."""
    path = sdc_path(core)
    return path.read_text(encoding="utf-8-sig") if path.exists() else generated_sdc(core)
