// SPDX-License-Identifier: Apache-2.0
// The work of ecg_notch, with the mains frequency as an input.
//
// y = x - hum, where each lead's hum is an oscillator that y steers
//
//   error   = y - (its mean over 8 samples), clipped, so that a QRS barely moves the oscillator
//   slope  -= (stiffness at 50 or 60 Hz + tuning) * hum
//   hum    += slope + error / 128
//   tuning += error * slope / (size of hum)^2, scaled: it follows the mains to about 1 Hz away
//
// fixed_hz       50 or 60; any other value leaves it to the finder. It may change at any time
// mains_changed  one cycle, the first with a new mains_hz
`default_nettype none

module ecg_notch_canceller #(
    parameter LEADS  = 3,    // 1 to 12
    parameter FINDER = 1'b1  // 0 leaves it out
) (
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    // verilator lint_off UNUSEDSIGNAL
    input  wire [3:0]  s_axis_tid,  // leads come in order, so they are counted instead
    // verilator lint_on UNUSEDSIGNAL
    output reg  [15:0] m_axis_tdata,
    output reg         m_axis_tvalid,
    input  wire        m_axis_tready,
    output reg         m_axis_tlast,
    output reg  [3:0]  m_axis_tid,
    input  wire [5:0]  fixed_hz,
    output wire [5:0]  mains_hz,
    output reg         mains_changed
);
  // 4 sin^2(pi * hz / 1000), with 17 fraction bits.
  localparam [15:0] NOMINAL_50 = 16'd12830, NOMINAL_60 = 16'd18409;
  localparam integer LAST_LEAD = LEADS - 1;

  // Steps 0 to 7 each multiply by two bits of the stiffness.
  localparam [3:0] TAKE = 4'd0, CLIP = 4'd1, STORE = 4'd8;

  generate
    if (LEADS < 1 || LEADS > 12) begin : g_bad_leads
      LEADS_must_be_1_to_12 stop ();
    end
  endgenerate

  // ---- Control ----

  reg [3:0] step, lead;
  reg fresh;  // the first set of a recording or of a frequency, which has no state yet

  assign s_axis_tready = step == TAKE && !m_axis_tvalid;

  wire accept = s_axis_tvalid && s_axis_tready;
  wire last_lead = lead == LAST_LEAD[3:0];
  wire advances = step != TAKE || accept;
  wire store = step == STORE;
  wire set_starts = accept && lead == 4'd0, set_ends = store && last_lead;
  wire gated_clk;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (advances || (m_axis_tvalid && m_axis_tready) || mains_changed),
      .gated_clk(gated_clk)
  );

  always @(posedge gated_clk)
    if (rst || store) step <= TAKE;
    else if (advances) step <= step + 4'd1;

  always @(posedge gated_clk)
    if (rst) lead <= 4'd0;
    else if (store) lead <= last_lead ? 4'd0 : lead + 4'd1;

  // ---- 50 or 60 Hz ----

  // Until either is known, it works at 50 Hz.
  reg known, sixty;
  wire found, found_sixty;
  wire fixed = fixed_hz == 6'd50 || fixed_hz == 6'd60;
  wire [1:0] wanted = fixed ? {1'b1, fixed_hz == 6'd60} : {found, found_sixty};
  wire retunes = set_starts && wanted[0] != sixty;

  assign mains_hz = !known ? 6'd0 : sixty ? 6'd60 : 6'd50;

  always @(posedge gated_clk)
    if (rst) {known, sixty} <= 2'b00;
    else if (set_starts) {known, sixty} <= wanted;

  always @(posedge gated_clk) mains_changed <= !rst && set_starts && wanted != {known, sixty};

  always @(posedge gated_clk)
    if (rst || retunes) fresh <= 1'b1;
    else if (set_ends) fresh <= m_axis_tlast;

  // ---- Each lead's state ----

  // Both have 7 fraction bits. The slope of a full-scale hum is under 0.4 of it.
  wire signed [22:0] hum;
  wire signed [21:0] slope;
  // Its top ten bits add to the stiffness.
  wire signed [19:0] tuning;
  // The hum's latest peak is under 256 << octave counts.
  wire [2:0] octave;
  wire [15:0] level;

  // A ring, with the lead in hand first. It needs neither an address nor a register to read into.
  (* mem2reg *) reg [83:0] states[0:LEADS-1];

  assign {hum, slope, tuning, octave, level} = states[0];

  // ---- Output ----

  wire [16:0] difference = {s_axis_tdata[15], s_axis_tdata} - {hum[22], hum[22:7]} - {16'd0, hum[6]};
  wire [15:0] cancelled;

  ecg_saturate #(.IN_BITS(17), .OUT_BITS(16)) u_output (.wide(difference), .narrow(cancelled));

  always @(posedge gated_clk)
    if (rst) m_axis_tvalid <= 1'b0;
    else m_axis_tvalid <= accept || (m_axis_tvalid && !m_axis_tready);

  always @(posedge gated_clk)
    if (accept) begin
      m_axis_tdata <= fresh || retunes ? s_axis_tdata : cancelled;
      m_axis_tid   <= lead;
      m_axis_tlast <= s_axis_tlast && last_lead;
    end

  // ---- Error ----

  wire [16:0] excess = {m_axis_tdata[15], m_axis_tdata} - {level[15], level};
  wire [16:0] sign = {17{excess[16]}};
  // The bits from the limit upwards: 64, 128, 256, 256, 256, 512, 1024, 1024 by octave.
  wire [16:0] beyond = {7'h7f, octave < 3'd6, octave < 3'd5, octave < 3'd2, octave < 3'd1, 6'd0};
  reg signed [10:0] error;

  always @(posedge gated_clk)
    if (step == CLIP) error <= |((excess ^ sign) & beyond) ? ~beyond[10:0] ^ sign[10:0] : excess[10:0];

  // ---- Oscillator ----

  wire [16:0] stiffness = {(sixty ? NOMINAL_60 : NOMINAL_50) + {{6{tuning[19]}}, tuning[19:10]}, 1'b0};
  // Booth's digit, from -2 to 2.
  wire [2:0] digit = stiffness[{1'b0, step[2:0], 1'b0}+:3];
  wire [24:0] multiple = digit[1] != digit[0] ? {{2{hum[22]}}, hum}
                       : digit[2] != digit[1] ? {hum[22], hum, 1'b0} : 25'd0;

  // Gathers stiffness * hum, with 8 fraction bits.
  reg [22:0] product;
  // verilator lint_off UNUSEDSIGNAL
  wire [24:0] sum = {{2{product[22]}}, product} + (multiple ^ {25{digit[2]}}) + {24'd0, digit[2]};
  // verilator lint_on UNUSEDSIGNAL

  always @(posedge gated_clk) if (advances) product <= store ? 23'd0 : sum[24:2];

  // ---- The next state ----

  // These are functions so that a simulator works them out once a sample, and not in every step.

  function [22:0] next_hum(input [21:0] new_slope);
    reg [23:0] wide;
    begin
      wide = {hum[22], hum} + {{2{new_slope[21]}}, new_slope} + {{13{error[10]}}, error};
      next_hum = wide[23] == wide[22] ? wide[22:0] : {wide[23], {22{wide[22]}}};
    end
  endfunction

  // `bearing` is the slope as a share of the hum's size, at the middle of its step.
  function [19:0] next_tuning(input signed [5:0] bearing);
    // verilator lint_off UNUSEDSIGNAL
    reg signed [15:0] nudge;  // bit 1 rounds, and bit 0 is dropped
    // verilator lint_on UNUSEDSIGNAL
    reg [20:0] wide;
    begin
      nudge = error * bearing >>> octave;
      wide = {tuning[19], tuning} + {{7{nudge[15]}}, nudge[15:2]} + {20'd0, nudge[1]};
      next_tuning = wide[20] == wide[19] ? wide[19:0] : {wide[20], {19{wide[19]}}};
    end
  endfunction

  function [2:0] octave_of(input [6:0] size);
    octave_of = size[6] ? 3'd7 : size[5] ? 3'd6 : size[4] ? 3'd5 : size[3] ? 3'd4
              : size[2] ? 3'd3 : size[1] ? 3'd2 : {2'd0, size[0]};
  endfunction

  function [83:0] next_state(input [21:0] new_slope);
    next_state = {
      next_hum(new_slope),
      new_slope,
      next_tuning({slope[5'd10+{2'd0, octave}+:5], 1'b1}),
      // The hum peaks where its slope changes sign.
      new_slope[21] == slope[21] ? octave : octave_of(hum[21:15] ^ {7{hum[22]}}),
      level + {{2{excess[16]}}, excess[16:3]}
    };
  endfunction

  // Zero until the product is whole, which keeps the adders after it still.
  wire [21:0] swing = store ? product[22:1] : 22'd0;

  integer each;
  always @(posedge gated_clk)
    if (store) begin
      for (each = 1; each < LEADS; each = each + 1) states[each-1] <= states[each];
      states[LEADS-1] <= fresh ? {68'd0, m_axis_tdata} : next_state(slope - swing);
    end

  // ---- Finder ----

  generate
    if (FINDER) begin : g_finder
      ecg_notch_finder #(
          .LEADS(LEADS)
      ) u_finder (
          .clk     (gated_clk),
          .clear   (rst || (set_ends && m_axis_tlast)),
          .vote    (step == CLIP),
          .store   (store),
          .set_ends(set_ends),
          .ripple  (excess + {hum[22], hum[22:7]}),
          .found   (found),
          .sixty   (found_sixty)
      );
    end else begin : g_no_finder
      assign {found, found_sixty} = 2'b00;
    end
  endgenerate
endmodule

`default_nettype wire
