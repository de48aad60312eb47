// SPDX-License-Identifier: Apache-2.0
// The gate's APB registers. They reset to the published method, which needs no weights.
//
// Timing   an access waits until the engine is `pausing`, so that no setting changes in the
//          middle of a sum and the RAM is free. A stalled output is such a pause
// Weights  live in the engine's RAM: `weight` is valid the cycle after `weight_access`
`default_nettype none

module ecg_gate_registers #(
    parameter LEADS  = 3,
    parameter LEVELS = 8
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [15:0] pwdata,
    output reg  [15:0] prdata,
    output reg         pready,
    input  wire        pausing,
    output wire        weight_access,
    output wire [3:0]  weight_lead,
    output wire [2:0]  weight_level,
    input  wire [12:0] weight,
    output reg         weighted,
    output reg         abnormal_below,
    output reg  [3:0]  hurst_lead,
    output reg  [3:0]  first_level,
    output reg  [3:0]  last_level,
    output reg  [15:0] threshold,
    output reg  [15:0] bias
);
  localparam [11:0] WEIGHTED = 12'h000, ABNORMAL_BELOW = 12'h004, THRESHOLD = 12'h008;
  localparam [11:0] HURST_LEAD = 12'h00C, FIRST_LEVEL = 12'h010, LAST_LEVEL = 12'h014;
  localparam [11:0] BIAS = 12'h018, WEIGHT = 12'h200;

  localparam [15:0] RESET_THRESHOLD = 16'd1843;  // a Hurst exponent of 1.8
  localparam [3:0] RESET_LEAD = LEADS > 1 ? 4'd1 : 4'd0;
  localparam [3:0] RESET_FIRST = LEVELS > 2 ? 4'd2 : 4'd1;
  localparam [3:0] RESET_LAST = LEVELS > 7 ? 4'd7 : LEVELS[3:0];

  assign {weight_lead, weight_level} = paddr[8:2];

  wire is_weight = paddr[11:9] == WEIGHT[11:9] && paddr[1:0] == 0 && weight_lead < LEADS[3:0];
  wire access = psel && penable && !pready && pausing;

  assign weight_access = access && is_weight;

  always @(posedge clk) pready <= access && !rst;

  always @(posedge clk)
    if (rst) begin
      weighted       <= 1'b0;
      abnormal_below <= 1'b1;
      threshold      <= RESET_THRESHOLD;
      hurst_lead     <= RESET_LEAD;
      first_level    <= RESET_FIRST;
      last_level     <= RESET_LAST;
      bias           <= 0;
    end else if (access && pwrite)
      case (paddr)
        WEIGHTED:       weighted <= pwdata[0];
        ABNORMAL_BELOW: abnormal_below <= pwdata[0];
        THRESHOLD:      threshold <= pwdata;
        HURST_LEAD:     hurst_lead <= pwdata[3:0];
        FIRST_LEVEL:    first_level <= pwdata[3:0];
        LAST_LEVEL:     last_level <= pwdata[3:0];
        BIAS:           bias <= pwdata;
        default:        ;
      endcase

  always @*
    case (paddr)
      WEIGHTED:       prdata = {15'd0, weighted};
      ABNORMAL_BELOW: prdata = {15'd0, abnormal_below};
      THRESHOLD:      prdata = threshold;
      HURST_LEAD:     prdata = {12'd0, hurst_lead};
      FIRST_LEVEL:    prdata = {12'd0, first_level};
      LAST_LEVEL:     prdata = {12'd0, last_level};
      BIAS:           prdata = bias;
      default:        prdata = is_weight && pready && !pwrite ? {3'd0, weight} : 16'd0;
    endcase
endmodule

`default_nettype wire
