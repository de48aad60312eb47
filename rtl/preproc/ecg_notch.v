// SPDX-License-Identifier: Apache-2.0
// Mains hum canceller, for 50 or 60 Hz.
//
// In, out   signed 16 bits at 1 kHz, leads in turn; rounds half up; saturates
// mains_hz  50 or 60, or 0 until a hum is found; it changes only as a sample of lead 0 is taken
// Ends      tlast on the last lead clears every lead's state, and the finding
// Delay     none: a sample is offered the cycle after it is taken
// Cost      12 cycles a sample of each lead; 84 bits a lead, and 46 more to find the mains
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

// Users' file lists name this file alone for the core, so its two parts are here too.
// verilator lint_off DECLFILENAME

// y = x - hum, where each lead's hum is an oscillator that y steers
//
//   error   = y - (its mean over 8 samples), clipped, so that a QRS barely moves the oscillator
//   slope  -= (stiffness at 50 or 60 Hz + tuning) * hum
//   hum    += slope + error / 128
//   tuning += error * slope / (size of hum)^2, scaled: it follows the mains to about 1 Hz away
//
// fixed_hz       50 or 60; any other value leaves it to the finder. It may change at any time
// mains_changed  one cycle, the first with a new mains_hz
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
  localparam WORDS = LEADS < 2 ? 2 : LEADS;

  // Steps 0 to 7 each multiply by two bits of the stiffness.
  localparam [3:0] CLIP = 4'd0, STEER = 4'd1, SWING = 4'd8, STORE = 4'd9, FETCH = 4'd10, TAKE = 4'd11;

  generate
    if (LEADS < 1 || LEADS > 12) begin : g_bad_leads
      LEADS_must_be_1_to_12 stop ();
    end
  endgenerate

  // ---- Control ----

  reg [3:0] step, lead;
  reg fresh;  // the first set of a recording or of a frequency, for which the RAM holds nothing

  assign s_axis_tready = step == TAKE && !m_axis_tvalid;

  wire accept = s_axis_tvalid && s_axis_tready;
  wire last_lead = lead == LAST_LEAD[3:0];
  wire set_starts = accept && lead == 4'd0, set_ends = step == STORE && last_lead;

  always @(posedge clk)
    if (rst) step <= FETCH;
    else if (step != TAKE || accept) step <= accept ? CLIP : step + 4'd1;

  always @(posedge clk)
    if (rst) lead <= 4'd0;
    else if (step == STORE) lead <= last_lead ? 4'd0 : lead + 4'd1;

  // ---- 50 or 60 Hz ----

  // Until either is known, it works at 50 Hz.
  reg known, sixty;
  wire found, found_sixty;
  wire fixed = fixed_hz == 6'd50 || fixed_hz == 6'd60;
  wire [1:0] wanted = fixed ? {1'b1, fixed_hz == 6'd60} : {found, found_sixty};
  wire retunes = set_starts && wanted[0] != sixty;

  assign mains_hz = !known ? 6'd0 : sixty ? 6'd60 : 6'd50;

  always @(posedge clk)
    if (rst) {known, sixty} <= 2'b00;
    else if (set_starts) {known, sixty} <= wanted;

  always @(posedge clk) mains_changed <= !rst && set_starts && wanted != {known, sixty};

  always @(posedge clk)
    if (rst || retunes) fresh <= 1'b1;
    else if (set_ends) fresh <= m_axis_tlast;

  // ---- Each lead's state ----

  // Both have 7 fraction bits. The slope of a full-scale hum is under 0.4 of it.
  wire signed [22:0] hum, next_hum;
  wire signed [21:0] slope, next_slope;
  // Its top ten bits add to the stiffness.
  wire signed [19:0] tuning, next_tuning;
  // The hum's latest peak is under 256 << octave counts.
  wire [2:0] octave, next_octave;
  wire [15:0] level, next_level;

  ecg_ram #(
      .WIDTH(84),
      .DEPTH(WORDS)
  ) u_state (
      .clk  (clk),
      .en   (step == FETCH || step == STORE),
      .we   (step == STORE),
      .addr (lead[$clog2(WORDS)-1:0]),
      .wdata(fresh ? {68'd0, m_axis_tdata} : {next_hum, next_slope, next_tuning, next_octave, next_level}),
      .rdata({hum, slope, tuning, octave, level})
  );

  // ---- Output ----

  wire [16:0] difference = {s_axis_tdata[15], s_axis_tdata} - {hum[22], hum[22:7]} - {16'd0, hum[6]};
  wire [15:0] cancelled;

  ecg_saturate #(.IN_BITS(17), .OUT_BITS(16)) u_output (.wide(difference), .narrow(cancelled));

  always @(posedge clk)
    if (rst) m_axis_tvalid <= 1'b0;
    else m_axis_tvalid <= accept || (m_axis_tvalid && !m_axis_tready);

  always @(posedge clk)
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

  assign next_level = level + {{2{excess[16]}}, excess[16:3]};

  always @(posedge clk)
    if (step == CLIP) error <= |((excess ^ sign) & beyond) ? ~beyond[10:0] ^ sign[10:0] : excess[10:0];

  // ---- Oscillator ----

  wire [16:0] stiffness = {(sixty ? NOMINAL_60 : NOMINAL_50) + {{6{tuning[19]}}, tuning[19:10]}, 1'b0};
  // Booth's digit, from -2 to 2.
  wire [2:0] digit = stiffness[{1'b0, step[2:0], 1'b0}+:3];
  wire [24:0] multiple = digit[1] != digit[0] ? {{2{hum[22]}}, hum}
                       : digit[2] != digit[1] ? {hum[22], hum, 1'b0} : 25'd0;

  // Gathers stiffness * hum with 8 fraction bits, and then holds the next slope.
  reg [22:0] work;
  wire swing = step == SWING;
  wire subtract = swing || digit[2];
  wire [24:0] augend = swing ? {3'd0, slope} : {{2{work[22]}}, work};
  wire [24:0] addend = swing ? {3'd0, work[22:1]} : multiple;
  wire [24:0] sum = augend + (addend ^ {25{subtract}}) + {24'd0, subtract};

  always @(posedge clk)
    if (step <= SWING) work <= swing ? sum[22:0] : sum[24:2];
    else if (step == FETCH) work <= 23'd0;

  assign next_slope = work[21:0];

  ecg_saturate #(
      .IN_BITS (24),
      .OUT_BITS(23)
  ) u_hum (
      .wide  ({hum[22], hum} + {{2{next_slope[21]}}, next_slope} + {{13{error[10]}}, error}),
      .narrow(next_hum)
  );

  // ---- Frequency ----

  // The hum peaks where its slope changes sign.
  wire [6:0] size = hum[21:15] ^ {7{hum[22]}};

  assign next_octave = next_slope[21] == slope[21] ? octave
                     : size[6] ? 3'd7 : size[5] ? 3'd6 : size[4] ? 3'd5 : size[3] ? 3'd4
                     : size[2] ? 3'd3 : size[1] ? 3'd2 : {2'd0, size[0]};

  // The slope as a share of the hum's size, at the middle of its step.
  wire signed [5:0] bearing = {slope[5'd10+{2'd0, octave}+:5], 1'b1};
  reg signed [15:0] pull;

  always @(posedge clk) if (step == STEER) pull <= error * bearing;

  // verilator lint_off UNUSEDSIGNAL
  wire signed [15:0] nudge = pull >>> octave;  // bit 1 rounds, and bit 0 is dropped
  // verilator lint_on UNUSEDSIGNAL

  ecg_saturate #(
      .IN_BITS (21),
      .OUT_BITS(20)
  ) u_tuning (
      .wide  ({tuning[19], tuning} + {{7{nudge[15]}}, nudge[15:2]} + {20'd0, nudge[1]}),
      .narrow(next_tuning)
  );

  // ---- Finder ----

  generate
    if (FINDER) begin : g_finder
      ecg_notch_finder #(
          .WORDS(WORDS)
      ) u_finder (
          .clk     (clk),
          .clear   (rst || (set_ends && m_axis_tlast)),
          .lead    (lead[$clog2(WORDS)-1:0]),
          .fetch   (step == FETCH),
          .vote    (step == SWING),
          .store   (step == STORE),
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

// Finds whether the hum is at 50 or at 60 Hz, from windows of 500 samples.
//
// A lead "hears" a frequency if the sign of its ripple correlates with a square wave of it. The sign
// alone counts, so a QRS, a spike or a noisy lead weighs no more than its share of the time.
// The frequency with the largest hum on a lead that hears it wins the window.
//
// For each sample of each lead: fetch, then vote, then store. set_ends comes with the last store.
module ecg_notch_finder #(
    parameter WORDS = 3  // one a lead; 2 or more
) (
    input  wire                     clk,
    input  wire                     clear,
    input  wire [$clog2(WORDS)-1:0] lead,
    input  wire                     fetch,
    input  wire                     vote,
    input  wire                     store,
    input  wire                     set_ends,
    input  wire [16:0]              ripple,  // the input less its level, signed
    output reg                      found,
    output reg                      sixty
);
  // A pure hum scores 250, and the third harmonic of the sign of a slower sine a third of that.
  localparam [8:0] HEARD = 9'd96;
  // Agreements are counted from -249, so that chance ends near 0.
  localparam [8:0] NO_AGREEMENT = -9'd249;
  localparam [2:0] WINS_TO_FIND = 3'd3, WINS_TO_OVERTURN = 3'd6;

  // ---- Time ----

  reg [4:0] phase_50, cycle;  // a window is 25 cycles of 20 samples
  reg [5:0] phase_60;  // in 50ths of a turn

  wire cycle_starts = phase_50 == 5'd0, cycle_ends = phase_50 == 5'd19;
  wire window_starts = cycle_starts && cycle == 5'd0, window_ends = cycle_ends && cycle == 5'd24;

  always @(posedge clk)
    if (clear) {phase_50, phase_60} <= 11'd0;
    else if (set_ends) begin
      phase_50 <= cycle_ends ? 5'd0 : phase_50 + 5'd1;
      phase_60 <= phase_60 + (phase_60 < 6'd47 ? 6'd3 : -6'd47);
    end

  always @(posedge clk)
    if (clear) cycle <= 5'd0;
    else if (set_ends && cycle_ends) cycle <= window_ends ? 5'd0 : cycle + 5'd1;

  // ---- Each lead's window ----

  // In half octaves, and 0 under 16 counts.
  function [4:0] size_of(input [15:0] magnitude);
    reg [4:0] top;
    begin
      size_of = 5'd0;
      for (top = 5'd4; top < 5'd16; top = top + 5'd1)
        if (magnitude[top[3:0]]) size_of = {top[3:0] - 4'd3, magnitude[top[3:0]-4'd1]};
    end
  endfunction

  // In phase and in quadrature, at 60 Hz and at 50 Hz.
  wire [3:0] waves = {
    phase_60 < 6'd25, phase_60 >= 6'd12 && phase_60 < 6'd37,
    phase_50 < 5'd10, phase_50 >= 5'd5 && phase_50 < 5'd15
  };
  wire [35:0] agreements, next_agreements, scores;

  genvar wave;
  generate
    for (wave = 0; wave < 4; wave = wave + 1) begin : g_wave
      wire [8:0] count = agreements[9*wave+:9];
      assign next_agreements[9*wave+:9] = count + {8'd0, ripple[16] == waves[wave]};
      assign scores[9*wave+:9] = count ^ {9{count[8]}};
    end
  endgenerate

  // The hum's size is the least of the cycles' peaks, which no QRS lasts long enough to raise.
  wire [4:0] peak, hum_size;
  wire [4:0] size = size_of(ripple[15:0] ^ {16{ripple[16]}});
  wire [4:0] next_peak = cycle_starts || size > peak ? size : peak;
  wire [4:0] next_hum_size = cycle_starts && peak < hum_size ? peak : hum_size;

  ecg_ram #(
      .WIDTH(46),
      .DEPTH(WORDS)
  ) u_window (
      .clk  (clk),
      .en   (fetch || store),
      .we   (store),
      .addr (lead),
      .wdata(window_starts ? {{4{NO_AGREEMENT}}, 5'd0, 5'd31} : {next_agreements, next_peak, next_hum_size}),
      .rdata({agreements, peak, hum_size})
  );

  // ---- Vote ----

  wire [1:0] hears = {scores[35:27] + scores[26:18] >= HEARD, scores[17:9] + scores[8:0] >= HEARD};
  // The largest hum at the frequency in use, and at the other. A lead with both counts for the first.
  reg [4:0] own, other;

  always @(posedge clk)
    if (store && window_starts) {own, other} <= 10'd0;
    else if (vote && window_ends) begin
      if (hears[sixty] && hum_size > own) own <= hum_size;
      if (!hears[sixty] && hears[!sixty] && hum_size > other) other <= hum_size;
    end

  // The margin keeps two hums of about one size from taking turns.
  wire other_wins = other > own + 5'd1;
  wire own_wins = own != 5'd0 && !found;
  reg [2:0] wins;  // in a row
  reg other_won;
  wire [2:0] next_wins = !(other_wins || own_wins) ? 3'd0 : other_wins == other_won ? wins + 3'd1 : 3'd1;
  wire decided = next_wins == (found ? WINS_TO_OVERTURN : WINS_TO_FIND);

  always @(posedge clk)
    if (clear) {found, sixty, wins, other_won} <= 6'd0;
    else if (set_ends && window_ends) begin
      wins      <= decided ? 3'd0 : next_wins;
      other_won <= other_wins;
      if (decided) {found, sixty} <= {1'b1, sixty ^ other_wins};
    end
endmodule
// verilator lint_on DECLFILENAME

// An instance may leave mains_hz out, which Verilator would otherwise stop at.
`ifdef VERILATOR
`verilator_config
lint_off -rule PINMISSING -file "*" -match "*mains_hz*"
`verilog
`endif

`default_nettype wire
