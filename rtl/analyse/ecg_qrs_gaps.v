// SPDX-License-Identifier: Apache-2.0
// Remembers where samples were missing, until the detector classifies that time 1.344 s later.
//
// Time is kept in blocks of 32 ms. A block whose samples are all missing is a gap.
//
// in_gap     the time that is being classified lies in a gap
// gap_ahead  a gap starts within the next 10 blocks, where a beat has its T wave
// was_lost   there has been a gap since the last status
`default_nettype none

module ecg_qrs_gaps (
    input  wire clk,
    input  wire clear,
    input  wire present,      // one cycle for each sample that is not missing
    input  wire ended,        // no more samples come
    input  wire block_ends,
    input  wire status_sent,  // in the block that ends
    output wire in_gap,
    output wire gap_ahead,
    output wire was_lost
);
  localparam DELAY = 42, AHEAD = 10;

  // The newest block is bit 0.
  reg [DELAY:0] gaps;
  reg unreported;

  assign in_gap = gaps[DELAY];
  assign gap_ahead = |gaps[DELAY-1-:AHEAD];
  assign was_lost = in_gap || unreported;

  always @(posedge clk)
    if (clear || block_ends) gaps[0] <= clear || !ended;
    else if (present) gaps[0] <= 1'b0;

  always @(posedge clk)
    if (clear) {gaps[DELAY:1], unreported} <= 0;
    else if (block_ends) {gaps[DELAY:1], unreported} <= {gaps[DELAY-1:0], was_lost && !status_sent};
endmodule

`default_nettype wire
