// SPDX-License-Identifier: Apache-2.0
// Turns a stream of samples into SAMPLES messages (docs/reference/packets.md).
//
// Out      DEPTH / 2 / LEADS sample sets a message, or fewer where tlast ends the recording
// Buffer   a message starts only once all of it is here, and the next fills while it leaves
// Cost     one 2 DEPTH x 8 RAM; 4 cycles a sample
`default_nettype none

module ecg_sample_packer #(
    parameter LEADS = 3,   // 1 to 12
    parameter DEPTH = 128  // a power of two, 32 to 512
) (
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire [3:0]  s_axis_tid,
    output wire [7:0]  m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast
);
  wire [3:0] unused_tid = s_axis_tid;  // leads arrive in order
  wire unused_wanted;

  ecg_sample_packer_engine #(
      .LEADS(LEADS),
      .DEPTH(DEPTH)
  ) u_engine (
      .clk          (clk),
      .rst          (rst),
      .wanted       (1'b1),
      .m_wanted     (unused_wanted),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready),
      .s_axis_tlast (s_axis_tlast),
      .m_axis_tdata (m_axis_tdata),
      .m_axis_tvalid(m_axis_tvalid),
      .m_axis_tready(m_axis_tready),
      .m_axis_tlast (m_axis_tlast)
  );
endmodule

`default_nettype wire
