// SPDX-License-Identifier: Apache-2.0
// The words of the gate's burst, format version 1.
//
//   0   version[15:12], leads[11:8], levels - 1 [7:5], weighted, flat, last, incomplete, abnormal
//   1   frame number in this recording, modulo 2^16
//   2   samples of each lead in the frame; an incomplete frame's burst ends here
//   3   score, signed, in 2^-10
//   4   Hurst exponent, signed, in 2^-10
//   5.. L of lead 0, finest level first, then of lead 1 and so on, in 2^-8
`default_nettype none

module ecg_gate_report #(
    parameter LEADS      = 3,
    parameter FRAME_BITS = 12
) (
    input  wire [2:0]          word,  // 5 for every L
    input  wire                abnormal,
    input  wire                last,
    input  wire                flat,
    input  wire                weighted,
    input  wire [15:0]         frame_number,
    input  wire [FRAME_BITS:0] samples,
    input  wire [15:0]         score,
    input  wire [15:0]         hurst,
    input  wire [15:0]         log_energy,
    output reg  [15:0]         data
);
  localparam [3:0] VERSION = 4'd1;
  localparam TOP_LEVEL = FRAME_BITS - 5;

  wire complete = samples[FRAME_BITS];
  wire [4:0] flags = complete ? {weighted, flat, last, 1'b0, abnormal} : {2'b00, last, 2'b10};

  always @*
    case (word)
      3'd0:    data = {VERSION, LEADS[3:0], TOP_LEVEL[2:0], flags};
      3'd1:    data = frame_number;
      3'd2:    data = {{(15 - FRAME_BITS) {1'b0}}, samples};
      3'd3:    data = score;
      3'd4:    data = hurst;
      default: data = log_energy;
    endcase
endmodule

`default_nettype wire
