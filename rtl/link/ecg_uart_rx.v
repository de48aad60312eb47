// SPDX-License-Identifier: Apache-2.0
// UART receiver: a start bit, 8 data bits from the lowest, optional parity, one stop bit.
//
// In       rx, already synchronised. A majority of three clocks removes one-clock spikes
// Timing   each bit is sampled (clocks_per_bit - 1) / 2 cycles in; clocks_per_bit is 8 or more
// Out      good frames only. A byte not taken by the next frame's first data bit is withdrawn
// Errors   one-cycle pulses; docs/cores/uart.md defines them
`default_nettype none

module ecg_uart_rx (
    input  wire        clk,
    input  wire        rst,
    output wire        awake,
    input  wire [15:0] clocks_per_bit,
    input  wire        parity_on,
    input  wire        parity_odd,
    input  wire        rx,
    output reg  [7:0]  data,
    output reg         valid,
    input  wire        ready,
    output wire        busy,
    output wire        framing_error,
    output wire        parity_error,
    output wire        overrun,
    output wire        line_break,
    output wire        glitch
);
  // The bit that is sampled next. 0 to 7 are the data bits, so START counts up into them.
  localparam [3:0] FIRST_DATA = 4'd0, LAST_DATA = 4'd7, PARITY = 4'd8, STOP = 4'd9;
  localparam [3:0] HELD_LOW = 4'd12, IDLE = 4'd13, START = 4'd15;

  reg [5:2] earlier;
  reg [3:0] state;
  reg [15:0] timer;
  reg odd_ones;  // among the data and parity bits so far
  reg moved;  // the line has changed since the last sample
  reg stop_missed;  // and the line is low still: this frame only tests for a break

  wire [5:1] history = {earlier, rx};
  wire level = history[1] && history[2] || history[3] && (history[1] || history[2]);
  wire [4:1] changed = history[4:1] ^ history[5:2];

  wire start = state == IDLE && !level;
  wire timing = state != IDLE && state != HELD_LOW;
  // With an even bit time the sample is half a clock early, as the start edge is seen late.
  wire early = state == START && !clocks_per_bit[0];
  wire sample = timing && timer == (early ? 16'd2 : 16'd1);
  wire shift = sample && state <= LAST_DATA;
  wire stop = sample && state == STOP;
  wire released = stop_missed && level;
  wire all_low = data == 8'd0 && !odd_ones;
  wire good_stop = stop && level && !stop_missed;
  // A majority passes an edge one clock late, so `level` changes with changed[2].
  wire second_edge = timing && moved && changed[2];

  // On a steady line `level` is history[2], so the last term stands for `released || start`.
  assign awake = |changed || timing || valid && ready || (history[2] ? stop_missed : state == IDLE);
  assign busy = state != IDLE;
  assign line_break = stop && !level && all_low;
  assign framing_error = stop && !level && !all_low;
  assign parity_error = good_stop && parity_on && odd_ones != parity_odd;
  assign overrun = shift && valid && !ready;
  assign glitch = changed[1] && |changed[4:2] || second_edge || sample && state == START && level;

  always @(posedge clk) earlier <= rst ? 4'hF : history[4:1];

  always @(posedge clk)
    if (start || timing)
      timer <= start ? clocks_per_bit >> 1 : sample ? clocks_per_bit : timer - 1'b1;

  always @(posedge clk) if (shift) data <= {level, data[7:1]};

  always @(posedge clk)
    if (start || timing) begin
      moved <= !start && !sample && (moved || changed[2]);
      if (start || sample) odd_ones <= !start && !stop && (odd_ones ^ level);
    end

  always @(posedge clk)
    if (rst) valid <= 1'b0;
    else if (valid || stop) valid <= stop ? good_stop && !parity_error : !ready && !shift;

  always @(posedge clk)
    if (rst || released) begin
      state       <= IDLE;
      stop_missed <= 1'b0;
    end else if (start) begin
      state <= START;
    end else if (sample) begin
      if (stop) stop_missed <= !level;
      case (state)
        START:     state <= level ? IDLE : FIRST_DATA;
        LAST_DATA: state <= parity_on ? PARITY : STOP;
        STOP:      state <= level ? IDLE : all_low ? HELD_LOW : FIRST_DATA;
        default:   state <= state + 1'b1;
      endcase
    end
endmodule

`default_nettype wire
