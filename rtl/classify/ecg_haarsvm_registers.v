// SPDX-License-Identifier: Apache-2.0
// The Haar classifier's APB registers. After reset it reports features and classifies nothing.
//
// Timing   an access waits until the control is `pausing`, so that the RAM is free and no score
//          mixes two models. A stalled output is such a pause
// Weights  live in the RAM: `weight` is valid the cycle after `weight_access`
`default_nettype none

module ecg_haarsvm_registers #(
    parameter LEADS = 3
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [15:0] pwdata,
    output wire [15:0] prdata,
    output reg         pready,
    input  wire        pausing,
    output wire        weight_access,
    output wire [1:0]  weight_statistic,
    output wire [3:0]  weight_lead,
    output wire [2:0]  weight_level,
    input  wire [15:0] weight,
    output reg         classify,
    output reg  [15:0] bias
);
  localparam [11:0] JUDGE = 12'h000, BIAS = 12'h004;

  // The weights of the mean, the SD and the energy fill pages 1, 2 and 3.
  wire [2:0] page = paddr[11:9];

  assign weight_statistic = page[1:0] - 2'd1;
  assign {weight_lead, weight_level} = paddr[8:2];

  wire is_weight = page != 0 && !page[2] && weight_lead < LEADS[3:0] && paddr[1:0] == 0;
  wire access = psel && penable && !pready && pausing;

  assign weight_access = access && is_weight;
  assign prdata = paddr == JUDGE ? {15'd0, classify}
      : paddr == BIAS ? bias
      : is_weight && pready && !pwrite ? weight : 16'd0;

  always @(posedge clk) pready <= access && !rst;

  always @(posedge clk)
    if (rst) classify <= 1'b0;
    else if (access && pwrite && paddr == JUDGE) classify <= pwdata[0];

  always @(posedge clk)
    if (rst) bias <= 0;
    else if (access && pwrite && paddr == BIAS) bias <= pwdata;
endmodule

`default_nettype wire
