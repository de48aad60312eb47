// SPDX-License-Identifier: Apache-2.0
// Turns a fault that single samples show into a flag: a bad sample counts 4 up, a good one 1 down.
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
