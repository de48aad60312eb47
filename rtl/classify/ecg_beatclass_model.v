// SPDX-License-Identifier: Apache-2.0
// The model's 2048 words, two to a row of one RAM, which is smaller than two RAMs of single words.
//
// Read     `word` is valid the cycle after `read`. A read of the `same_row` as the last, with no
//          write between, leaves the RAM idle
// Write    only to the address that was read last, since the row's other word is written back
`default_nettype none

module ecg_beatclass_model (
    input  wire        clk,
    input  wire        read,
    input  wire        same_row,
    input  wire        write,
    input  wire [10:0] address,
    input  wire [15:0] written,
    output wire [15:0] word
);
  reg is_odd;
  wire [15:0] odd, even;

  always @(posedge clk) if (read) is_odd <= address[0];

  assign word = is_odd ? odd : even;

  ecg_ram #(
      .WIDTH(32),
      .DEPTH(1024)
  ) u_ram (
      .clk  (clk),
      .en   (write || (read && !same_row)),
      .we   (write),
      .addr (address[10:1]),
      .wdata(is_odd ? {written, even} : {odd, written}),
      .rdata({odd, even})
  );
endmodule

`default_nettype wire
