// SPDX-License-Identifier: Apache-2.0
// The Haar classifier's control: what ecg_haarsvm_datapath and the RAM do in each step.
//
// Sample   is held, or pairs with the held one. A pair adds m to its level's sum S1 and m^2 to
//          S2, and passes its average up. Both sums are exact, in 16-bit words
// Frame    S1, n S2 - S1^2 and S2 become the logarithms of the mean, the SD and the energy, which
//          replace words that are no longer needed. They are weighed, and then sent
// RAM      a word that is read in one step can be used from the next
`default_nettype none

module ecg_haarsvm_control (
    input  wire       clk,
    input  wire       rst,
    input  wire       s_axis_tvalid,
    output wire       s_axis_tready,
    output wire       m_axis_tvalid,
    input  wire       m_axis_tready,
    output wire       m_axis_tlast,
    input  wire       classify,
    input  wire [1:0] statistic,
    input  wire       second_of_pair,
    input  wire       top_level,
    input  wire       ends_frame,
    input  wire       top_feature,
    input  wire       last,
    input  wire       complete,
    input  wire       normalised,
    input  wire       under_one,
    input  wire       last_bit,
    output wire       pausing,  // neither the RAM nor a setting is in use
    output wire [3:0] slot,     // of the RAM, or the word of the report
    output wire       read,
    output wire       write,
    output wire       from_low,
    output wire       from_middle,
    output wire       from_high,
    output wire       keep_feature,
    output wire       pair,
    output wire       a_word,
    output wire       b_word,
    output wire       b_minus_word,
    output wire       b_count,
    output wire       b_magnitude,
    output wire       clear,
    output wire       append,
    output wire       shift,
    output wire       multiply,
    output wire       start_log,
    output wire       normalise,
    output wire       log_bit,
    output wire       start_score,
    output wire       next_level,
    output wire       next_sample,
    output wire       next_feature
);
  // A step's actions are a sum of these, plus its slot.
  localparam [27:0] READ = 1 << 4, WRITE = 1 << 5;
  localparam [27:0] FROM_LOW = 1 << 6, FROM_MIDDLE = 1 << 7, FROM_HIGH = 1 << 8;
  localparam [27:0] KEEP_FEATURE = 1 << 9, PAIR = 1 << 10, A_WORD = 1 << 11;
  localparam [27:0] B_WORD = 1 << 12, B_MINUS_WORD = 1 << 13, B_COUNT = 1 << 14;
  localparam [27:0] B_MAGNITUDE = 1 << 15, CLEAR = 1 << 16, APPEND = 1 << 17, SHIFT = 1 << 18;
  localparam [27:0] MULTIPLY = 1 << 19, START_LOG = 1 << 20, NORMALISE = 1 << 21;
  localparam [27:0] LOG_BIT = 1 << 22, START_SCORE = 1 << 23, NEXT_LEVEL = 1 << 24;
  localparam [27:0] NEXT_SAMPLE = 1 << 25, NEXT_FEATURE = 1 << 26, OFFER = 1 << 27;

  localparam [27:0] HELD = 0, S1_HIGH = 1, S1_LOW = 2, S2_HIGH = 3, S2_MIDDLE = 4, S2_LOW = 5;
  localparam [27:0] WEIGHTS = 6;
  localparam [27:0] FLAGS = 0, FRAME_NUMBER = 1, SAMPLES = 2, SCORE = 3, FEATURE = 4;

  // The first step of each routine. A step is followed by the next, unless it says otherwise.
  localparam [5:0] IDLE = 0, ARRIVE = 1, SUM = 2, SQUARES = 8, PASS_UP = 15;
  localparam [5:0] MEAN = 16, VARIANCE = 19, ENERGY = 31;
  localparam [5:0] SCALE = 35, SQUARE = 36, BIT = 37, KEEP = 38;
  localparam [5:0] CLASSIFY = 39, WEIGH = 40, HEAD = 44, SEND_SCORE = 47, SEND = 48;

  reg [5:0] step, next;
  reg [27:0] does;

  wire [27:0] feature = {26'd0, statistic};
  wire [27:0] once_taken = m_axis_tready ? NEXT_FEATURE : 28'd0;

  always @*
    case (step)
      ARRIVE:        does = HELD | (second_of_pair ? READ : WRITE | NEXT_SAMPLE);
      SUM:           does = READ | S1_HIGH | PAIR | CLEAR;
      SUM + 1:       does = READ | S1_LOW | APPEND;
      SUM + 2:       does = APPEND;
      SUM + 3:       does = MULTIPLY;
      SUM + 4:       does = WRITE | S1_LOW | FROM_LOW;
      SUM + 5:       does = WRITE | S1_HIGH | FROM_MIDDLE;
      SQUARES:       does = READ | S2_HIGH | B_MAGNITUDE;
      SQUARES + 1:   does = READ | S2_MIDDLE | APPEND;
      SQUARES + 2:   does = READ | S2_LOW | APPEND;
      SQUARES + 3:   does = APPEND;
      SQUARES + 4:   does = MULTIPLY;
      SQUARES + 5:   does = WRITE | S2_LOW | FROM_LOW;
      SQUARES + 6:   does = WRITE | S2_MIDDLE | FROM_MIDDLE;
      PASS_UP:       does = WRITE | S2_HIGH | FROM_HIGH | (top_level ? NEXT_SAMPLE : NEXT_LEVEL);

      MEAN:          does = READ | S1_HIGH | CLEAR;
      MEAN + 1:      does = READ | S1_LOW | APPEND;
      MEAN + 2:      does = APPEND | START_LOG;

      // Column by column, with S1 = (h, l):  n S2_HIGH - h h,  n S2_MIDDLE - 2 h l,  n S2_LOW - l l
      VARIANCE:      does = READ | S2_HIGH | CLEAR | B_COUNT;
      VARIANCE + 1:  does = READ | S1_HIGH | A_WORD;
      VARIANCE + 2:  does = READ | S2_MIDDLE | MULTIPLY | A_WORD | B_MINUS_WORD;
      VARIANCE + 3:  does = MULTIPLY | A_WORD | B_COUNT;
      VARIANCE + 4:  does = READ | S1_HIGH | SHIFT;
      VARIANCE + 5:  does = READ | S1_LOW | MULTIPLY | A_WORD;
      VARIANCE + 6:  does = B_MINUS_WORD;
      VARIANCE + 7:  does = MULTIPLY;
      VARIANCE + 8:  does = MULTIPLY | A_WORD;
      VARIANCE + 9:  does = READ | S2_LOW | SHIFT;
      VARIANCE + 10: does = MULTIPLY | A_WORD | B_COUNT;
      VARIANCE + 11: does = MULTIPLY | START_LOG;

      ENERGY:        does = READ | S2_HIGH | CLEAR;
      ENERGY + 1:    does = READ | S2_MIDDLE | APPEND;
      ENERGY + 2:    does = READ | S2_LOW | APPEND;
      ENERGY + 3:    does = APPEND | START_LOG;

      SCALE:         does = normalised ? NORMALISE | CLEAR : under_one ? 28'd0 : NORMALISE;
      SQUARE:        does = MULTIPLY;
      BIT:           does = LOG_BIT | CLEAR;
      KEEP:          does = WRITE | feature | KEEP_FEATURE | NEXT_FEATURE;

      CLASSIFY:      does = classify ? START_SCORE : CLEAR;
      WEIGH:         does = READ | feature;
      WEIGH + 1:     does = READ | (WEIGHTS + feature) | A_WORD;
      WEIGH + 2:     does = B_WORD;
      WEIGH + 3:     does = MULTIPLY | NEXT_FEATURE;

      HEAD:          does = OFFER | FLAGS;
      HEAD + 1:      does = OFFER | FRAME_NUMBER;
      HEAD + 2:      does = OFFER | SAMPLES;
      SEND_SCORE:    does = OFFER | SCORE;
      SEND:          does = READ | feature;
      SEND + 1:      does = A_WORD;
      SEND + 2:      does = OFFER | FEATURE | once_taken;
      default:       does = 0;
    endcase

  assign {m_axis_tvalid, next_feature, next_sample, next_level, start_score, log_bit, normalise,
          start_log, multiply, shift, append, clear, b_magnitude, b_count, b_minus_word, b_word,
          a_word, pair, keep_feature, from_high, from_middle, from_low, write, read, slot} = does;

  wire [5:0] after_sample = ends_frame ? MEAN : last ? HEAD : IDLE;
  wire [5:0] after_keep = statistic == 0 ? VARIANCE : statistic == 1 ? ENERGY : MEAN;

  always @*
    case (step)
      IDLE:                    next = s_axis_tvalid ? ARRIVE : IDLE;
      ARRIVE:                  next = second_of_pair ? SUM : after_sample;
      PASS_UP:                 next = top_level ? after_sample : ARRIVE;
      MEAN + 2, VARIANCE + 11: next = SCALE;
      SCALE:                   next = normalised ? SQUARE : under_one ? KEEP : SCALE;
      BIT:                     next = last_bit ? KEEP : SQUARE;
      KEEP:                    next = top_feature ? CLASSIFY : after_keep;
      CLASSIFY:                next = classify ? WEIGH : HEAD;
      WEIGH + 3:               next = top_feature ? HEAD : WEIGH;
      HEAD + 2:                next = complete ? SEND_SCORE : IDLE;
      SEND + 2:                next = top_feature ? IDLE : SEND;
      default:                 next = step + 6'd1;
    endcase

  always @(posedge clk)
    if (rst) step <= IDLE;
    else if (m_axis_tready || !m_axis_tvalid) step <= next;

  assign s_axis_tready = step == IDLE;
  assign m_axis_tlast = complete ? top_feature : step == HEAD + 2;
  assign pausing = step == IDLE || step == SCALE || m_axis_tvalid;
endmodule

`default_nettype wire
