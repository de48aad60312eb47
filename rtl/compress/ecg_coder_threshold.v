// SPDX-License-Identifier: Apache-2.0
// The published mode's thresholds, on the coefficients of a five-level ecg_coder_wavelet.
//
// Out      the same stream, with zeros for level 1 and for the details of levels 2 to 5 under 0.64,
//          0.32, 0.16 and 0.08 of the largest of their level, lead and frame of 4096 positions
// Delay    one frame, hidden from the output. A coefficient leaves as the next frame's enters, so
//          there is no burst until tlast, which sends the rest
// Cost     5 cycles a coefficient; 2048 words of RAM a lead
`default_nettype none

module ecg_coder_threshold #(
    parameter LEADS = 3
) (
    input  wire        clk,
    input  wire        rst,
    output wire        awake,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire [3:0]  s_axis_tid,
    output wire [15:0] m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    output wire [3:0]  m_axis_tid
);
  localparam [3:0] LAST_LEAD = LEADS[3:0] - 4'd1;
  localparam ADDR_BITS = $clog2(2048 * LEADS), PEAK_BITS = $clog2(4 * LEADS);
  localparam [2:0] WAIT = 3'd0, FETCH = 3'd1, COMPARE = 3'd2, SEND = 3'd3, WRITE = 3'd4;

  reg [2:0] state;
  reg [3:0] lead;
  reg [11:0] position, last_position;  // within a frame
  reg primed;  // a whole frame is in the RAM
  reg draining;
  reg keep;
  // The largest magnitudes of the frame coming in, and of the one going out.
  reg [15:0] rising_peaks[0:4*LEADS-1], peaks[0:4*LEADS-1];

  wire stored = position[0];
  wire approximation = &position[4:0];
  wire detail = stored && !approximation;
  // The level, less 2.
  wire [1:0] band = !position[1] ? 2'd0 : !position[2] ? 2'd1 : !position[3] ? 2'd2 : 2'd3;
  wire first_of_band = position >> ({1'b0, band} + 3'd2) == 0;

  /* verilator lint_off UNUSEDSIGNAL */  // fewer leads need fewer address bits
  wire [14:0] address = {lead, position[11:1]};
  wire [5:0] lead_and_band = {lead, band};
  /* verilator lint_on UNUSEDSIGNAL */
  wire [PEAK_BITS-1:0] slot = lead_and_band[PEAK_BITS-1:0];
  wire [15:0] rdata;

  assign awake = state == WAIT ? draining || s_axis_tvalid : state != SEND || m_axis_tready;
  assign s_axis_tready = state == WRITE && !draining;

  ecg_ram #(
      .WIDTH(16),
      .DEPTH(2048 * LEADS)
  ) u_ram (
      .clk  (clk),
      .en   (stored && (s_axis_tready || state == FETCH)),
      .we   (s_axis_tready),
      .addr (address[ADDR_BITS-1:0]),
      .wdata(s_axis_tdata),
      .rdata(rdata)
  );

  wire [15:0] coefficient = state == WRITE ? s_axis_tdata : rdata;
  wire [15:0] magnitude = coefficient[15] ? -coefficient : coefficient;
  // 0.64 is 16 / 25.
  wire [23:0] weighed = {8'd0, magnitude} * 24'd25 << band;

  always @(posedge clk) begin
    if (state == FETCH && detail && first_of_band) peaks[slot] <= rising_peaks[slot];
    if (s_axis_tready && detail && (first_of_band || magnitude > rising_peaks[slot]))
      rising_peaks[slot] <= magnitude;
    if (state == COMPARE) keep <= approximation || (detail && weighed >= {4'd0, peaks[slot], 4'd0});
    if (s_axis_tready && s_axis_tlast) last_position <= position;
  end

  wire last_lead = lead == LAST_LEAD;

  assign m_axis_tdata = keep ? rdata : 16'd0;
  assign m_axis_tvalid = state == SEND;
  assign m_axis_tlast = draining && last_lead && position == last_position;
  assign m_axis_tid = lead;

  wire ending = s_axis_tready && s_axis_tlast;

  always @(posedge clk)
    if (rst || (state == WRITE && m_axis_tlast)) begin
      state    <= WAIT;
      lead     <= 4'd0;
      position <= 12'd0;
      primed   <= 1'b0;
      draining <= 1'b0;
    end else
      case (state)
        WAIT:
        if (draining || s_axis_tvalid) begin
          state <= primed ? FETCH : WRITE;
          if (!draining) lead <= s_axis_tid;
        end
        FETCH: state <= COMPARE;
        COMPARE: state <= SEND;
        SEND: if (m_axis_tready) state <= WRITE;
        default: begin
          state <= WAIT;
          lead  <= last_lead ? 4'd0 : lead + 4'd1;
          if (last_lead) begin
            // A recording shorter than a frame goes straight back to its start.
            position <= ending && !primed ? 12'd0 : position + 12'd1;
            if (ending || &position) primed <= 1'b1;
            if (ending) draining <= 1'b1;
          end
        end
      endcase
endmodule

`default_nettype wire
