// SPDX-License-Identifier: Apache-2.0
// Mains hum estimator: an oscillator, steered by the sign of the residual's slope (sign-error update).
//
//   slope += nudge - (2 - 2 cos(2 pi HZ / 1000)) * level,  then  level += slope
//
// The nudge has one size, so a QRS complex disturbs the estimate no more than noise does.
// Out      in counts; saturates at +-2 mV
`default_nettype none

module ecg_fqrs_hum #(
    parameter HZ = 50  // 50 or 60
) (
    input  wire               clk,
    input  wire               clear,
    input  wire               steer,    // first, with rises and falls
    input  wire               rises,
    input  wire               falls,
    input  wire               advance,  // then, in a later cycle
    output wire signed [12:0] hum
);
  localparam signed [18:0] NUDGE = 8;

  // In 1/64 of a count. The slope stays under 0.4 of the largest level.
  reg signed [18:0] level, slope;
  wire signed [18:0] pull, next_level;

  generate
    if (HZ == 50) begin : g_50
      assign pull = (level >>> 4) + (level >>> 5) + (level >>> 8) + (level >>> 12);
    end else begin : g_60
      assign pull = (level >>> 3) + (level >>> 6) - (level >>> 12);
    end
  endgenerate

  wire signed [18:0] nudge = rises ? NUDGE : falls ? -NUDGE : 19'sd0;

  ecg_saturate #(
      .IN_BITS (20),
      .OUT_BITS(19)
  ) u_saturate (
      .wide  ({level[18], level} + {slope[18], slope}),
      .narrow(next_level)
  );

  always @(posedge clk)
    if (clear) slope <= 0;
    else if (steer) slope <= slope + nudge - pull;

  always @(posedge clk)
    if (clear) level <= 0;
    else if (advance) level <= next_level;

  assign hum = level[18:6];
endmodule

`default_nettype wire
