// SPDX-License-Identifier: Apache-2.0
// The registers of ecg_acquire (docs/cores/acquire.md).
`default_nettype none

module ecg_acquire_registers (
    input  wire        clk,
    input  wire        rst,
    input  wire        write,
    input  wire [11:0] paddr,
    input  wire [15:0] pwdata,
    output reg  [15:0] prdata,
    output reg  [15:0] period,
    output reg         automatic_gain,
    output reg  [2:0]  highest_gain,
    input  wire [11:0] gains,
    input  wire [7:0]  electrodes,
    input  wire        set_missed
);
  localparam [11:0] PERIOD = 12'h000, AUTO_GAIN = 12'h004, GAIN = 12'h008;
  localparam [11:0] GAINS_NOW = 12'h00c, ELECTRODES = 12'h010, SETS_MISSED = 12'h014;
  localparam [2:0] MOST_GAIN = 3'd4;

  reg [15:0] sets_missed;

  always @*
    case (paddr)
      PERIOD:      prdata = period;
      AUTO_GAIN:   prdata = {15'd0, automatic_gain};
      GAIN:        prdata = {13'd0, highest_gain};
      GAINS_NOW:   prdata = {4'd0, gains};
      ELECTRODES:  prdata = {8'd0, electrodes};
      SETS_MISSED: prdata = sets_missed;
      default:     prdata = 16'd0;
    endcase

  always @(posedge clk)
    if (rst) begin
      period         <= 16'd9216;
      automatic_gain <= 1'b1;
      highest_gain   <= MOST_GAIN;
    end else if (write) begin
      if (paddr == PERIOD) period <= pwdata;
      if (paddr == AUTO_GAIN) automatic_gain <= pwdata[0];
      if (paddr == GAIN) highest_gain <= pwdata[2] ? MOST_GAIN : pwdata[2:0];
    end

  always @(posedge clk)
    if (rst) sets_missed <= 16'd0;
    else if (set_missed && !(&sets_missed)) sets_missed <= sets_missed + 16'd1;
endmodule

`default_nettype wire
