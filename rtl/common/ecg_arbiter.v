// SPDX-License-Identifier: Apache-2.0
// Merges streams of 8-bit messages, whole messages at a time.
//
// Ports    port p is s_axis_tdata[8*p +: 8], and bit p of the other vectors
// Order    round robin: a waiting port is served before any other is served twice
// Cost     one idle cycle before each message; within it the handshake passes straight through
`default_nettype none

module ecg_arbiter #(
    parameter PORTS = 2  // 1 or more
) (
    input  wire               clk,
    input  wire               rst,
    input  wire [8*PORTS-1:0] s_axis_tdata,
    input  wire [PORTS-1:0]   s_axis_tvalid,
    output wire [PORTS-1:0]   s_axis_tready,
    input  wire [PORTS-1:0]   s_axis_tlast,
    output reg  [7:0]         m_axis_tdata,
    output wire               m_axis_tvalid,
    input  wire               m_axis_tready,
    output wire               m_axis_tlast
);
  generate
    if (PORTS < 1) begin : g_bad_ports
      PORTS_must_be_1_or_more stop ();
    end
  endgenerate

  reg [PORTS-1:0] owner;  // one-hot; between messages, the port served last
  reg granted;

  wire [PORTS-1:0] after_owner = s_axis_tvalid & ~(owner | (owner - 1'b1));
  wire [PORTS-1:0] candidates = |after_owner ? after_owner : s_axis_tvalid;
  wire [PORTS-1:0] lowest_candidate = candidates & -candidates;

  assign s_axis_tready = owner & {PORTS{granted && m_axis_tready}};
  assign m_axis_tvalid = granted && |(s_axis_tvalid & owner);
  assign m_axis_tlast = |(s_axis_tlast & owner);

  integer port;
  always @* begin
    m_axis_tdata = 8'd0;
    for (port = 0; port < PORTS; port = port + 1)
      m_axis_tdata = m_axis_tdata | s_axis_tdata[8*port+:8] & {8{owner[port]}};
  end

  wire gated_clk;
  wire grants = !granted && |s_axis_tvalid;
  wire releases = m_axis_tvalid && m_axis_tready && m_axis_tlast;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (grants || releases),
      .gated_clk(gated_clk)
  );

  always @(posedge gated_clk)
    if (rst) begin
      owner   <= 0;
      granted <= 1'b0;
    end else if (grants) begin
      owner   <= lowest_candidate;
      granted <= 1'b1;
    end else if (releases) begin
      granted <= 1'b0;
    end
endmodule

`default_nettype wire
