// SPDX-License-Identifier: Apache-2.0
// Holds the coder's messages until it is known whether an event wants them (docs/cores/events.md).
//
// COMPRESSED  in event mode, passes if it bears on the 4 s before a marked slot or on `after`
//             slots behind one; or if the buffer fills before that can be known
// DESCRIPTOR  in event mode, passes if it is the first, or the first since a COMPRESSED passed
// END         waits for `rules_finished`; `clear` must follow it
// gated_clk   must tick with `clear` or `awake`; the queues, on `clk`, sleep by themselves
// Cost        one DEPTH x 8 RAM
`default_nettype none

module ecg_soc_selector #(
    parameter DEPTH = 2048,  // a power of two, 1024 or more
    // By so many slots, rounded down, the rules' events are known ahead of the coder's input.
    parameter AHEAD = 5
) (
    input  wire       clk,
    input  wire       gated_clk,
    input  wire       rst,
    input  wire       clear,
    output wire       awake,
    input  wire       event_mode,
    input  wire       gate_events,
    input  wire [3:0] after,
    input  wire       rules_finished,
    output wire [8:0] asked,
    input  wire       known,
    input  wire       marked,
    input  wire [7:0] s_axis_tdata,
    input  wire       s_axis_tvalid,
    output wire       s_axis_tready,
    input  wire       s_axis_tlast,
    output wire [7:0] m_axis_tdata,
    output wire       m_axis_tvalid,
    input  wire       m_axis_tready,
    output wire       m_axis_tlast
);
  localparam [1:0] DESCRIPTOR = 2'd1, COMPRESSED = 2'd2, END = 2'd3;
  localparam [8:0] BEFORE = 4;
  localparam NOTES = DEPTH < 2048 ? 8 : DEPTH / 256;
  localparam integer GATE_AHEAD = AHEAD < 0 ? AHEAD : 0;

  generate
    if (DEPTH < 1024) begin : g_bad_depth
      HISTORY_must_be_1024_or_more stop ();
    end
  endgenerate

  // ---------------------------------------------------------------- in: bytes, and a note on each message

  reg [9:0] taken;
  reg [1:0] newest_type;
  reg [7:0] byte_before;
  reg [18:0] position;
  reg has_end;

  wire byte_room, note_room, bytes_full, notes_full;
  wire take = s_axis_tvalid && s_axis_tready;
  // A COMPRESSED ends with its count of positions.
  wire [11:0] count = newest_type == COMPRESSED ? {s_axis_tdata[3:0], byte_before} : 12'd0;
  wire [18:0] next_position = position + {7'd0, count};

  assign s_axis_tready = byte_room && note_room;

  always @(posedge gated_clk) begin
    if (take) byte_before <= s_axis_tdata;
    if (take && taken == 0) newest_type <= s_axis_tdata[1:0];

    if (rst) taken <= 0;
    else if (take) taken <= s_axis_tlast ? 10'd0 : taken + 10'd1;

    if (clear) {position, has_end} <= 0;
    else if (take && s_axis_tlast) {position, has_end} <= {next_position, newest_type == END};
  end

  wire byte_valid, byte_ready, note_valid, note_done;
  wire [1:0] oldest_type;
  wire [9:0] last_byte, stop;  // `stop` is the position after the message, in half slots
  wire [$clog2(DEPTH):0] unused_bytes;
  wire [$clog2(NOTES):0] unused_notes;

  ecg_fifo #(
      .WIDTH(8),
      .DEPTH(DEPTH)
  ) u_bytes (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(s_axis_tvalid && note_room),
      .s_axis_tready(byte_room),
      .m_axis_tdata (m_axis_tdata),
      .m_axis_tvalid(byte_valid),
      .m_axis_tready(byte_ready),
      .full         (bytes_full),
      .level        (unused_bytes)
  );

  ecg_fifo #(
      .WIDTH(22),
      .DEPTH(NOTES)
  ) u_notes (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata ({newest_type, taken, next_position[18:9]}),
      .s_axis_tvalid(s_axis_tvalid && s_axis_tlast && byte_room),
      .s_axis_tready(note_room),
      .m_axis_tdata ({oldest_type, last_byte, stop}),
      .m_axis_tvalid(note_valid),
      .m_axis_tready(note_done),
      .full         (notes_full),
      .level        (unused_notes)
  );

  // ---------------------------------------------------------------- out: the oldest message

  localparam [1:0] WAIT = 0, SEARCH = 1, PASS = 2, DROP = 3;

  reg [1:0] state;
  reg [9:0] start, given;
  reg [8:0] searched;
  reg undescribed;

  // A position bears on the 512 samples before it.
  wire [8:0] first_slot = start[9:1] - {8'd0, !start[0]} - {5'd0, after};
  wire [8:0] last_slot = stop[9:1] + BEFORE;
  // Once it is ripe, the events up to last_slot come with no more input. Deciding that by positions,
  // and not by what happens to be known, makes the output the same under any stalls.
  wire [8:0] ahead = gate_events ? GATE_AHEAD[8:0] : AHEAD[8:0];
  wire signed [8:0] margin = position[18:10] + ahead - last_slot;
  wire ripe = has_end || margin > 0;
  wire jammed = s_axis_tvalid && byte_valid && (bytes_full || notes_full);
  wire selected = event_mode && oldest_type == COMPRESSED;
  wire decides = state == WAIT && note_valid
      && (oldest_type == END ? rules_finished : !selected || (ripe ? known : jammed));
  wire gives = byte_valid && byte_ready;

  assign asked = state == SEARCH ? searched : last_slot;
  assign m_axis_tvalid = state == PASS && byte_valid;
  assign m_axis_tlast = given == last_byte;
  assign byte_ready = state == DROP || (state == PASS && m_axis_tready);
  assign note_done = gives && m_axis_tlast;
  assign awake = take || decides || state == SEARCH || gives;

  always @(posedge gated_clk)
    if (rst || note_done) state <= WAIT;
    else if (state == SEARCH) state <= marked ? PASS : searched == last_slot ? DROP : SEARCH;
    else if (decides && selected) state <= ripe ? SEARCH : PASS;
    else if (decides) state <= event_mode && oldest_type == DESCRIPTOR && !undescribed ? DROP : PASS;

  always @(posedge gated_clk) begin
    if (decides) searched <= first_slot;
    else if (state == SEARCH) searched <= searched + 9'd1;

    if (rst || note_done) given <= 0;
    else if (gives) given <= given + 10'd1;

    if (clear) {start, undescribed} <= {10'd0, 1'b1};
    else if (note_done) begin
      start <= stop;
      if (state == PASS) undescribed <= oldest_type == COMPRESSED;
    end
  end
endmodule

`default_nettype wire
