// SPDX-License-Identifier: Apache-2.0
// Reads each lead in turn from one MCP3204, steers their gains, and watches the electrodes
// (docs/cores/acquire.md).
//
// adc_run     a recording lasts while it is high; the set in which it falls carries tlast
// m_axis      signed samples at 0.5 uV, whatever the gain
// fault_axis  one word after each set: bits 3:0 loose, bits 7:4 saturated, by lead
// Stalls      a set that comes due while a stream holds up the one before is missed, and counted
// Cost        39 cycles a lead, and 2 a set; between sets only the timer is awake
`default_nettype none

module ecg_acquire #(
    parameter LEADS = 3  // 1 to 4
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        adc_run,
    output wire        adc_cs_n,
    output wire        adc_sclk,
    output wire        adc_mosi,
    input  wire        adc_miso,
    output wire [11:0] adc_gain,
    input  wire [3:0]  adc_loose,
    output wire [15:0] m_axis_tdata,
    output reg         m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    output wire [3:0]  m_axis_tid,
    output wire [7:0]  fault_axis_tdata,
    output reg         fault_axis_tvalid,
    input  wire        fault_axis_tready,
    output wire        fault_axis_tlast,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [15:0] pwdata,
    output wire [15:0] prdata,
    output wire        pready
);
  localparam integer LAST_LEAD = LEADS - 1;

  generate
    if (LEADS < 1 || LEADS > 4) begin : g_bad_leads
      LEADS_must_be_1_to_4_as_the_ADC_has_four_inputs stop ();
    end
  endgenerate

  // Bit 0 of each may be metastable, and feeds bit 1 alone.
  reg [1:0] run_sync, loose_sync;
  reg [1:0] lead;
  reg [10:0] window;
  reg recording, ends, loose;
  reg stale;  // a register was written, or a set ended, in the last cycle

  wire [15:0] period;
  wire [11:0] code;
  wire [2:0] highest_gain;
  wire automatic_gain, strobe, converted, gated_clk, set_clk;

  wire in_set = !adc_cs_n || m_axis_tvalid || fault_axis_tvalid;
  wire last_lead = lead == LAST_LEAD[1:0];
  wire taken = m_axis_tvalid && m_axis_tready;
  wire set_ends = fault_axis_tvalid && fault_axis_tready;
  wire start = (strobe && !in_set) || (taken && !last_lead);
  wire write = psel && penable && pwrite;
  // Between recordings the gains follow their registers, and all else is at its start.
  wire clear = rst || stale && !recording;
  wire moving = strobe || !adc_cs_n || taken || set_ends;
  wire set_awake = moving || write || stale || run_sync[1] && !recording;

  // In sixteenths of the way from mid-scale to either end. An amplifier stops short of its rail.
  wire [3:0] size = code[11] ? code[10:7] : ~code[10:7];
  wire past_quarter = size >= 4'd4, past_half = size >= 4'd8, clipped = size == 4'd15;

  // The ADC truncates, so half of its step is added.
  wire signed [15:0] centred = {!code[11], code[10:0], 4'b1000};

  assign m_axis_tdata = centred >>> adc_gain[3*lead+:3];
  assign m_axis_tid = {2'd0, lead};
  assign m_axis_tlast = ends && last_lead;
  assign fault_axis_tlast = ends;
  assign pready = 1'b1;

  always @(posedge clk) run_sync <= rst ? 2'b00 : {run_sync[0], adc_run};

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (recording || set_awake),
      .gated_clk(gated_clk)
  );

  // Between sets only the timer runs.
  ecg_clock_gate u_set_sleep (
      .clk      (gated_clk),
      .rst      (rst),
      .awake    (set_awake),
      .gated_clk(set_clk)
  );

  always @(posedge set_clk) stale <= !rst && (write || set_ends);

  always @(posedge set_clk) if (!adc_cs_n) loose_sync <= {loose_sync[0], adc_loose[lead]};

  always @(posedge set_clk) if (converted) {ends, loose} <= {!run_sync[1], loose_sync[1]};

  always @(posedge set_clk)
    if (clear) window <= 11'd0;
    else if (set_ends) window <= window + 11'd1;

  always @(posedge set_clk)
    if (rst) begin
      {recording, m_axis_tvalid, fault_axis_tvalid} <= 3'b000;
      lead <= 2'd0;
    end else if (!recording) begin
      recording <= run_sync[1];
    end else if (converted) begin
      m_axis_tvalid <= 1'b1;
    end else if (taken) begin
      m_axis_tvalid     <= 1'b0;
      fault_axis_tvalid <= last_lead;
      lead              <= last_lead ? 2'd0 : lead + 2'd1;
    end else if (set_ends) begin
      fault_axis_tvalid <= 1'b0;
      recording         <= !ends;
    end

  ecg_acquire_registers u_registers (
      .clk           (set_clk),
      .rst           (rst),
      .write         (write),
      .paddr         (paddr),
      .pwdata        (pwdata),
      .prdata        (prdata),
      .period        (period),
      .automatic_gain(automatic_gain),
      .highest_gain  (highest_gain),
      .gains         (adc_gain),
      .electrodes    (fault_axis_tdata),
      .set_missed    (strobe && in_set)
  );

  ecg_acquire_timer u_timer (
      .clk   (gated_clk),
      .clear (clear),
      .run   (recording),
      .period(period),
      .strobe(strobe)
  );

  ecg_acquire_spi u_spi (
      .clk    (set_clk),
      .rst    (rst),
      .start  (start),
      .channel(lead),
      .done   (converted),
      .code   (code),
      .cs_n   (adc_cs_n),
      .sclk   (adc_sclk),
      .mosi   (adc_mosi),
      .miso   (adc_miso)
  );

  genvar each;
  generate
    for (each = 0; each < 4; each = each + 1) begin : g_lead
      if (each < LEADS) begin : g_used
        wire sample = taken && lead == each;

        ecg_acquire_gain u_gain (
            .clk           (set_clk),
            .clear         (clear),
            .automatic_gain(automatic_gain || rst),
            .highest       (highest_gain),
            .sample        (sample),
            .past_quarter  (past_quarter),
            .past_half     (past_half),
            .clipped       (clipped),
            .window_ends   (&window),
            .gain          (adc_gain[3*each+:3])
        );

        ecg_acquire_watch u_watch[1:0] (
            .clk   (set_clk),
            .clear (clear),
            .sample(sample),
            .bad   ({clipped, loose}),
            .flag  ({fault_axis_tdata[4+each], fault_axis_tdata[each]})
        );
      end else begin : g_unused
        assign {adc_gain[3*each+:3], fault_axis_tdata[4+each], fault_axis_tdata[each]} = 5'd0;
      end
    end
  endgenerate
endmodule

`default_nettype wire
