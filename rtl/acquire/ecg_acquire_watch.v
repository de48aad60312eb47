// SPDX-License-Identifier: Apache-2.0
// Debounces a fault of single samples. A leaky counter rises by 4 on a bad sample and falls by 1 on
// a good one.
//
// Raised   at the 128th bad sample in a row; never while under a fifth of them are bad
// Lowered  at the 512th good sample in a row
`default_nettype none

module ecg_acquire_watch (
    input  wire clk,
    input  wire clear,
    input  wire sample,
    input  wire bad,
    output reg  flag
);
  reg [8:0] level;

  wire [9:0] moved = {1'b0, level} + (bad ? 10'd4 : -10'd1);

  always @(posedge clk)
    if (clear) {flag, level} <= 10'd0;
    else if (sample) begin
      level <= moved[9] ? {9{bad}} : moved[8:0];
      if (moved[9]) flag <= bad;
    end
endmodule

`default_nettype wire
