// SPDX-License-Identifier: Apache-2.0
// Walks one stage's window over its ring: which slot meets which tap, one pair a step.
//
// Analysis   TAPS steps, back in time from the window's head. The recording is mirrored at both
//            ends, as often as a short one needs: the walk turns round at the first and the newest
//            word, and taps beyond the end are done last, on a second walk from the newest word.
// Synthesis  TAPS/2 steps, over the odd taps for an even result and the even taps for an odd one
// Inputs     the ring's state must hold still from `first` to `last`
`default_nettype none

module ecg_baseline_window #(
    parameter TAPS = 8
) (
    input  wire                    clk,
    input  wire                    rst,
    input  wire                    advance,
    input  wire                    synthesis,
    input  wire                    filled,     // these three as in ecg_baseline_ring
    input  wire [$clog2(TAPS)-1:0] newest,
    input  wire [$clog2(TAPS):0]   lag,
    output wire [$clog2(TAPS)-1:0] slot,
    output wire [$clog2(TAPS)-1:0] tap,
    output wire                    first,
    output wire                    last
);
  localparam SLOT_BITS = $clog2(TAPS);
  localparam [SLOT_BITS-1:0] NONE = 0, ONE = 1, LAST_TAP = ~NONE;

  reg [SLOT_BITS-1:0] step;
  reg [SLOT_BITS-1:0] distance;  // back from where the walk began
  reg forward;

  wire past_end = lag[SLOT_BITS];
  wire [SLOT_BITS-1:0] taps_past_end = past_end ? -lag[SLOT_BITS-1:0] : NONE;
  wire [SLOT_BITS-1:0] words_after_head = past_end || synthesis ? NONE : lag[SLOT_BITS-1:0];
  wire second_walk = ~step < taps_past_end;
  wire turn = forward ? slot == newest : slot == NONE && !filled;

  assign slot = newest - words_after_head - distance;
  assign tap = synthesis ? ~step << 1 | (lag[0] ? ONE : NONE)
             : second_walk ? ~step : step + taps_past_end;
  assign first = step == NONE;
  assign last = step == (synthesis ? LAST_TAP >> 1 : LAST_TAP);

  always @(posedge clk)
    if (rst || (advance && last)) step <= NONE;
    else if (advance) step <= step + ONE;

  always @(posedge clk)
    if (rst || (advance && (last || ~step == taps_past_end))) begin
      distance <= NONE;
      forward  <= 1'b0;
    end else if (advance) begin
      // Half-sample symmetry: the word at a turn is used twice.
      if (turn) forward <= !forward;
      else distance <= forward ? distance - ONE : distance + ONE;
    end
endmodule

`default_nettype wire
