// SPDX-License-Identifier: Apache-2.0
// The rule engine's 128 words, as 256 bytes: the smallest SRAM of whole words would be half empty.
//
// Timing   an access makes it `busy` for the next cycle, in which there must be no other. After
//          that, a word that was read stays in `stored` until the next access
`default_nettype none

module ecg_rules_ram (
    input  wire        clk,
    input  wire        rst,
    input  wire        reads,
    input  wire        writes,
    input  wire [6:0]  address,
    input  wire [15:0] written,
    output reg         busy,
    output wire [15:0] stored
);
  reg was_write;
  reg [6:0] last_address;
  // A write's second byte, or a read's first.
  reg [7:0] other_byte;

  wire starts = reads || writes;

  always @(posedge clk) busy <= starts && !rst;
  always @(posedge clk) if (starts) {was_write, last_address} <= {writes, address};
  always @(posedge clk) if (writes || busy) other_byte <= busy ? stored[15:8] : written[15:8];

  ecg_ram #(
      .WIDTH(8),
      .DEPTH(256)
  ) u_ram (
      .clk  (clk),
      .en   (starts || busy),
      .we   (busy ? was_write : writes),
      .addr ({busy ? last_address : address, busy}),
      .wdata(busy ? other_byte : written[7:0]),
      .rdata(stored[15:8])
  );

  assign stored[7:0] = other_byte;
endmodule

`default_nettype wire
