"""Proves with ABC that a netlist does what its RTL does, in every cycle and for any input.

Both start with every flip-flop at 0. The SRAM macros are cut out of both, so that what goes into
them must be equal, whatever comes out. A clock gate counts as an enable.
"""

import shutil
import subprocess
from pathlib import Path
from typing import Literal

from cardiocore.asic.cell_models import special_cells, standard_cells
from cardiocore.asic.netlist import Netlist, plain_name
from cardiocore.asic.synthesis import Plan
from cardiocore.asic.templating import render
from cardiocore.asic.yosys import run_yosys, stage_libraries
from cardiocore.models.errors import MissingToolError
from cardiocore.tb.harness.tools import find_tool

Verdict = Literal["proved", "differs", "unfinished"]
