// SPDX-License-Identifier: Apache-2.0
// Replaces each missing sample with the last one of its lead, so that a gap is a level line.
//
// sample   -32768 marks one that is missing, as in WFDB. Before a lead's first sample the level is 0
// taken    the stream's handshake; with `last`, it ends a recording
// Timing   `held` and `missing` follow `sample` in the same cycle
`default_nettype none

module ecg_qrs_hold #(
    parameter LEADS = 1  // which come in turn
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        taken,
    input  wire        last,
    input  wire [15:0] sample,
    output wire [15:0] held,
    output wire        missing
);
  // The lead that is next is at the bottom.
  reg [16*LEADS-1:0] levels;
  wire [16*LEADS+15:0] turned = {held, levels};

  assign missing = sample == 16'h8000;
  assign held = missing ? turned[15:0] : sample;

  always @(posedge clk)
    if (rst || (taken && last)) levels <= 0;
    else if (taken) levels <= turned[16*LEADS+15:16];
endmodule

`default_nettype wire
