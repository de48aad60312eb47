// SPDX-License-Identifier: Apache-2.0
// A Yosys map. Yosys builds `TABLE[{~index, zeros} +: bits]` from LUTs. As a word multiplexer of
// constants it takes it for a ROM, which may go into block RAM.
(* techmap_celltype = "$shiftx" *)
module table_as_rom #(
    parameter A_SIGNED = 0, B_SIGNED = 0, A_WIDTH = 1, B_WIDTH = 1, Y_WIDTH = 1,
    parameter [A_WIDTH-1:0] _TECHMAP_CONSTMSK_A_ = 0, _TECHMAP_CONSTVAL_A_ = 0,
    parameter [B_WIDTH-1:0] _TECHMAP_CONSTMSK_B_ = 0, _TECHMAP_CONSTVAL_B_ = 0
) (
    input  wire [A_WIDTH-1:0] A,
    input  wire [B_WIDTH-1:0] B,
    output wire [Y_WIDTH-1:0] Y
);
  localparam ZEROS = $clog2(Y_WIDTH), INDEX_BITS = $clog2(A_WIDTH) - ZEROS;
  localparam DEPTH = 1 << INDEX_BITS;
  localparam INDEX_MASK = (DEPTH - 1) << ZEROS;

  genvar i;
  generate
    if (&_TECHMAP_CONSTMSK_A_ && INDEX_BITS >= 5 && A_WIDTH == DEPTH << ZEROS &&
        B_WIDTH - B_SIGNED >= ZEROS + INDEX_BITS &&
        &(_TECHMAP_CONSTMSK_B_ & ~_TECHMAP_CONSTVAL_B_ | INDEX_MASK[B_WIDTH-1:0])) begin : g_rom
      wire [DEPTH*Y_WIDTH-1:0] words;
      // Inverting the index back lets its register become the block RAM's own.
      for (i = 0; i < DEPTH; i = i + 1) begin : g_word
        assign words[i*Y_WIDTH+:Y_WIDTH] = A[(DEPTH-1-i)<<ZEROS+:Y_WIDTH];
      end
      \$bmux #(.WIDTH(Y_WIDTH), .S_WIDTH(INDEX_BITS)) u_rom (.A(words), .S(~B[ZEROS+:INDEX_BITS]), .Y(Y));
    end else begin : g_other
      wire _TECHMAP_FAIL_ = 1;
    end
  endgenerate
endmodule
