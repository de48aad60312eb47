// SPDX-License-Identifier: Apache-2.0
// The classifier's one multiplier, and the rounding, logarithm and comparison of its sums.
//
// A term   acc += (source - model word, clipped to limit) x weight; the subtraction and the clip
//          are optional. It is issued as its RAMs are read, and is in acc three cycles later
// acc      has 14 bits after the point. A new sum starts at a half, so `word` rounds half up
// rest     what rounding took from `word`: added back next time, it makes a running sum exact
// log      1024 x (log2 acc - 20), once `normalises` has shifted acc until it is `normal`
`default_nettype none

module ecg_beatclass_datapath (
    input  wire        clk,
    input  wire        rst,
    input  wire        issues,
    input  wire        starts_sum,
    input  wire [2:0]  source,
    input  wire        less_model,
    input  wire        clipped,
    input  wire [2:0]  weight,
    input  wire [15:0] literal,
    output wire        reads_ring,
    output wire        reads_model,
    input  wire [6:0]  fraction,
    output wire        busy,
    input  wire [15:0] ring_word,
    input  wire [15:0] model_word,
    input  wire [15:0] decimated,
    input  wire [8:0]  beat_time,
    input  wire [14:0] interval,
    input  wire [15:0] factor,
    input  wire [14:0] limit,
    input  wire        ranks,
    input  wire        wants_least,
    input  wire [6:0]  round,
    input  wire        normalises,
    output wire        normal,
    output wire [15:0] word,
    output wire [15:0] rest,
    output wire [15:0] log
);
  // verilator lint_off UNUSEDPARAM
  // Some of these are the default of a decoder, and only the microcode names them.
  // source
  localparam [2:0] RING = 0, ZERO = 1, PLUS_ONE = 2, MINUS_ONE = 3, DECIMATED = 4, BEAT_TIME = 5;
  localparam [2:0] INTERVAL = 6, BEST_ROUND = 7;
  // weight
  localparam [2:0] LITERAL = 0, MODEL = 1, SQUARE = 2, FACTOR = 3, BLEND = 4;
  // verilator lint_on UNUSEDPARAM
  localparam [15:0] ONE = 16384;
  localparam signed [38:0] HALF = 8192;

  // ---------------------------------------------------------------- operands

  assign reads_ring = source == RING;
  assign reads_model = less_model || weight == MODEL;

  reg fetching, fetched_start, fetched_less, fetched_clipped;
  reg [2:0] fetched_source, fetched_weight;
  reg [15:0] fetched_literal;

  always @(posedge clk) fetching <= issues && !rst;

  always @(posedge clk)
    if (issues) begin
      {fetched_start, fetched_less, fetched_clipped} <= {starts_sum, less_model, clipped};
      {fetched_source, fetched_weight, fetched_literal} <= {source, weight, literal};
    end

  reg [6:0] best_round;
  reg [15:0] value;
  always @*
    case (fetched_source)
      RING:      value = ring_word;
      ZERO:      value = 0;
      PLUS_ONE:  value = ONE;
      MINUS_ONE: value = -ONE;
      DECIMATED: value = decimated;
      BEAT_TIME: value = {7'd0, beat_time};
      INTERVAL:  value = {1'b0, interval};
      default:   value = {9'd0, best_round};
    endcase

  wire [16:0] coefficient = {model_word[15], model_word};
  wire [16:0] difference = {value[15], value} - (fetched_less ? coefficient : 17'd0);
  wire negative = difference[16];
  // Inverting leaves a negative one short of its size, and clipping at the limit changes nothing.
  wire clips = fetched_clipped && (difference[15:0] ^ {16{negative}}) >= {1'b0, limit};
  wire [16:0] bound = negative ? -{2'd0, limit} : {2'd0, limit};
  // Of the two terms of an interpolation, the first has what the second leaves.
  wire [7:0] share = fetched_start ? 8'd128 - {1'b0, fraction} : {1'b0, fraction};

  reg multiplying, restarts;
  reg signed [16:0] left, right;

  always @(posedge clk) multiplying <= fetching && !rst;

  always @(posedge clk)
    if (fetching) begin
      restarts <= fetched_start;
      left <= clips ? bound : difference;
      case (fetched_weight)
        LITERAL: right <= {fetched_literal[15], fetched_literal};
        MODEL:   right <= coefficient;
        SQUARE:  right <= difference;
        FACTOR:  right <= {factor[15], factor};
        default: right <= {2'd0, share, 7'd0};
      endcase
    end

  assign busy = fetching || multiplying;

  // ---------------------------------------------------------------- the sum

  reg signed [38:0] acc, best;
  reg [4:0] shifts;

  always @(posedge clk)
    if (multiplying) acc <= (restarts ? HALF : acc) + left * right;
    else if (normalises && !normal) acc <= acc << 1;

  always @(posedge clk)
    if (rst || (normalises && normal)) shifts <= 0;
    else if (normalises) shifts <= shifts + 5'd1;

  // A model with a negative floor could give a sum that never gets there.
  assign normal = acc[37] || &shifts;

  always @(posedge clk)
    if (ranks && (round == 0 || (acc > best) != wants_least)) {best, best_round} <= {acc, round};

  ecg_saturate #(
      .IN_BITS(25)
  ) u_word (
      .wide  (acc[38:14]),
      .narrow(word)
  );

  // How far log2(1 + m) lies over m, from the lowest 32nd of m in the lowest bits.
  localparam [223:0] BOW = {
    7'd4, 7'd13, 7'd21, 7'd29, 7'd36, 7'd43, 7'd50, 7'd56,
    7'd61, 7'd67, 7'd71, 7'd75, 7'd79, 7'd82, 7'd84, 7'd86,
    7'd88, 7'd88, 7'd88, 7'd87, 7'd86, 7'd83, 7'd80, 7'd76,
    7'd71, 7'd65, 7'd58, 7'd50, 7'd41, 7'd31, 7'd20, 7'd7
  };

  assign rest = {{3{!acc[13]}}, acc[12:0]};
  assign log = {6'd17 - {1'b0, shifts}, acc[36:27]} + {9'd0, BOW[7*acc[36:32]+:7]};
endmodule

`default_nettype wire
