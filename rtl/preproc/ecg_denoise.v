// SPDX-License-Identifier: Apache-2.0
// Translation-invariant wavelet denoiser:  y = x - (what x's small details rebuild)
//
// Method   four levels of db2 with no decimation; hard thresholds that follow each lead's noise
// In, out  signed 16 bits at 1 kHz, leads in turn; saturates
// Ends     a detail that reaches past either end is left in; tlast on the last lead flushes, and
//          the next recording starts clean
// Delay    45 samples, hidden from the output: sample k out is sample k in
// Cost     47 cycles a sample of each lead; shifts and adds only; 256 x 16 bits of RAM a lead
//
// A sample goes down the levels and back up in the registers x and y. With s = 2^level:
//
//   down  x -+----------- outer ------------ inner -- x, to the next level
//            +- s late -- turn  -- 2s late - turn  -- detail, late until the coarsest is known
//
//   up    x ------------- inner -- 2s late - outer -- s late -(+)- x, to the level before
//         small detail -- turn  ------------ turn  ------------+
`default_nettype none

module ecg_denoise #(
    parameter LEADS = 3  // 1 to 12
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
  localparam [7:0] DELAY = 8'd45;
  // The first finest detail that rests on no sample before the recording.
  localparam [7:0] FIRST_WHOLE = 8'd3;
  localparam [1:0] COARSEST = 2'd3;
  localparam integer LAST_LEAD = LEADS - 1;
  localparam WORDS = 256 * LEADS;

  localparam [3:0] TAKE = 4'd0;
  localparam [3:0] LOOK = 4'd1, PAIR = 4'd2, DOWN_OUTER = 4'd3, DOWN_SWAP = 4'd4, DOWN_INNER = 4'd5;
  localparam [3:0] FETCH = 4'd6, COMPARE = 4'd7, UP_INNER = 4'd8, UP_SWAP = 4'd9, UP_OUTER = 4'd10;
  localparam [3:0] MERGE = 4'd11, RECALL = 4'd12, EMIT = 4'd13;

  generate
    if (LEADS < 1 || LEADS > 12) begin : g_bad_leads
      LEADS_must_be_1_to_12 stop ();
    end
  endgenerate

  wire gated_clk, awake;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (awake),
      .gated_clk(gated_clk)
  );

  // ---- Control ----

  reg [3:0] step, lead;
  reg [1:0] level;
  reg [7:0] age;    // samples of this recording so far, up to 255
  reg [5:0] flush;  // 0, or from 1 to DELAY: which sample after the last this is
  reg ending;       // this sample came with tlast

  wire flushing = flush != 6'd0;
  wire primed = age >= DELAY;
  wire last_lead = lead == LAST_LEAD[3:0];
  wire last_round = flush == DELAY[5:0];

  assign s_axis_tready = step == TAKE && !flushing;

  wire start = step == TAKE && (flushing || s_axis_tvalid);
  wire finish = step == EMIT && !m_axis_tvalid;
  wire round_done = finish && last_lead;
  wire moving = start || finish || (step != TAKE && step != EMIT);

  assign awake = moving || (m_axis_tvalid && m_axis_tready);

  always @(posedge gated_clk)
    if (rst) begin
      step  <= TAKE;
      level <= 2'd0;
    end else if (step == DOWN_INNER && level != COARSEST) begin
      step  <= LOOK;
      level <= level + 2'd1;
    end else if (step == MERGE && level != 2'd0) begin
      step  <= FETCH;
      level <= level - 2'd1;
    end else if (finish) step <= TAKE;
    else if (moving) step <= step + 4'd1;

  always @(posedge gated_clk) if (start) ending <= s_axis_tlast;

  always @(posedge gated_clk)
    if (rst || round_done) lead <= 4'd0;
    else if (finish) lead <= lead + 4'd1;

  always @(posedge gated_clk)
    if (rst || (round_done && last_round)) begin
      age   <= 8'd0;
      flush <= 6'd0;
    end else if (round_done) begin
      if (!(&age)) age <= age + 8'd1;
      if (flushing || ending) flush <= flush + 6'd1;
    end

  // ---- Delay lines ----

  // A lead's lines lie end to end in a ring that turns by a word each sample, so what is written at
  // one place is read n samples later n places on. Each level has 53 words. The finest comes last,
  // and its last line runs on to the ring's end, which makes it the input's delay too.
  reg [7:0] origin, place;
  wire [7:0] s = 8'd1 << level;
  wire [7:0] level_start = level[1] ? (level[0] ? 8'd0 : 8'd53) : level[0] ? 8'd106 : 8'd159;

  always @(posedge gated_clk)
    if (rst) origin <= 8'd0;
    else if (round_done) origin <= origin - 8'd1;

  always @*
    case (step)
      DOWN_OUTER: place = s << 1;
      DOWN_INNER: place = (s << 1) + 8'd1;
      FETCH:      place = 8'd49 - (s << 2);
      UP_SWAP:    place = 8'd50 - (s << 2);
      UP_INNER:   place = 8'd50 - (s << 1);
      MERGE:      place = 8'd51 - (s << 1);
      UP_OUTER:   place = 8'd51 - s;
      PAIR:       place = 8'd52 - s;
      LOOK:       place = 8'd52;
      RECALL:     place = 8'd51 + DELAY;
      default:    place = 8'd0;  // DOWN_SWAP
    endcase

  reg [15:0] x, y;
  wire [15:0] word, first, second;
  // verilator lint_off UNUSEDSIGNAL
  wire [11:0] address = {lead, origin + level_start + place};  // few leads need only its low bits
  // verilator lint_on UNUSEDSIGNAL

  ecg_ram #(
      .WIDTH(16),
      .DEPTH(WORDS)
  ) u_lines (
      .clk  (gated_clk),
      .en   (step != TAKE && step != COMPARE && step != EMIT),
      .we   (step == PAIR || step == DOWN_SWAP || step == DOWN_INNER || step == UP_SWAP || step == MERGE),
      .addr (address[$clog2(WORDS)-1:0]),
      .wdata(step == DOWN_INNER ? (flushing ? 16'd0 : second) : step == DOWN_SWAP ? y : x),
      .rdata(word)
  );

  // ---- Datapath ----

  wire signal;

  ecg_denoise_lattice u_lattice (
      .inner (step == DOWN_INNER || step == UP_INNER),
      .x     (x),
      .y     (y),
      .first (first),
      .second(second)
  );

  ecg_denoise_threshold #(
      .LEADS(LEADS)
  ) u_threshold (
      .clk    (gated_clk),
      .lead   (lead),
      .fetch  (start),
      .load   (step == LOOK && level == 2'd0),
      .fresh  (age <= FIRST_WHOLE),
      .follow (step == LOOK && level == 2'd1 && !flushing),
      .early  (!(&age)),
      .compare(step == COMPARE && primed),
      .store  (finish),
      .level  (level),
      .detail (step == COMPARE ? word : y),
      .signal (signal)
  );

  always @(posedge gated_clk)
    case (step)
      TAKE: if (start) x <= s_axis_tdata;
      PAIR, DOWN_SWAP: y <= word;
      DOWN_OUTER, DOWN_INNER, UP_INNER, UP_OUTER: {x, y} <= {first, second};
      FETCH: if (level == COARSEST) x <= 16'd0;
      COMPARE: y <= primed && !signal ? word : 16'd0;
      UP_SWAP: x <= word;
      // The thresholds' limit keeps this sum under 18,000.
      MERGE: x <= word + y;
      default: ;
    endcase

  // ---- Output ----

  wire emit = finish && primed;
  wire [15:0] denoised;

  ecg_saturate #(
      .IN_BITS (17),
      .OUT_BITS(16)
  ) u_output (
      .wide  ({word[15], word} - {x[15], x}),
      .narrow(denoised)
  );

  always @(posedge gated_clk)
    if (rst) m_axis_tvalid <= 1'b0;
    else m_axis_tvalid <= emit || (m_axis_tvalid && !m_axis_tready);

  always @(posedge gated_clk)
    if (emit) {m_axis_tdata, m_axis_tid, m_axis_tlast} <= {denoised, lead, last_lead && last_round};
endmodule

`default_nettype wire
