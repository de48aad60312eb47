"""The boards' top levels."""

import re
from pathlib import Path

import pytest

from cardiocore.fpga.boards import BOARD_CORE, BOARDS, DEFAULT_BOARD
from cardiocore.models.catalogue import find_core
from cardiocore.tb.common.block import check_module
from cardiocore.toolchain.tools import find_tool

CHIP = find_core(BOARD_CORE).source_paths()
TOPS = {board.top: board for board in BOARDS.values()}
each_top = pytest.mark.parametrize("board", TOPS.values(), ids=TOPS)


def test_a_host_talks_to_the_ulx3s_at_115200_baud():
    # On Icarus, whatever the power-on reset missed would stay X.
    sources = [*CHIP, DEFAULT_BOARD.source, Path(__file__).with_name("bench_ulx3s.v")]
    check_module("cardiocore.tb.fpga.board_checks", sources)


@each_top
def test_verilator_has_no_warning(board):
    flags = ["--lint-only", "-Wall", "--default-language", "1364-2005", "--top-module", board.top]
    root = board.source.parents[2]
    files = [path.relative_to(root) for path in (*CHIP, board.source)]
    done = find_tool("verilator").run(*flags, *files, cwd=root)
    assert (done.returncode, done.stderr) == (0, "")


@each_top
def test_every_port_has_a_pin_of_its_own(board):
    ports = re.findall(r"^\s*(?:input|output)\s+wire (\w+)", board.source.read_text(), re.M)
    pins = dict(re.findall(r'^LOCATE COMP "(\w+)" SITE "(\w+)";', board.pins.read_text(), re.M))
    assert sorted(pins) == sorted(ports)
    assert len(set(pins.values())) == len(ports) > 0
