// SPDX-License-Identifier: Apache-2.0
// Turns a stream of samples into SAMPLES messages (docs/reference/packets.md).
//
// Out      DEPTH / 2 / LEADS sample sets a message, or fewer where tlast ends the recording
// Buffer   a message starts only once all of it is here, and the next fills while it leaves
// Cost     one DEPTH x 16 RAM; 3 cycles a sample
`default_nettype none

module ecg_sample_packer #(
    parameter LEADS = 3,   // 1 to 12
    parameter DEPTH = 128  // a power of two, 32 to 512
) (
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire [3:0]  s_axis_tid,
    output reg  [7:0]  m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast
);
  localparam [7:0] SAMPLES = 8'd4;
  localparam COUNT_BITS = $clog2(DEPTH) - 1;
  localparam [31:0] SETS = DEPTH / 2 / LEADS;
  localparam [31:0] LAST_WORD = SETS * LEADS - 1;

  // In wire order, so that the state counts up. The position takes states 3 to 6.
  localparam [3:0] IDLE = 4'd0, TYPE = 4'd1, LAYOUT = 4'd2, POSITION = 4'd3;
  localparam [3:0] LOW = 4'd7, HIGH = 4'd8;

  generate
    if (LEADS < 1 || LEADS > 12) begin : g_bad_leads
      LEADS_must_be_1_to_12 stop ();
    end
    if (DEPTH < 32 || DEPTH > 512) begin : g_bad_depth
      DEPTH_must_be_32_to_512 stop ();
    end
  endgenerate

  reg [3:0] state;
  reg [COUNT_BITS-1:0] filled;  // words of the message that is still open
  reg [COUNT_BITS-1:0] remaining;  // words of the outgoing message, after this one
  reg [31:0] position;
  reg ends;

  wire [15:0] word;
  wire word_valid, room;
  // Leads arrive in order, and the counts here replace the FIFO's own.
  wire [3:0] unused_tid = s_axis_tid;
  wire [$clog2(DEPTH):0] unused_level;
  wire unused_full;

  // The word that completes a message waits until the message before it has left.
  wire closing = s_axis_tvalid && (s_axis_tlast || filled == LAST_WORD[COUNT_BITS-1:0]);
  wire admit = !closing || state == IDLE;
  wire taken = s_axis_tvalid && s_axis_tready;
  wire sent = m_axis_tvalid && m_axis_tready;
  wire word_sent = sent && state == HIGH;
  wire [1:0] position_byte = state[1:0] - POSITION[1:0];

  assign s_axis_tready = room && admit;
  assign m_axis_tvalid = state != IDLE && word_valid;
  assign m_axis_tlast = state == HIGH && remaining == 0;

  always @*
    case (state)
      TYPE:    m_axis_tdata = SAMPLES;
      LAYOUT:  m_axis_tdata = {ends, LEADS[6:0]};
      LOW:     m_axis_tdata = word[7:0];
      HIGH:    m_axis_tdata = word[15:8];
      default: m_axis_tdata = position[8*position_byte+:8];
    endcase

  always @(posedge clk)
    if (taken && closing) begin
      remaining <= filled;
      ends      <= s_axis_tlast;
    end else if (word_sent) begin
      remaining <= remaining - 1'b1;
    end

  always @(posedge clk)
    if (rst) begin
      state    <= IDLE;
      filled   <= 0;
      position <= 32'd0;
    end else begin
      if (taken) filled <= closing ? 0 : filled + 1'b1;
      if (taken && closing) state <= TYPE;
      else if (sent) state <= m_axis_tlast ? IDLE : state == HIGH ? LOW : state + 1'b1;
      if (sent && m_axis_tlast) position <= ends ? 32'd0 : position + SETS;
    end

  ecg_fifo #(
      .WIDTH(16),
      .DEPTH(DEPTH)
  ) u_fifo (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(s_axis_tvalid && admit),
      .s_axis_tready(room),
      .m_axis_tdata (word),
      .m_axis_tvalid(word_valid),
      .m_axis_tready(word_sent),
      .full         (unused_full),
      .level        (unused_level)
  );
endmodule

`default_nettype wire
