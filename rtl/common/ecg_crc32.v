// SPDX-License-Identifier: Apache-2.0
// CRC-32 of IEEE 802.3 and zlib, a byte a cycle.
//
// Use      clear, then enable once for each byte; `crc` is valid the cycle after
// Check    `intact` is high after a message followed by its own CRC, low byte first
// Send     feeding ~crc[7:0] back as `data` moves the next byte of the CRC to crc[7:0]
// Reset    none: `clear` does it, and wins over `enable`
`default_nettype none

module ecg_crc32 (
    input  wire        clk,
    input  wire        clear,
    input  wire        enable,
    input  wire [7:0]  data,
    output wire [31:0] crc,
    output wire        intact
);
  localparam [31:0] POLYNOMIAL = 32'hEDB88320;  // reflected
  localparam [31:0] RESIDUE = 32'h2144DF1C;

  reg [31:0] remainder;

  function [31:0] divide_byte(input [31:0] dividend);
    integer step;
    begin
      divide_byte = dividend;
      for (step = 0; step < 8; step = step + 1)
        divide_byte = (divide_byte >> 1) ^ (POLYNOMIAL & {32{divide_byte[0]}});
    end
  endfunction

  assign crc = ~remainder;
  assign intact = crc == RESIDUE;

  always @(posedge clk)
    if (clear) remainder <= {32{1'b1}};
    else if (enable) remainder <= divide_byte(remainder ^ {24'd0, data});
endmodule

`default_nettype wire
