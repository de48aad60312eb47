"""The lossy coder's probability table, as Python and as Verilog."""

from pathlib import Path

from cardiocore.models.arrays import Ints
from cardiocore.models.common.verilog_table import constant_table, table_module
from cardiocore.models.compress import lossy, probabilities
from cardiocore.models.core import RTL_ROOT

VERILOG = RTL_ROOT / "compress" / "ecg_coder_probabilities.v"
PYTHON = Path(probabilities.__file__)


def python_text(table: Ints) -> str:
    """A row has a band's and an activity's probabilities for the four states of the lead before."""
    used = table.reshape(lossy.BANDS, 8, 4, lossy.MODELLED)[:, : lossy.MAX_ACTIVITY + 1]
    rows = "".join(f"    {row},\n" for band in used.tolist() for row in band)
    return f'''"""The lossy mode's probability table. Written by `cardiocore train`."""

import numpy as np

# A line for each band and activity.
_ROWS = [
{rows}]
_UNUSED_ACTIVITIES = ((0, 0), (0, {7 - lossy.MAX_ACTIVITY}), (0, 0))
_BY_BAND = np.reshape(_ROWS, ({lossy.BANDS}, -1, 12))
PROBABILITIES = np.pad(_BY_BAND, _UNUSED_ACTIVITIES).reshape(-1, 3)
'''


def verilog_text(table: Ints) -> str:
    """A context's three probabilities share a word, which takes less area than a word for each."""
    context = {"band": 3, "activity": 3, "beside": 2}
    return table_module(
        VERILOG.stem,
        "The probability of each decision in a magnitude's length, for ecg_coder_arithmetic. The\n"
        "fourth and later decisions have a half. A line holds one band and activity.\n"
        "`make generate` writes it from models/compress/probabilities.py.",
        context | {"decision": 2},
        {"probability": 7},
        "  wire [20:0] all;\n",
        constant_table("all", 21, context, (table << [0, 7, 14]).sum(axis=1).tolist(), per_line=4),
        "  assign probability = decision == 0 ? all[6:0] : decision == 1 ? all[13:7]\n"
        "      : decision == 2 ? all[20:14] : 7'd0;\n",
    )
