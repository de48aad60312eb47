from pathlib import Path

import pytest

from cardiocore.models.errors import ToolError
from cardiocore.tb.common.block import check_module

CELLS = ("ram", "fifo", "arbiter", "saturate", "crc32")
SOURCES = [*(f"common/ecg_{c}.v" for c in CELLS), Path(__file__).with_name("cells.v")]
CHECKS = "cardiocore.tb.common.cell_checks"
ASYNC_FIFO = "cardiocore.tb.common.async_fifo_checks", ["common/ecg_async_fifo.v"]


def test_cells(simulator):
    check_module(CHECKS, SOURCES, simulator=simulator)


@pytest.mark.parametrize(
    "sizes",
    [
        {"DEPTH": 2, "PORTS": 1, "IN_BITS": 17, "OUT_BITS": 16},
        {"DEPTH": 64, "PORTS": 5, "IN_BITS": 40, "OUT_BITS": 16},
    ],
    ids=["smallest", "large"],
)
def test_cells_at_other_sizes(sizes):
    check_module(CHECKS, SOURCES, sizes)


@pytest.mark.parametrize(("name", "value"), [("DEPTH", 12), ("DEPTH", 1), ("PORTS", 0)])
def test_bad_size_stops_elaboration(name, value):
    with pytest.raises(ToolError, match=f"{name}_must_be"):
        check_module(CHECKS, SOURCES, {name: value})


def test_words_cross_between_unrelated_clocks():
    check_module(*ASYNC_FIFO, {"DEPTH": 8}, depth=8)


def test_bad_depth_of_the_async_fifo_stops_elaboration():
    with pytest.raises(ToolError, match="DEPTH_must_be"):
        check_module(*ASYNC_FIFO, {"DEPTH": 6}, depth=6)
