// SPDX-License-Identifier: Apache-2.0
// Single-port RAM. Every memory in the library goes through this wrapper, so that one file
// decides between an SRAM macro, block RAM and flip-flops.
//
// Read     rdata is valid the cycle after en && !we, and holds until the next read
// Reset    none: the contents and rdata power up with random values
`default_nettype none

module ecg_ram #(
    parameter WIDTH = 16,
    parameter DEPTH = 256  // 2 or more
) (
    input  wire                     clk,
    input  wire                     en,
    input  wire                     we,
    input  wire [$clog2(DEPTH)-1:0] addr,
    input  wire [WIDTH-1:0]         wdata,
    output reg  [WIDTH-1:0]         rdata
);
  reg [WIDTH-1:0] words[0:DEPTH-1];

  always @(posedge clk)
    if (en) begin
      if (we) words[addr] <= wdata;
      else rdata <= words[addr];
    end
endmodule

`default_nettype wire
