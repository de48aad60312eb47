// SPDX-License-Identifier: Apache-2.0
// Passes or discards each message whole. Data and tlast go around it.
//
// wanted   is read as a message's type byte is first offered, so a change cannot cut one in two
// Cost     one idle cycle before each message; a discarded one never waits for m_axis
`default_nettype none

module ecg_message_switch (
    input  wire clk,
    input  wire rst,
    input  wire wanted,
    output reg  at_type,     // the byte on offer is a message's first
    output reg  at_payload,  // or its second
    input  wire s_axis_tvalid,
    output wire s_axis_tready,
    input  wire s_axis_tlast,
    output wire m_axis_tvalid,
    input  wire m_axis_tready
);
  reg settled, passes;

  wire moves = s_axis_tvalid && s_axis_tready;

  assign m_axis_tvalid = s_axis_tvalid && settled && passes;
  assign s_axis_tready = settled && (!passes || m_axis_tready);

  always @(posedge clk) if (s_axis_tvalid && !settled) passes <= wanted;

  always @(posedge clk)
    if (rst) begin
      settled    <= 1'b0;
      at_type    <= 1'b1;
      at_payload <= 1'b0;
    end else begin
      if (s_axis_tvalid) settled <= !(moves && s_axis_tlast);
      if (moves) begin
        at_type    <= s_axis_tlast;
        at_payload <= at_type && !s_axis_tlast;
      end
    end
endmodule

`default_nettype wire
