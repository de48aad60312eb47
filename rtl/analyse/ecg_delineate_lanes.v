// SPDX-License-Identifier: Apache-2.0
// Four multiply-accumulate lanes, which run the layers of the delineator's neural network.
//
// A pass weighs the slopes between words of the trace, or the network's inputs, which are bytes, two
// to a word. Each term takes the next row of weights, and a byte of 0 is skipped unless its whole word is 0.
//
//   the RAM is read -> a word has `arrived` -> a term `multiplies` -> after a pass, the sums are `unloading`
//
// A stage waits while the next is busy, so one pass may follow another at once. The sums of two passes are
// written as features, and those of the next three as states. The sixth leaves three scores in the lanes.
// A term is limited to +-1023 and a weight to +-31, so 20 bits hold any sum. Both are mostly small, and
// are multiplied as sign and magnitude, which leaves their upper bits still.
`default_nettype none

module ecg_delineate_lanes (
    input  wire        clk,
    input  wire        rst,
    output wire        accepts,       // the RAM may be read in this cycle
    input  wire        reading,       // and it is, for the lanes
    input  wire        rewind,        // to the first pass; the lanes must be idle
    input  wire        of_slopes,
    input  wire [4:0]  index,         // of the word in its pass
    input  wire [6:0]  step,          // signed
    input  wire [15:0] ram_rdata,
    output wire [6:0]  row,
    input  wire [23:0] weights,
    output wire        busy,
    output wire        writes,
    output wire [3:0]  result_index,  // the word of the inputs that is written
    input  wire        shows_score,
    input  wire [1:0]  score_lane,
    output reg  [15:0] result         // two features, two states, or a signed score
);
  // The words of a pass: 17 of the trace; or six of states, four of features, the pace and the bias.
  localparam [4:0] LAST_TAP = 16, FEATURES = 6, PACE = 10, BIAS = 11;
  localparam [7:0] BIAS_VALUE = 64, FEATURE_OFFSET = 48;
  localparam [9:0] LIMIT = 1023;
  localparam [18:0] KNEE = 256;

  reg arrived, multiplies, unloading;
  reg [4:0] place;  // the byte of the inputs that is unloaded next

  // Features leave one at a time, as they share a logarithm, and states in pairs.
  wire is_feature = place[4:1] >= FEATURES[3:0];
  wire unloaded = place[1] && (place[0] || !is_feature);
  wire adds = multiplies && (!unloading || unloaded);
  wire advances = arrived && (!multiplies || adds);

  // ---------------------------------------------------------------- a word becomes terms

  reg slopes, first, last, of_states, of_pace, low_done;
  reg [6:0] next_row;
  reg signed [15:0] previous;

  wire [7:0] low = last ? BIAS_VALUE : of_pace ? {step[6], step} : ram_rdata[7:0];
  wire [7:0] high = of_pace ? ram_rdata[7:0] : ram_rdata[15:8];
  wire alone = slopes || last;
  wire takes_high = !alone && (low_done || low == 0);
  wire word_ends = alone || takes_high || high == 0;
  wire has_term = advances && !(slopes && first);

  assign row = next_row + {6'd0, takes_high};
  assign accepts = !writes && (!arrived || advances && word_ends);

  always @(posedge clk) arrived <= !rst && (reading || arrived && !(advances && word_ends));

  always @(posedge clk)
    if (reading) begin
      slopes    <= of_slopes;
      first     <= index == 0;
      last      <= index == (of_slopes ? LAST_TAP : BIAS);
      of_states <= index < FEATURES;
      of_pace   <= index == PACE;
    end

  always @(posedge clk) if (reading || advances) low_done <= !reading;

  always @(posedge clk)
    if (rewind) next_row <= 0;
    else if (has_term && word_ends) next_row <= next_row + (alone ? 7'd1 : 7'd2);

  // It is 0 between passes over the trace, so that bytes go through the same subtractor.
  always @(posedge clk)
    if (rewind) previous <= 0;
    else if (advances && slopes) previous <= last ? 16'd0 : ram_rdata;

  function [10:0] sign_and_magnitude(input [7:0] input_byte);
    reg signed [16:0] value;
    reg [15:0] inverted;  // where the value is negative, which leaves it 1 short of the magnitude
    reg [9:0] magnitude;
    begin
      value = slopes ? {ram_rdata[15], ram_rdata} : {{9{input_byte[7] && !of_states}}, input_byte};
      value = value - previous;
      inverted = value[15:0] ^ {16{value[16]}};
      magnitude = inverted >= {6'd0, LIMIT} ? LIMIT : inverted[9:0] + {9'd0, value[16]};
      sign_and_magnitude = {value[16], magnitude};
    end
  endfunction

  reg negative, last_term, fresh;
  reg [9:0] term;

  always @(posedge clk) multiplies <= !rst && (has_term || multiplies && !adds);

  always @(posedge clk)
    if (has_term) {last_term, negative, term} <= {last, sign_and_magnitude(takes_high ? high : low)};

  // ---------------------------------------------------------------- the sums

  always @(posedge clk) if (rewind || adds) fresh <= rewind || last_term;

  function [19:0] accumulated(input [19:0] total, input subtracts, input [14:0] product);
    reg unused_carry_in;
    {accumulated, unused_carry_in} = {total, 1'b1} + ({5'd0, product, 1'b0} ^ {21{subtracts}});
  endfunction

  wire [19:0] sums[0:3];

  genvar each;
  generate
    for (each = 0; each < 4; each = each + 1) begin : g_lane
      wire [5:0] entry = weights[6*each+:6];

      // A register keeps the table's glitches out of the multiplier.
      reg [5:0] weight;
      reg [19:0] total;

      always @(posedge clk)
        if (has_term) weight <= {entry[5], (entry[4:0] ^ {5{entry[5]}}) + {4'd0, entry[5]}};

      always @(posedge clk)
        if (adds) total <= accumulated(fresh ? 20'd0 : total, negative ^ weight[5], term * weight[4:0]);

      assign sums[each] = total;
    end
  endgenerate

  // ---------------------------------------------------------------- the results

  // 16 log2(1 + |sum| / 256) - 48, signed: the place of the leading one, and the four bits after it.
  function [7:0] feature_of(input [19:0] sum);
    reg [18:0] size;
    integer octave;
    begin
      size = (sum[18:0] ^ {19{sum[19]}}) + KNEE + {18'd0, sum[19]};
      feature_of = {4'd0, size[7:4]};
      for (octave = 1; octave <= 10; octave = octave + 1)
        if (size[octave+8]) feature_of = {octave[3:0], size[octave+4+:4]};
      feature_of = feature_of - FEATURE_OFFSET;
    end
  endfunction

  function [7:0] state_of(input [15:0] score);
    state_of = score[15] ? 8'd0 : |score[14:8] ? 8'd255 : score[7:0];
  endfunction

  wire [1:0] lane = unloading ? place[1:0] : score_lane;
  reg [7:0] feature, low_feature;
  reg [19:0] even, odd, chosen;

  // All of this rests at 0 while the sums move.
  always @* begin
    {even, odd, chosen, feature, result} = 0;
    if (unloading || shows_score) begin
      even   = lane[1] ? sums[2] : sums[0];
      odd    = lane[1] ? sums[3] : sums[1];
      chosen = lane[0] ? odd : even;
      if (!unloading) result = chosen[19:4];
      else if (!is_feature) result = {state_of(odd[19:4]), state_of(even[19:4])};
      else begin
        feature = feature_of(chosen);
        result  = {feature, low_feature};
      end
    end
  end

  always @(posedge clk) if (unloading && !writes) low_feature <= feature;

  always @(posedge clk) unloading <= !rst && (adds && last_term || unloading && !unloaded);

  always @(posedge clk)
    if (rewind) place <= {FEATURES[3:0], 1'b0};
    else if (unloading) begin
      if (place == {PACE[3:0], 1'b0} - 5'd1) place <= 0;
      else place <= place + (is_feature ? 5'd1 : 5'd2);
    end

  assign writes = unloading && (place[0] || !is_feature);
  assign result_index = place[4:1];
  assign busy = arrived || multiplies || unloading;
endmodule

`default_nettype wire
