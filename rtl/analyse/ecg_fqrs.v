// SPDX-License-Identifier: Apache-2.0
// Fragmented QRS: the extrema and notches of each beat of one lead, and its morphology.
//
// In       signed 16 bits at 0.5 uV and 1 kHz; tlast ends a recording
// Out      one burst for each report of ecg_qrs, which ecg_fqrs_engine describes
// Delay    that of ecg_qrs: 1.35 s after the beat's peak
// Cost     besides ecg_qrs, one 512 x 16 RAM and no multiplier
`default_nettype none

module ecg_fqrs (
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    output wire [15:0] m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast
);
  wire [1:0] sample_valid, sample_ready;
  wire gated_clk;
  wire awake = |(sample_valid & sample_ready) || (s_axis_tvalid && s_axis_tready);

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (awake),
      .gated_clk(gated_clk)
  );

  ecg_fork #(
      .SINKS(2)
  ) u_fork (
      .clk          (gated_clk),
      .rst          (rst),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready),
      .m_axis_tvalid(sample_valid),
      .m_axis_tready(sample_ready)
  );

  wire [15:0] report;
  wire report_valid, report_ready, report_last;

  ecg_qrs u_qrs (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(sample_valid[0]),
      .s_axis_tready(sample_ready[0]),
      .s_axis_tlast (s_axis_tlast),
      .m_axis_tdata (report),
      .m_axis_tvalid(report_valid),
      .m_axis_tready(report_ready),
      .m_axis_tlast (report_last)
  );

  wire [15:0] held;
  wire unused_missing;

  ecg_qrs_hold u_hold (
      .clk    (gated_clk),
      .rst    (rst),
      .taken  (s_axis_tvalid && s_axis_tready),
      .last   (s_axis_tlast),
      .sample (s_axis_tdata),
      .held   (held),
      .missing(unused_missing)
  );

  ecg_fqrs_engine u_engine (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (held),
      .s_axis_tvalid(sample_valid[1]),
      .s_axis_tready(sample_ready[1]),
      .s_axis_tlast (s_axis_tlast),
      .s_qrs_tdata  (report),
      .s_qrs_tvalid (report_valid),
      .s_qrs_tready (report_ready),
      .s_qrs_tlast  (report_last),
      .m_axis_tdata (m_axis_tdata),
      .m_axis_tvalid(m_axis_tvalid),
      .m_axis_tready(m_axis_tready),
      .m_axis_tlast (m_axis_tlast)
  );
endmodule

`default_nettype wire
