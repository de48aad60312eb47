// SPDX-License-Identifier: Apache-2.0
// Passes the samples on, and takes one lead of them through the beat path and the rule engine.
//
// m_axis   only the handshake: wire the payload of s_axis to the signal path
// rules    the bursts of ecg_rules
// APB      two slaves on one bus: 0 the rules, 1 the classifier
// ended    must pulse when a recording's END has left; until then the next recording waits
`default_nettype none

module ecg_soc_beats #(
    parameter LEADS      = 3,
    parameter CLASSIFIER = 1
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        ended,
    input  wire [3:0]  beat_lead,  // past the last lead, it means the last
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire [3:0]  s_axis_tid,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire [15:0] rules_tdata,
    output wire        rules_tvalid,
    input  wire        rules_tready,
    output wire        rules_tlast,
    input  wire [1:0]  psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [15:0] pwdata,
    output wire [31:0] prdata,
    output wire [1:0]  pready
);
  localparam [3:0] LAST_LEAD = LEADS[3:0] - 4'd1;

  reg [15:0] sample;
  reg sample_valid, sample_last, ending;
  wire sample_ready, tap_valid;

  // Only the last lead has tlast, so the chosen one waits for it.
  wire tap_ready = !sample_valid && !ending;
  wire tapped = tap_valid && tap_ready;

  wire gated_clk;
  wire forks = s_axis_tvalid && (s_axis_tready || tapped || (m_axis_tvalid && m_axis_tready));

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (forks || (sample_valid && sample_ready) || ended),
      .gated_clk(gated_clk)
  );

  ecg_fork #(
      .SINKS(2)
  ) u_fork (
      .clk          (gated_clk),
      .rst          (rst),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready),
      .m_axis_tvalid({tap_valid, m_axis_tvalid}),
      .m_axis_tready({tap_ready, m_axis_tready})
  );

  always @(posedge gated_clk) begin
    if (tapped && s_axis_tid <= beat_lead) sample <= s_axis_tdata;
    if (tapped) sample_last <= s_axis_tlast;

    if (rst) sample_valid <= 1'b0;
    else if (tapped) sample_valid <= s_axis_tid == LAST_LEAD;
    else if (sample_ready) sample_valid <= 1'b0;

    if (rst || ended) ending <= 1'b0;
    else if (tapped) ending <= s_axis_tlast;
  end

  wire [15:0] report_tdata;
  wire report_tvalid, report_tready, report_tlast;

  ecg_beat_path #(
      .CLASSIFIER(CLASSIFIER)
  ) u_path (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (sample),
      .s_axis_tvalid(sample_valid),
      .s_axis_tready(sample_ready),
      .s_axis_tlast (sample_last),
      .m_axis_tdata (report_tdata),
      .m_axis_tvalid(report_tvalid),
      .m_axis_tready(report_tready),
      .m_axis_tlast (report_tlast),
      .psel         (psel[1]),
      .penable      (penable),
      .pwrite       (pwrite),
      .paddr        (paddr),
      .pwdata       (pwdata),
      .prdata       (prdata[31:16]),
      .pready       (pready[1])
  );

  ecg_rules u_rules (
      .clk          (clk),
      .rst          (rst),
      .psel         (psel[0]),
      .penable      (penable),
      .pwrite       (pwrite),
      .paddr        (paddr),
      .pwdata       (pwdata),
      .prdata       (prdata[15:0]),
      .pready       (pready[0]),
      .s_axis_tdata (report_tdata),
      .s_axis_tvalid(report_tvalid),
      .s_axis_tready(report_tready),
      .s_axis_tlast (report_tlast),
      .m_axis_tdata (rules_tdata),
      .m_axis_tvalid(rules_tvalid),
      .m_axis_tready(rules_tready),
      .m_axis_tlast (rules_tlast)
  );
endmodule

`default_nettype wire
