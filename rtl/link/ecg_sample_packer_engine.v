// SPDX-License-Identifier: Apache-2.0
// The body of ecg_sample_packer, which can also skip messages.
//
// wanted    is read at a message's first sample. The samples of a skipped message are only counted,
//           so that later messages have the right positions
// m_wanted  low if the message on offer is to be discarded. That is always so for a recording's
//           last message if it was skipped: its type and layout leave, to say that no more follows
// Cost      one 2 DEPTH x 8 RAM; 4 cycles a sample, or 1 if it is skipped
`default_nettype none

module ecg_sample_packer_engine #(
    parameter LEADS = 3,   // 1 to 12
    parameter DEPTH = 128  // a power of two, 32 to 512
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        wanted,
    output wire        m_wanted,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    output reg  [7:0]  m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast
);
  localparam [7:0] SAMPLES = 8'd4;
  localparam COUNT_BITS = $clog2(DEPTH) - 1;
  localparam [31:0] SETS = DEPTH / 2 / LEADS;
  localparam [31:0] LAST_WORD = SETS * LEADS - 1;

  // In wire order, so that the state counts up. The position takes states 4 to 7, and each byte of
  // a sample is fetched and then offered.
  localparam [3:0] IDLE = 4'd1, TYPE = 4'd2, LAYOUT = 4'd3;
  localparam [3:0] FETCH_LOW = 4'd8, LOW = 4'd9, FETCH_HIGH = 4'd10, HIGH = 4'd11;

  generate
    if (LEADS < 1 || LEADS > 12) begin : g_bad_leads
      LEADS_must_be_1_to_12 stop ();
    end
    if (DEPTH < 32 || DEPTH > 512 || DEPTH != 2 << COUNT_BITS) begin : g_bad_depth
      DEPTH_must_be_a_power_of_two_from_32_to_512 stop ();
    end
  endgenerate

  // One half of the RAM fills while the message in the other leaves.
  reg half;
  reg [COUNT_BITS-1:0] filled;  // words of the message that is still open
  reg low_stored;  // of the sample on offer
  reg kept;
  reg [3:0] state;
  reg [COUNT_BITS-1:0] word, last_word;  // of the outgoing message
  reg [31:0] position;
  reg ends, whole;

  wire [7:0] stored;
  wire gated_clk;

  wire keeps = filled == 0 && !low_stored ? wanted : kept;
  wire fetch = state == FETCH_LOW || state == FETCH_HIGH;
  // The word that completes a message waits until the message before it has left.
  wire closing = s_axis_tvalid && (s_axis_tlast || filled == LAST_WORD[COUNT_BITS-1:0]);
  wire admit = !closing || state == IDLE;
  wire taken = s_axis_tvalid && s_axis_tready;
  wire store = s_axis_tvalid && keeps && admit && !fetch;
  wire closed = taken && closing;
  wire skipped = closed && !keeps && !s_axis_tlast;
  wire sent = m_axis_tvalid && m_axis_tready;

  assign s_axis_tready = admit && (!keeps || low_stored && !fetch);
  assign m_axis_tvalid = state != IDLE && !fetch;
  assign m_axis_tlast = state == HIGH && word == last_word || state == LAYOUT && !whole;
  assign m_wanted = wanted && (state == IDLE || whole);

  always @*
    case (state)
      TYPE:      m_axis_tdata = SAMPLES;
      LAYOUT:    m_axis_tdata = {ends, LEADS[6:0]};
      LOW, HIGH: m_axis_tdata = stored;
      default:   m_axis_tdata = position[8*state[1:0]+:8];
    endcase

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (taken || store || fetch || sent),
      .gated_clk(gated_clk)
  );

  always @(posedge gated_clk)
    if (rst) begin
      {half, low_stored, kept} <= 3'b000;
      filled <= 0;
    end else if (taken || store) begin
      half       <= half ^ closed;
      low_stored <= !taken;
      kept       <= keeps;
      if (taken) filled <= closing ? 0 : filled + 1'b1;
    end

  always @(posedge gated_clk) if (closed) {ends, whole, last_word} <= {s_axis_tlast, keeps, filled};

  always @(posedge gated_clk)
    if (closed) word <= 0;
    else if (sent && state == HIGH) word <= word + 1'b1;

  always @(posedge gated_clk)
    if (rst || sent && m_axis_tlast) state <= IDLE;
    else if (sent && state == HIGH) state <= FETCH_LOW;
    else if (closed && !skipped || fetch || sent) state <= state + 1'b1;

  always @(posedge gated_clk)
    if (rst || sent && m_axis_tlast && ends) position <= 32'd0;
    else if (skipped || sent && m_axis_tlast) position <= position + SETS;

  ecg_ram #(
      .WIDTH(8),
      .DEPTH(2 * DEPTH)
  ) u_ram (
      .clk  (gated_clk),
      .en   (store || fetch),
      .we   (store),
      .addr (fetch ? {!half, word, state == FETCH_HIGH} : {half, filled, low_stored}),
      .wdata(low_stored ? s_axis_tdata[15:8] : s_axis_tdata[7:0]),
      .rdata(stored)
  );
endmodule

`default_nettype wire
