// SPDX-License-Identifier: Apache-2.0
// Sends the chip's fault counts and flags as a burst of words, lowest first, whenever one has changed.
//
// news     sends them once, for a change that is no fault
// remind   sends them again if `changed` ever came, for a host that lost the packet or joined late
`default_nettype none

module ecg_soc_status #(
    parameter WORDS = 9  // 2 or more
) (
    input  wire                clk,
    input  wire                rst,
    input  wire [16*WORDS-1:0] counts,
    input  wire                changed,
    input  wire                news,
    input  wire                remind,
    output reg  [15:0]         m_axis_tdata,
    output reg                 m_axis_tvalid,
    input  wire                m_axis_tready,
    output wire                m_axis_tlast
);
  localparam INDEX_BITS = $clog2(WORDS);
  localparam integer LAST_WORD = WORDS - 1;

  reg [INDEX_BITS-1:0] index;
  reg pending, ever_changed;

  // The word is copied, since a count may move while it waits.
  wire load = !m_axis_tvalid && (pending || index != 0);

  assign m_axis_tlast = index == LAST_WORD[INDEX_BITS-1:0];

  wire gated_clk;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (changed || news || remind || load || (m_axis_tvalid && m_axis_tready)),
      .gated_clk(gated_clk)
  );

  always @(posedge gated_clk) if (load) m_axis_tdata <= counts[16*index+:16];

  always @(posedge gated_clk)
    if (rst) begin
      index         <= 0;
      pending       <= 1'b0;
      ever_changed  <= 1'b0;
      m_axis_tvalid <= 1'b0;
    end else begin
      if (changed) ever_changed <= 1'b1;
      if (changed || news || (remind && ever_changed)) pending <= 1'b1;
      else if (load && index == 0) pending <= 1'b0;
      if (load) m_axis_tvalid <= 1'b1;
      else if (m_axis_tvalid && m_axis_tready) begin
        m_axis_tvalid <= 1'b0;
        index <= m_axis_tlast ? {INDEX_BITS{1'b0}} : index + 1'b1;
      end
    end
endmodule

`default_nettype wire
