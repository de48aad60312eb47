// The framing of docs/reference/packets.md, as a reader of wire bytes. The transmitter's output and the
// receiver's input are both checked against it.
module packet_reader (
    input             clk,
    input             rst,
    input             moves,
    input      [7:0]  wire_byte,
    // The byte that moves in this cycle
    output            flag,
    output            content,    // neither a flag nor an escape
    output     [7:0]  plain,
    // The run of bytes since the last flag
    output reg [8:0]  length,     // escapes aside; stops at 511
    output reg        escaped,
    output reg [31:0] remainder,
    output reg [7:0]  header,
    output reg [15:0] number,
    output            is_packet   // if a flag comes now
);
  `include "crc_byte.vh"

  assign flag = moves && wire_byte == 8'h7E;
  assign content = moves && !flag && (escaped || wire_byte != 8'h7D);
  assign plain = escaped ? wire_byte ^ 8'h20 : wire_byte;
  assign is_packet = length >= 7 && !escaped && remainder == CRC_RESIDUE;

  always @(posedge clk)
    if (rst || flag) begin
      length    <= 0;
      escaped   <= 1'b0;
      remainder <= '1;
    end else if (content) begin
      length    <= length + !(&length);
      escaped   <= 1'b0;
      remainder <= crc_byte(remainder, plain);
      if (length == 0) header <= plain;
      if (length == 1) number[7:0] <= plain;
      if (length == 2) number[15:8] <= plain;
    end else if (moves) begin
      escaped <= 1'b1;
    end
endmodule
