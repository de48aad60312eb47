// SPDX-License-Identifier: Apache-2.0
// Stops a block's clock while it has nothing to do. Every gate in the library is this cell, so that
// one file decides what it is made of (docs/reference/sleep.md).
//
// Edges      gated_clk rises with clk if rst or awake was high just before
// Rule       with both low, no register behind the gate may be about to change. So a gate that is
//            held open changes nothing but the power
// Synthesis  a wire, which is sound on an FPGA and in any flow. An ASIC flow puts its library's
//            integrated clock gate in this file's place
`default_nettype none

module ecg_clock_gate (
    input  wire clk,
    input  wire rst,
    input  wire awake,
    output wire gated_clk
);
`ifdef ECG_GATE_AS_LATCH
  // The circuit of an integrated gate. It simulates fastest, but like the real one it misses an
  // input that a bench changes at the very edge.
  reg open;

  assign gated_clk = clk && open;

  // verilator lint_off LATCH
  always @* if (!clk) open = rst || awake;
  // verilator lint_on LATCH
`elsif SYNTHESIS
  assign gated_clk = clk;

  wire unused = &{rst, awake};
`else
  // It samples as a flip-flop does, and so suits any bench. The assignment blocks, so that every
  // clock has risen before any register changes.
  // verilator lint_off PROCASSINIT
  reg pulse = 1'b0;  // or a random 1 would swallow the first edge
  // verilator lint_on PROCASSINIT

  assign gated_clk = pulse;

  // verilator lint_off BLKSEQ
  always @(posedge clk or negedge clk) pulse = clk && (rst || awake);
  // verilator lint_on BLKSEQ
`endif
endmodule

`default_nettype wire
