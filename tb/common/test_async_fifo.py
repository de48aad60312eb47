import pytest

from cardiocore.models.core import RTL_ROOT
from cardiocore.models.errors import ToolError
from cardiocore.tb.harness.launch import Design, run_cocotb


def check(depth):
    design = Design("ecg_async_fifo", [RTL_ROOT / "common/ecg_async_fifo.v"], {"DEPTH": depth})
    checks = "cardiocore.tb.common.async_fifo_checks"
    run_cocotb(design, checks, simulator="icarus", arguments={"depth": depth})


def test_words_cross_between_unrelated_clocks():
    check(8)


def test_bad_depth_stops_elaboration():
    with pytest.raises(ToolError, match="DEPTH_must_be"):
        check(6)
