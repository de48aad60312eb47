// SPDX-License-Identifier: Apache-2.0
// Keeps count of the words waiting before one stage of the baseline filter bank.
//
// Analysis   holds TAPS words; two in for each result; after `push_last` it goes on until the
//            window has left the recording
// Synthesis  holds TAPS/2 words; two results for each one in
// Rule       the ring has no spare slot, so push only while `ready` is low
`default_nettype none

module ecg_baseline_ring #(
    parameter TAPS      = 8,
    parameter SYNTHESIS = 0
) (
    input  wire clk,
    input  wire clear,
    input  wire push,       // a word of every lead has been written, one slot after `newest`
    input  wire push_last,  // and no more will come
    input  wire pop,        // the stage has made a result for every lead
    output reg  ready,      // the stage can make a result
    output reg  ended,
    output reg  filled,     // slot 0 no longer bounds the window
    output reg  [$clog2(TAPS)-1:0] newest,
    // Analysis: words that have come after the head of the next window, negative while that
    // head lies in the future. Synthesis: results that can be made, less one.
    output reg signed [$clog2(TAPS):0] lag
);
  localparam SLOT_BITS = $clog2(TAPS);
  localparam integer PUSH_STEP = SYNTHESIS ? 2 : 1;
  localparam integer POP_STEP = SYNTHESIS ? 1 : 2;
  localparam integer FIRST_LAG = SYNTHESIS ? 1 - TAPS : -2;
  // The first window reaches TAPS-2 words before the start, so their mirror images must be in.
  localparam integer PRIMING_SLOT = TAPS - 3;
  localparam integer FILLING_SLOT = TAPS - 1;

  wire [SLOT_BITS-1:0] slot = newest + 1'b1;
  wire signed [31:0] slot_number = {{(32 - SLOT_BITS) {1'b0}}, slot};
  wire signed [31:0] lag_number = {{(31 - SLOT_BITS) {lag[SLOT_BITS]}}, lag};

  always @(posedge clk)
    if (clear) begin
      ready  <= 1'b0;
      ended  <= 1'b0;
      filled <= SYNTHESIS != 0;
      newest <= {SLOT_BITS{1'b1}};
      lag    <= FIRST_LAG[SLOT_BITS:0];
    end else if (push) begin
      ready <= (push_last && !SYNTHESIS)
          || (lag_number >= -PUSH_STEP && (filled || slot_number >= PRIMING_SLOT));
      ended <= push_last && !SYNTHESIS;
      filled <= filled || slot_number == FILLING_SLOT;
      newest <= slot;
      lag <= lag + PUSH_STEP[SLOT_BITS:0];
    end else if (pop) begin
      ready <= ended ? lag_number > POP_STEP - TAPS : lag_number >= POP_STEP;
      lag   <= lag - POP_STEP[SLOT_BITS:0];
    end
endmodule

`default_nettype wire
