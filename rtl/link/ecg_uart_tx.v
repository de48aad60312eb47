// SPDX-License-Identifier: Apache-2.0
// UART transmitter: a start bit, 8 data bits from the lowest, optional parity, one stop bit.
//
// In       a byte is sent from where it waits, and taken as its stop bit begins
// Timing   clocks_per_bit cycles a bit (2 or more), with no gap between frames
`default_nettype none

module ecg_uart_tx (
    input  wire        clk,
    input  wire        rst,
    output wire        awake,
    input  wire [15:0] clocks_per_bit,
    input  wire        parity_on,
    input  wire        parity_odd,
    input  wire [7:0]  s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    output reg         tx,
    output reg         busy
);
  // The bit that goes out next. 0 to 7 are the data bits, so START counts up into them.
  localparam [3:0] LAST_DATA = 4'd7, PARITY = 4'd8, STOP = 4'd9, START = 4'd15;

  reg [3:0] next_bit;
  reg [15:0] timer;

  wire bit_over = !busy || timer == 16'd1;
  wire load = bit_over && (next_bit != START || s_axis_tvalid);

  assign awake = busy || next_bit != START || s_axis_tvalid;
  assign s_axis_tready = bit_over && next_bit == STOP;

  always @(posedge clk) if (load || busy) timer <= bit_over ? clocks_per_bit : timer - 1'b1;

  always @(posedge clk)
    if (rst) begin
      tx       <= 1'b1;
      busy     <= 1'b0;
      next_bit <= START;
    end else if (load) begin
      busy <= 1'b1;
      case (next_bit)
        START:   tx <= 1'b0;
        PARITY:  tx <= ^s_axis_tdata ^ parity_odd;
        STOP:    tx <= 1'b1;
        default: tx <= s_axis_tdata[next_bit[2:0]];
      endcase
      if (next_bit == STOP) next_bit <= START;
      else if (next_bit == LAST_DATA && !parity_on) next_bit <= STOP;
      else next_bit <= next_bit + 1'b1;
    end else if (busy && bit_over) begin
      busy <= 1'b0;
    end
endmodule

`default_nettype wire
