// SPDX-License-Identifier: Apache-2.0
// Makes three passes over the history around one beat: to measure its noise and its steepest
// slope, to find the extent of the QRS complex, and to hand out the points after its onset.
//
// Times are in ms from the beat's R time, and heights in 2 uV.
`default_nettype none

module ecg_fqrs_survey (
    input  wire               clk,
    input  wire               rst,
    output wire               awake,  // but for start, and for a point that is taken
    input  wire               start,
    input  wire signed [11:0] elapsed,  // from the R time to the history's `now`, with start
    output wire               read,
    output reg  signed [11:0] age,
    input  wire signed [13:0] height,
    input  wire        [1:0]  place,
    output wire               measured,  // the next four hold from then until start
    output wire        [6:0]  threshold,
    output wire               too_noisy,
    output reg  signed [7:0]  onset,
    output reg  signed [7:0]  finish,
    output wire               point_valid,
    input  wire               point_ready,
    output wire        [7:0]  point_time,
    output wire signed [14:0] point_height,  // from the onset's
    output wire        [6:0]  point_threshold,
    output wire               done
);
  // models/analyse/fqrs/design.py says what each of these is.
  localparam signed [11:0] SLOT = 3, CORE_REACH = 12, EASED_REACH = 24, NEAR_REACH = 36;
  localparam signed [11:0] STEEPEST_REACH = 60, REACH = 120;
  localparam signed [11:0] NOISE_FROM = -168, NOISE_PAUSE = -72, NOISE_RESUME = 84, NOISE_TO = 180;
  localparam [5:0] LOUDEST = 63;
  localparam [6:0] LEAST_TURN = 20, NOISY_TURN = 43;
  localparam [13:0] LEAST_STEEP = 24;
  localparam [2:0] CALM_SLOTS = 6;
  localparam signed [11:0] LEAP = 32 * SLOT;

  localparam [1:0] NOISE = 0, EXTENT = 1, LEVEL = 2, POINTS = 3;
  localparam [1:0] REST = 0, REWIND = 1, FETCH = 2, USE = 3;

  reg [1:0] walk, step;
  // The start of the slot at `age`.
  reg signed [11:0] at;
  reg [2:0] calm;

  function between(input signed [11:0] value, input signed [11:0] low, input signed [11:0] high);
    between = value > low && value <= high;
  endfunction

  // ---------------------------------------------------------------- first and second differences

  reg signed [13:0] one_back, two_back;  // for the points, two_back is the level at the onset
  reg [11:0] second_diffs, slopes;  // sums of 64
  reg [9:0] steepest;  // a 16th of it

  wire signed [14:0] across = {height[13], height} - {two_back[13], two_back};
  wire [13:0] slope = across[14] ? -across[13:0] : across[13:0];
  wire signed [15:0] second_diff =
      {{2{height[13]}}, height} + {{2{two_back[13]}}, two_back} - {one_back[13], one_back, 1'b0};

  // The size, up to LOUDEST. Bit 6 is the sign of a value under that, and is known early.
  function [5:0] noise(input [15:0] value);
    if (value[15:6] != {10{value[6]}} || value[6:0] == 7'h40) noise = LOUDEST;
    else noise = value[6] ? -value[5:0] : value[5:0];
  endfunction

  // verilator lint_off UNUSEDSIGNAL
  // The low bits of each are a fraction.
  wire [14:0] five_second_diffs = {1'b0, second_diffs, 2'd0} + {3'd0, second_diffs};
  wire [13:0] three_slopes = {1'b0, slopes, 1'b0} + {2'd0, slopes};
  // verilator lint_on UNUSEDSIGNAL

  // 4 mean slopes.
  wire tops_noise = slope > {6'd0, slopes[11:4]} || between(at, -NEAR_REACH, NEAR_REACH);
  wire steep = between(at, -CORE_REACH, CORE_REACH) ||
      (slope > LEAST_STEEP && tops_noise && slope > {4'd0, steepest});

  // 1.25 mean second differences, or 1.5 mean slopes.
  wire [6:0] fast_turn = five_second_diffs[14:8], slow_turn = three_slopes[13:7];
  wire [6:0] noise_turn = fast_turn > slow_turn ? fast_turn : slow_turn;

  assign threshold = noise_turn > LEAST_TURN ? noise_turn : LEAST_TURN;
  assign too_noisy = noise_turn > NOISY_TURN;

  // ---------------------------------------------------------------- the walks

  wire used = step == USE && (walk != POINTS || point_ready);
  // A slope needs the two slots before it.
  wire rewound = at <= (walk == LEVEL ? $signed({{4{onset[7]}}, onset}) : NOISE_FROM - SLOT);

  reg arrived;
  always @*
    case (walk)
      NOISE:   arrived = at > NOISE_TO - SLOT;
      EXTENT:  arrived = at > REACH - SLOT || (at > 0 && !steep && calm == CALM_SLOTS - 3'd1);
      LEVEL:   arrived = 1'b1;
      default: arrived = at[7:0] == finish;
    endcase

  always @(posedge clk)
    if (rst) {walk, step} <= {NOISE, REST};
    else if (start) {walk, step} <= {NOISE, REWIND};
    else if (step == REWIND && rewound) step <= FETCH;
    else if (step == FETCH) step <= USE;
    else if (used && !arrived) step <= FETCH;
    else if (used) begin
      if (walk != POINTS) walk <= walk + 2'd1;
      if (walk == POINTS || (walk == EXTENT && too_noisy)) step <= REST;
      else step <= walk == LEVEL ? FETCH : REWIND;
    end

  wire signed [11:0] stride = step == USE ? SLOT : at > 0 && walk != LEVEL ? -LEAP : -SLOT;

  always @(posedge clk)
    if (start) {at, age} <= {elapsed, 12'd0};
    else if (used || (step == REWIND && !rewound)) {at, age} <= {at + stride, age - stride};

  always @(posedge clk)
    if (used && walk != POINTS) {one_back, two_back} <= {height, walk == LEVEL ? height : one_back};

  wire listens = step == USE && walk == NOISE;
  wire beside = between(at, NOISE_FROM, NOISE_PAUSE) || at > NOISE_RESUME;

  always @(posedge clk)
    if (start) {second_diffs, slopes} <= 0;
    else if (listens && beside) begin
      second_diffs <= second_diffs + {6'd0, noise(second_diff)};
      slopes       <= slopes + {6'd0, noise({across[14], across})};
    end

  always @(posedge clk)
    if (start) steepest <= 0;
    else if (listens && between(at, -STEEPEST_REACH, STEEPEST_REACH) && slope[13:4] > steepest)
      steepest <= slope[13:4];

  wire bounds = step == USE && walk == EXTENT && at > -REACH;

  always @(posedge clk)
    if (start) calm <= CALM_SLOTS;
    else if (bounds && (steep || calm != CALM_SLOTS)) calm <= steep ? 3'd0 : calm + 3'd1;

  always @(posedge clk) if (bounds && steep && calm == CALM_SLOTS) onset <= at[7:0] - 8'd6;
  always @(posedge clk) if (bounds && steep) finish <= at[7:0];

  assign awake = !done && !point_valid;
  assign read = step == FETCH;
  assign measured = walk >= LEVEL;
  assign done = step == REST;
  assign point_valid = step == USE && walk == POINTS;
  assign point_time = at[7:0] + {6'd0, place} - 8'd1;
  assign point_height = across;
  assign point_threshold =
      between(at, -EASED_REACH, EASED_REACH) ? threshold - (threshold >> 2) : threshold;
endmodule

`default_nettype wire
