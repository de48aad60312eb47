// SPDX-License-Identifier: Apache-2.0
// Mains hum estimator: oscillators at 50 and 60 Hz, steered by the sign of the residual's slope
// (sign-error update). For each:
//
//   slope += nudge - (2 - 2 cos(2 pi Hz / 1000)) * level,  then  level += slope
//
// The nudge has one size, so a QRS complex disturbs the estimate no more than noise does.
// Out      their sum in counts, while not `busy`; each saturates at +-2 mV
// Cost     `steer` and two more cycles, since the oscillators take turns on the adders
`default_nettype none

module ecg_fqrs_hum (
    input  wire               clk,
    input  wire               clear,
    input  wire               steer,
    input  wire               rises,  // these two hold for the cycle after `steer` too
    input  wire               falls,
    output wire               busy,
    output wire signed [13:0] hum
);
  localparam signed [7:0] NUDGE = 8;

  // In 1/64 of a count. A slope stays under 0.4 of the largest level.
  // Each pair is a ring, which turns twice: the slopes from `steer`, the levels a cycle later.
  reg signed [18:0] level_50, level_60;
  reg signed [17:0] slope_50, slope_60;
  reg second, third;

  always @(posedge clk) {second, third} <= clear ? 2'b00 : {steer, second};

  // The pull is 1/16 + 1/32 + 1/256 + 1/4096 of the level at 50 Hz, and 1/8 + 1/64 - 1/4096 at 60.
  wire signed [15:0] part_1 = second ? level_60[18:3] : {level_50[18], level_50[18:4]};
  wire signed [13:0] part_2 = second ? {level_60[18], level_60[18:6]} : level_50[18:5];
  wire signed [10:0] part_3 = second ? 11'd1 : level_50[18:8];
  wire signed [6:0] part_4 = second ? ~level_60[18:12] : level_50[18:12];
  wire signed [7:0] nudge = rises ? NUDGE : falls ? -NUDGE : 8'sd0;

  // verilator lint_off WIDTHEXPAND
  // Each sum is only as wide as it must be, and its signed terms extend to that.
  wire signed [7:0] sum_1 = part_4 - nudge;
  wire signed [11:0] sum_2 = part_3 + sum_1;
  wire signed [14:0] sum_3 = part_2 + sum_2;
  wire signed [16:0] fall = part_1 + sum_3;
  wire signed [17:0] next_slope = slope_50 - fall;
  wire signed [19:0] moved = level_50 + slope_60;
  // verilator lint_on WIDTHEXPAND
  wire [18:0] next_level;

  ecg_saturate #(
      .IN_BITS (20),
      .OUT_BITS(19)
  ) u_saturate (
      .wide  (moved),
      .narrow(next_level)
  );

  always @(posedge clk)
    if (clear) {slope_50, slope_60} <= 0;
    else if (steer || second) {slope_50, slope_60} <= {slope_60, next_slope};

  always @(posedge clk)
    if (clear) {level_50, level_60} <= 0;
    else if (busy) {level_50, level_60} <= {level_60, next_level};

  assign busy = second || third;
  assign hum = {level_50[18], level_50[18:6]} + {level_60[18], level_60[18:6]};
endmodule

`default_nettype wire
