import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cardiocore.asic.cell_models import special_cells
from cardiocore.asic.memories import Shape, ram_wrapper, tile
from cardiocore.asic.netlist import Instance, Netlist
from cardiocore.asic.structure import RAM_SOURCE
from cardiocore.asic.technology import load_technology
from cardiocore.models.errors import InputError
from cardiocore.toolchain.tools import find_tool

BENCH = """
module bench;
  parameter WORDS = 2, BITS = 1;
  reg clk = 0, en, we;
  reg [$clog2(WORDS)-1:0] addr;
  reg [BITS-1:0] wdata;
  wire [BITS-1:0] built, plain;
  ecg_ram #(BITS, WORDS) on_macros (clk, en, we, addr, wdata, built);
  plain_ram #(BITS, WORDS) as_written (clk, en, we, addr, wdata, plain);
  integer step, compared = 0, wrong = 0;
  initial begin
    for (step = 0; step < 3 * WORDS; step = step + 1) begin
      {en, we} = step < WORDS ? 3 : $random;
      addr = step < WORDS ? step : {$random} % WORDS;
      wdata = {$random, $random, $random};
      #1 clk = 1;
      #1 clk = 0;
      if (^plain !== 1'bx) {compared, wrong} = {compared + 32'd1, wrong + (built !== plain)};
    end
    $display("%0d %0d", compared, wrong);
  end
endmodule
"""


@pytest.mark.parametrize(
    ("library", "words", "bits", "fold"),
    [
        *(("ihp", 240, 32, 1), ("ihp", 1300, 21, 1), ("ihp", 9000, 70, 1)),
        *(("ihp", 2048, 8, 2), ("ihp", 2048, 16, 2), ("ihp", 1023, 11, 2)),
        *(("toy", 100, 8, 1), ("toy", 300, 19, 1), ("masked", 128, 8, 1), ("masked", 701, 2, 4)),
    ],
)
def test_a_memory_of_macros_acts_as_the_plain_one(request, tmp_path, library, words, bits, fold):
    technology = request.getfixturevalue(library)
    technology = getattr(technology, "technology", technology)
    tiling = tile(Shape(words, bits), technology)
    assert (bool(tiling.macros), tiling.fold) == (True, fold)
    used = [Instance("", macro.cell, "", {}) for macro in tiling.macros]
    plain = RAM_SOURCE.read_text().replace("ecg_ram", "plain_ram")
    macros = special_cells(Netlist("", {}, {}, 0, used), technology)
    (tmp_path / "all.v").write_text("\n".join([BENCH, plain, ram_wrapper([tiling]), macros]))
    script = f"iverilog -s bench -Pbench.WORDS={words} -Pbench.BITS={bits} all.v && vvp -n a.out"
    environment = find_tool("icarus").environment()
    said = subprocess.check_output(script, shell=True, cwd=tmp_path, env=environment)
    compared, wrong = map(int, said.split())
    assert (compared > words, wrong) == (True, 0)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.integers(2, 5000), st.integers(1, 70))
def test_banks_cover_every_word_and_bit_with_none_to_spare(toy, words, bits):
    banks = tile(Shape(words, bits), toy.technology).banks
    if not banks:
        assert words * bits * 20 < 3000 * -(-words // 128) * -(-bits // 8)
        return
    assert [bank.first for bank in banks] == list(range(0, words, 128))
    assert {len(bank.macros) for bank in banks} == {-(-bits // 8)}


def test_a_large_memory_is_not_built_from_flip_flops(toy):
    without_sram = load_technology({"typical": [toy.corners["typical"]]}, None)
    with pytest.raises(InputError, match=r"4096 x 16 bits is too large.*--cell-map"):
        tile(Shape(4096, 16), without_sram)
