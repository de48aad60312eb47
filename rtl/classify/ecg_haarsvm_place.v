// SPDX-License-Identifier: Apache-2.0
// The Haar classifier's counters: its position in the recording, in the frame and among the features.
//
// A sample climbs the levels of its lead. A pass over the features visits each statistic of each
// level of each lead, and ends back at the first.
`default_nettype none

module ecg_haarsvm_place #(
    parameter LEADS      = 3,
    parameter FRAME_BITS = 12
) (
    input  wire                clk,
    input  wire                rst,
    input  wire                take,
    input  wire                s_axis_tlast,
    input  wire                next_level,
    input  wire                next_sample,
    input  wire                next_feature,
    input  wire                report_sent,
    output reg  [3:0]          lead,
    output reg  [2:0]          level,           // 0 is wavelet level 1
    output reg  [1:0]          statistic,       // mean, SD, energy
    output reg  [FRAME_BITS:0] samples,         // of each lead, so far in this frame
    output reg  [15:0]         frame_number,
    output reg                 last,            // the sample in hand ends the recording
    output wire [3:0]          detail_bits,     // log2 of this level's details in a frame
    output wire                second_of_pair,
    output wire                first_pair,      // of this level in this frame
    output wire                top_level,
    output wire                ends_frame,      // the sample in hand does
    output wire                ends_lead,       // this feature does
    output wire                top_feature
);
  localparam TOP_LEAD = LEADS - 1;
  localparam TOP_LEVEL = FRAME_BITS - 5;
  localparam FINEST_DETAIL_BITS = FRAME_BITS - 1;
  localparam [1:0] TOP_STATISTIC = 2;

  // The index, within the frame, of this level's newest input.
  wire [FRAME_BITS:0] position = samples >> level;
  wire top_lead = lead == TOP_LEAD[3:0];
  wire top_statistic = statistic == TOP_STATISTIC;

  assign detail_bits = FINEST_DETAIL_BITS[3:0] - {1'b0, level};
  assign second_of_pair = position[0];
  assign first_pair = position[FRAME_BITS:1] == 0;
  assign top_level = level == TOP_LEVEL[2:0];
  assign ends_frame = top_lead && &samples[FRAME_BITS-1:0];
  assign ends_lead = top_level && top_statistic;
  assign top_feature = top_lead && ends_lead;

  always @(posedge clk) if (take) last <= s_axis_tlast;

  always @(posedge clk)
    if (rst) statistic <= 0;
    else if (next_feature) statistic <= top_statistic ? 2'd0 : statistic + 2'd1;

  wire next_lead = next_sample || (next_feature && ends_lead);

  always @(posedge clk)
    if (rst || next_lead) level <= 0;
    else if (next_level || (next_feature && top_statistic)) level <= level + 3'd1;

  always @(posedge clk)
    if (rst || report_sent) lead <= 0;
    else if (next_lead) lead <= top_lead ? 4'd0 : lead + 4'd1;

  always @(posedge clk)
    if (rst || report_sent) samples <= 0;
    else if (next_sample && top_lead) samples <= samples + 1'b1;

  always @(posedge clk)
    if (rst) frame_number <= 0;
    else if (report_sent) frame_number <= last ? 16'd0 : frame_number + 16'd1;
endmodule

`default_nettype wire
