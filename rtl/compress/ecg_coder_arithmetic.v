// SPDX-License-Identifier: Apache-2.0
// Binary arithmetic coder with a 12-bit range.
//
// In       a decision and its probability: {likelier value, shift[3:0], fraction[1:0]}. The other
//          value has a probability of about (8 - fraction) / 16 / 2^shift, so 0 stands for a half
// Out      the code, a bit at a time; `owed` counts bits that wait for a possible carry
// Control  while `ready`: `clear` starts a code; `finish` ends it in two bits, and owes nothing
// Cost     a cycle a decision, and one or two for each bit out
`default_nettype none

module ecg_coder_arithmetic (
    input  wire        clk,
    input  wire        rst,
    output wire        shifting,  // it works of its own accord
    input  wire        clear,
    input  wire        finish,
    input  wire        decision,
    input  wire [6:0]  probability,
    input  wire        valid,
    output wire        ready,
    output wire        bit_data,
    output wire        bit_valid,
    input  wire        bit_ready,
    output reg  [11:0] owed
);
  reg [12:0] low;
  reg [11:0] width;  // 2048 or more, except while bits are shifted out
  reg paying;  // the settled bit is out, and the owed ones follow it, inverted

  wire [7:0] product = {3'd0, width[11:7]} * (8'd8 - {6'd0, probability[1:0]});
  wire [11:0] unlikely = {1'b0, product, 3'd0} >> probability[5:2];
  wire [11:0] likely = width - unlikely;
  wire surprise = decision != probability[6];

  wire narrow = !width[11];
  wire undecided = low[12:11] == 2'b01;
  wire sent = bit_valid && bit_ready;
  wire shift_out = narrow && (undecided || (sent && owed == 0));

  assign shifting = narrow && (undecided || bit_ready);
  assign ready = !narrow;
  assign bit_valid = narrow && !undecided;
  assign bit_data = low[12] ^ paying;

  always @(posedge clk)
    if (rst || clear) begin
      low    <= 13'd0;
      width  <= 12'hFFF;
      owed   <= 12'd0;
      paying <= 1'b0;
    end else begin
      if (valid && ready) begin
        width <= surprise ? unlikely : likely;
        if (surprise) low <= low + {1'b0, likely};
      end else if (finish) begin
        low   <= {low[12:11] + {1'b0, |low[10:0]}, 11'd0};
        width <= 12'd512;
      end else if (shift_out) begin
        low   <= {&low[12:11], low[10:0], 1'b0};
        width <= {width[10:0], 1'b0};
      end
      if (narrow && undecided) owed <= owed + 12'd1;
      else if (sent && owed != 0) owed <= owed - 12'd1;
      if (sent) paying <= owed != 0;
    end
endmodule

`default_nettype wire
