// SPDX-License-Identifier: Apache-2.0
// Turns messages into packets of format version 1 (docs/reference/packets.md).
//
// In       a message: its type (low 5 bits), then the payload; tlast on the final byte
// Out      flag, header, sequence number, payload, CRC-32, flag; tlast on the closing flag
// Cost     one cycle for each byte out, and no buffer: data, valid and ready pass straight through
`default_nettype none

module ecg_packet_tx (
    input  wire       clk,
    input  wire       rst,
    input  wire [7:0] s_axis_tdata,
    input  wire       s_axis_tvalid,
    output wire       s_axis_tready,
    input  wire       s_axis_tlast,
    output wire [7:0] m_axis_tdata,
    output wire       m_axis_tvalid,
    input  wire       m_axis_tready,
    output wire       m_axis_tlast
);
  localparam [2:0] VERSION = 3'd1;
  localparam [7:0] FLAG = 8'h7E, ESCAPE = 8'h7D, FLIP = 8'h20;

  // In wire order, so that the state counts up. The CRC takes states 5 to 8.
  localparam [3:0] OPEN = 4'd0, HEADER = 4'd1, NUMBER_LOW = 4'd2, NUMBER_HIGH = 4'd3;
  localparam [3:0] PAYLOAD = 4'd4, CHECK = 4'd5, CLOSE = 4'd9;

  reg [3:0] state;
  reg [15:0] number;
  reg escaped;  // the escape for `plain` has gone out
  reg [7:0] plain;
  wire [7:0] check_byte;

  always @*
    case (state)
      HEADER:      plain = {VERSION, s_axis_tdata[4:0]};
      NUMBER_LOW:  plain = number[7:0];
      NUMBER_HIGH: plain = number[15:8];
      PAYLOAD:     plain = s_axis_tdata;
      default:     plain = check_byte;
    endcase

  wire flag = state == OPEN || state == CLOSE;
  wire checking = state >= CHECK;
  wire escape = !flag && !escaped && (plain == FLAG || plain == ESCAPE);
  wire sent = m_axis_tvalid && m_axis_tready;
  wire advance = sent && !escape;
  // The type byte stays at the input until NUMBER_HIGH, where its tlast skips the payload.
  wire consuming = state == NUMBER_HIGH || state == PAYLOAD;

  assign s_axis_tready = advance && consuming;
  assign m_axis_tvalid = s_axis_tvalid || checking;
  assign m_axis_tdata = flag ? FLAG : escape ? ESCAPE : escaped ? plain ^ FLIP : plain;
  assign m_axis_tlast = state == CLOSE;

  // The CRC leaves through its low byte, and only a receiver asks whether it is intact.
  wire [23:0] unused_crc;
  wire unused_intact;

  ecg_crc32 u_crc (
      .clk   (clk),
      .clear (sent && state == OPEN),
      .enable(advance),
      .data  (checking ? ~check_byte : plain),
      .crc   ({unused_crc, check_byte}),
      .intact(unused_intact)
  );

  always @(posedge clk)
    if (rst) begin
      state   <= OPEN;
      number  <= 16'd0;
      escaped <= 1'b0;
    end else begin
      if (sent) escaped <= escape;
      if (advance) begin
        if (consuming) state <= s_axis_tlast ? CHECK : PAYLOAD;
        else state <= state == CLOSE ? OPEN : state + 1'b1;
        if (state == CLOSE) number <= number + 1'b1;
      end
    end
endmodule

`default_nettype wire
