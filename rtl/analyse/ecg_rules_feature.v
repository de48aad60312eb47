// SPDX-License-Identifier: Apache-2.0
// Extracts a rule's feature from a word of the report, and updates its exponential running mean.
//
// A mean is stored with two bits of fraction. It moves an 8th of the way to each value, or a 64th
// if the value is an outlier (`odd`), so that a run of outliers does not become the norm.
`default_nettype none

module ecg_rules_feature (
    input  wire signed [15:0] stored,  // from the RAM
    input  wire               as_it_is,
    input  wire               ratio,
    input  wire               is_shape,
    // With a word of the report in `stored`:
    output wire               missing,
    output wire        [15:0] measured,
    // With a running mean there:
    input  wire        [13:0] value,
    input  wire               odd,
    output wire        [15:0] mean,
    output wire        [15:0] next_mean
);
  localparam [15:0] ABSENT = 16'h8000, MOST = 8191;
  localparam [2:0] PLAIN = 0, NO_WAVE = 6;

  wire [2:0] morphology = stored[15:13];
  wire absent = stored == ABSENT, negative = stored[15];
  // -8192 is left out too, since a mean of it would read as absent.
  wire in_range = stored[14:13] == {2{negative}} && !(negative && stored[12:0] == 0);

  assign missing = absent || (is_shape && morphology >= NO_WAVE);
  assign measured = is_shape ? (morphology == PLAIN ? 16'd0 : 16'd100)
      : ratio && negative ? 16'd0
      : as_it_is || in_range ? stored : negative ? -MOST : MOST;

  wire [15:0] fourfold = {value, 2'b00};
  wire signed [16:0] gap = {fourfold[15], fourfold} - {negative, stored};
  wire signed [16:0] halves = odd ? gap >>> 5 : gap >>> 2;

  assign mean = stored >>> 2;
  assign next_mean = absent ? fourfold : stored + halves[16:1] + {15'd0, halves[0]};
endmodule

`default_nettype wire
