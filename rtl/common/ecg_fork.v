// SPDX-License-Identifier: Apache-2.0
// Offers each transfer of a stream to several sinks, which take it in their own time.
//
// Only the handshake passes through: wire the source's payload to every sink.
// Cost     one flip-flop for each sink; no delay
`default_nettype none

module ecg_fork #(
    parameter SINKS = 2
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             s_axis_tvalid,
    output wire             s_axis_tready,
    output wire [SINKS-1:0] m_axis_tvalid,
    input  wire [SINKS-1:0] m_axis_tready
);
  reg [SINKS-1:0] taken;

  assign m_axis_tvalid = {SINKS{s_axis_tvalid}} & ~taken;
  assign s_axis_tready = &(taken | m_axis_tready);

  always @(posedge clk)
    if (rst) taken <= {SINKS{1'b0}};
    else if (s_axis_tvalid) taken <= s_axis_tready ? {SINKS{1'b0}} : taken | m_axis_tready;
endmodule

`default_nettype wire
