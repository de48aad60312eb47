// SPDX-License-Identifier: Apache-2.0
// Counts what went wrong with incoming packets, for the link's registers and outputs.
//
// Counts   stop at 65535; only a reset clears them
// fault    one cycle for each event, in which the counts already include it
`default_nettype none

module ecg_link_faults (
    input  wire        clk,
    input  wire        rst,
    input  wire        damaged,
    input  wire        dropped,
    input  wire        refused,  // counts as dropped, and may coincide with it
    input  wire        gap,
    input  wire        lost,
    input  wire [15:0] lost_first,
    input  wire [15:0] lost_count,
    output reg         fault,
    output reg  [15:0] packets_damaged,
    output reg  [15:0] packets_lost,
    output reg  [15:0] packets_dropped,
    output reg  [15:0] sample_gaps,
    output reg  [15:0] last_loss_first,
    output reg  [15:0] last_loss_count,
    input  wire [11:0] paddr,
    output reg  [15:0] prdata
);
  localparam [11:0] PACKETS_DAMAGED = 12'h010, PACKETS_LOST = 12'h014, PACKETS_DROPPED = 12'h018;
  localparam [11:0] SAMPLE_GAPS = 12'h01C, LAST_LOSS_FIRST = 12'h020, LAST_LOSS_COUNT = 12'h024;

  function [15:0] add(input [15:0] count, input [15:0] more);
    reg [16:0] sum;
    begin
      sum = {1'b0, count} + {1'b0, more};
      add = sum[15:0] | {16{sum[16]}};
    end
  endfunction

  wire [15:0] discarded = {14'd0, dropped && refused, dropped ^ refused};

  always @*
    case (paddr)
      PACKETS_DAMAGED: prdata = packets_damaged;
      PACKETS_LOST:    prdata = packets_lost;
      PACKETS_DROPPED: prdata = packets_dropped;
      SAMPLE_GAPS:     prdata = sample_gaps;
      LAST_LOSS_FIRST: prdata = last_loss_first;
      LAST_LOSS_COUNT: prdata = last_loss_count;
      default:         prdata = 16'd0;
    endcase

  always @(posedge clk)
    if (rst) begin
      fault           <= 1'b0;
      packets_damaged <= 16'd0;
      packets_lost    <= 16'd0;
      packets_dropped <= 16'd0;
      sample_gaps     <= 16'd0;
      last_loss_first <= 16'd0;
      last_loss_count <= 16'd0;
    end else begin
      fault <= damaged || dropped || refused || gap || lost;
      if (damaged) packets_damaged <= add(packets_damaged, 16'd1);
      if (dropped || refused) packets_dropped <= add(packets_dropped, discarded);
      if (gap) sample_gaps <= add(sample_gaps, 16'd1);
      if (lost) begin
        packets_lost    <= add(packets_lost, lost_count);
        last_loss_first <= lost_first;
        last_loss_count <= lost_count;
      end
    end
endmodule

`default_nettype wire
