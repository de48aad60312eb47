// SPDX-License-Identifier: Apache-2.0
// Turns SAMPLES messages into a stream of samples (docs/reference/packets.md).
//
// In       messages from ecg_packet_rx, with its count of the bytes that remain
// Out      whole sample sets; tlast on the final sample of a message that ends the recording
// Events   `refused`: wrong lead count or length, so nothing of the message comes out
//          `gap`: its position does not follow on from the last message; its samples do come out
`default_nettype none

module ecg_sample_unpacker #(
    parameter LEADS = 3  // 1 to 12
) (
    input  wire        clk,
    input  wire        rst,
    input  wire [7:0]  s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire [7:0]  s_remaining,
    output wire [15:0] m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    output reg  [3:0]  m_axis_tid,
    output wire        refused,
    output wire        gap
);
  localparam [3:0] LAST_LEAD = LEADS[3:0] - 4'd1;
  localparam HEAD_BYTES = 5;  // layout and position

  // In wire order, so that the state counts up. The position takes states 2 to 5.
  localparam [3:0] TYPE = 4'd0, LAYOUT = 4'd1, POSITION = 4'd2, POSITION_END = 4'd5;
  localparam [3:0] LOW = 4'd6, HIGH = 4'd7, DISCARD = 4'd8;

  generate
    if (LEADS < 1 || LEADS > 12) begin : g_bad_leads
      LEADS_must_be_1_to_12 stop ();
    end
  endgenerate

  // Bit n says whether a payload of n bytes holds whole sets.
  function [255:0] whole_lengths(input integer set_bytes);
    integer bytes;
    begin
      whole_lengths = 256'd0;
      for (bytes = HEAD_BYTES + set_bytes; bytes < 256; bytes = bytes + set_bytes)
        whole_lengths[bytes] = 1'b1;
    end
  endfunction

  localparam [255:0] WHOLE_LENGTHS = whole_lengths(2 * LEADS);

  reg [3:0] state;
  reg [31:0] position;  // of the next set
  reg [7:0] low_byte;
  reg ends, displaced;

  wire taken = s_axis_tvalid && s_axis_tready;
  wire in_position = state >= POSITION && state <= POSITION_END;
  wire differs = displaced || s_axis_tdata != position[7:0];
  wire set_done = taken && state == HIGH && m_axis_tid == LAST_LEAD;
  wire bad_length = state == TYPE && !WHOLE_LENGTHS[s_remaining];
  wire bad_layout = state == LAYOUT && s_axis_tdata[6:0] != LEADS[6:0];

  assign s_axis_tready = state != HIGH || m_axis_tready;
  assign m_axis_tvalid = state == HIGH && s_axis_tvalid;
  assign m_axis_tdata = {s_axis_tdata, low_byte};
  assign m_axis_tlast = ends && s_axis_tlast;
  assign refused = taken && (bad_length || bad_layout);
  assign gap = taken && state == POSITION_END && differs;

  always @(posedge clk)
    if (taken) begin
      displaced <= in_position && differs;
      if (state == LAYOUT) ends <= s_axis_tdata[7];
      if (state == LOW) low_byte <= s_axis_tdata;
    end

  // The message's position shifts in as the expected one shifts out to be compared.
  always @(posedge clk)
    if (rst || set_done && m_axis_tlast) position <= 32'd0;
    else if (set_done) position <= position + 1'b1;
    else if (taken && in_position) position <= {s_axis_tdata, position[31:8]};

  always @(posedge clk)
    if (rst) begin
      state      <= TYPE;
      m_axis_tid <= 4'd0;
    end else if (taken) begin
      if (s_axis_tlast) state <= TYPE;
      else if (refused || state == DISCARD) state <= DISCARD;
      else state <= state == HIGH ? LOW : state + 1'b1;
      if (state == HIGH) m_axis_tid <= set_done ? 4'd0 : m_axis_tid + 1'b1;
    end
endmodule

`default_nettype wire
