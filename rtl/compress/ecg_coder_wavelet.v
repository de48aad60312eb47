// SPDX-License-Identifier: Apache-2.0
// Streaming wavelet transform: one coefficient out for each sample in.
//
// Order    position n holds a detail of level 1 + (the number of ones that end n in binary), or
//          the approximation once that would pass LEVELS
// In, out  signed 16 bits, leads in order; every level has a gain of one, rounds half up and saturates
// Ends     the signal has always been at its first value; after tlast its last value is repeated
//          FLUSH times, and tlast goes out with the last coefficient
// Cost     10 or 11 cycles a sample, each with one access to the RAM; 64 words a lead. A sample is
//          worked on while it is offered, and taken near the end
`default_nettype none

module ecg_coder_wavelet #(
    parameter           LEADS   = 3,
    parameter [8*5-1:0] WAVELET = "cdf97",  // or "sym4"
    parameter [2:0]     LEVELS  = 6,        // 1 to 6
    parameter [9:0]     FLUSH   = 512       // 1 or more
) (
    input  wire        clk,
    input  wire        rst,
    output wire        awake,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    output wire [15:0] m_axis_tdata,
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

  localparam [1:0] FILL = 2'd0, RECALL = 2'd1, REPEAT = 2'd2, FILTER = 2'd3;
  // Steps 0 to 8 of FILTER read the sample of that age, and the filters add it a step later.
  localparam [5:0] LAST_HIGH = SYM4 ? 6'd8 : 6'd7, TAKE = 6'd9, STORE = 6'd10;

  reg [1:0] state;
  reg [5:0] step;
  reg [3:0] lead;
  reg [9:0] position;
  reg started;  // the first sample of every lead is in
  reg flushing;
  reg [9:0] repeats;

  // The level that this position reads, where 0 is the samples.
  reg [2:0] level;
  always @*
    casez (position[5:0] & ~(6'h3F << LEVELS))
      6'b?????0: level = 3'd0;
      6'b????01: level = 3'd1;
      6'b???011: level = 3'd2;
      6'b??0111: level = 3'd3;
      6'b?01111: level = 3'd4;
      6'b011111: level = 3'd5;
      default:   level = 3'd6;
    endcase

  wire approximation = level == LEVELS;
  wire filtering = state == FILTER;
  wire taking = filtering && step == TAKE, storing = filtering && step == STORE;
  wire advances = storing ? !m_axis_tvalid : flushing || s_axis_tvalid;
  wire finishing = storing && !m_axis_tvalid;

  assign awake = advances || (m_axis_tvalid && m_axis_tready);
  assign s_axis_tready = taking && !flushing;

  // Where a level keeps its sample of `age`. Nine taps span four odd samples and five even ones.
  // Five does not divide the position's period, so sixteen even ones go round 5, 5 and 6 words.
  function [5:0] word_of(input [2:0] of_level, input [3:0] age);
    reg [11:0] padded;
    reg [4:0] index;
    reg [2:0] slot;
    begin
      padded = {2'd0, position};
      index = padded[{1'b0, of_level}+:5] - {1'b0, age};
      slot = index[3:1] - (index[4:1] < 4'd5 ? 3'd0 : index[4:1] < 4'd10 ? 3'd5 : 3'd2);
      if (of_level == LEVELS) word_of = {2'b11, LEVELS, 1'b0};
      else if (index[0]) word_of = {of_level, 1'b0, index[2:1]};
      else word_of = slot[2] ? {2'b11, of_level, slot[0]} : {of_level, 1'b1, slot[1:0]};
    end
  endfunction

  wire reads_tap = filtering && step < TAKE;
  wire reading = reads_tap || state == RECALL;
  wire writing = state == FILL || state == REPEAT || s_axis_tready || (storing && !approximation);
  wire [5:0] word = state == FILL ? step : word_of(
      reads_tap ? level : storing ? level + 3'd1 : 3'd0,
      reads_tap ? step[3:0] : {3'd0, state == RECALL}
  );
  /* verilator lint_off UNUSEDSIGNAL */  // fewer leads need fewer address bits
  wire [9:0] address = {lead, word};
  /* verilator lint_on UNUSEDSIGNAL */
  wire [15:0] rdata, low, high;

  ecg_ram #(
      .WIDTH(16),
      .DEPTH(64 * LEADS)
  ) u_ram (
      .clk  (clk),
      .en   (advances && (reading || writing)),
      .we   (writing),
      .addr (address[ADDR_BITS-1:0]),
      .wdata(storing ? low : state == REPEAT ? rdata : s_axis_tdata),
      .rdata(rdata)
  );

  // Level 0 skips step 0, since its newest sample is still on the input.
  wire from_input = step == 6'd1 && !position[0] && !flushing;

  ecg_coder_filters #(
      .SYM4(SYM4)
  ) u_filters (
      .clk   (clk),
      .clear (advances && (storing || !filtering)),
      .add   (advances && step != 0 && !approximation),
      .sample(from_input ? s_axis_tdata : rdata),
      .low   (low),
      .high  (high)
  );

  wire last_lead = lead == LAST_LEAD;
  wire result = advances && filtering && step == (approximation ? 6'd0 : LAST_HIGH);

  // Zero between coefficients, which keeps the next block's adders still.
  assign m_axis_tdata = !m_axis_tvalid ? 16'd0 : approximation ? rdata : high;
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
      position <= 10'd0;
      started  <= 1'b0;
      flushing <= 1'b0;
      repeats  <= 10'd0;
    end else if (finishing) begin
      state <= flushing ? RECALL : started || last_lead ? FILTER : FILL;
      step  <= {5'd0, !flushing && started && position[0] == last_lead};
      lead  <= last_lead ? 4'd0 : lead + 4'd1;
      if (last_lead) begin
        position <= position + 10'd1;
        started  <= 1'b1;
        if (flushing) repeats <= repeats + 10'd1;
      end
    end else if (advances)
      case (state)
        FILL: {state, step} <= &step ? {FILTER, 6'd1} : {FILL, step + 6'd1};
        RECALL: state <= REPEAT;
        REPEAT: state <= FILTER;
        default: begin
          step <= approximation && !taking ? TAKE : step + 6'd1;
          if (s_axis_tready) flushing <= s_axis_tlast;
        end
      endcase
endmodule

`default_nettype wire
