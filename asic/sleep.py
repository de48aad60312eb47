"""Proves that a design's clock gates lose nothing: it equals itself with every gate held open.

That holds from any state and for any input, so also at each wake-up, under stalls and in reset.
"""

import re
import shutil
from pathlib import Path

from cardiocore.asic.proof import run_abc
from cardiocore.asic.structure import GATE_SOURCE, RAM_SOURCE
from cardiocore.asic.templating import TEMPLATES
from cardiocore.asic.yosys import read_design, run_yosys
from cardiocore.models.common.verilog_table import CASE_DEFINE
from cardiocore.models.errors import ToolError
from cardiocore.tb.harness.design import Design

_PORTS = "input wire clk, input wire rst, input wire awake, output wire gated_clk"
# In a proof a clock net means "this cycle has an edge".
_GATED_CLOCK = {"open": "clk", "gated": "clk && (rst || awake)"}
_ACCESS = re.compile(r"  reg \[WIDTH-1:0\] words.*endmodule", re.DOTALL)
# Any access shows as a change, whatever the memory holds.
_ANY_ACCESS = "  always @(posedge clk) if (en) rdata <= ~rdata;\nendmodule"
_DIFFERING = re.compile(r"Verification failed for at least \d+ outputs?:\s+(\S+)")


def register_changed_in_sleep(design: Design, folder: Path) -> str | None:
    """A register that would change while its clock is stopped, if there is one."""
    swapped = {
        GATE_SOURCE: f"(* blackbox *) module ecg_clock_gate ({_PORTS}); endmodule",
        RAM_SOURCE: _ACCESS.sub(_ANY_ACCESS, RAM_SOURCE.read_text()),
    }
    shutil.copy(TEMPLATES / "edge_as_enable.v", folder)
    commands = [
        f"verilog_defines -D{CASE_DEFINE}",
        *read_design(design, folder, swapped),
        *("proc", "flatten -noscopeinfo", "memory -nordff", "setundef -zero -undriven", "techmap"),
        *("opt_clean", "aigmap", "techmap -map edge_as_enable.v", "design -save both"),
    ]
    for name, clock in _GATED_CLOCK.items():
        gate = f"module ecg_clock_gate ({_PORTS}); assign gated_clk = {clock}; endmodule"
        (folder / f"{name}.v").write_text(gate)
        commands += ["design -load both", f"techmap -map {name}.v", "techmap", "aigmap"]
        commands += ["setundef -zero -undriven -init", f"write_aiger -symbols {name}.aig"]
    run_yosys(commands, folder)
    said = run_abc("cec open.aig gated.aig", folder)
    if differing := _DIFFERING.search(said):
        return differing[1].removesuffix("_in")
    if "Networks are equivalent" not in said:
        raise ToolError(f"ABC could not prove the clock gates: {said.strip()[-200:]}")
    return None
