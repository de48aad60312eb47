"""What rtl/common/ecg_clock_gate.v is made of: a library's cell, a wire, or for a proof an AND."""

from pathlib import Path

from cardiocore.asic.technology import Technology
from cardiocore.asic.templating import render
from cardiocore.models.core import RTL_ROOT

GATE_SOURCE = RTL_ROOT / "common" / "ecg_clock_gate.v"
_TEMPLATE = "ecg_clock_gate.v.j2"
AS_WIRE = render(_TEMPLATE, gate=None, clock="clk")
# In a proof a clock net means "this cycle has an edge".
AS_AND = render(_TEMPLATE, gate=None, clock="clk && (rst || awake)")
# One elaboration then serves for each of the others.
AS_BOX = AS_WIRE.replace("\nmodule ", "\n(* blackbox *) module ")


def as_cell(technology: Technology) -> str:
    """A wire if the library has no gate."""
    gate = technology.map.clock_gate
    return render(_TEMPLATE, gate=gate, cell=technology.cells[gate.cell]) if gate else AS_WIRE


def fill_boxes(verilog: str, folder: Path, name: str = "clock_gate") -> list[str]:
    """The Yosys commands that put this module in the place of each AS_BOX."""
    (folder / f"{name}.v").write_text(verilog, encoding="utf-8")
    return [f"techmap -map {name}.v", "simplemap t:$logic_or t:$logic_and"]
