// SPDX-License-Identifier: Apache-2.0
// The Haar classifier's flags, and the words of its burst, format version 1.
//
//   0   version[15:12], leads[11:8], levels - 1 [7:5], classified, flat, last, incomplete, abnormal
//   1   frame number in this recording, modulo 2^16
//   2   samples of each lead in the frame; an incomplete frame's burst ends here
//   3   score, signed, in 2^-10; 0 unless classified
//   4.. F of the mean, the SD and the energy, in 2^-10: lead 0 from level 1 up, then lead 1
`default_nettype none

module ecg_haarsvm_report #(
    parameter LEADS      = 3,
    parameter FRAME_BITS = 12
) (
    input  wire                clk,
    input  wire                take,
    input  wire                keep_feature,
    input  wire         [15:0] kept,
    input  wire                ends_lead,
    input  wire                start_score,
    input  wire         [2:0]  word,  // 4 for every feature
    input  wire                last,
    input  wire         [15:0] frame_number,
    input  wire [FRAME_BITS:0] samples,
    input  wire signed  [15:0] score,
    input  wire         [15:0] feature,
    output wire         [15:0] data
);
  localparam [3:0] VERSION = 4'd1;
  localparam TOP_LEVEL = FRAME_BITS - 5;

  reg alive, flat, classified;

  wire lead_alive = alive || kept != 0;

  always @(posedge clk)
    if (take) {alive, flat, classified} <= 0;
    else if (start_score) classified <= 1'b1;
    else if (keep_feature) begin
      alive <= lead_alive && !ends_lead;
      flat  <= flat || (ends_lead && !lead_alive);
    end

  // No signal is no evidence of health.
  wire abnormal = classified && (score > 0 || flat);
  wire [4:0] flags = {classified, flat, last, !samples[FRAME_BITS], abnormal};

  assign data = word == 0 ? {VERSION, LEADS[3:0], TOP_LEVEL[2:0], flags}
      : word == 1 ? frame_number
      : word == 2 ? {{(15 - FRAME_BITS) {1'b0}}, samples}
      : word == 3 ? score : feature;
endmodule

`default_nettype wire
