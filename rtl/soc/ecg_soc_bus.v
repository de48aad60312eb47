// SPDX-License-Identifier: Apache-2.0
// The register bus: two APB masters, and one slave for each 4 KiB page from address 0.
//
// Masters  the port (s0) and the link (s1); if both wait, they take turns
// Pages    past the last slave, writes are ignored and reads give 0
// Cost     one wait state for each access
`default_nettype none

module ecg_soc_bus #(
    parameter SLAVES = 4  // 1 to 16
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire                 s0_psel,
    input  wire                 s0_penable,
    input  wire                 s0_pwrite,
    input  wire [15:0]          s0_paddr,
    input  wire [15:0]          s0_pwdata,
    output wire                 s0_pready,
    input  wire                 s1_psel,
    input  wire                 s1_penable,
    input  wire                 s1_pwrite,
    input  wire [15:0]          s1_paddr,
    input  wire [15:0]          s1_pwdata,
    output wire                 s1_pready,
    output reg  [15:0]          s_prdata,
    output wire [SLAVES-1:0]    m_psel,
    output reg                  m_penable,
    output wire                 m_pwrite,
    output wire [11:0]          m_paddr,
    output wire [15:0]          m_pwdata,
    input  wire [16*SLAVES-1:0] m_prdata,
    input  wire [SLAVES-1:0]    m_pready
);
  reg active, link_turn;

  wire [3:0] page;
  assign {page, m_paddr} = link_turn ? s1_paddr : s0_paddr;
  assign m_pwrite = link_turn ? s1_pwrite : s0_pwrite;
  assign m_pwdata = link_turn ? s1_pwdata : s0_pwdata;

  wire finishes = m_penable && &(m_pready | ~m_psel);
  assign s0_pready = finishes && !link_turn && s0_penable;
  assign s1_pready = finishes && link_turn && s1_penable;

  genvar slave;
  generate
    for (slave = 0; slave < SLAVES; slave = slave + 1) begin : g_select
      assign m_psel[slave] = active && page == slave;
    end
  endgenerate

  integer index;
  always @* begin
    s_prdata = 16'd0;
    for (index = 0; index < SLAVES; index = index + 1)
      if (m_psel[index]) s_prdata = m_prdata[16*index+:16];
  end

  wire gated_clk;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (active || s0_psel || s1_psel),
      .gated_clk(gated_clk)
  );

  always @(posedge gated_clk)
    if (rst) begin
      active    <= 1'b0;
      m_penable <= 1'b0;
      link_turn <= 1'b0;
    end else if (active) begin
      active    <= !finishes;
      m_penable <= !finishes;
    end else if (s0_psel || s1_psel) begin
      active    <= 1'b1;
      link_turn <= s1_psel && !(s0_psel && link_turn);
    end
endmodule

`default_nettype wire
