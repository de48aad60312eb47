"""The lossy coder's probability table, as Python and as Verilog."""

from collections.abc import Iterator
from pathlib import Path

from cardiocore.models.arrays import Ints
from cardiocore.models.compress import lossy, probabilities
from cardiocore.models.core import RTL_ROOT

VERILOG = RTL_ROOT / "compress" / "ecg_coder_probabilities.v"
PYTHON = Path(probabilities.__file__)


def _rows(odds: Ints) -> Iterator[tuple[int, int, Ints]]:
    """Each band and activity, with its odds for the four states of the lead before."""
    for band, of_band in enumerate(odds.reshape(lossy.BANDS, 8, 4, lossy.MODELLED)):
        for activity in range(lossy.MAX_ACTIVITY + 1):
            yield band, activity, of_band[activity]


def python_text(odds: Ints) -> str:
    rows = "".join(f"    {row.tolist()},\n" for _, _, row in _rows(odds))
    return f'''"""The lossy mode's odds, by context and decision. Written by training.py."""

import numpy as np

# A line for each band and activity.
_ROWS = [
{rows}]
_UNUSED_ACTIVITIES = ((0, 0), (0, {7 - lossy.MAX_ACTIVITY}), (0, 0))
ODDS = np.pad(np.reshape(_ROWS, ({lossy.BANDS}, -1, 12)), _UNUSED_ACTIVITIES).reshape(-1, 3)
'''


def verilog_text(odds: Ints) -> str:
    rows = "".join(
        f"      {{3'd{band}, 3'd{activity}, 2'd{beside}}}: "
        f"all = {{7'd{third}, 7'd{second}, 7'd{first}}};\n"
        for band, activity, row in _rows(odds)
        for beside, (first, second, third) in enumerate(row)
    )
    return f"""// SPDX-License-Identifier: Apache-2.0
// The odds of each decision in a magnitude's length, for ecg_coder_arithmetic.
// Written by scripts/training/compress/train.py.
`default_nettype none

module ecg_coder_probabilities (
    input  wire [2:0] band,
    input  wire [2:0] activity,
    input  wire [1:0] beside,
    input  wire [1:0] decision,  // the fourth and later ones are even
    output wire [6:0] probability
);
  reg [20:0] all;

  assign probability = decision == 0 ? all[6:0] : decision == 1 ? all[13:7] :
                decision == 2 ? all[20:14] : 7'd0;

  always @*
    case ({{band, activity, beside}})
{rows}      default: all = 21'd0;
    endcase
endmodule

`default_nettype wire
"""
