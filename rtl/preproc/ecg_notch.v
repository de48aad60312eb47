// Mains hum canceller:  y = x - hum, where each lead's hum is an oscillator that y steers
//
//   error   = y - (its mean over 8 samples), clipped, so that a QRS barely moves the oscillator
//   slope  -= (stiffness at MAINS + tuning) * hum
//   hum    += slope + error / 128
//   tuning += error * slope / (size of hum)^2, scaled: it follows the mains to about 1 Hz away
//
// In, out  signed 16 bits at 1 kHz, leads in turn; rounds half up; saturates
// Ends     tlast on the last lead clears every lead's state
// Delay    none: a sample is offered the cycle after it is taken
// Cost     12 cycles a sample of each lead; one word of 84 bits a lead
module ecg_notch #(
    parameter LEADS = 3,  // 1 to 12
    parameter MAINS = 50  // 50 or 60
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
    output reg  [3:0]  m_axis_tid
);
  // 4 sin^2(pi * MAINS / 1000), with 17 fraction bits.
  localparam [15:0] NOMINAL = MAINS == 60 ? 16'd18409 : 16'd12830;
  localparam integer LAST_LEAD = LEADS - 1;
  localparam WORDS = LEADS < 2 ? 2 : LEADS;

  // Steps 0 to 7 each multiply by two bits of the stiffness.
  localparam [3:0] CLIP = 4'd0, STEER = 4'd1, SWING = 4'd8, STORE = 4'd9, FETCH = 4'd10, TAKE = 4'd11;

  generate
    if (LEADS < 1 || LEADS > 12) begin : g_bad_leads
      LEADS_must_be_1_to_12 stop ();
    end
    if (MAINS != 50 && MAINS != 60) begin : g_bad_mains
      MAINS_must_be_50_or_60 stop ();
    end
  endgenerate

  // ---- Control ----

  reg [3:0] step, lead;
  reg fresh;  // the first sample of a recording, for which the RAM holds nothing

  assign s_axis_tready = step == TAKE && !m_axis_tvalid;

  wire accept = s_axis_tvalid && s_axis_tready;
  wire last_lead = lead == LAST_LEAD[3:0];

  always @(posedge clk)
    if (rst) step <= FETCH;
    else if (step != TAKE || accept) step <= accept ? CLIP : step + 4'd1;

  always @(posedge clk)
    if (rst) begin
      lead  <= 4'd0;
      fresh <= 1'b1;
    end else if (step == STORE) begin
      lead <= last_lead ? 4'd0 : lead + 4'd1;
      if (last_lead) fresh <= m_axis_tlast;
    end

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
      m_axis_tdata <= fresh ? s_axis_tdata : cancelled;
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

  wire [16:0] stiffness = {NOMINAL + {{6{tuning[19]}}, tuning[19:10]}, 1'b0};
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
endmodule
