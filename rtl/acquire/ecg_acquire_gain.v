// SPDX-License-Identifier: Apache-2.0
// Automatic gain control of one lead, in powers of two, with a fast attack and a slow release.
//
// Falls    one step after a sample past half of the ADC's range; to 0 after a clipped one
// Rises    one step after a window in which no sample passed a quarter, up to `highest`
`default_nettype none

module ecg_acquire_gain (
    input  wire       clk,
    input  wire       clear,
    input  wire       automatic_gain,
    input  wire [2:0] highest,
    input  wire       sample,
    input  wire       past_quarter,
    input  wire       past_half,
    input  wire       clipped,
    input  wire       window_ends,
    output reg  [2:0] gain
);
  reg was_large;

  always @(posedge clk)
    if (clear) begin
      gain      <= automatic_gain ? 3'd0 : highest;
      was_large <= 1'b0;
    end else if (sample) begin
      was_large <= !window_ends && (was_large || past_quarter);
      if (!automatic_gain || gain > highest) gain <= highest;
      else if (clipped) gain <= 3'd0;
      else if (past_half && gain != 3'd0) gain <= gain - 3'd1;
      else if (window_ends && !was_large && !past_quarter && gain != highest) gain <= gain + 3'd1;
    end
endmodule

`default_nettype wire
