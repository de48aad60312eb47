// SPDX-License-Identifier: Apache-2.0
// Haar classifier: a linear SVM on the mean, SD and energy of each frame's Haar details.
//
//   m       = |a - b| for each pair of a level's inputs; (a + b) >> 1 goes to the next level
//   F[lead][level] = log2(max(1, s))  for s = mean of m, SD of m, mean of m^2
//   score   = BIAS + sum of WEIGHT * F;  over zero is abnormal
//
// In       signed 16 bits, leads in order. A report depends on its own FRAME samples alone, and
//          not on an offset
// Out      one burst for each frame; see ecg_haarsvm_report. A part of a frame is never classified
// Levels   log2(FRAME) - 4, which leaves 16 details on the coarsest
// Cost     about 17 cycles a sample of one lead; one 17 x 17 multiplier; one 72 LEADS x 16 RAM
`default_nettype none

module ecg_haarsvm #(
    parameter LEADS = 3,    // 1 to 12
    parameter FRAME = 4096  // a power of two, 64 to 4096
) (
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    // verilator lint_off UNUSEDSIGNAL
    input  wire [3:0]  s_axis_tid,  // leads arrive in order, so the core counts them
    // verilator lint_on UNUSEDSIGNAL
    output wire [15:0] m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [15:0] pwdata,
    output wire [15:0] prdata,
    output wire        pready
);
  localparam FRAME_BITS = $clog2(FRAME);

  generate
    if (LEADS < 1 || LEADS > 12) begin : g_bad_leads
      LEADS_must_be_1_to_12 stop ();
    end
    if (FRAME < 64 || FRAME > 4096 || FRAME != 1 << FRAME_BITS) begin : g_bad_frame
      FRAME_must_be_a_power_of_two_from_64_to_4096 stop ();
    end
  endgenerate

  wire gated_clk, awake;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (awake),
      .gated_clk(gated_clk)
  );

  wire streaming = s_axis_tready ? s_axis_tvalid : !m_axis_tvalid || m_axis_tready;

  assign awake = streaming || (psel && penable) || pready;

  wire [15:0] rdata, wdata, bias;
  wire classify, pausing, bus_access;
  wire [1:0] bus_statistic;
  wire [3:0] bus_lead;
  wire [2:0] bus_level;

  ecg_haarsvm_registers #(
      .LEADS(LEADS)
  ) u_registers (
      .clk             (gated_clk),
      .rst             (rst),
      .psel            (psel),
      .penable         (penable),
      .pwrite          (pwrite),
      .paddr           (paddr),
      .pwdata          (pwdata),
      .prdata          (prdata),
      .pready          (pready),
      .pausing         (pausing),
      .weight_access   (bus_access),
      .weight_statistic(bus_statistic),
      .weight_lead     (bus_lead),
      .weight_level    (bus_level),
      .weight          (rdata),
      .classify        (classify),
      .bias            (bias)
  );

  wire take = s_axis_tvalid && s_axis_tready;
  wire report_sent = m_axis_tvalid && m_axis_tready && m_axis_tlast;
  wire next_level, next_sample, next_feature;
  wire second_of_pair, first_pair, top_level, ends_frame, ends_lead, top_feature, last;
  wire [3:0] lead, detail_bits;
  wire [2:0] level;
  wire [1:0] statistic;
  wire [FRAME_BITS:0] samples;
  wire [15:0] frame_number;

  ecg_haarsvm_place #(
      .LEADS     (LEADS),
      .FRAME_BITS(FRAME_BITS)
  ) u_place (
      .clk           (gated_clk),
      .rst           (rst),
      .take          (take),
      .s_axis_tlast  (s_axis_tlast),
      .next_level    (next_level),
      .next_sample   (next_sample),
      .next_feature  (next_feature),
      .report_sent   (report_sent),
      .lead          (lead),
      .level         (level),
      .statistic     (statistic),
      .samples       (samples),
      .frame_number  (frame_number),
      .last          (last),
      .detail_bits   (detail_bits),
      .second_of_pair(second_of_pair),
      .first_pair    (first_pair),
      .top_level     (top_level),
      .ends_frame    (ends_frame),
      .ends_lead     (ends_lead),
      .top_feature   (top_feature)
  );

  wire read, write, normalised, under_one, last_bit;
  wire [3:0] slot;
  wire pair, a_word, b_word, b_minus_word, b_count, b_magnitude;
  wire clear, append, shift, multiply, start_log, normalise, log_bit, start_score;
  wire from_low, from_middle, from_high, keep_feature;

  ecg_haarsvm_control u_control (
      .clk           (gated_clk),
      .rst           (rst),
      .s_axis_tvalid (s_axis_tvalid),
      .s_axis_tready (s_axis_tready),
      .m_axis_tvalid (m_axis_tvalid),
      .m_axis_tready (m_axis_tready),
      .m_axis_tlast  (m_axis_tlast),
      .classify      (classify),
      .statistic     (statistic),
      .second_of_pair(second_of_pair),
      .top_level     (top_level),
      .ends_frame    (ends_frame),
      .top_feature   (top_feature),
      .last          (last),
      .complete      (samples[FRAME_BITS]),
      .normalised    (normalised),
      .under_one     (under_one),
      .last_bit      (last_bit),
      .pausing       (pausing),
      .slot          (slot),
      .read          (read),
      .write         (write),
      .from_low      (from_low),
      .from_middle   (from_middle),
      .from_high     (from_high),
      .keep_feature  (keep_feature),
      .pair          (pair),
      .a_word        (a_word),
      .b_word        (b_word),
      .b_minus_word  (b_minus_word),
      .b_count       (b_count),
      .b_magnitude   (b_magnitude),
      .clear         (clear),
      .append        (append),
      .shift         (shift),
      .multiply      (multiply),
      .start_log     (start_log),
      .normalise     (normalise),
      .log_bit       (log_bit),
      .start_score   (start_score),
      .next_level    (next_level),
      .next_sample   (next_sample),
      .next_feature  (next_feature)
  );

  wire [15:0] score, feature;

  ecg_haarsvm_datapath u_datapath (
      .clk         (gated_clk),
      .take        (take),
      .sample      (s_axis_tdata),
      .rdata       (rdata),
      .wdata       (wdata),
      .bias        (bias),
      .detail_bits (detail_bits),
      .first_pair  (first_pair),
      .statistic   (statistic),
      .from_low    (from_low),
      .from_middle (from_middle),
      .from_high   (from_high),
      .pair        (pair),
      .a_word      (a_word),
      .b_word      (b_word),
      .b_minus_word(b_minus_word),
      .b_count     (b_count),
      .b_magnitude (b_magnitude),
      .clear       (clear),
      .append      (append),
      .shift       (shift),
      .multiply    (multiply),
      .start_log   (start_log),
      .normalise   (normalise),
      .log_bit     (log_bit),
      .start_score (start_score),
      .normalised  (normalised),
      .under_one   (under_one),
      .last_bit    (last_bit),
      .score       (score),
      .feature     (feature)
  );

  ecg_haarsvm_report #(
      .LEADS     (LEADS),
      .FRAME_BITS(FRAME_BITS)
  ) u_report (
      .clk         (gated_clk),
      .take        (take),
      .keep_feature(keep_feature),
      .kept        (wdata),
      .ends_lead   (ends_lead),
      .start_score (start_score),
      .word        (slot[2:0]),
      .last        (last),
      .frame_number(frame_number),
      .samples     (samples),
      .score       (score),
      .feature     (feature),
      .data        (m_axis_tdata)
  );

  // Each level of each lead has nine slots: six for its sums, then its three weights.
  localparam DEPTH = 72 * LEADS;
  localparam [3:0] WEIGHTS = 6;

  wire [3:0] ram_slot = bus_access ? WEIGHTS + {2'd0, bus_statistic} : slot;
  wire [6:0] row = {3'd0, ram_slot} * LEADS[6:0] + {3'd0, bus_access ? bus_lead : lead};
  // verilator lint_off UNUSEDSIGNAL
  // With few leads the top bits are always zero.
  wire [9:0] address = {row, bus_access ? bus_level : level};
  // verilator lint_on UNUSEDSIGNAL

  ecg_ram #(
      .WIDTH(16),
      .DEPTH(DEPTH)
  ) u_ram (
      .clk  (gated_clk),
      .en   (read || write || bus_access),
      .we   (write || (bus_access && pwrite)),
      .addr (address[$clog2(DEPTH)-1:0]),
      .wdata(bus_access ? pwdata : wdata),
      .rdata(rdata)
  );
endmodule

`default_nettype wire
