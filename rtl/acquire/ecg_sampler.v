// SPDX-License-Identifier: Apache-2.0
// Irregular sampler: of every RATIO samples it keeps one, the same for all leads.
//
// Pattern  group 0 keeps its first sample. Each later group steps a 16-bit xorshift generator,
//          which starts from SEED, and keeps sample (top byte * RATIO) >> 8. SEED 0 is regular
// Ends     tlast on the last lead ends a recording, and the next one starts the pattern again,
//          with the registers as they are when its first word is taken
// Delay    the last lead's word waits until the next kept sample is due, or until tlast: only then
//          is it known whether that word ends the recording
// Cost     a cycle for each word in, and one for each word out; no RAM
`default_nettype none

module ecg_sampler #(
    parameter LEADS = 3  // 1 to 12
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
    // verilator lint_off UNUSEDSIGNAL
    input  wire [3:0]  s_axis_tid,  // the core keeps its own count of the leads
    // verilator lint_on UNUSEDSIGNAL
    output reg  [15:0] m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output reg         m_axis_tlast,
    output reg  [3:0]  m_axis_tid
);
  localparam [11:0] SEED = 12'h000, RATIO = 12'h004;
  localparam integer LAST_LEAD = LEADS - 1;

  generate
    if (LEADS < 1 || LEADS > 12) begin : g_bad_leads
      LEADS_must_be_1_to_12 stop ();
    end
  endgenerate

  wire write = psel && penable && pwrite;
  wire accept = s_axis_tvalid && s_axis_tready;
  wire gated_clk;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (write || accept || m_axis_tvalid && m_axis_tready),
      .gated_clk(gated_clk)
  );

  // ---- Registers ----

  reg [15:0] seed;
  reg [2:0] ratio;

  assign pready = 1'b1;
  assign prdata = paddr == SEED ? seed : paddr == RATIO ? {13'd0, ratio} : 16'd0;

  always @(posedge gated_clk)
    if (rst) {seed, ratio} <= {16'd1, 3'd4};
    else if (write) begin
      if (paddr == SEED) seed <= pwdata;
      if (paddr == RATIO && pwdata[15:3] == 0 && pwdata[2:0] >= 3'd2) ratio <= pwdata[2:0];
    end

  // ---- Pattern ----

  function [15:0] xorshift(input [15:0] x);
    reg [15:0] a, b;
    begin
      a = x ^ (x << 7);
      b = a ^ (a >> 9);
      xorshift = b ^ (b << 8);
    end
  endfunction

  reg started;
  reg [3:0] lead;
  reg [15:0] random;  // already stepped for the next group
  reg [2:0] group_size, phase, chosen;

  wire sample_done = accept && lead == LAST_LEAD[3:0];
  wire recording_done = sample_done && s_axis_tlast;
  // A group has two samples or more, so a recording's first does not end one.
  wire group_done = sample_done && started && phase == group_size - 3'd1;
  // verilator lint_off UNUSEDSIGNAL
  wire [10:0] scaled = random[15:8] * group_size;  // its fraction is dropped
  // verilator lint_on UNUSEDSIGNAL

  always @(posedge gated_clk)
    if (rst || recording_done) {started, lead, phase, chosen} <= 11'd0;
    else if (accept) begin
      started <= 1'b1;
      lead    <= sample_done ? 4'd0 : lead + 4'd1;
      if (group_done) {phase, chosen} <= {3'd0, scaled[10:8]};
      else if (sample_done) phase <= phase + 3'd1;
    end

  always @(posedge gated_clk)
    if (accept && !started) {random, group_size} <= {xorshift(seed), ratio};
    else if (group_done) random <= xorshift(random);

  // ---- Output ----

  reg full;
  wire keep = phase == chosen;

  // After tlast the pattern is at its start, which is kept, so the last word is offered too.
  assign m_axis_tvalid = full && keep;
  assign s_axis_tready = !m_axis_tvalid;

  always @(posedge gated_clk)
    if (rst) full <= 1'b0;
    else if (keep) full <= full ? !m_axis_tready : s_axis_tvalid;

  always @(posedge gated_clk) begin
    if (accept && keep) {m_axis_tdata, m_axis_tid} <= {s_axis_tdata, lead};
    if (accept) m_axis_tlast <= recording_done;
  end
endmodule

`default_nettype wire
