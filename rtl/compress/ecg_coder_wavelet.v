// SPDX-License-Identifier: Apache-2.0
// Streaming wavelet transform: one coefficient out for each sample in.
//
// Order    position n holds a detail of level 1 + (the number of ones that end n in binary), or
//          the approximation once that would pass LEVELS
// In, out  signed 16 bits; every level has a gain of one, rounds half up and saturates
// Ends     the signal has always been at its first value; after tlast its last value is repeated
//          FLUSH times, and tlast goes out with the last coefficient
// Cost     20 cycles a sample; one multiplier; 64 words of RAM a lead
`default_nettype none

module ecg_coder_wavelet #(
    parameter           LEADS   = 3,
    parameter [8*5-1:0] WAVELET = "cdf97",  // or "sym4"
    parameter [2:0]     LEVELS  = 6,        // 1 to 6
    parameter [9:0]     FLUSH   = 512       // 1 or more
) (
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire [3:0]  s_axis_tid,
    output reg  [15:0] m_axis_tdata,
    output reg         m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    output wire [3:0]  m_axis_tid
);
  localparam SYM4 = WAVELET == "sym4";
  localparam [3:0] LAST_LEAD = LEADS[3:0] - 4'd1;
  localparam ADDR_BITS = $clog2(64 * LEADS);

  generate
    if (!SYM4 && WAVELET != "cdf97") begin : g_bad_wavelet
      WAVELET_must_be_cdf97_or_sym4 stop ();
    end
    if (LEVELS < 1 || LEVELS > 6 || FLUSH < 1) begin : g_bad_size
      LEVELS_must_be_1_to_6_and_FLUSH_positive stop ();
    end
  endgenerate

  // Times 2^10: the high-pass filter and then the low-pass, each from its oldest sample.
  localparam [5:0] HIGH_TAPS = SYM4 ? 6'd8 : 6'd7;
  localparam [16*11-1:0] CDF97_TAPS = {
    -11'sd47, 11'sd29, 11'sd303, -11'sd571, 11'sd303, 11'sd30, -11'sd47,
    11'sd27, -11'sd17, -11'sd80, 11'sd273, 11'sd618, 11'sd273, -11'sd80, -11'sd17, 11'sd27
  };
  localparam [16*11-1:0] SYM4_TAPS = {
    -11'sd55, 11'sd21, 11'sd360, -11'sd582, 11'sd216, 11'sd72, -11'sd9, -11'sd23,
    11'sd23, -11'sd9, -11'sd72, 11'sd216, 11'sd582, 11'sd360, -11'sd21, -11'sd55
  };
  localparam [16*11-1:0] TAPS = SYM4 ? SYM4_TAPS : CDF97_TAPS;
  localparam signed [26:0] HALF = 27'sd512;

  localparam [2:0] FILL = 3'd0, TAKE = 3'd1, RECALL = 3'd2, REPEAT = 3'd3, FILTER = 3'd4;
  localparam [2:0] PASS = 3'd5;
  // FILTER reads at steps 0 to 15. A word is the operand two steps later, and summed after three.
  localparam [5:0] HIGH_DONE = HIGH_TAPS + 6'd2, UNSTAGE = 6'd16, LOW_DONE = 6'd18;
  localparam [5:0] PASS_DONE = 6'd2;

  reg [2:0] state;
  reg [5:0] step;
  reg [3:0] lead;
  reg [8:0] position;
  reg started;  // the first sample of every lead is in
  reg flushing;
  reg [9:0] repeats;
  reg signed [15:0] operand;
  reg signed [26:0] sum;

  // The level that this position reads, where 0 is the samples.
  reg [2:0] level;
  integer ones;
  always @* begin
    level = 3'd0;
    for (ones = 0; ones < LEVELS; ones = ones + 1)
      if (level == ones[2:0] && position[ones]) level = level + 3'd1;
  end

  // Each level has a ring of eight words. A ninth tap needs a ninth word, so a sample with an even
  // index waits in a staging word until the filter has read the one that it replaces.
  localparam [2:0] STAGING = 3'd7;
  wire [3:0] newest = position[{1'b0, level}+:4];
  wire [3:0] age = (step < HIGH_TAPS ? HIGH_TAPS[3:0] - 4'd1 : 4'd15) - step[3:0];
  wire [2:0] above = level + 3'd1;

  wire filling = state == FILL && s_axis_tvalid;
  wire taking = state == TAKE && s_axis_tvalid;
  wire finishing = !m_axis_tvalid && (state == FILTER ? step == LOW_DONE :
                                      state == PASS && step == PASS_DONE);
  wire reading = state == RECALL || (state == FILTER ? step < UNSTAGE : state == PASS && step == 0);
  wire writing = filling || taking || state == REPEAT ||
                 (state == FILTER && (step == UNSTAGE || finishing));

  reg [5:0] word;
  always @*
    case (state)
      FILL: word = step;
      TAKE, REPEAT: word = position[0] ? {3'd0, position[2:0]} : {STAGING, 3'd0};
      RECALL: word = {3'd0, position[2:0] - 3'd1};
      FILTER:
      if (step < UNSTAGE) word = age == 0 ? {STAGING, level} : {level, newest[2:0] - age[2:0]};
      else if (step == UNSTAGE) word = {level, newest[2:0]};
      else word = newest[1] && above != LEVELS ? {above, newest[3:1]} : {STAGING, above};
      default: word = {STAGING, LEVELS};
    endcase

  wire from_input = state == FILL || state == TAKE;
  /* verilator lint_off UNUSEDSIGNAL */  // fewer leads need fewer address bits
  wire [9:0] address = {from_input ? s_axis_tid : lead, word};
  /* verilator lint_on UNUSEDSIGNAL */
  wire [15:0] rdata, filtered;

  ecg_saturate #(
      .IN_BITS (17),
      .OUT_BITS(16)
  ) u_saturate (
      .wide  (sum[26:10]),
      .narrow(filtered)
  );

  ecg_ram #(
      .WIDTH(16),
      .DEPTH(64 * LEADS)
  ) u_ram (
      .clk  (clk),
      .en   (reading || writing),
      .we   (writing),
      .addr (address[ADDR_BITS-1:0]),
      .wdata(from_input ? s_axis_tdata : step == LOW_DONE ? filtered : rdata),
      .rdata(rdata)
  );

  // Tap 0 is the leftmost in TAPS, and is due at step 2.
  wire [3:0] tap_from_right = 4'd1 - step[3:0];
  wire signed [10:0] tap = TAPS[11*tap_from_right+:11];
  wire signed [26:0] product = operand * tap;
  wire first_tap = step == 6'd2 || step == HIGH_DONE;
  wire result = state == FILTER ? step == HIGH_DONE : state == PASS && step == 6'd1;

  always @(posedge clk) begin
    if (state == FILTER && step != 0 && step <= UNSTAGE) operand <= rdata;
    if (state == FILTER && step >= 6'd2 && step < LOW_DONE)
      sum <= (first_tap ? HALF : sum) + product;
    if (result) m_axis_tdata <= state == PASS ? rdata : filtered;
  end

  wire last_lead = lead == LAST_LEAD;
  wire [2:0] work = level == LEVELS ? PASS : FILTER;

  assign s_axis_tready = state == TAKE;
  assign m_axis_tid = lead;
  assign m_axis_tlast = last_lead && repeats == FLUSH;

  always @(posedge clk)
    if (rst) m_axis_tvalid <= 1'b0;
    else m_axis_tvalid <= result || (m_axis_tvalid && !m_axis_tready);

  always @(posedge clk)
    if (rst || (finishing && m_axis_tlast)) begin
      state    <= FILL;
      step     <= 6'd0;
      lead     <= 4'd0;
      position <= 9'd0;
      started  <= 1'b0;
      flushing <= 1'b0;
      repeats  <= 10'd0;
    end else if (finishing) begin
      state <= flushing ? RECALL : started || last_lead ? TAKE : FILL;
      step  <= 6'd0;
      lead  <= last_lead ? 4'd0 : lead + 4'd1;
      if (last_lead) begin
        position <= position + 9'd1;
        started  <= 1'b1;
        if (flushing) repeats <= repeats + 10'd1;
      end
    end else
      case (state)
        FILL:
        if (filling) begin
          step <= step + 6'd1;
          if (&step) state <= TAKE;
        end
        TAKE:
        if (taking) begin
          state    <= work;
          lead     <= s_axis_tid;
          flushing <= s_axis_tlast;
        end
        RECALL: state <= REPEAT;
        REPEAT: state <= work;
        FILTER: if (step != LOW_DONE) step <= step + 6'd1;
        default: if (step != PASS_DONE) step <= step + 6'd1;
      endcase
endmodule

`default_nettype wire
