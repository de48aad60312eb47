// SPDX-License-Identifier: Apache-2.0
// Sample-rate timer: a strobe every period / 10 cycles on average, with under one cycle of jitter.
// The first comes at once.
`default_nettype none

module ecg_acquire_timer (
    input  wire        clk,
    input  wire        clear,
    input  wire        run,
    input  wire [15:0] period,
    output wire        strobe
);
  localparam [16:0] TENTHS = 17'd10, STRIDE_TENTHS = 17'd160;

  // Tenths of a cycle to go, less one, so that the sign bit is the strobe.
  reg [16:0] left;
  // While the strobe is far off, `left` moves in strides of 16 cycles, which this counts.
  reg [3:0] prescaler;

  wire striding = !left[16] && left[15:8] != 8'd0;

  assign strobe = left[16] && run;

  always @(posedge clk)
    if (clear) prescaler <= 4'd0;
    else if (run && striding) prescaler <= prescaler + 4'd1;

  always @(posedge clk)
    if (clear) left <= {17{1'b1}};
    else if (run && (!striding || &prescaler))
      left <= left + (striding ? -STRIDE_TENTHS : {1'b0, period & {16{left[16]}}} - TENTHS);
endmodule

`default_nettype wire
