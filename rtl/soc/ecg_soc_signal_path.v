// SPDX-License-Identifier: Apache-2.0
// Samples in, messages out: the baseline remover and perhaps the denoiser, then the coder, the gate
// and the sample packer side by side.
//
// m_axis   three message streams, packed as for ecg_arbiter: 0 the coder, 1 the gate, 2 samples
// APB      two slaves on one bus: 0 the gate, 1 the coder
// frame_*  the flags of the gate's report while its first word is on offer; frame_decided takes it
// ended    must pulse when a recording's END has left; until then the next recording waits
`default_nettype none

module ecg_soc_signal_path #(
    parameter LEADS   = 3,
    parameter WAVELET = "sym4",
    parameter LEVELS  = 10,
    parameter FRAME   = 4096,
    parameter MODE    = "lossy",
    parameter DENOISE = 0
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        ended,
    output wire        frame_decided,
    output wire        frame_abnormal,
    output wire        frame_last,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire [3:0]  s_axis_tid,
    output wire [23:0] m_axis_tdata,
    output wire [2:0]  m_axis_tvalid,
    input  wire [2:0]  m_axis_tready,
    output wire [2:0]  m_axis_tlast,
    input  wire [1:0]  psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [15:0] pwdata,
    output wire [31:0] prdata,
    output wire [1:0]  pready
);
  localparam [7:0] GATE = 8'd5;

  wire [15:0] level_tdata, clean_tdata, report_tdata;
  wire [3:0] level_tid, clean_tid;
  wire level_tvalid, level_tready, level_tlast;
  wire clean_tvalid, clean_tlast, fork_tready;
  wire [2:0] branch_tvalid, branch_tready;
  wire report_tvalid, report_tready, report_tlast;

  reg ending;
  wire clean_tready = fork_tready && !ending;

  always @(posedge clk)
    if (rst || ended) ending <= 1'b0;
    else if (clean_tvalid && clean_tready) ending <= clean_tlast;

  reg mid_report;

  assign frame_decided = report_tvalid && report_tready && !mid_report;
  assign {frame_last, frame_abnormal} = {report_tdata[2], report_tdata[0]};

  always @(posedge clk)
    if (rst) mid_report <= 1'b0;
    else if (report_tvalid && report_tready) mid_report <= !report_tlast;

  ecg_baseline #(
      .LEADS  (LEADS),
      .WAVELET(WAVELET),
      .LEVELS (LEVELS)
  ) u_baseline (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready),
      .s_axis_tlast (s_axis_tlast),
      .s_axis_tid   (s_axis_tid),
      .m_axis_tdata (level_tdata),
      .m_axis_tvalid(level_tvalid),
      .m_axis_tready(level_tready),
      .m_axis_tlast (level_tlast),
      .m_axis_tid   (level_tid)
  );

  generate
    if (DENOISE != 0) begin : g_denoise
      ecg_denoise #(
          .LEADS(LEADS)
      ) u_denoise (
          .clk          (clk),
          .rst          (rst),
          .s_axis_tdata (level_tdata),
          .s_axis_tvalid(level_tvalid),
          .s_axis_tready(level_tready),
          .s_axis_tlast (level_tlast),
          .s_axis_tid   (level_tid),
          .m_axis_tdata (clean_tdata),
          .m_axis_tvalid(clean_tvalid),
          .m_axis_tready(clean_tready),
          .m_axis_tlast (clean_tlast),
          .m_axis_tid   (clean_tid)
      );
    end else begin : g_no_denoise
      assign {clean_tdata, clean_tvalid} = {level_tdata, level_tvalid};
      assign {clean_tlast, clean_tid, level_tready} = {level_tlast, level_tid, clean_tready};
    end
  endgenerate

  ecg_fork #(
      .SINKS(3)
  ) u_fork (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tvalid(clean_tvalid && !ending),
      .s_axis_tready(fork_tready),
      .m_axis_tvalid(branch_tvalid),
      .m_axis_tready(branch_tready)
  );

  ecg_coder #(
      .LEADS(LEADS),
      .MODE (MODE)
  ) u_coder (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (clean_tdata),
      .s_axis_tvalid(branch_tvalid[0]),
      .s_axis_tready(branch_tready[0]),
      .s_axis_tlast (clean_tlast),
      .s_axis_tid   (clean_tid),
      .m_axis_tdata (m_axis_tdata[7:0]),
      .m_axis_tvalid(m_axis_tvalid[0]),
      .m_axis_tready(m_axis_tready[0]),
      .m_axis_tlast (m_axis_tlast[0]),
      .psel         (psel[1]),
      .penable      (penable),
      .pwrite       (pwrite),
      .paddr        (paddr),
      .pwdata       (pwdata),
      .prdata       (prdata[31:16]),
      .pready       (pready[1])
  );

  ecg_gate #(
      .LEADS(LEADS),
      .FRAME(FRAME)
  ) u_gate (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (clean_tdata),
      .s_axis_tvalid(branch_tvalid[1]),
      .s_axis_tready(branch_tready[1]),
      .s_axis_tlast (clean_tlast),
      .s_axis_tid   (clean_tid),
      .m_axis_tdata (report_tdata),
      .m_axis_tvalid(report_tvalid),
      .m_axis_tready(report_tready),
      .m_axis_tlast (report_tlast),
      .psel         (psel[0]),
      .penable      (penable),
      .pwrite       (pwrite),
      .paddr        (paddr),
      .pwdata       (pwdata),
      .prdata       (prdata[15:0]),
      .pready       (pready[0])
  );

  ecg_word_message #(
      .TYPE(GATE)
  ) u_gate_message (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (report_tdata),
      .s_axis_tvalid(report_tvalid),
      .s_axis_tready(report_tready),
      .s_axis_tlast (report_tlast),
      .m_axis_tdata (m_axis_tdata[15:8]),
      .m_axis_tvalid(m_axis_tvalid[1]),
      .m_axis_tready(m_axis_tready[1]),
      .m_axis_tlast (m_axis_tlast[1])
  );

  ecg_sample_packer #(
      .LEADS(LEADS)
  ) u_packer (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (clean_tdata),
      .s_axis_tvalid(branch_tvalid[2]),
      .s_axis_tready(branch_tready[2]),
      .s_axis_tlast (clean_tlast),
      .s_axis_tid   (clean_tid),
      .m_axis_tdata (m_axis_tdata[23:16]),
      .m_axis_tvalid(m_axis_tvalid[2]),
      .m_axis_tready(m_axis_tready[2]),
      .m_axis_tlast (m_axis_tlast[2])
  );
endmodule

`default_nettype wire
