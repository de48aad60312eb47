// SPDX-License-Identifier: Apache-2.0
// Wavelet baseline remover:  y = x - (x rebuilt from its level-LEVELS approximation alone)
//
// In, out  signed 16 bits, leads in turn; rounds to the nearest count; saturates
// Ends     mirrored at every level, as PyWavelets' "symmetric" mode; tlast on the last lead
//          flushes, and the next recording starts clean
// Delay    (TAPS-1) * (2^LEVELS-1) samples, hidden from the output: sample k out is sample k in
// Cost     about (2*TAPS+3) * LEADS + 11 cycles for a sample of all leads; shifts and adds only;
//          one 16-bit RAM for the delay, and one of 1.5 * TAPS * LEVELS words a lead for the rings
//
// The filter bank is a chain of LEVELS analysis stages and then LEVELS synthesis stages, each
// with a ring of words before it. They share one datapath: a stage gets a turn, which makes one
// result for every lead, when its own ring is ready and the next ring has room.
`default_nettype none

module ecg_baseline #(
    parameter LEADS   = 3,       // 1 to 12
    parameter WAVELET = "sym4",  // "sym4", "sym8" or "haar"
    parameter LEVELS  = 10       // 1 to 12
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
  localparam TAPS = WAVELET == "sym8" ? 16 : WAVELET == "sym4" ? 8 : 2;
  localparam DELAY = (TAPS - 1) * ((1 << LEVELS) - 1);
  localparam FRACTION_BITS = 6;
  // One guard bit takes the filters' overshoot.
  localparam WORD_BITS = 1 + 16 + FRACTION_BITS;
  localparam SLOT_BITS = $clog2(TAPS);
  localparam STAGES = 2 * LEVELS;
  localparam STAGE_BITS = $clog2(STAGES);
  // A ring address is {lead, offset}.
  localparam OFFSET_BITS = $clog2(LEVELS * (TAPS + TAPS / 2));
  localparam RING_WORDS = LEADS << OFFSET_BITS;

  localparam integer LAST_LEAD = LEADS - 1;
  localparam integer FIRST_SYNTHESIS = LEVELS;
  localparam integer OUTPUT_STAGE = STAGES - 1;
  // Of an analysis stage: the highest lag from which no further window touches the recording.
  localparam integer FINAL_LAG = 2 - TAPS;

  generate
    if (LEADS < 1 || LEADS > 12) begin : g_bad_leads
      LEADS_must_be_1_to_12 stop ();
    end
    if (WAVELET != "sym4" && WAVELET != "sym8" && WAVELET != "haar") begin : g_bad_wavelet
      WAVELET_must_be_sym4_sym8_or_haar stop ();
    end
    if (LEVELS < 1 || LEVELS > 12) begin : g_bad_levels
      LEVELS_must_be_1_to_12 stop ();
    end
  endgenerate

  function [3:0] next_lead(input [3:0] lead);
    next_lead = lead == LAST_LEAD[3:0] ? 4'd0 : lead + 4'd1;
  endfunction

  wire gated_clk, awake;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (awake),
      .gated_clk(gated_clk)
  );

  // ---- Turns ----

  reg busy, reading;
  reg [STAGE_BITS-1:0] stage;
  reg [STAGE_BITS-1:0] target;  // the ring being written: ring 0, by the input, between turns
  reg [3:0] input_lead, read_lead, result_lead;

  wire [STAGES-1:0] ready, ended, filled;
  wire [SLOT_BITS-1:0] newest[0:STAGES-1];
  wire signed [SLOT_BITS:0] lag[0:STAGES-1];
  wire delay_full, delay_empty;
  wire summing, result_next, result_valid, window_first, window_last;

  // Holding the output until the delay line is full keeps the delay constant.
  wire output_due = delay_full || ended[0];
  wire [STAGES-1:0] runnable = ready & {output_due, ~ready[STAGES-1:1]};
  wire synthesis = stage >= FIRST_SYNTHESIS[STAGE_BITS-1:0];
  wire output_turn = stage == OUTPUT_STAGE[STAGE_BITS-1:0];

  assign s_axis_tready = !busy && !ready[0] && !output_due;

  wire accept = s_axis_tvalid && s_axis_tready;
  wire start = !busy && !accept && |runnable;
  wire store = result_valid && !output_turn;
  wire emit = result_valid && output_turn && !m_axis_tvalid;
  wire run = !result_valid || store || emit;
  // The rings' RAM has one port, which a result takes first.
  wire read = reading && run && !store;
  wire done = (store || emit) && result_lead == LAST_LEAD[3:0];
  wire recording_done = done && output_turn && delay_empty;
  wire set_in = accept && input_lead == LAST_LEAD[3:0];
  wire push = set_in || (done && !output_turn);
  wire push_last = busy ? ended[stage] && lag[stage] <= $signed(FINAL_LAG[SLOT_BITS:0])
                        : s_axis_tlast;

  assign awake = accept || start || (run && (reading || summing)) || (m_axis_tvalid && m_axis_tready);

  // The earliest stage goes first, which frees the input soonest.
  function [STAGE_BITS-1:0] earliest(input [STAGES-1:0] stages);
    integer k;
    begin
      earliest = 0;
      for (k = STAGES - 1; k >= 0; k = k - 1) if (stages[k]) earliest = k[STAGE_BITS-1:0];
    end
  endfunction

  // The rings' counts and the choice of a stage move only between turns, so they sleep through each.
  wire turn_clk;

  ecg_clock_gate u_turn_sleep (
      .clk      (gated_clk),
      .rst      (rst),
      .awake    (start || done || set_in),
      .gated_clk(turn_clk)
  );

  always @(posedge turn_clk)
    if (rst) begin
      busy   <= 1'b0;
      stage  <= 0;
      target <= 0;
    end else if (done) begin
      busy   <= 1'b0;
      target <= 0;
    end else if (start) begin
      busy   <= 1'b1;
      stage  <= earliest(runnable);
      target <= earliest(runnable << 1);
    end

  always @(posedge gated_clk)
    if (rst) begin
      reading     <= 1'b0;
      input_lead  <= 4'd0;
      read_lead   <= 4'd0;
      result_lead <= 4'd0;
    end else begin
      if (accept) input_lead <= next_lead(input_lead);
      if (start) reading <= 1'b1;
      if (read && window_last) begin
        read_lead <= next_lead(read_lead);
        reading   <= read_lead != LAST_LEAD[3:0];
      end
      if (store || emit) result_lead <= next_lead(result_lead);
    end

  // ---- Rings ----

  wire [SLOT_BITS-1:0] window_slot, window_tap;
  wire [WORD_BITS-1:0] word, result;

  genvar s;
  generate
    for (s = 0; s < STAGES; s = s + 1) begin : g_stage
      ecg_baseline_ring #(
          .TAPS     (TAPS),
          .SYNTHESIS(s >= LEVELS)
      ) u_ring (
          .clk      (turn_clk),
          .clear    (rst || recording_done),
          .push     (push && target == s),
          .push_last(push_last),
          .pop      (done && stage == s),
          .ready    (ready[s]),
          .ended    (ended[s]),
          .filled   (filled[s]),
          .newest   (newest[s]),
          .lag      (lag[s])
      );
    end
  endgenerate

  ecg_baseline_window #(
      .TAPS(TAPS)
  ) u_window (
      .clk      (gated_clk),
      .rst      (rst),
      .advance  (read),
      .synthesis(synthesis),
      .filled   (filled[stage]),
      .newest   (newest[stage]),
      .lag      (lag[stage]),
      .slot     (window_slot),
      .tap      (window_tap),
      .first    (window_first),
      .last     (window_last)
  );

  // The analysis rings come first, then the synthesis rings of half their size.
  function [$clog2(RING_WORDS)-1:0] ring_address(
      input [3:0] lead, input [STAGE_BITS-1:0] ring, input [SLOT_BITS-1:0] slot);
    // verilator lint_off UNUSEDSIGNAL
    integer address;  // wide enough for any parameters; only its low bits are kept
    // verilator lint_on UNUSEDSIGNAL
    integer ring_number, slot_number;
    begin
      ring_number = {{(32 - STAGE_BITS) {1'b0}}, ring};
      slot_number = {{(32 - SLOT_BITS) {1'b0}}, slot};
      if (ring_number < LEVELS) address = ring_number << SLOT_BITS | slot_number;
      else address = (ring_number + LEVELS) << (SLOT_BITS - 1) | slot_number & (TAPS / 2 - 1);
      address = address | {28'd0, lead} << OFFSET_BITS;
      ring_address = address[$clog2(RING_WORDS)-1:0];
    end
  endfunction

  wire write = accept || store;
  wire [3:0] ring_lead = read ? read_lead : busy ? result_lead : input_lead;
  wire [SLOT_BITS-1:0] ring_slot = read ? window_slot : newest[target] + 1'b1;

  ecg_ram #(
      .WIDTH(WORD_BITS),
      .DEPTH(RING_WORDS)
  ) u_rings (
      .clk  (gated_clk),
      .en   (read || write),
      .we   (write),
      .addr (ring_address(ring_lead, read ? stage : target, ring_slot)),
      .wdata(busy ? result : {s_axis_tdata[15], s_axis_tdata, {FRACTION_BITS{1'b0}}}),
      .rdata(word)
  );

  ecg_baseline_sum #(
      .WAVELET(WAVELET),
      .TAPS   (TAPS),
      .WIDTH  (WORD_BITS)
  ) u_sum (
      .clk         (gated_clk),
      .rst         (rst),
      .run         (run),
      .synthesis   (synthesis),
      .read        (read),
      .tap         (window_tap),
      .first       (window_first),
      .last        (window_last),
      .word        (word),
      .summing     (summing),
      .result_next (result_next),
      .result_valid(result_valid),
      .result      (result)
  );

  // ---- Output ----

  wire [15:0] delayed, corrected;
  wire [17:0] baseline = {result[WORD_BITS-1], result[WORD_BITS-1:FRACTION_BITS]};
  wire [17:0] difference = {{2{delayed[15]}}, delayed} - baseline - {17'd0, result[FRACTION_BITS-1]};

  ecg_baseline_delay #(
      .DEPTH((DELAY + 1) * LEADS)
  ) u_delay (
      .clk  (gated_clk),
      .rst  (rst),
      .write(accept),
      .wdata(s_axis_tdata),
      .read (result_next && output_turn),
      .rdata(delayed),
      .full (delay_full),
      .empty(delay_empty)
  );

  ecg_saturate #(
      .IN_BITS (18),
      .OUT_BITS(16)
  ) u_saturate (
      .wide  (difference),
      .narrow(corrected)
  );

  always @(posedge gated_clk)
    if (rst) m_axis_tvalid <= 1'b0;
    else m_axis_tvalid <= emit || (m_axis_tvalid && !m_axis_tready);

  always @(posedge gated_clk)
    if (emit) {m_axis_tdata, m_axis_tid, m_axis_tlast} <= {corrected, result_lead, recording_done};
endmodule

`default_nettype wire
