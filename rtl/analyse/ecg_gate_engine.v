// SPDX-License-Identifier: Apache-2.0
// The gate's arithmetic, folded onto one multiply-accumulator:  acc <= acc + a * b.
//
// Sample   goes into level 1's history. Every second one yields a detail, whose square joins the
//          level's energy, and an approximation, which goes into the next level's history
// Frame    each energy is replaced by its logarithm; these are summed with the line fit's
//          weights, then with the loaded ones; the report is sent
// Formats  history: 17.4 bits, which the filters' peak gain of 1.35 cannot overflow.
//          Energy: a 28-bit mantissa times 4^exponent, so one RAM word spans all 51 bits
// RAM      no word is used before this frame has written it, so nothing needs clearing
`default_nettype none

module ecg_gate_engine #(
    parameter LEADS      = 3,
    parameter FRAME_BITS = 12
) (
    input  wire               clk,
    input  wire               rst,
    input  wire        [15:0] s_axis_tdata,
    input  wire               s_axis_tvalid,
    output wire               s_axis_tready,
    input  wire               s_axis_tlast,
    output wire        [15:0] m_axis_tdata,
    output wire               m_axis_tvalid,
    input  wire               m_axis_tready,
    output wire               m_axis_tlast,
    input  wire               weighted,
    input  wire               abnormal_below,
    input  wire        [3:0]  hurst_lead,
    input  wire        [3:0]  first_level,
    input  wire        [3:0]  last_level,
    input  wire signed [15:0] threshold,
    input  wire signed [15:0] bias,
    output wire               pausing,     // neither the RAM nor a setting is in use
    output wire               read,
    output wire               write,
    output wire               at_history,  // else at the level's energy, or
    output wire               at_weight,
    output reg         [3:0]  lead,
    output reg         [2:0]  level,       // 0 is wavelet level 1
    output wire        [2:0]  slot,
    output wire        [31:0] wdata,
    input  wire        [31:0] rdata
);
  localparam TOP_LEAD = LEADS - 1;
  localparam TOP_LEVEL = FRAME_BITS - 5;

  localparam [4:0] IDLE = 0, STORE = 1, HIGHPASS = 2, SCALE = 3, SQUARE = 4, KEEP = 5, LOWPASS = 6;
  localparam [4:0] LOG_READ = 7, LOG_LOAD = 8, LOG_SHIFT = 9, LOG_COPY = 10, LOG_SQUARE = 11;
  localparam [4:0] LOG_FLOOR = 12, LOG_KEEP = 13;
  localparam [4:0] SUM_START = 14, SUM_READ = 15, SUM_LOAD = 16, SUM_WEIGH = 17, SUM_ADD = 18;
  localparam [4:0] DECIDE = 19, SEND_HEAD = 20, SEND_READ = 21, SEND_LOAD = 22, SEND_LOG = 23;

  // A filter reads at steps 0 to 7, multiplies at 2 to 9, and has its result at 10.
  localparam [3:0] TAPS = 8, FILTERED = 10, LOG_BITS = 8;
  localparam [3:0] WORD_SAMPLES = 2, WORD_HURST = 4, WORD_LOG = 5;

  reg [4:0] state;
  reg [3:0] step;
  reg [FRAME_BITS:0] samples;  // of each lead, so far in this frame
  reg [15:0] frame_number;
  reg last, second_sum, alive, flat, abnormal;

  reg signed [20:0] a;
  reg signed [12:0] b;
  reg signed [32:0] acc;
  reg [3:0] exponent;
  reg signed [14:0] log;
  reg [15:0] hurst;

  // ---------------------------------------------------------------- constants and conditions

  wire [3:0] first_whole;
  wire signed [12:0] tap, hurst_weight;
  wire signed [14:0] log_offset;

  ecg_gate_tables #(
      .FRAME_BITS(FRAME_BITS)
  ) u_tables (
      .highpass    (state == HIGHPASS),
      .tap_index   (step[2:0] - 3'd1),
      .tap         (tap),
      .level       (level),
      .first_whole (first_whole),
      .log_offset  (log_offset),
      .first_level (first_level),
      .last_level  (last_level),
      .hurst_weight(hurst_weight)
  );

  // The index, within the frame, of this level's newest input.
  wire [FRAME_BITS-1:0] position = samples[FRAME_BITS-1:0] >> level;
  wire early = position[FRAME_BITS-1:4] == 0;
  wire detail_due = position[0] && !(early && position[3:0] < first_whole);
  wire first_detail = early && position[3:0] == first_whole;

  wire top_lead = lead == TOP_LEAD[3:0];
  wire top_level = level == TOP_LEVEL[2:0];
  wire top_entry = top_lead && top_level;
  wire complete = samples[FRAME_BITS];
  wire filtering = state == HIGHPASS || state == LOWPASS;
  wire sent = m_axis_tvalid && m_axis_tready;
  wire sample_done = (state == STORE && !detail_due) || (state == KEEP && top_level);
  wire frame_done = top_lead && &samples[FRAME_BITS-1:0];

  // A detail is halved `exponent` times. Then the exponent grows until its square has room.
  wire aligned = step == exponent;
  wire has_room = a[20:12] == {9{a[20]}} && !acc[27];

  // Squaring a mantissa doubles its logarithm, which brings one more bit before the point.
  wire too_large = acc[27:24] != 0;
  wire normalised = !too_large && acc[23];

  wire signed [15:0] sum;

  ecg_saturate #(
      .IN_BITS (23),
      .OUT_BITS(16)
  ) u_saturate (
      .wide  (acc[32:10]),
      .narrow(sum)
  );

  // ---------------------------------------------------------------- control

  always @(posedge clk)
    if (rst) state <= IDLE;
    else if (sample_done) state <= frame_done ? LOG_READ : last ? SEND_HEAD : IDLE;
    else if (sent && m_axis_tlast) state <= IDLE;
    else
      case (state)
        IDLE:       if (s_axis_tvalid) state <= STORE;
        STORE:      state <= HIGHPASS;
        HIGHPASS:   if (step == FILTERED) state <= SCALE;
        SCALE:      if (aligned && has_room) state <= SQUARE;
        SQUARE:     state <= KEEP;
        KEEP:       state <= LOWPASS;
        LOWPASS:    if (step == FILTERED) state <= STORE;
        LOG_READ:   state <= LOG_LOAD;
        LOG_LOAD:   state <= LOG_SHIFT;
        LOG_SHIFT:  if (normalised) state <= step == LOG_BITS ? LOG_FLOOR : LOG_COPY;
        LOG_COPY:   state <= LOG_SQUARE;
        LOG_SQUARE: state <= LOG_SHIFT;
        LOG_FLOOR:  state <= LOG_KEEP;
        LOG_KEEP:   state <= top_entry ? SUM_START : LOG_READ;
        SUM_START:  state <= SUM_READ;
        SUM_READ:   state <= SUM_LOAD;
        SUM_LOAD:   state <= SUM_WEIGH;
        SUM_WEIGH:  state <= SUM_ADD;
        SUM_ADD:    state <= top_entry ? DECIDE : SUM_READ;
        DECIDE:     state <= weighted && !second_sum ? SUM_START : SEND_HEAD;
        SEND_HEAD:  if (sent && step == WORD_HURST) state <= SEND_READ;
        SEND_READ:  state <= SEND_LOAD;
        SEND_LOAD:  state <= SEND_LOG;
        SEND_LOG:   if (sent) state <= SEND_READ;
        default:    state <= IDLE;
      endcase

  always @(posedge clk)
    case (state)
      HIGHPASS, LOWPASS:            step <= step == FILTERED ? 4'd0 : step + 4'd1;
      SCALE:                        if (!aligned) step <= step + 4'd1;
      LOG_SQUARE:                   step <= step + 4'd1;
      SEND_HEAD:                    if (sent) step <= step + 4'd1;
      STORE, KEEP, LOG_READ, DECIDE: step <= 0;
      default:                      ;
    endcase

  // The passes at the end of a frame visit every level of every lead, and end back at the first.
  wire next_entry = state == LOG_KEEP || state == SUM_ADD || (state == SEND_LOG && sent);

  always @(posedge clk)
    if (rst) begin
      lead  <= 0;
      level <= 0;
    end else if (sample_done || (next_entry && top_level)) begin
      lead  <= top_lead || (sample_done && last) ? 4'd0 : lead + 4'd1;
      level <= 0;
    end else if (next_entry || (state == LOWPASS && step == FILTERED)) level <= level + 3'd1;

  always @(posedge clk)
    if (rst || (sent && m_axis_tlast)) samples <= 0;
    else if (sample_done && top_lead) samples <= samples + 1'b1;

  always @(posedge clk)
    if (rst) frame_number <= 0;
    else if (sent && m_axis_tlast) frame_number <= last ? 16'd0 : frame_number + 16'd1;

  wire lead_alive = a != 0 || (level != 0 && alive);
  wire past_threshold = abnormal_below ? sum < threshold : sum > threshold;

  always @(posedge clk)
    case (state)
      IDLE:
      if (s_axis_tvalid) begin
        last       <= s_axis_tlast;
        flat       <= 1'b0;
        second_sum <= 1'b0;
      end
      LOG_KEEP: begin
        alive <= lead_alive;
        if (top_level && !lead_alive) flat <= 1'b1;
      end
      DECIDE: begin
        if (!second_sum) hurst <= sum;
        second_sum <= weighted;
        // No signal is no evidence of health.
        abnormal   <= past_threshold || flat;
      end
      default: ;
    endcase

  // ---------------------------------------------------------------- datapath

  localparam signed [32:0] HALF_A = 1 << 11;  // rounds acc[32:12]
  localparam [9:0] HALF_SUM = 10'd512;  // rounds acc[32:10]
  localparam signed [15:0] HURST_BIAS = 16'sd512;

  wire multiply = (filtering && step >= 2 && step != FILTERED)
      || state == SQUARE || state == LOG_SQUARE || state == SUM_ADD;
  wire tap_ready = filtering && step != 0 && step <= TAPS;
  wire load_energy = (state == HIGHPASS && step == FILTERED) || state == LOG_LOAD;
  wire grow = state == SCALE && aligned && !has_room;
  wire signed [15:0] start = second_sum ? bias : HURST_BIAS;
  // An energy starts at one unit, far under the floor, so that it always has a logarithm.
  wire [31:0] energy = state == HIGHPASS && first_detail ? 32'd1 : rdata;

  always @(posedge clk)
    if (state == IDLE && s_axis_tvalid) a <= {s_axis_tdata[15], s_axis_tdata, 4'd0};
    else if (tap_ready || state == SUM_LOAD || state == SEND_LOAD) a <= rdata[20:0];
    else if ((filtering && step == FILTERED) || (state == LOG_SHIFT && normalised)) a <= acc[32:12];
    else if (state == SCALE && !aligned) a <= a >>> 1;
    else if (state == LOG_FLOOR) a <= log[14] ? 21'd0 : {7'd0, log[13:0]};

  always @(posedge clk)
    if (tap_ready) b <= tap;
    else if (state == SCALE || state == LOG_COPY) b <= a[12:0];
    else if (state == SUM_WEIGH)
      b <= second_sum ? rdata[12:0] : lead == hurst_lead ? hurst_weight : 13'sd0;

  always @(posedge clk)
    if (multiply) acc <= acc + a * b;
    else if (filtering && step == 0) acc <= HALF_A;
    else if (load_energy) acc <= {5'd0, energy[27:0]};
    else if (grow || (state == LOG_SHIFT && too_large)) acc <= {7'd0, acc[27:2]};
    else if (state == LOG_SHIFT && !normalised) acc <= {9'd0, acc[22:0], 1'b0};
    else if (state == LOG_COPY) acc <= 0;
    else if (state == SUM_START) acc <= {{7{start[15]}}, start, HALF_SUM};

  always @(posedge clk)
    if (load_energy) exponent <= energy[31:28];
    else if (grow) exponent <= exponent + 4'd1;

  // `log` is the power of two that acc[23] stands for.
  wire signed [14:0] log_change = too_large ? 15'sd2 : normalised ? log_offset : -15'sd1;

  always @(posedge clk)
    if (state == LOG_LOAD) log <= {10'd0, rdata[31:28], 1'b0} + 15'd23;
    else if (state == LOG_SQUARE) log <= {log[13:0], 1'b1};
    else if (state == LOG_SHIFT && (!normalised || step == LOG_BITS)) log <= log + log_change;

  // ---------------------------------------------------------------- RAM and streams

  assign at_history = state == STORE || (filtering && step < TAPS);
  assign at_weight = state == SUM_LOAD;
  assign slot = position[2:0] - (filtering ? step[2:0] : 3'd0);
  assign read = (filtering && step < TAPS) || (state == HIGHPASS && step == TAPS)
      || state == LOG_READ || state == SUM_READ || state == SUM_LOAD || state == SEND_READ;
  assign write = state == STORE || state == KEEP || state == LOG_KEEP;
  assign wdata = {exponent, acc[27:21], state == KEEP ? acc[20:0] : a};
  assign pausing = state == IDLE || state == LOG_COPY || m_axis_tvalid;

  assign s_axis_tready = state == IDLE;
  assign m_axis_tvalid = state == SEND_HEAD || state == SEND_LOG;
  assign m_axis_tlast = complete ? step == WORD_LOG && top_entry : step == WORD_SAMPLES;

  ecg_gate_report #(
      .LEADS     (LEADS),
      .FRAME_BITS(FRAME_BITS)
  ) u_report (
      .word        (step[2:0]),
      .abnormal    (abnormal),
      .last        (last),
      .flat        (flat),
      .weighted    (second_sum),
      .frame_number(frame_number),
      .samples     (samples),
      .score       (sum),
      .hurst       (hurst),
      .log_energy  (a[15:0]),
      .data        (m_axis_tdata)
  );
endmodule

`default_nettype wire
