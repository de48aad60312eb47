// SPDX-License-Identifier: Apache-2.0
// Sample-rate timer: a strobe every period / 10 cycles on average, with under one cycle of jitter.
// The first comes at once.
`default_nettype none

module ecg_acquire_timer (
    input  wire        clk,
    input  wire        clear,
    input  wire [15:0] period,
    output wire        strobe
);
  localparam [16:0] TENTHS = 17'd10;

  // Tenths of a cycle to go, less one, so that the sign bit is the strobe.
  reg [16:0] left;

  assign strobe = left[16] && !clear;

  always @(posedge clk)
    if (clear) left <= {17{1'b1}};
    else left <= left + ({1'b0, period & {16{left[16]}}} - TENTHS);
endmodule

`default_nettype wire
