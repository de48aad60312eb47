from pathlib import Path

import pytest

from cardiocore.models.core import RTL_ROOT
from cardiocore.models.errors import ToolError
from cardiocore.tb.harness.launch import Design, run_cocotb

CELLS = ("ram", "fifo", "arbiter", "saturate", "crc32")
SOURCES = [*(RTL_ROOT / f"common/ecg_{c}.v" for c in CELLS), Path(__file__).with_name("cells.v")]
CHECKS = "cardiocore.tb.common.cell_checks"


def test_cells(simulator):
    run_cocotb(Design("cells", SOURCES), CHECKS, simulator=simulator)


@pytest.mark.parametrize(
    "sizes",
    [
        {"DEPTH": 2, "PORTS": 1, "IN_BITS": 17, "OUT_BITS": 16},
        {"DEPTH": 64, "PORTS": 5, "IN_BITS": 40, "OUT_BITS": 16},
    ],
    ids=["smallest", "large"],
)
def test_cells_at_other_sizes(sizes):
    run_cocotb(Design("cells", SOURCES, sizes), CHECKS, simulator="icarus")


@pytest.mark.parametrize(("name", "value"), [("DEPTH", 12), ("DEPTH", 1), ("PORTS", 0)])
def test_bad_size_stops_elaboration(name, value):
    with pytest.raises(ToolError, match=f"{name}_must_be"):
        run_cocotb(Design("cells", SOURCES, {name: value}), CHECKS, simulator="icarus")
