// SPDX-License-Identifier: Apache-2.0
// ECG compressor: ecg_coder, with its messages framed as packets (docs/cores/compress.md).
//
// In       signed 16 bits, leads in order; tlast on the last lead's last sample ends a recording
// Out      the bytes that `cardiocore decode` reads; tlast on each packet's closing flag
`default_nettype none

module ecg_compress #(
    parameter            LEADS = 3,       // 1 to 12
    parameter [8*16-1:0] MODE  = "lossy"  // or "published" or "lossless"
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [15:0] pwdata,
    output wire [15:0] prdata,
    output wire        pready,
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
  wire [7:0] message_tdata;
  wire message_tvalid, message_tready, message_tlast;

  ecg_coder #(
      .LEADS(LEADS),
      .MODE (MODE)
  ) u_coder (
      .clk          (clk),
      .rst          (rst),
      .psel         (psel),
      .penable      (penable),
      .pwrite       (pwrite),
      .paddr        (paddr),
      .pwdata       (pwdata),
      .prdata       (prdata),
      .pready       (pready),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready),
      .s_axis_tlast (s_axis_tlast),
      .s_axis_tid   (s_axis_tid),
      .m_axis_tdata (message_tdata),
      .m_axis_tvalid(message_tvalid),
      .m_axis_tready(message_tready),
      .m_axis_tlast (message_tlast)
  );

  ecg_packet_tx u_packet_tx (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (message_tdata),
      .s_axis_tvalid(message_tvalid),
      .s_axis_tready(message_tready),
      .s_axis_tlast (message_tlast),
      .m_axis_tdata (m_axis_tdata),
      .m_axis_tvalid(m_axis_tvalid),
      .m_axis_tready(m_axis_tready),
      .m_axis_tlast (m_axis_tlast)
  );
endmodule

`default_nettype wire
