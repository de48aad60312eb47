// SPDX-License-Identifier: Apache-2.0
// Band limiter:  y[m] = sum over k of tap[k] * (x[m*DECIMATION - k] + x[m*DECIMATION + k])
//
// Filter   RING - 1 taps, linear phase, 6 dB down at CUTOFF_HZ of a 1 kHz input; DC gain exactly 1.
//          RING is 128, or 256 for DECIMATION 20, which leaves no guard band
// In, out  signed 16 bits, leads in turn; rounds half up; saturates
// Ends     the first and the last sample are held; tlast on the last lead flushes, and the next
//          recording starts clean. N samples in give ceil(N / DECIMATION) out
// Delay    RING/2 - 1 samples, hidden from the output: sample m out is at sample m*DECIMATION in
// Cost     RING + 4 cycles for each word out; one 17 x 12 multiplier; RING words of RAM a lead
`default_nettype none

module ecg_bandlimit #(
    parameter LEADS      = 3,   // 1 to 12
    parameter CUTOFF_HZ  = 25,  // 25 or 30
    parameter DECIMATION = 16   // 16, or 20 for 25 Hz
) (
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    // verilator lint_off UNUSEDSIGNAL
    input  wire [3:0]  s_axis_tid,  // not needed, as the leads are counted
    // verilator lint_on UNUSEDSIGNAL
    output wire [15:0] m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    output wire [3:0]  m_axis_tid
);
  localparam TAP_BITS = 15;
  // The taps' magnitudes sum to less than 2.
  localparam SUM_BITS = 17 + TAP_BITS;
  localparam SLOT_BITS = DECIMATION == 20 ? 8 : 7;
  localparam WORDS = LEADS << SLOT_BITS;
  localparam integer LAST_LEAD = LEADS - 1;
  localparam integer STRIDE = DECIMATION;
  localparam [1:0] TAKE = 2'd0, READ = 2'd1, DRAIN = 2'd2, OFFER = 2'd3;

  generate
    if (LEADS < 1 || LEADS > 12) begin : g_bad_leads
      LEADS_must_be_1_to_12 stop ();
    end
    if (CUTOFF_HZ != 25 && CUTOFF_HZ != 30) begin : g_bad_cutoff
      CUTOFF_HZ_must_be_25_or_30 stop ();
    end
    if (DECIMATION != 16 && (DECIMATION != 20 || CUTOFF_HZ != 25)) begin : g_bad_decimation
      DECIMATION_must_be_16_or_20_at_25_Hz stop ();
    end
  endgenerate

  wire gated_clk, awake;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (awake),
      .gated_clk(gated_clk)
  );

  // ---- Control ----

  reg [1:0] state;
  reg [3:0] lead;
  reg [SLOT_BITS-1:0] head, centre;  // in each lead's ring: the next to write, the next result's
  reg ended;
  reg opening;  // the window still reaches back past the recording's start
  reg [SLOT_BITS-2:0] distance;
  reg late;  // which sample of the pair is being read
  reg early_read, late_read, pair_ready;

  wire [SLOT_BITS-1:0] held = head - centre;  // samples from the centre on; half a ring is enough
  wire due = held[SLOT_BITS-1] || ended;
  wire last_lead = lead == LAST_LEAD[3:0];
  wire accept = s_axis_tvalid && s_axis_tready;
  wire sent = m_axis_tvalid && m_axis_tready;
  wire start = state == TAKE && due;
  wire read = state == READ;

  wire summing = read || early_read || late_read || pair_ready;
  wire opened = opening && centre[SLOT_BITS-1];

  assign awake = accept || start || summing || sent || opened;
  assign s_axis_tready = state == TAKE && !due;
  assign m_axis_tvalid = state == OFFER;
  assign m_axis_tid = lead;
  assign m_axis_tlast = last_lead && ended && held <= STRIDE[SLOT_BITS-1:0];

  always @(posedge gated_clk)
    if (rst || (sent && m_axis_tlast)) begin
      state   <= TAKE;
      lead    <= 4'd0;
      head    <= 0;
      centre  <= 0;
      ended   <= 1'b0;
      opening <= 1'b1;
    end else begin
      case (state)
        TAKE:  if (due) state <= READ;
        READ:  if (&{distance, late}) state <= DRAIN;
        DRAIN: if (pair_ready) state <= OFFER;
        OFFER: if (m_axis_tready) state <= TAKE;
      endcase
      if (accept || sent) lead <= last_lead ? 4'd0 : lead + 4'd1;
      if (accept && last_lead) {head, ended} <= {head + 1'b1, s_axis_tlast};
      if (sent && last_lead) centre <= centre + STRIDE[SLOT_BITS-1:0];
      if (opened) opening <= 1'b0;
    end

  always @(posedge gated_clk)
    if (start) {distance, late} <= 0;
    else if (read) {distance, late} <= {distance, late} + 1'b1;

  always @(posedge gated_clk)
    if (rst) {early_read, late_read, pair_ready} <= 3'd0;
    else {early_read, late_read, pair_ready} <= {read && !late, read && late, late_read};

  // ---- History ----

  wire [SLOT_BITS-1:0] reach = {1'b0, distance};
  wire [SLOT_BITS-1:0] early_slot = opening && reach > centre ? 0 : centre - reach;
  wire [SLOT_BITS-1:0] late_slot = reach >= held ? head - 1'b1 : centre + reach;
  // Fewer than nine leads leave the top bits unused.
  // verilator lint_off UNUSEDSIGNAL
  wire [SLOT_BITS+3:0] address = {lead, !read ? head : late ? late_slot : early_slot};
  // verilator lint_on UNUSEDSIGNAL
  wire [15:0] word;

  ecg_ram #(
      .WIDTH(16),
      .DEPTH(WORDS)
  ) u_history (
      .clk  (gated_clk),
      .en   (read || accept),
      .we   (accept),
      .addr (address[$clog2(WORDS)-1:0]),
      .wdata(s_axis_tdata),
      .rdata(word)
  );

  // ---- Sum ----

  wire [11:0] next_tap;
  reg [15:0] early;
  reg signed [16:0] pair;
  reg signed [11:0] tap;
  reg signed [SUM_BITS-1:0] sum;

  // When a pair's late word arrives, the distance has already moved on.
  ecg_bandlimit_taps #(
      .CUTOFF_HZ(CUTOFF_HZ),
      .BITS     (SLOT_BITS - 1)
  ) u_taps (
      .distance(distance - 1'b1),
      .tap     (next_tap)
  );

  always @(posedge gated_clk) begin
    if (early_read) early <= word;
    if (late_read) {pair, tap} <= {{early[15], early} + {word[15], word}, next_tap};
    if (start) sum <= 1 << (TAP_BITS - 1);
    else if (pair_ready && !m_axis_tvalid) sum <= sum + pair * tap;
  end

  ecg_saturate #(
      .IN_BITS (SUM_BITS - TAP_BITS),
      .OUT_BITS(16)
  ) u_saturate (
      .wide  (sum[SUM_BITS-1:TAP_BITS]),
      .narrow(m_axis_tdata)
  );
endmodule

`default_nettype wire
