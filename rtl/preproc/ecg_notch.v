// SPDX-License-Identifier: Apache-2.0
// Mains hum canceller, for 50 or 60 Hz.
//
// In, out   signed 16 bits at 1 kHz, leads in turn; rounds half up; saturates
// mains_hz  50 or 60, or 0 until a hum is found; it changes only as a sample of lead 0 is taken
// Ends      tlast on the last lead clears every lead's state, and the finding
// Delay     none: a sample is offered the cycle after it is taken
// Cost      9 cycles a sample of each lead; 84 bits a lead, and 46 more to find the mains
`default_nettype none

module ecg_notch #(
    parameter LEADS = 3,  // 1 to 12
    parameter MAINS = 0   // 50 or 60; 0 finds which
) (
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire [3:0]  s_axis_tid,
    output wire [15:0] m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    output wire [3:0]  m_axis_tid,
    output wire [5:0]  mains_hz
);
  localparam integer FIXED_HZ = MAINS;

  generate
    if (MAINS != 0 && MAINS != 50 && MAINS != 60) begin : g_bad_mains
      MAINS_must_be_0_50_or_60 stop ();
    end
  endgenerate

  // verilator lint_off UNUSEDSIGNAL
  wire [5:0] mains_tdata = mains_hz;  // each change, as a stream that only the bench reads
  wire mains_tvalid;
  wire mains_tready = 1'b1;
  // verilator lint_on UNUSEDSIGNAL

  ecg_notch_canceller #(
      .LEADS (LEADS),
      .FINDER(MAINS == 0)
  ) u_canceller (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready),
      .s_axis_tlast (s_axis_tlast),
      .s_axis_tid   (s_axis_tid),
      .m_axis_tdata (m_axis_tdata),
      .m_axis_tvalid(m_axis_tvalid),
      .m_axis_tready(m_axis_tready),
      .m_axis_tlast (m_axis_tlast),
      .m_axis_tid   (m_axis_tid),
      .fixed_hz     (FIXED_HZ[5:0]),
      .mains_hz     (mains_hz),
      .mains_changed(mains_tvalid)
  );
endmodule

// An instance may leave mains_hz out, which Verilator would otherwise stop at.
`ifdef VERILATOR
`verilator_config
lint_off -rule PINMISSING -file "*" -match "*mains_hz*"
`verilog
`endif

`default_nettype wire
