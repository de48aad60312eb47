// SPDX-License-Identifier: Apache-2.0
// A tick every period / 10 cycles on average, never a whole cycle off. The first comes at once.
`default_nettype none

module ecg_acquire_timer (
    input  wire        clk,
    input  wire        clear,
    input  wire [15:0] period,
    output wire        tick
);
  localparam [16:0] TENTHS = 17'd10;

  // Tenths of a cycle to go, less one, so that the sign bit is the tick.
  reg [16:0] left;

  assign tick = left[16] && !clear;

  always @(posedge clk)
    if (clear) left <= {17{1'b1}};
    else left <= left + ({1'b0, period & {16{left[16]}}} - TENTHS);
endmodule

`default_nettype wire
