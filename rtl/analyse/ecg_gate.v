// SPDX-License-Identifier: Apache-2.0
// Normal/abnormal gate: one decision for each frame, from the wavelet energies of every lead.
//
//   L[lead][j] = log2(max(1, mean square of the sym4 details of level j)),  j = 1 .. LEVELS
//   hurst      = (1 + slope of L[HURST_LEAD][FIRST_LEVEL .. LAST_LEVEL] against j) / 2
//   score      = WEIGHTED ? BIAS + sum of WEIGHT * L : hurst,  compared with THRESHOLD
//
// In       signed 16 bits, leads in order. Only details that lie wholly inside a frame count,
//          so a report depends on its own FRAME samples alone, and not on an offset
// Out      one burst for each frame; see ecg_gate_report. A part of a frame is never classified
// Levels   LEVELS = log2(FRAME) - 4, which leaves ten details on the coarsest
// Cost     about 13 cycles a sample of one lead; one 21 x 13 multiplier, and one for four constants;
//          one 80 LEADS x 32 RAM
`default_nettype none

module ecg_gate #(
    parameter LEADS = 3,    // 1 to 12
    parameter FRAME = 4096  // a power of two, 64 to 4096
) (
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    // verilator lint_off UNUSEDSIGNAL
    input  wire [3:0]  s_axis_tid,  // leads arrive in order, so the core counts them
    // verilator lint_on UNUSEDSIGNAL
    output wire [15:0] m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [15:0] pwdata,
    output wire [15:0] prdata,
    output wire        pready
);
  localparam FRAME_BITS = $clog2(FRAME);
  localparam LEVELS = FRAME_BITS - 4;

  generate
    if (LEADS < 1 || LEADS > 12) begin : g_bad_leads
      LEADS_must_be_1_to_12 stop ();
    end
    if (FRAME < 64 || FRAME > 4096 || FRAME != 1 << FRAME_BITS) begin : g_bad_frame
      FRAME_must_be_a_power_of_two_from_64_to_4096 stop ();
    end
  endgenerate

  wire gated_clk, awake;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (awake),
      .gated_clk(gated_clk)
  );

  wire streaming = s_axis_tready ? s_axis_tvalid : !m_axis_tvalid || m_axis_tready;

  assign awake = streaming || (psel && penable) || pready;

  wire weighted, abnormal_below;
  wire [3:0] hurst_lead, first_level, last_level;
  wire [15:0] threshold, bias;

  wire [31:0] rdata;
  wire pausing, bus_access;
  wire [3:0] bus_lead;
  wire [2:0] bus_level;

  ecg_gate_registers #(
      .LEADS (LEADS),
      .LEVELS(LEVELS)
  ) u_registers (
      .clk           (gated_clk),
      .rst           (rst),
      .psel          (psel),
      .penable       (penable),
      .pwrite        (pwrite),
      .paddr         (paddr),
      .pwdata        (pwdata),
      .prdata        (prdata),
      .pready        (pready),
      .pausing       (pausing),
      .weight_access (bus_access),
      .weight_lead   (bus_lead),
      .weight_level  (bus_level),
      .weight        (rdata[12:0]),
      .weighted      (weighted),
      .abnormal_below(abnormal_below),
      .hurst_lead    (hurst_lead),
      .first_level   (first_level),
      .last_level    (last_level),
      .threshold     (threshold),
      .bias          (bias)
  );

  wire read, write, at_history, at_weight;
  wire [3:0] lead;
  wire [2:0] level, slot;
  wire [31:0] wdata;

  ecg_gate_engine #(
      .LEADS     (LEADS),
      .FRAME_BITS(FRAME_BITS)
  ) u_engine (
      .clk           (gated_clk),
      .rst           (rst),
      .s_axis_tdata  (s_axis_tdata),
      .s_axis_tvalid (s_axis_tvalid),
      .s_axis_tready (s_axis_tready),
      .s_axis_tlast  (s_axis_tlast),
      .m_axis_tdata  (m_axis_tdata),
      .m_axis_tvalid (m_axis_tvalid),
      .m_axis_tready (m_axis_tready),
      .m_axis_tlast  (m_axis_tlast),
      .weighted      (weighted),
      .abnormal_below(abnormal_below),
      .hurst_lead    (hurst_lead),
      .first_level   (first_level),
      .last_level    (last_level),
      .threshold     (threshold),
      .bias          (bias),
      .pausing       (pausing),
      .read          (read),
      .write         (write),
      .at_history    (at_history),
      .at_weight     (at_weight),
      .lead          (lead),
      .ram_level     (level),
      .slot          (slot),
      .wdata         (wdata),
      .rdata         (rdata)
  );

  // Every level of every lead has eight words of history. Its energy and weight lie above those.
  localparam DEPTH = 80 * LEADS;
  localparam [9:0] ABOVE_HISTORY = {LEADS[3:0], 6'd0};

  wire [7:0] entry = bus_access ? {bus_lead, 1'b1, bus_level} : {lead, at_weight, level};
  // verilator lint_off UNUSEDSIGNAL
  // With few leads the top bits are always zero.
  wire [9:0] address = at_history ? {lead, level, slot} : ABOVE_HISTORY + {2'd0, entry};
  // verilator lint_on UNUSEDSIGNAL

  ecg_ram #(
      .WIDTH(32),
      .DEPTH(DEPTH)
  ) u_ram (
      .clk  (gated_clk),
      .en   (read || write || bus_access),
      .we   (write || (bus_access && pwrite)),
      .addr (address[$clog2(DEPTH)-1:0]),
      .wdata({wdata[31:13], bus_access ? pwdata[12:0] : wdata[12:0]}),
      .rdata(rdata)
  );
endmodule

`default_nettype wire
