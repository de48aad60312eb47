// SPDX-License-Identifier: Apache-2.0
// Wave delineator: onset, peak and end of P, QRS and T; PR, QRS, QT, QTc and the ST level.
//
// ecg_qrs finds the beats, and ecg_delineate_engine measures each one.
//
// In       one lead, signed 16 bits at 0.5 uV and 1 kHz; tlast ends a recording
// Out      a burst of 21 words for each report of ecg_qrs: its six, then the engine's
`default_nettype none

module ecg_delineate (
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
  wire qrs_tvalid, qrs_tready, engine_tvalid, engine_tready;
  wire gated_clk, awake;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (awake),
      .gated_clk(gated_clk)
  );

  // For the fork and the hold: ecg_qrs and the engine have gates of their own.
  assign awake = s_axis_tvalid && s_axis_tready || qrs_tvalid && qrs_tready
      || engine_tvalid && engine_tready;

  ecg_fork #(
      .SINKS(2)
  ) u_fork (
      .clk          (gated_clk),
      .rst          (rst),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready),
      .m_axis_tvalid({engine_tvalid, qrs_tvalid}),
      .m_axis_tready({engine_tready, qrs_tready})
  );

  wire [15:0] report_tdata;
  wire report_tvalid, report_tready;
  // verilator lint_off UNUSEDSIGNAL
  wire report_tlast;  // the engine counts the six words
  // verilator lint_on UNUSEDSIGNAL

  ecg_qrs u_qrs (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(qrs_tvalid),
      .s_axis_tready(qrs_tready),
      .s_axis_tlast (s_axis_tlast),
      .m_axis_tdata (report_tdata),
      .m_axis_tvalid(report_tvalid),
      .m_axis_tready(report_tready),
      .m_axis_tlast (report_tlast)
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

  ecg_delineate_engine u_engine (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (held),
      .s_axis_tvalid(engine_tvalid),
      .s_axis_tready(engine_tready),
      .s_axis_tlast (s_axis_tlast),
      .report_tdata (report_tdata),
      .report_tvalid(report_tvalid),
      .report_tready(report_tready),
      .m_axis_tdata (m_axis_tdata),
      .m_axis_tvalid(m_axis_tvalid),
      .m_axis_tready(m_axis_tready),
      .m_axis_tlast (m_axis_tlast)
  );
endmodule

`default_nettype wire
