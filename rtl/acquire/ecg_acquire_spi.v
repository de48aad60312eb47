// SPDX-License-Identifier: Apache-2.0
// One single-ended conversion of an MCP3204, in SPI mode 0,0 at half of clk.
//
// Clocks   1 start, 2 single-ended, 3 to 5 the channel, 6 samples, 7 a null bit, 8 to 19 the result
// miso     answers sclk's falling edge and is taken a whole clk later, so it needs no synchroniser
// done     the last cycle of the conversion; `code` then holds until the next `start`
// Cost     39 cycles, with cs_n high for one
`default_nettype none

module ecg_acquire_spi (
    input  wire        clk,
    input  wire        rst,
    input  wire        start,
    input  wire [1:0]  channel,
    output wire        done,
    output reg  [11:0] code,
    output reg         cs_n,
    output reg         sclk,
    output reg         mosi,
    input  wire        miso
);
  localparam [4:0] SINGLE_ENDED = 5'd2, CHANNEL_HIGH = 5'd4, CHANNEL_LOW = 5'd5;
  localparam [4:0] FIRST_BIT = 5'd8, LAST_BIT = 5'd19;

  reg [4:0] clock;

  wire [4:0] next_clock = clock + 5'd1;
  wire falls = !cs_n && sclk;

  assign done = falls && clock == LAST_BIT;

  always @(posedge clk)
    if (start) clock <= 5'd1;
    else if (falls) clock <= next_clock;

  // Before the result, the ADC leaves miso floating.
  always @(posedge clk) if (!cs_n && !sclk && clock >= FIRST_BIT) code <= {code[10:0], miso};

  always @(posedge clk)
    if (rst) {cs_n, sclk, mosi} <= 3'b100;
    else if (start) {cs_n, sclk, mosi} <= 3'b001;
    else if (!cs_n) begin
      cs_n <= done;
      sclk <= !sclk;
      if (falls)
        case (next_clock)
          SINGLE_ENDED: mosi <= 1'b1;
          CHANNEL_HIGH: mosi <= channel[1];
          CHANNEL_LOW:  mosi <= channel[0];
          default:      mosi <= 1'b0;
        endcase
    end
endmodule

`default_nettype wire
