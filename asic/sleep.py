"""Proves that a design's clock gates lose nothing: it equals itself with every gate held open.

That holds from any state and for any input, so also at each wake-up, under stalls and in reset.
"""

import re
from pathlib import Path

from cardiocore.asic.clock_gate import AS_AND, AS_BOX, AS_WIRE, GATE_SOURCE, fill_boxes
from cardiocore.asic.proof import edges_as_enables, run_abc, write_aiger
from cardiocore.asic.structure import RAM_SOURCE
from cardiocore.asic.yosys import read_design, run_yosys
from cardiocore.models.common.verilog_table import CASE_DEFINE
from cardiocore.models.errors import ToolError
from cardiocore.tb.harness.design import Design

_ACCESS = re.compile(r"  reg \[WIDTH-1:0\] words.*endmodule", re.DOTALL)
# Any access shows as a change, whatever the memory holds.
_ANY_ACCESS = "  always @(posedge clk) if (en) rdata <= ~rdata;\nendmodule"
_DIFFERING = re.compile(r"Verification failed for at least \d+ outputs?:\s+(\S+)")


def register_changed_in_sleep(design: Design, folder: Path) -> str | None:
    """A register that would change while its clock is stopped, if there is one."""
    swapped = {GATE_SOURCE: AS_BOX, RAM_SOURCE: _ACCESS.sub(_ANY_ACCESS, RAM_SOURCE.read_text())}
    commands = [
        f"verilog_defines -D{CASE_DEFINE}",
        *read_design(design, folder, swapped),
        *("proc", "flatten -noscopeinfo", "memory -nordff", "setundef -zero -undriven", "techmap"),
        *("opt_clean", "aigmap", edges_as_enables(folder), "design -save both"),
    ]
    for name, gate in (("open", AS_WIRE), ("gated", AS_AND)):
        commands += ["design -load both", *fill_boxes(gate, folder, name), *write_aiger(name)]
    run_yosys(commands, folder)
    said = run_abc("cec open.aig gated.aig", folder)
    if differing := _DIFFERING.search(said):
        return differing[1].removesuffix("_in")
    if "Networks are equivalent" not in said:
        raise ToolError(f"ABC could not prove the clock gates: {said.strip()[-200:]}")
    return None
