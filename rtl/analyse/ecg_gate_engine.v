// SPDX-License-Identifier: Apache-2.0
// The gate's control and arithmetic, folded onto one multiply-accumulator:  acc <= other + a * b.
//
// Sample   goes into level 1's history. Every second one yields a detail, whose square joins the
//          level's energy, and an approximation, which goes into the next level's history
// Filters  each word has a large tap in one filter and a small tap in the other, so both are summed
//          in one pass. The two sums change places at every word; see ecg_gate_tables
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
    output wire        [2:0]  ram_level,   // 0 is wavelet level 1
    output wire        [2:0]  slot,
    output wire        [31:0] wdata,
    input  wire        [31:0] rdata
);
  localparam TOP_LEAD = LEADS - 1;
  localparam TOP_LEVEL = FRAME_BITS - 5;

  localparam [4:0] IDLE = 0, FILTER = 1, SQUARE = 2, KEEP = 3;
  localparam [4:0] LOG_READ = 4, LOG_LOAD = 5, LOG_SHIFT = 6, LOG_SQUARE = 7, LOG_BIT = 8, LOG_KEEP = 9;
  localparam [4:0] SUM_START = 10, SUM_READ = 11, SUM_LOAD = 12, SUM_WEIGH = 13, SUM_ADD = 14;
  localparam [4:0] DECIDE = 15, SEND_HEAD = 16, SEND_READ = 17, SEND_LOAD = 18, SEND_LOG = 19;

  // FILTER starts with the newest word in `a`. It reads the others at steps 0 to 6 and the energy
  // at 7, multiplies at 1 to 8, and has its results at 9.
  localparam [3:0] READ_ENERGY = 7, LAST_TAP = 8, FILTERED = 9, LOG_BITS = 8;
  localparam [3:0] WORD_SAMPLES = 2, WORD_HURST = 4, WORD_LOG = 5;

  reg [4:0] state;
  reg [3:0] step;
  reg [2:0] level;
  reg [FRAME_BITS:0] samples;  // of each lead, so far in this frame
  reg [15:0] frame_number;
  reg last, second_sum, alive, flat, abnormal;

  reg [20:0] a;
  reg [12:0] b;
  reg [32:0] acc, other;
  reg [3:0] exponent;
  reg [15:0] log;  // once the logarithms are done, the Hurst exponent

  // ---------------------------------------------------------------- constants and conditions

  // The level whose newest input is in hand: the next one, once the filters are done.
  wire [2:0] input_level = level + {2'd0, state == SQUARE || state == KEEP};

  wire [3:0] first_whole;
  wire [2:0] next_age;
  wire [1:0] small_tap;
  wire [12:0] next_tap, hurst_weight;
  wire [14:0] log_offset;

  ecg_gate_tables #(
      .FRAME_BITS(FRAME_BITS)
  ) u_tables (
      .step        (step[2:0]),
      .next_age    (next_age),
      .next_tap    (next_tap),
      .small_tap   (small_tap),
      .level       (input_level),
      .first_whole (first_whole),
      .log_offset  (log_offset),
      .first_level (first_level),
      .last_level  (last_level),
      .hurst_weight(hurst_weight)
  );

  // That input's index within the frame.
  wire [FRAME_BITS-1:0] position = samples[FRAME_BITS-1:0] >> input_level;
  wire early = position[FRAME_BITS-1:4] == 0;
  wire detail_due = position[0] && !(early && position[3:0] < first_whole);
  wire first_detail = early && position[3:0] == first_whole;

  wire top_lead = lead == TOP_LEAD[3:0];
  wire top_level = level == TOP_LEVEL[2:0];
  wire top_entry = top_lead && top_level;
  wire complete = samples[FRAME_BITS];
  wire filtering = state == FILTER;
  wire filtered = filtering && step == FILTERED;
  wire take = state == IDLE && s_axis_tvalid;
  wire sent = m_axis_tvalid && m_axis_tready;
  wire sample_done = (take && !detail_due) || (state == KEEP && (top_level || !detail_due));
  wire frame_done = top_lead && &samples[FRAME_BITS-1:0];
  wire ending = state == IDLE ? s_axis_tlast : last;

  // A detail is halved `exponent` times. Then the exponent grows until its square has room.
  wire aligned = step == exponent;
  wire has_room = a[20:12] == {9{a[20]}} && !other[27];
  wire squaring = state == SQUARE && aligned && has_room;

  // A logarithm starts from a mantissa of 24 bits.
  wire too_large = other[27:24] != 0;
  wire normalised = !too_large && other[23];

  // A mean square under 1 counts as 1.
  wire [14:0] log_sum = log[14:0] + (state == LOG_KEEP ? log_offset : too_large ? 15'd2 : -15'd1);
  wire [13:0] log_energy = log_sum[14] ? 14'd0 : log_sum[13:0];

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
    else if (sample_done) state <= frame_done ? LOG_READ : ending ? SEND_HEAD : IDLE;
    else if (sent && m_axis_tlast) state <= IDLE;
    else
      case (state)
        IDLE:       if (s_axis_tvalid) state <= FILTER;
        FILTER:     if (filtered) state <= SQUARE;
        SQUARE:     if (squaring) state <= KEEP;
        KEEP:       state <= FILTER;
        LOG_READ:   state <= LOG_LOAD;
        LOG_LOAD:   state <= LOG_SHIFT;
        LOG_SHIFT:  if (normalised) state <= LOG_SQUARE;
        LOG_SQUARE: state <= LOG_BIT;
        LOG_BIT:    state <= step == LOG_BITS ? LOG_KEEP : LOG_SQUARE;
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
      IDLE:                   if (s_axis_tvalid) step <= 0;
      FILTER:                 step <= filtered ? 4'd0 : step + 4'd1;
      SQUARE:                 if (!aligned) step <= step + 4'd1;
      LOG_SQUARE:             step <= step + 4'd1;
      SEND_HEAD:              if (sent) step <= step + 4'd1;
      KEEP, LOG_READ, DECIDE: step <= 0;
      default:                ;
    endcase

  // The passes at the end of a frame visit every level of every lead, and end back at the first.
  wire next_entry = state == LOG_KEEP || state == SUM_ADD || (state == SEND_LOG && sent);

  always @(posedge clk)
    if (rst) begin
      lead  <= 0;
      level <= 0;
    end else if (sample_done || (next_entry && top_level)) begin
      lead  <= top_lead || (sample_done && ending) ? 4'd0 : lead + 4'd1;
      level <= 0;
    end else if (next_entry || state == KEEP) level <= level + 3'd1;

  always @(posedge clk)
    if (rst || (sent && m_axis_tlast)) samples <= 0;
    else if (sample_done && top_lead) samples <= samples + 1'b1;

  always @(posedge clk)
    if (rst) frame_number <= 0;
    else if (sent && m_axis_tlast) frame_number <= last ? 16'd0 : frame_number + 16'd1;

  wire lead_alive = log_energy != 0 || (level != 0 && alive);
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
        second_sum <= weighted;
        // No signal is no evidence of health.
        abnormal   <= past_threshold || flat;
      end
      default: ;
    endcase

  // ---------------------------------------------------------------- datapath

  localparam [32:0] HALF_A = 1 << 11;  // rounds acc[32:12]
  localparam [9:0] HALF_SUM = 10'd512;  // rounds acc[32:10]
  localparam [15:0] HURST_BIAS = 16'd512;

  wire [32:0] next_acc, next_other;

  ecg_gate_products u_products (
      .a         (a),
      .b         (b),
      .small_tap (small_tap),
      .acc       (acc),
      .other     (other),
      .sum       (next_acc),
      .difference(next_other)
  );

  wire [20:0] word = state == IDLE ? {s_axis_tdata[15], s_axis_tdata, 4'd0} : acc[32:12];
  wire [15:0] start = second_sum ? bias : HURST_BIAS;
  // An energy starts at one unit, far under the floor, so that it always has a logarithm.
  wire [31:0] energy = filtering && first_detail ? 32'd1 : rdata;
  wire load_energy = filtered || state == LOG_LOAD;
  wire halve = state == SQUARE && !aligned;
  wire grow = state == SQUARE && aligned && !has_room;

  // Squaring a mantissa doubles its logarithm, which brings one more bit before the point.
  wire load_mantissa = (state == LOG_SHIFT && normalised) || state == LOG_BIT;
  wire [11:0] mantissa = state == LOG_SHIFT ? other[23:12] : acc[23] ? acc[23:12] : acc[22:11];

  always @(posedge clk)
    if ((filtering && step != 0 && step < LAST_TAP) || state == SUM_LOAD || state == SEND_LOAD) a <= rdata[20:0];
    else if (take || filtered || squaring) a <= word;
    else if (halve) a <= {a[20], a[20:1]};
    else if (load_mantissa) a <= {9'd0, mantissa};

  // With b at 0 the approximation moves to acc, as the detail leaves it and the energy comes in.
  always @(posedge clk)
    if (filtering) b <= filtered ? acc[24:12] : step == LAST_TAP ? 13'd0 : next_tap;
    else if (halve) b <= a[13:1];
    else if (load_mantissa) b <= {1'b0, mantissa};
    else if (state == SUM_WEIGH) b <= second_sum ? rdata[12:0] : lead == hurst_lead ? hurst_weight : 13'd0;

  always @(posedge clk)
    if (filtering && step == 0) acc <= HALF_A;
    else if (filtering || squaring || state == LOG_SQUARE || state == SUM_ADD) acc <= next_acc;
    else if (state == SUM_START) acc <= {{7{start[15]}}, start, HALF_SUM};

  always @(posedge clk)
    if (load_energy) other <= {5'd0, energy[27:0]};
    else if (filtering) other <= step == 0 ? HALF_A : next_other;
    else if (grow || (state == LOG_SHIFT && too_large)) other <= {7'd0, other[27:2]};
    else if (state == LOG_SHIFT) other <= normalised ? 33'd0 : {9'd0, other[22:0], 1'b0};
    else if (state == SUM_WEIGH) other <= acc;

  always @(posedge clk)
    if (load_energy) exponent <= energy[31:28];
    else if (grow) exponent <= exponent + 4'd1;

  // Until the squarings begin, `log` is the power of two that other[23] stands for.
  always @(posedge clk)
    if (state == LOG_LOAD) log <= {11'd0, rdata[31:28], 1'b0} + 16'd23;
    else if (state == LOG_SHIFT && !normalised) log <= {1'b0, log_sum};
    else if (state == LOG_BIT) log <= {1'b0, log[13:0], acc[23]};
    else if (state == DECIDE && !second_sum) log <= sum;

  // ---------------------------------------------------------------- RAM and streams

  assign at_history = take || state == SQUARE || (filtering && step < READ_ENERGY);
  assign at_weight = state == SUM_LOAD;
  assign ram_level = at_history ? input_level : level;
  assign slot = position[2:0] - (filtering ? next_age : 3'd0);
  assign read = (filtering && step <= READ_ENERGY)
      || state == LOG_READ || state == SUM_READ || state == SUM_LOAD || state == SEND_READ;
  assign write = take || (squaring && !top_level) || state == KEEP || state == LOG_KEEP;
  assign wdata = {exponent, acc[27:21], state == KEEP ? acc[20:0] : state == LOG_KEEP ? {7'd0, log_energy} : word};
  assign pausing = (state == IDLE && !s_axis_tvalid) || filtered || state == LOG_SQUARE || m_axis_tvalid;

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
      .hurst       (log),
      .log_energy  (a[15:0]),
      .data        (m_axis_tdata)
  );
endmodule

`default_nettype wire
