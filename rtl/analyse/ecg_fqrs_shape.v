// SPDX-License-Identifier: Apache-2.0
// Finds the extrema among the points of one QRS complex, and classifies each as a wave's apex or
// an end of a notch. It sends two words for each, and then the morphology of the whole complex.
//
// a and b are extrema that wait to be classified; c is the furthest that the signal has got since.
`default_nettype none

module ecg_fqrs_shape (
    input  wire               clk,
    input  wire               clear,
    output wire               awake,  // but for clear
    input  wire               too_noisy,
    input  wire               point_valid,
    output wire               point_ready,
    input  wire        [7:0]  point_time,
    input  wire signed [14:0] point_height,
    input  wire        [6:0]  point_threshold,
    input  wire               points_done,
    output reg         [15:0] word,
    output wire               word_valid,
    input  wire               word_ready,
    output wire               word_last
);
  // models/analyse/fqrs/design.py says what each of these is.
  localparam signed [14:0] LEAST_WAVE = 15, LARGE_WAVE = 250;
  localparam signed [15:0] LEAST_CROSSING = 128;

  localparam [2:0] PLAIN = 0, NOTCHED_Q = 1, NOTCHED_R = 2, NOTCHED_S = 3, RSR = 4;
  localparam [2:0] FRAGMENTED = 5, NO_WAVE = 6, TOO_NOISY = 7;
  localparam [2:0] FOLLOW = 0, CLASSIFY = 1, SEND_TIME = 2, SEND_HEIGHT = 3, DROP = 4, SEND_NAME = 5;

  reg [2:0] state;
  reg [1:0] waiting;
  reg [7:0] a_time, b_time, c_time;
  reg signed [14:0] a, b, c;
  reg c_peak, moved, in_notch;

  // Peaks and troughs alternate.
  wire a_peak = c_peak ^ waiting[0];

  // ---------------------------------------------------------------- extrema

  wire signed [15:0] rise = {point_height[14], point_height} - {c[14], c};
  // Inverting leaves a fall one short of its size, which the lowest bit makes up for.
  wire exceeds = {rise[14:0] ^ {15{rise[15]}}, rise[15]} > {8'd0, point_threshold, 1'b0};
  wire onward = moved && rise != 0 && rise[15] != c_peak;
  wire turned = !onward && exceeds;
  wire crowded = turned && waiting == 2'd2;

  assign point_ready = state == FOLLOW && !crowded;

  wire taken = point_valid && point_ready;
  wire confirmed = taken && turned && moved;

  always @(posedge clk)
    if (clear) {c, moved} <= 0;
    else if (taken && (onward || turned)) {c, moved} <= {point_height, 1'b1};

  always @(posedge clk)
    if (taken && (onward || turned)) {c_time, c_peak} <= {point_time, !rise[15]};

  always @(posedge clk) if (confirmed) {b_time, b} <= {c_time, c};

  always @(posedge clk)
    if (state == DROP) {a_time, a} <= {b_time, b};
    else if (confirmed && waiting == 2'd0) {a_time, a} <= {c_time, c};

  always @(posedge clk)
    if (clear) waiting <= 0;
    else if (confirmed) waiting <= waiting + 2'd1;
    else if (state == DROP) waiting <= waiting - 2'd1;

  // ---------------------------------------------------------------- names

  // The place of the next wave in Q, R, S, R', S'; it stops after those.
  reg [2:0] next_wave;
  reg [9:0] sizes;
  reg [2:0] notches, finding;

  function is_wave(input peak, input signed [14:0] height);
    is_wave = peak ? height > LEAST_WAVE : height < -LEAST_WAVE;
  endfunction

  wire signed [15:0] reversal = {a[14], a} - {b[14], b};
  wire signed [15:0] middle = {a[14], a} + {b[14], b};
  wire slight = reversal < LEAST_CROSSING && reversal > -LEAST_CROSSING;
  wire goes_on = a_peak ? c > a : c < a;
  wire after_a_wave = next_wave != 0;
  wire is_notch = waiting == 2'd2 && ((goes_on && !is_wave(!a_peak, b)) ||
      (after_a_wave && (!is_wave(a_peak, a) || (goes_on && slight))));
  wire is_apex = !is_notch && (is_wave(a_peak, a) || !after_a_wave);

  wire after_r = next_wave > 3'd1;
  wire [2:0] wave = after_a_wave ? next_wave : {2'd0, a_peak};
  wire [1:0] size = {a >= LARGE_WAVE || a <= -LARGE_WAVE, 1'b1};
  wire [2:0] found = !is_notch ? RSR : middle >= 0 ? NOTCHED_R : after_r ? NOTCHED_S : NOTCHED_Q;

  always @(posedge clk)
    if (clear) {next_wave, sizes, notches, finding} <= {16'd0, PLAIN};
    else if (state == CLASSIFY) begin
      if (is_apex && wave < 3'd5) begin
        next_wave <= wave + 3'd1;
        sizes     <= sizes | {8'd0, size} << {wave, 1'b0};
      end
      if (is_notch && !(&notches)) notches <= notches + 3'd1;
      if (is_notch || (is_apex && a_peak && after_r))
        finding <= finding == PLAIN ? found : FRAGMENTED;
    end

  always @(posedge clk) if (state == CLASSIFY) in_notch <= is_notch;

  // ---------------------------------------------------------------- words

  always @(posedge clk)
    if (clear) state <= FOLLOW;
    else
      case (state)
        FOLLOW:
        if (points_done) state <= waiting == 2'd0 ? SEND_NAME : CLASSIFY;
        else if (point_valid && crowded) state <= CLASSIFY;
        CLASSIFY:    state <= is_notch || is_apex ? SEND_TIME : DROP;
        SEND_TIME:   if (word_ready) state <= SEND_HEIGHT;
        SEND_HEIGHT: if (word_ready) state <= DROP;
        DROP:        state <= in_notch && waiting == 2'd2 ? SEND_TIME : FOLLOW;
        default:     state <= SEND_NAME;
      endcase

  wire [2:0] morphology =
      too_noisy ? TOO_NOISY : finding == PLAIN && !after_a_wave ? NO_WAVE : finding;

  always @*
    case (state)
      SEND_TIME:   word = {6'd0, in_notch, a_peak, a_time};
      SEND_HEIGHT: word = {a[14], a};
      default:     word = {morphology, notches, sizes};
    endcase

  assign word_last  = state == SEND_NAME;
  assign word_valid = state == SEND_TIME || state == SEND_HEIGHT || word_last;
  assign awake = state == FOLLOW ? points_done || point_valid
      : !word_last && (word_ready || !word_valid);
endmodule

`default_nettype wire
