// SPDX-License-Identifier: Apache-2.0
// The gate's constants, as combinational look-ups. `level` counts from 0 for wavelet level 1.
`default_nettype none

module ecg_gate_tables #(
    parameter FRAME_BITS = 12
) (
    input  wire        [2:0]  step,          // of the filters' pass
    output reg         [2:0]  next_age,      // of the word to read now; 0 is the newest
    output reg  signed [12:0] next_tap,      // the large tap of the word that is multiplied next
    output reg         [1:0]  small_tap,     // that of the word multiplied now, as ecg_gate_products counts them
    input  wire        [2:0]  level,
    output wire        [3:0]  first_whole,   // the input that completes a frame's first detail
    output wire signed [14:0] log_offset,    // from log2 of a sum of squares to L, in 2^-8
    input  wire        [3:0]  first_level,
    input  wire        [3:0]  last_level,
    output wire signed [12:0] hurst_weight   // in 2^-12; zero if the levels make no line
);
  localparam LEVELS = FRAME_BITS - 4;

  // sym4, with low-pass taps that sum to 2^12:
  //
  //   age         0    1     2     3      4     5    6     7
  //   low-pass  -219  -86  1441  2328    863  -287  -37    93
  //   high-pass  -93  -37   287   863  -2328  1441   86  -219
  //
  // Each word makes  (acc, other) <= (other + large * word, small * word - acc).  So the sums change
  // places, and each changes sign at every second word. Taking the ages in the order 0 5 2 7 1 6 3 4
  // gives every tap its sign, and leaves the high-pass sum in acc and the low-pass sum in other.
  always @*
    case (step)
      3'd0: {next_age, next_tap, small_tap} = {3'd5, -13'sd219, 2'd3};
      3'd1: {next_age, next_tap, small_tap} = {3'd2, -13'sd1441, 2'd0};
      3'd2: {next_age, next_tap, small_tap} = {3'd7, -13'sd1441, 2'd2};
      3'd3: {next_age, next_tap, small_tap} = {3'd1, -13'sd219, 2'd2};
      3'd4: {next_age, next_tap, small_tap} = {3'd6, -13'sd86, 2'd0};
      3'd5: {next_age, next_tap, small_tap} = {3'd3, -13'sd86, 2'd1};
      3'd6: {next_age, next_tap, small_tap} = {3'd4, -13'sd2328, 2'd1};
      3'd7: {next_age, next_tap, small_tap} = {3'd0, -13'sd2328, 2'd3};
    endcase

  // The details that would reach back before the frame.
  function integer skipped(input integer of_level);
    skipped = of_level == 0 ? 3 : of_level == 1 ? 5 : 6;
  endfunction

  // log2 in 2^-8 of a number under 2^12, by the same squarings as in the engine.
  function integer log2(input integer number);
    integer mantissa, round;
    begin
      log2 = $clog2(number + 1) - 1;
      mantissa = number << (11 - log2);
      for (round = 0; round < 8; round = round + 1) begin
        mantissa = mantissa * mantissa;
        log2 = 2 * log2 + (mantissa >> 23);
        mantissa = mantissa >> (11 + (mantissa >> 23));
      end
    end
  endfunction

  wire [3:0] first_wholes[0:7];
  wire [14:0] log_offsets[0:7];

  genvar j;
  generate
    for (j = 0; j < 8; j = j + 1) begin : g_level
      localparam integer FIRST = 2 * skipped(j) + 1;
      localparam integer DETAILS = j < LEVELS ? (1 << (FRAME_BITS - 1 - j)) - skipped(j) : 1;
      // Each level halves the energy against an orthonormal transform, and a square has eight
      // fraction bits.
      localparam integer OFFSET = 256 * (j + 1 - 8) - log2(DETAILS);
      assign first_wholes[j] = FIRST[3:0];
      assign log_offsets[j]  = OFFSET[14:0];
    end
  endgenerate

  assign first_whole = first_wholes[level];
  assign log_offset  = log_offsets[level];

  // Half the least-squares slope over n levels weighs level j by 3 (2j - first - last) / (n^3 - n).
  // `inset` is the distance from the nearer end of the line.
  function signed [12:0] half_slope(input [2:0] span, input [2:0] inset);
    case ({span, inset})
      6'o10:   half_slope = 13'sd2048;
      6'o20:   half_slope = 13'sd1024;
      6'o30:   half_slope = 13'sd614;
      6'o31:   half_slope = 13'sd205;
      6'o40:   half_slope = 13'sd410;
      6'o41:   half_slope = 13'sd205;
      6'o50:   half_slope = 13'sd293;
      6'o51:   half_slope = 13'sd176;
      6'o52:   half_slope = 13'sd59;
      6'o60:   half_slope = 13'sd219;
      6'o61:   half_slope = 13'sd146;
      6'o62:   half_slope = 13'sd73;
      6'o70:   half_slope = 13'sd171;
      6'o71:   half_slope = 13'sd122;
      6'o72:   half_slope = 13'sd73;
      6'o73:   half_slope = 13'sd24;
      default: half_slope = 13'sd0;
    endcase
  endfunction

  wire [3:0] number = {1'b0, level} + 4'd1;
  wire on_line = first_level != 0 && first_level <= number && number <= last_level
      && last_level <= LEVELS[3:0];
  wire [2:0] from_first = number[2:0] - first_level[2:0];
  wire [2:0] to_last = last_level[2:0] - number[2:0];
  wire falling = from_first < to_last;
  wire signed [12:0] size = half_slope(from_first + to_last, falling ? from_first : to_last);

  assign hurst_weight = !on_line ? 13'sd0 : falling ? -size : size;
endmodule

`default_nettype wire
